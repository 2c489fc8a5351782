package org.tubeworks.workbench.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.List;
import org.eclipse.swt.widgets.Text;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyFactory;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.ui.editor.WorkspaceFiles;

/** Asks for the name of a new study and what to start from. */
final class NewStudyPage extends WizardPage {
  private final IContainer folder;
  private Text name;
  private List templates;

  NewStudyPage(IContainer folder) {
    super("study", "New Study", null);
    this.folder = folder;
    setDescription(
        "Create a study in "
            + folder.getFullPath().makeRelative()
            + ", blank or as a copy of an example.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);
    new Label(body, SWT.NONE).setText("&Name:");
    name = new Text(body, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
    name.setText(
        WorkspaceFiles.unusedFile(folder, "study")
            .getFullPath()
            .removeFileExtension()
            .lastSegment());
    name.selectAll();
    name.addModifyListener(
        event -> {
          setErrorMessage(fault());
          setPageComplete(getErrorMessage() == null);
        });

    Label label = new Label(body, SWT.NONE);
    label.setText("&Start from:");
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
    templates = new List(body, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(templates);
    templates.add("Blank study");
    Example.ALL.forEach(example -> templates.add(example.title() + " \u2013 " + example.summary()));
    templates.select(0);
    setControl(body);
  }

  IFile file() {
    return folder.getFile(IPath.fromOSString(stem() + StudyWorkspace.EXTENSION));
  }

  byte[] content() throws IOException {
    int chosen = templates.getSelectionIndex();
    if (chosen > 0) {
      return Example.ALL.get(chosen - 1).content();
    }
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setName(stem());
    study.setTime("discrete");
    study.setSampleTime("1");
    study.setSteps("100");
    return StudyFiles.print(study).getBytes(StandardCharsets.UTF_8);
  }

  private String stem() {
    return name.getText().strip().replaceFirst("\\.tube$", "");
  }

  private String fault() {
    if (stem().isEmpty()) {
      return "Type a name for the study.";
    }
    IStatus valid = folder.getWorkspace().validateName(stem(), IResource.FILE);
    if (!valid.isOK()) {
      return valid.getMessage();
    }
    return file().exists() ? file().getName() + " exists already. Choose another name." : null;
  }
}
