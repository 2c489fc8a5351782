package org.tubeworks.ui.exchange.internal;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.tubeworks.ui.editor.internal.document.StudyDocument;
import org.tubeworks.ui.results.runs.ActiveStudy;

/** File > Import Profiles. */
public final class ImportProfilesHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    Optional<StudyDocument> document =
        ActiveStudy.editor(window.getActivePage())
            .map(editor -> editor.getAdapter(StudyDocument.class))
            .filter(open -> open.study() != null);
    if (document.isPresent()) {
      new WizardDialog(window.getShell(), new ProfilesWizard(document.get())).open();
    } else {
      MessageDialog.openError(
          window.getShell(),
          "Import Profiles",
          "The study cannot be read. Correct it on the Source page first.");
    }
    return null;
  }
}
