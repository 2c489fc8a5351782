package org.tubeworks.ui.results.runs;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;

/** Cancels every run under way, and is enabled only while there is one. */
public final class CancelHandler extends AbstractHandler {
  private final RunList list = RunList.get();
  private final Runnable listener = this::update;

  public CancelHandler() {
    list.addListener(listener);
    setBaseEnabled(anyRunning());
  }

  @Override
  public Object execute(ExecutionEvent event) {
    list.entries().forEach(list::cancel);
    return null;
  }

  @Override
  public void dispose() {
    list.removeListener(listener);
  }

  private boolean anyRunning() {
    return list.entries().stream().anyMatch(RunEntry::isRunning);
  }

  private void update() {
    if (isEnabled() != anyRunning() && !PlatformUI.getWorkbench().isClosing()) {
      setBaseEnabled(anyRunning());
      // Toolbar buttons do not listen to their handlers, but any evaluation refreshes them.
      PlatformUI.getWorkbench()
          .getService(IEvaluationService.class)
          .requestEvaluation(getClass().getName());
    }
  }
}
