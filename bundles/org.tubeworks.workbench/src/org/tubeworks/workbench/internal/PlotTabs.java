package org.tubeworks.workbench.internal;

import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;

/** Adds the tabs of the other plots when the time plots open, so that users find them. */
final class PlotTabs implements IPartListener2 {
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
