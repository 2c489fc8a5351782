package org.tubeworks.ui.editor.internal.document;

import java.util.List;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.io.StudyFormatException;

/** One state of a study, as text and as a model. Each is derived from the other on demand. */
final class Revision {
  private String text;
  private Study study;
  private List<StudyFormatException.Problem> faults = List.of();

  Revision(String text) {
    this.text = text;
  }

  Revision(Study study) {
    this.study = study;
  }

  String text() {
    if (text == null) {
      text = StudyFiles.print(study);
    }
    return text;
  }

  /** Null when the text cannot be read. */
  Study study() {
    if (study == null && faults.isEmpty()) {
      try {
        study = StudyFiles.parse(text);
        // A change recorder adopts every object that has neither a container nor a resource.
        new ResourceImpl().getContents().add(study);
      } catch (StudyFormatException unreadable) {
        faults = unreadable.problems();
      }
    }
    return study;
  }

  List<StudyFormatException.Problem> faults() {
    return study() == null ? faults : List.of();
  }
}
