package org.tubeworks.cli.internal;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Does nothing: the yardstick for the time that Equinox alone takes to start. */
public final class EmptyApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    return EXIT_OK;
  }

  @Override
  public void stop() {}
}
