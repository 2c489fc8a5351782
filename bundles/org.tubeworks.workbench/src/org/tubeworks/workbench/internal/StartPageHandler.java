package org.tubeworks.workbench.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** Help > Start Page. */
public final class StartPageHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    StartPage.show(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage());
    return null;
  }
}
