package org.tubeworks.ui.results;

import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;

/** The study that the user is working on, as it stands in its editor, saved or not. */
public final class ActiveStudy {
  private ActiveStudy() {}

  /** A copy for use on any thread; empty when the editor holds no readable study. */
  public static Optional<Study> of(IWorkbenchPage page) {
    IEditorPart editor = page == null ? null : page.getActiveEditor();
    return Optional.ofNullable(editor)
        .map(part -> part.getAdapter(Study.class))
        .map(StudyFiles::copy);
  }
}
