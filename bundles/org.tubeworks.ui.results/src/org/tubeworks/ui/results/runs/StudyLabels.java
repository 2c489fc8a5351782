package org.tubeworks.ui.results.runs;

import java.util.Map;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledItem;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchWindow;

/** Puts the active study's name into the menu items and buttons that would run it. */
final class StudyLabels {
  private static final int LONGEST_NAME = 24;

  /** By command; # stands for the name. */
  private static final Map<String, String> LABELS =
      Map.of(
          "org.tubeworks.ui.results.run", "Run#",
          "org.tubeworks.ui.results.runWith", "Run# With...",
          "org.tubeworks.ui.results.runLive", "Run# Live...",
          "org.tubeworks.ui.experiments.compare", "Compare#...",
          "org.tubeworks.ui.experiments.sweep", "Sweep#...");

  private StudyLabels() {}

  static void update(IWorkbenchWindow window) {
    if (window.getActivePage() == null) {
      return;
    }
    String name = ActiveStudy.name(window.getActivePage());
    String brief = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name;
    String insert = name.isEmpty() ? "" : " " + LegacyActionTools.escapeMnemonics(brief);
    int everywhere = EModelService.ANYWHERE | EModelService.IN_MAIN_MENU;
    for (MHandledItem item :
        window
            .getService(EModelService.class)
            .findElements(
                window.getService(MWindow.class), null, MHandledItem.class, null, everywhere)) {
      String label =
          item.getCommand() == null ? null : LABELS.get(item.getCommand().getElementId());
      if (label != null && !label.replace("#", insert).equals(item.getLabel())) {
        item.setLabel(label.replace("#", insert));
        if (item.getWidget() instanceof ToolItem button) {
          button.getDisplay().asyncExec(() -> refit(button));
        }
      }
    }
  }

  /** The workbench does not resize a toolbar whose text has changed. */
  private static void refit(ToolItem button) {
    if (!button.isDisposed()) {
      button.getParent().pack();
      button.getParent().requestLayout();
    }
  }
}
