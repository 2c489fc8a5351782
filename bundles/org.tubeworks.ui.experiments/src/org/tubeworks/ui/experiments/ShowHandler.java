package org.tubeworks.ui.experiments;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Shows the view that has the command's id. */
public final class ShowHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    try {
      HandlerUtil.getActiveWorkbenchWindowChecked(event)
          .getActivePage()
          .showView(event.getCommand().getId());
      return null;
    } catch (PartInitException failure) {
      throw new ExecutionException("The view cannot be opened", failure);
    }
  }
}
