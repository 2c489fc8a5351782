package org.tubeworks.ui.editor.internal.document;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tubeworks.model.Study;

/**
 * A field of a study, in a form that fits a marker and holds for every copy of the model.
 *
 * @param element the path from the study to the element; empty for the study itself
 * @param feature the name of one of its features; empty for the element as a whole
 */
public record Address(String element, String feature) {
  /** The feature may be null. */
  public static Address of(EObject element, EStructuralFeature feature) {
    return new Address(
        EcoreUtil.getRelativeURIFragmentPath(EcoreUtil.getRootContainer(element), element),
        feature == null ? "" : feature.getName());
  }

  /** The element in that study, unless it has been removed since. */
  public Optional<EObject> elementIn(Study study) {
    return Optional.ofNullable(element.isEmpty() ? study : EcoreUtil.getEObject(study, element));
  }

  /** Whether this is a field of that element or of anything in it. */
  public boolean isWithin(Address container) {
    return (element + "/").startsWith(container.element + "/");
  }
}
