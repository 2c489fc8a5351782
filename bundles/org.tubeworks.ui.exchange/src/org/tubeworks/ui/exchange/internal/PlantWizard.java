package org.tubeworks.ui.exchange.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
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

/** Makes a study from a plant's matrices or an FMU, and opens it. */
public final class PlantWizard extends Wizard {
  private final IWorkbenchPage workbenchPage;
  private final Supplier<Study> result;

  private PlantWizard(
      IWorkbenchPage workbenchPage, String title, Supplier<Study> result, ImportPage... pages) {
    this.workbenchPage = workbenchPage;
    this.result = result;
    setWindowTitle(title);
    setHelpAvailable(false);
    List.of(pages).forEach(this::addPage);
  }

  /** Takes the page in which the study will open. */
  public static PlantWizard ofMatrices(IWorkbenchPage workbenchPage) {
    MatricesPage matrices = new MatricesPage();
    PartitionPage subsystems = new PartitionPage(matrices);
    return new PlantWizard(workbenchPage, "Import Plant", subsystems::study, matrices, subsystems);
  }

  /** The same for an FMU. */
  public static PlantWizard ofFmu(IWorkbenchPage workbenchPage) {
    FmuPage page = new FmuPage();
    return new PlantWizard(workbenchPage, "Import FMU", page::study, page);
  }

  @Override
  public boolean performFinish() {
    Study study = result.get();
    String stem = study.getName().isEmpty() ? "plant" : Saving.fileName(study.getName());
    try {
      IFile file = WorkspaceFiles.unusedFile(WorkspaceFiles.project("Studies"), stem + ".tube");
      file.create(StudyFiles.print(study).getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
      IDE.openEditor(workbenchPage, file);
      return true;
    } catch (CoreException e) {
      ((ImportPage) getContainer().getCurrentPage())
          .setErrorMessage("The study cannot be saved: " + e.getMessage());
      return false;
    }
  }
}
