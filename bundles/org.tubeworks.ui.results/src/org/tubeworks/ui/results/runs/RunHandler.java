package org.tubeworks.ui.results.runs;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.tubeworks.study.Studies;

/** Run, Run With, Run Scenario and Run Live. */
public final class RunHandler extends AbstractHandler {
  static final String RUN = "org.tubeworks.ui.results.run";
  static final String RUN_WITH = "org.tubeworks.ui.results.runWith";
  static final String RUN_SCENARIO = "org.tubeworks.ui.results.runScenario";
  static final String RUN_LIVE = "org.tubeworks.ui.results.runLive";
  static final String SCENARIO = "scenario";

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    IWorkbenchPage page = window.getActivePage();
    Optional<IEditorPart> editor = ActiveStudy.editor(page);
    Optional<RunRequest> request = editor.flatMap(RunRequest::of);
    if (request.isEmpty()) {
      MessageDialog.openInformation(
          window.getShell(),
          "Run",
          "The editor holds no readable study. Mend what the Problems view lists, then run again.");
      return null;
    }
    switch (event.getCommand().getId()) {
      case RUN_WITH -> {
        RunWithDialog dialog =
            new RunWithDialog(window.getShell(), ActiveStudy.name(page), request.get());
        if (dialog.open() != Window.OK) {
          return null;
        }
        dialog.conditions().keepFor(request.get().notes().source());
        RunList.get().start(editor.flatMap(RunRequest::of).orElseThrow());
      }
      case RUN_LIVE -> {
        LiveDialog dialog =
            new LiveDialog(window.getShell(), ActiveStudy.name(page), request.get());
        if (dialog.open() != Window.OK) {
          return null;
        }
        RunList.get().startLive(request.get(), dialog);
      }
      case RUN_SCENARIO ->
          runScenarios(window.getShell(), request.get(), event.getParameter(SCENARIO));
      default -> RunList.get().start(request.get());
    }
    PlotViews.bringForward(page);
    return null;
  }

  /** Runs the scenario of that name, or with null lays all of them over each other. */
  private static void runScenarios(Shell shell, RunRequest request, String name) {
    List<String> names = name == null ? Studies.scenarios(request.study()) : List.of(name);
    List<RunRequest> requests = names.stream().map(request::inScenario).toList();
    if (names.isEmpty()) {
      MessageDialog.openInformation(
          shell, "Run Scenario", "The study has no scenarios. Add some on its Scenarios page.");
    } else if (PlantConsent.ask(
        shell, request.study(), request.notes().source(), names::contains)) {
      if (name == null) {
        RunList.get().startTogether(requests);
      } else {
        RunList.get().start(requests.get(0));
      }
    }
  }
}
