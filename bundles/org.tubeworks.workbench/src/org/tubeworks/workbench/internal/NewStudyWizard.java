package org.tubeworks.workbench.internal;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** Creates a study, blank or from an example, and opens it. */
public final class NewStudyWizard extends Wizard implements INewWizard {
  static final String ID = "org.tubeworks.workbench.newStudy";

  private IWorkbench workbench;
  private IContainer folder;
  private NewStudyPage page;

  @Override
  public void init(IWorkbench owner, IStructuredSelection selection) {
    workbench = owner;
    setWindowTitle("New Study");
    IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
    if (selected instanceof IContainer container && container.isAccessible()) {
      folder = container;
    } else {
      Failures.reporting(
          "Cannot prepare the workspace", () -> folder = StudyWorkspace.defaultProject());
    }
  }

  @Override
  public void addPages() {
    page = new NewStudyPage(folder);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    return Failures.reporting(
        "Cannot create the study",
        () -> {
          IFile file = page.file();
          file.create(page.content(), IResource.NONE, null);
          StudyWorkspace.open(workbench.getActiveWorkbenchWindow().getActivePage(), file);
        });
  }
}
