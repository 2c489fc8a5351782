package org.tubeworks.cli.internal;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Runs one command in Equinox. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    // Keeps Eclipse's own launcher from remarking on an exit code other than 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return Tubeworks.execute(
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
  }

  @Override
  public void stop() {}
}
