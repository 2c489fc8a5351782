package org.tubeworks.workbench.internal;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/**
 * Files on the left, runs and problems below. Editors and plots share the rest as tabs, because a
 * laptop screen has no room for both at once.
 */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.tubeworks.workbench.perspective";
  static final String EXPLORER = "org.tubeworks.workbench.explorer";
  static final String TIME_PLOTS = "org.tubeworks.ui.results.time";
  static final List<String> PLOTS =
      List.of(TIME_PLOTS, "org.tubeworks.ui.results.phase", "org.tubeworks.ui.results.diagnostics");

  private static final String RUNS = "org.tubeworks.ui.results.runs";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.createFolder("left", IPageLayout.LEFT, 0.16f, editors).addView(EXPLORER);
    IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.79f, editors);
    for (String id :
        List.of(RUNS, "org.tubeworks.ui.editor.problems", IPageLayout.ID_PROGRESS_VIEW)) {
      bottom.addView(id);
      layout.addShowViewShortcut(id);
    }
    PLOTS.forEach(layout::addShowViewShortcut);
    layout.addShowViewShortcut(EXPLORER);
    layout.addNewWizardShortcut(NewStudyWizard.ID);
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
  }
}
