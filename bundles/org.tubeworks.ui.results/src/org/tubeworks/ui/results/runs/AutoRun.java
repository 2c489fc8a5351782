package org.tubeworks.ui.results.runs;

import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.study.Studies;

/** While it is on, runs a study again after each edit, in the scenario that is on show. */
public final class AutoRun extends AbstractHandler {
  private static final String COMMAND = "org.tubeworks.ui.results.autoRun";

  /** Long enough to join the keystrokes of one number. */
  private static final int PAUSE_MILLIS = 250;

  private static final Map<IEditorPart, String> LAST_RUN = new WeakHashMap<>();
  private static final IPropertyListener ON_EDIT = AutoRun::edited;
  private static Runnable waiting = () -> {};

  public static boolean isOn() {
    return Boolean.TRUE.equals(command().getState(RegistryToggleState.STATE_ID).getValue());
  }

  /** Follows the edits in an editor. It tells of each one as a change of its dirty state. */
  public static void watch(IEditorPart editor) {
    if (!LAST_RUN.containsKey(editor)) {
      LAST_RUN.put(editor, text(editor));
      editor.addPropertyListener(ON_EDIT);
    }
  }

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    HandlerUtil.toggleCommandState(event.getCommand());
    RunList.get().later(() -> {});
    if (isOn()) {
      IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
      ActiveStudy.editor(page).ifPresent(AutoRun::run);
      PlotViews.bringForward(page);
    }
    return null;
  }

  private static Command command() {
    return PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(COMMAND);
  }

  private static void edited(Object source, int property) {
    if (property == IEditorPart.PROP_DIRTY && source instanceof IEditorPart editor && isOn()) {
      Display display = Display.getCurrent();
      display.timerExec(-1, waiting);
      waiting =
          () -> {
            boolean open = editor.getSite().getPage().getReference(editor) != null;
            if (open && isOn() && !text(editor).equals(LAST_RUN.get(editor))) {
              run(editor);
            }
          };
      display.timerExec(PAUSE_MILLIS, waiting);
    }
  }

  private static void run(IEditorPart editor) {
    LAST_RUN.put(editor, text(editor));
    RunList list = RunList.get();
    RunRequest.of(editor)
        .map(
            request ->
                list.current()
                    .map(RunEntry::notes)
                    .filter(notes -> notes.source().equals(request.notes().source()))
                    .map(RunCard::scenario)
                    .filter(Studies.scenarios(request.study())::contains)
                    .map(request::inScenario)
                    .orElse(request))
        .ifPresent(request -> list.start(request.automatic()));
  }

  private static String text(IEditorPart editor) {
    Study study = editor.getAdapter(Study.class);
    return study == null ? "" : StudyFiles.print(study);
  }
}
