package org.tubeworks.ui.exchange.internal;

import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.ui.editor.WorkspaceFiles;
import org.tubeworks.ui.results.Saving;

/** Makes a study from a plant's matrices, and opens it. */
public final class PlantWizard extends Wizard {
  private final IWorkbenchPage workbenchPage;
  private final MatricesPage matrices = new MatricesPage();
  private final SubsystemsPage subsystems = new SubsystemsPage(matrices);

  /** Takes the page in which the study will open. */
  public PlantWizard(IWorkbenchPage workbenchPage) {
    this.workbenchPage = workbenchPage;
    setWindowTitle("Import Plant");
    setHelpAvailable(false);
    addPage(matrices);
    addPage(subsystems);
  }

  @Override
  public boolean performFinish() {
    Study study = subsystems.study();
    String stem = study.getName().isEmpty() ? "plant" : Saving.fileName(study.getName());
    try {
      IFile file = WorkspaceFiles.unusedFile(WorkspaceFiles.project("Studies"), stem + ".tube");
      file.create(StudyFiles.print(study).getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
      IDE.openEditor(workbenchPage, file);
      return true;
    } catch (CoreException e) {
      subsystems.setErrorMessage("The study cannot be saved: " + e.getMessage());
      return false;
    }
  }
}
