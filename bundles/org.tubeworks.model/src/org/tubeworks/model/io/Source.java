package org.tubeworks.model.io;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Where an element of the model stood in the text that it was read from. */
public interface Source {
  /** The source of an element; one that was made in memory has unknown positions. */
  static Source of(EObject element) {
    return SourceLayout.of(element);
  }

  /** The start of the element's tag. */
  Position position();

  /** The start of an attribute, or of the tag if the feature is null or was not in the text. */
  Position position(EStructuralFeature feature);

  /** For a study: whether its file was not in the encoding it stated, so that one was assumed. */
  boolean encodingAssumed();
}
