package org.tubeworks.workbench.internal;

import java.io.IOException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;

/** Turns the failure of something the user asked for into a dialog. */
final class Failures {
  /** Work on the workspace that may fail. */
  interface Work {
    void run() throws CoreException, IOException, CommandException;
  }

  private Failures() {}

  /** Does the work and returns whether it succeeded. */
  static boolean reporting(String title, Work work) {
    try {
      work.run();
      return true;
    } catch (CoreException | IOException | CommandException failure) {
      MessageDialog.openError(
          PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
          title,
          failure.getMessage());
      return false;
    }
  }
}
