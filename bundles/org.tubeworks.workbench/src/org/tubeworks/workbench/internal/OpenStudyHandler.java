package org.tubeworks.workbench.internal;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.tubeworks.ui.editor.WorkspaceFiles;

/** File > Open Study: opens a study from any folder. */
public final class OpenStudyHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    choose(HandlerUtil.getActiveWorkbenchWindow(event));
    return null;
  }

  static void choose(IWorkbenchWindow window) {
    FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
    dialog.setText("Open Study");
    dialog.setFilterNames(new String[] {"Studies (*.tube)", "All files"});
    dialog.setFilterExtensions(new String[] {"*.tube", "*"});
    String chosen = dialog.open();
    if (chosen != null) {
      open(window.getActivePage(), Path.of(chosen));
    }
  }

  static void open(IWorkbenchPage page, Path study) {
    Failures.reporting(
        "Cannot open the study", () -> StudyWorkspace.open(page, WorkspaceFiles.fileAt(study)));
  }
}
