package org.tubeworks.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench and opens the studies named in its arguments. */
public final class WorkbenchApplication implements IApplication {
  private static final Integer EXIT_BAD_INPUT = 2;

  @Override
  public Object start(IApplicationContext context) {
    Display display = PlatformUI.createDisplay();
    Location workspace = Platform.getInstanceLocation();
    try {
      if (!lock(workspace)) {
        MessageDialog.openError(
            null,
            "Tubeworks",
            "The workspace "
                + workspace.getURL().getPath()
                + " is open in another window, or cannot be written.\n\n"
                + "Close that window, or start with: tubeworks open --workspace FOLDER");
        return EXIT_BAD_INPUT;
      }
      int result = PlatformUI.createAndRunWorkbench(display, new Advisor(studies(context)));
      return result == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
      workspace.release();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }

  private static boolean lock(Location workspace) {
    try {
      return workspace.lock();
    } catch (IOException unwritable) {
      return false;
    }
  }

  private static List<Path> studies(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    return Arrays.stream(arguments).map(Path::of).filter(Files::isRegularFile).toList();
  }
}
