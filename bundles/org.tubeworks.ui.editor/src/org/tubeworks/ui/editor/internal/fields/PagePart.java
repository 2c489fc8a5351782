package org.tubeworks.ui.editor.internal.fields;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A piece of a page that shows some fields of the study. */
public interface PagePart {
  /** Shows the model and its problems as they are now. */
  void refresh();

  /** Puts the focus on a field, if this part has it. The feature is null for a whole element. */
  default boolean reveal(EObject element, EStructuralFeature feature) {
    return false;
  }
}
