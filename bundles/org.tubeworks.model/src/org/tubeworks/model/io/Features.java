package org.tubeworks.model.io;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What the metamodel says about its features, for readers, writers and forms. */
public final class Features {
  private static final String FORMAT = "urn:tubeworks:format";

  private Features() {}

  /** A line of help on a feature or a class. */
  public static String help(EModelElement element) {
    return Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), "");
  }

  /** What holds when the attribute is absent, in words; empty if it has no default. */
  public static String defaultText(EStructuralFeature feature) {
    return Objects.requireNonNullElse(EcoreUtil.getAnnotation(feature, FORMAT, "default"), "");
  }

  /** The name of the feature's attribute or element in a study file. */
  public static String xmlName(EStructuralFeature feature) {
    return Objects.requireNonNullElse(
        EcoreUtil.getAnnotation(feature, FORMAT, "element"), feature.getName());
  }

  /** The features that a file holds as XML attributes. */
  public static List<EStructuralFeature> attributes(EClass type) {
    return type.getEAllStructuralFeatures().stream()
        .filter(feature -> !(feature instanceof EReference link && link.isContainment()))
        .toList();
  }

  /** The objects that a containment feature holds, whether it takes one or many. */
  public static List<EObject> children(EObject parent, EReference feature) {
    Object value = parent.eGet(feature);
    if (value instanceof List<?> many) {
      return many.stream().map(EObject.class::cast).toList();
    }
    return value == null ? List.of() : List.of((EObject) value);
  }
}
