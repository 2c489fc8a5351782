package org.tubeworks.workbench.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** File > New Study. */
public final class NewStudyHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    ask(
        HandlerUtil.getActiveWorkbenchWindow(event),
        HandlerUtil.getCurrentStructuredSelection(event));
    return null;
  }

  static void ask(IWorkbenchWindow window, IStructuredSelection selection) {
    NewStudyWizard wizard = new NewStudyWizard();
    wizard.init(window.getWorkbench(), selection);
    new WizardDialog(window.getShell(), wizard).open();
  }
}
