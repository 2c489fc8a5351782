package org.tubeworks.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;

/** Where studies live in the workspace. */
public final class StudyWorkspace {
  static final String EXTENSION = ".tube";

  private static final String EDITOR = "org.tubeworks.ui.editor.study";

  private StudyWorkspace() {}

  /** The project that new studies go to. */
  static IProject defaultProject() throws CoreException {
    return project("Studies");
  }

  /** The user's own copy of an example, made on first use and never overwritten. */
  static IFile copyOf(Example example) throws CoreException, IOException {
    IFile file = project("Examples").getFile(example.name() + EXTENSION);
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (!file.exists()) {
      file.create(example.content(), IResource.NONE, null);
    }
    return file;
  }

  /**
   * The workspace's handle on a file anywhere on disk. A file outside is linked, not copied:
   * problem markers need a workspace file, and saving must change the original.
   */
  public static IFile fileAt(Path path) throws CoreException, IOException {
    if (!Files.isRegularFile(path)) {
      throw new IOException("There is no file " + path.toAbsolutePath() + ".");
    }
    Path location = path.toAbsolutePath().normalize();
    for (IFile known : root().findFilesForLocationURI(location.toUri())) {
      if (known.getProject().isOpen()) {
        known.refreshLocal(IResource.DEPTH_ZERO, null);
        return known;
      }
    }
    IFile link = unusedFile(project("Linked Studies"), location.getFileName().toString());
    link.createLink(location.toUri(), IResource.NONE, null);
    return link;
  }

  /** A file of that name in the folder, numbered if the name is taken. */
  static IFile unusedFile(IContainer folder, String name) {
    String stem = IPath.fromOSString(name).removeFileExtension().toString();
    IFile file = folder.getFile(IPath.fromOSString(stem + EXTENSION));
    for (int number = 2; file.exists(); number++) {
      file = folder.getFile(IPath.fromOSString(stem + "-" + number + EXTENSION));
    }
    return file;
  }

  /** Opens the study in its editor and shows it in the explorer. */
  static void open(IWorkbenchPage page, IFile study) throws CoreException {
    if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
      explorer.selectReveal(new StructuredSelection(study));
    }
    IDE.openEditor(page, study, EDITOR);
  }

  private static IProject project(String name) throws CoreException {
    IProject project = root().getProject(name);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    return project;
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
