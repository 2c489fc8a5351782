package org.tubeworks.ui.results.runs;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

/** Cancels every run under way, and is enabled only while there is one. */
public final class CancelHandler extends AbstractHandler {
  private final RunList list = RunList.get();
  private final Runnable listener =
      () -> setBaseEnabled(list.entries().stream().anyMatch(RunEntry::isRunning));

  public CancelHandler() {
    list.addListener(listener);
    listener.run();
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
}
