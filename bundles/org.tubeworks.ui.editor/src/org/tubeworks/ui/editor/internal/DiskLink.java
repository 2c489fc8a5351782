package org.tubeworks.ui.editor.internal;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.tubeworks.files.WholeFiles;
import org.tubeworks.ui.editor.WorkspaceFiles;
import org.tubeworks.ui.editor.internal.document.Markers;
import org.tubeworks.ui.editor.internal.document.StudyDocument;
import org.tubeworks.ui.editor.internal.document.StudyFile;

/** Keeps a document and its file together: saves, and follows what others do to the file. */
final class DiskLink {
  private static final int POLL_MILLIS = 700;

  private final IEditorPart editor;
  private final Consumer<IFile> moved;
  private final StudyDocument document;
  private final Display display = Display.getCurrent();
  private final Runnable poll = this::poll;
  private final IResourceChangeListener workspaceListener = this::workspaceChanged;
  private volatile IFile handle;
  private StudyFile file;
  private EditorBanner banner;
  private boolean missing;
  private boolean disposed;

  /** Reads the file. {@code moved} hears of a new name. */
  DiskLink(IEditorPart editor, IFile handle, Consumer<IFile> moved) throws IOException {
    this.editor = editor;
    this.moved = moved;
    this.handle = handle;
    if (handle.getLocation() == null) {
      throw new NoSuchFileException(handle.getName());
    }
    file = new StudyFile(handle.getLocation().toPath());
    document = new StudyDocument(file.read());
  }

  StudyDocument document() {
    return document;
  }

  IFile handle() {
    return handle;
  }

  Path folder() {
    return file.path().getParent();
  }

  boolean isDirty() {
    return missing || document.isDirty();
  }

  /** Starts watching. Polling also sees linked files, which the workspace does not watch. */
  void watch(EditorBanner where) {
    banner = where;
    mentionEncoding();
    handle
        .getWorkspace()
        .addResourceChangeListener(workspaceListener, IResourceChangeEvent.POST_CHANGE);
    display.timerExec(POLL_MILLIS, poll);
  }

  /** Returns whether the file was written. */
  boolean save() {
    if (file.hasChanged()
        && !MessageDialog.openQuestion(
            editor.getSite().getShell(),
            "File Changed",
            handle.getName() + " has changed on disk. Replace it with your version?")) {
      return false;
    }
    return saveTo(file, file.path());
  }

  void saveAs(Path path) {
    saveTo(new StudyFile(path), path);
  }

  void dispose() {
    disposed = true;
    display.timerExec(-1, poll);
    handle.getWorkspace().removeResourceChangeListener(workspaceListener);
  }

  private boolean saveTo(StudyFile target, Path path) {
    try {
      target.write(document.text());
      if (target == file) {
        handle.refreshLocal(IResource.DEPTH_ZERO, null);
      } else {
        adopt(WorkspaceFiles.fileAt(path));
      }
    } catch (IOException | CoreException failure) {
      String reason =
          failure instanceof IOException io ? WholeFiles.reason(io) : failure.getMessage();
      banner.show(
          "Cannot save " + path + ": " + reason + ".", Map.of("Save As...", editor::doSaveAs));
      return false;
    }
    missing = false;
    banner.hide();
    document.markSaved();
    return true;
  }

  private void adopt(IFile next) {
    Markers.replace(handle, List.of());
    handle = next;
    file = new StudyFile(next.getLocation().toPath());
    file.acceptChange();
    moved.accept(next);
  }

  private void poll() {
    display.timerExec(POLL_MILLIS, poll);
    if (missing == file.exists()) {
      missing = !missing;
      moved.accept(handle);
      if (missing) {
        banner.show("The file is no longer on disk. Saving writes it again.", Map.of());
      } else {
        banner.hide();
      }
    }
    if (file.hasChanged() && document.isDirty()) {
      banner.show(
          "The file has changed on disk, and you have unsaved edits.",
          Map.of("Reload", this::reload, "Keep My Edits", file::acceptChange));
    } else if (file.hasChanged()) {
      reload();
    }
  }

  private void reload() {
    try {
      String text = file.read();
      if (text.equals(document.text())) {
        document.markSaved();
      } else {
        document.reload(text);
      }
      banner.hide();
      mentionEncoding();
    } catch (IOException failure) {
      banner.show("Cannot reload the file: " + WholeFiles.reason(failure) + ".", Map.of());
    }
  }

  private void mentionEncoding() {
    if (file.encodingAssumed()) {
      banner.show(
          "The file is not UTF-8, and was read as Windows-1252. Check names with accents: saving"
              + " converts it to UTF-8.",
          Map.of("OK", banner::hide));
    }
  }

  /** Follows a rename in the explorer, and closes an unchanged editor whose file is deleted. */
  private void workspaceChanged(IResourceChangeEvent event) {
    IResourceDelta delta = event.getDelta().findMember(handle.getFullPath());
    if (delta == null || delta.getKind() != IResourceDelta.REMOVED) {
      return;
    }
    IPath destination = delta.getMovedToPath();
    display.asyncExec(
        () -> {
          if (disposed) {
            return;
          }
          if (destination != null) {
            adopt(handle.getWorkspace().getRoot().getFile(destination));
          } else if (!document.isDirty()) {
            editor.getSite().getPage().closeEditor(editor, false);
          }
        });
  }
}
