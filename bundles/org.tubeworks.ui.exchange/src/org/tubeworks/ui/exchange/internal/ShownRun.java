package org.tubeworks.ui.exchange.internal;

import java.util.Map;
import java.util.Optional;
import org.eclipse.ui.AbstractSourceProvider;
import org.eclipse.ui.ISources;
import org.tubeworks.ui.results.runs.RunEntry;
import org.tubeworks.ui.results.runs.RunList;

/** Tells the menus whether the views show a run that can be exported. */
public final class ShownRun extends AbstractSourceProvider {
  private static final String VARIABLE = "org.tubeworks.ui.exchange.hasRun";

  private final Runnable update = () -> fireSourceChanged(ISources.WORKBENCH, getCurrentState());

  /** Called by the workbench as it starts. */
  public ShownRun() {
    RunList.get().addListener(update);
  }

  static Optional<RunEntry> entry() {
    return RunList.get().current().filter(entry -> entry.heading().isPresent());
  }

  @Override
  public Map<String, Boolean> getCurrentState() {
    return Map.of(VARIABLE, entry().isPresent());
  }

  @Override
  public String[] getProvidedSourceNames() {
    return new String[] {VARIABLE};
  }

  @Override
  public void dispose() {
    RunList.get().removeListener(update);
  }
}
