package org.tubeworks.workbench.internal;

import java.io.IOException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.tubeworks.ui.editor.WorkspaceFiles;

/** Where studies live in the workspace. */
final class StudyWorkspace {
  static final String EXTENSION = ".tube";

  private static final String EDITOR = "org.tubeworks.ui.editor.study";

  private StudyWorkspace() {}

  /** The project that new studies go to. */
  static IProject defaultProject() throws CoreException {
    return WorkspaceFiles.project("Studies");
  }

  /** The user's own copy of an example, made on first use and never overwritten. */
  static IFile copyOf(Example example) throws CoreException, IOException {
    IFile file = WorkspaceFiles.project("Examples").getFile(example.name() + EXTENSION);
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (!file.exists()) {
      file.create(example.content(), IResource.NONE, null);
    }
    return file;
  }

  /** Opens the study in its editor and shows it in the explorer. */
  static void open(IWorkbenchPage page, IFile study) throws CoreException {
    if (page.findView(Perspective.EXPLORER) instanceof ISetSelectionTarget explorer) {
      explorer.selectReveal(new StructuredSelection(study));
    }
    IDE.openEditor(page, study, EDITOR);
  }
}
