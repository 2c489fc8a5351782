package org.tubeworks.ui.editor.internal.fields;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.tubeworks.model.io.Position;
import org.tubeworks.ui.editor.internal.document.Notice;
import org.tubeworks.ui.editor.internal.document.StudyDocument;
import org.tubeworks.ui.editor.internal.document.Validation;

/** What the pages of one editor share. */
public interface Session {
  StudyDocument document();

  Validation validation();

  FormToolkit getToolkit();

  /** Turns to the page of a field and focuses it. The feature is null for a whole element. */
  void reveal(EObject element, EStructuralFeature feature);

  /** Turns to the source, at a position in it. */
  void reveal(Position position);

  /** Turns to the field of a notice, or to its line if it has none. */
  void reveal(Notice notice);
}
