package org.tubeworks.ui.results.runs;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.tubeworks.model.Study;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.ui.results.ActiveStudy;

/** Run and Run With: runs the active editor's study, and brings the plots forward. */
public final class RunHandler extends AbstractHandler {
  private static Disturbance disturbance = Disturbance.CORNERS;
  private static long seed = Disturbance.DEFAULT_SEED;

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Optional<Study> study = ActiveStudy.of(window.getActivePage());
    if (study.isEmpty()) {
      MessageDialog.openInformation(
          window.getShell(),
          "Run",
          "The editor holds no readable study. Mend what the Problems view lists, then run again.");
      return null;
    }
    if (event.getCommand().getId().endsWith("runWith")) {
      DisturbanceDialog dialog = new DisturbanceDialog(window.getShell(), disturbance, seed);
      if (dialog.open() != Window.OK) {
        return null;
      }
      disturbance = dialog.disturbance();
      seed = dialog.seed();
    }
    RunList.get().start(study.get(), disturbance, seed);
    PlotViews.bringForward(window.getActivePage());
    return null;
  }
}
