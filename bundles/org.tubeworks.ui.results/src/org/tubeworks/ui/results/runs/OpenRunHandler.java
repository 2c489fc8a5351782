package org.tubeworks.ui.results.runs;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Asks for a run folder and shows it. */
public final class OpenRunHandler extends AbstractHandler {
  private static final String TITLE = "Open Run Folder";

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    ask(HandlerUtil.getActiveWorkbenchWindowChecked(event));
    return null;
  }

  public static void ask(IWorkbenchWindow window) {
    DirectoryDialog dialog = new DirectoryDialog(window.getShell());
    dialog.setText(TITLE);
    // GTK would start among recent files, where a typed folder cannot be opened.
    dialog.setFilterPath(System.getProperty("user.dir"));
    String folder = dialog.open();
    if (folder != null) {
      try {
        RunList.get().open(Path.of(folder));
        PlotViews.bringForward(window.getActivePage());
      } catch (IOException failure) {
        MessageDialog.openError(window.getShell(), TITLE, failure.getMessage());
      }
    }
  }
}
