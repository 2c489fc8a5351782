package org.tubeworks.workbench.internal;

import java.util.List;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Keeps the plots together among the editors: when the time plots open, so do the others. */
final class PlotTabs implements IPartListener2 {
  /** Makes the plots open among the editors, unless the user has moved them elsewhere. */
  static void reservePlaces(IWorkbenchWindow window) {
    EModelService model = window.getService(EModelService.class);
    MWindow root = window.getService(MWindow.class);
    List<MPartStack> stacks =
        model.findElements(model.find(IPageLayout.ID_EDITOR_AREA, root), null, MPartStack.class);
    for (String id : Perspective.PLOTS) {
      if (!stacks.isEmpty() && model.findElements(root, id, MPlaceholder.class).isEmpty()) {
        MPlaceholder place = window.getService(EPartService.class).createSharedPart(id);
        place.setToBeRendered(false);
        place.setCloseable(true);
        stacks.get(0).getChildren().add(place);
      }
    }
  }

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    if (Perspective.TIME_PLOTS.equals(part.getId())) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(() -> addTabs(part.getPage()));
    }
  }

  private static void addTabs(IWorkbenchPage page) {
    for (String id : Perspective.PLOTS) {
      if (!page.getWorkbenchWindow().getWorkbench().isClosing()
          && page.findViewReference(id) == null) {
        Failures.reporting(
            "Cannot open the plots", () -> page.showView(id, null, IWorkbenchPage.VIEW_CREATE));
      }
    }
  }
}
