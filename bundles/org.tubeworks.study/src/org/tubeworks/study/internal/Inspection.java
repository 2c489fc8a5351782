package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.ZONOTOPE_SET__CENTER;
import static org.tubeworks.model.StudyPackage.Literals.ZONOTOPE_SET__GENERATORS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tubeworks.control.Profile;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.Zonotope;
import org.tubeworks.model.Study;
import org.tubeworks.model.ZonotopeSet;
import org.tubeworks.study.Finding;
import org.tubeworks.study.Severity;

/**
 * One pass over a study: the values that could be read from its text, and the findings so far. An
 * error withdraws the value of its field, so that later rules do not pile up on one mistake.
 */
public final class Inspection {
  private record Field(EObject element, EStructuralFeature feature) {}

  private final Study study;
  private final List<EObject> elements = new ArrayList<>();
  private final Map<Field, Object> values = new HashMap<>();
  private final Set<Field> faulty = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  Inspection(Study study) {
    this.study = study;
    elements.add(study);
    study.eAllContents().forEachRemaining(elements::add);
  }

  /** Gravest first, and then in the order of the file. */
  public List<Finding> findings() {
    return findings.stream()
        .sorted(Comparator.comparing(Finding::severity).thenComparingInt(Finding::line))
        .toList();
  }

  /** The text of a field without its margins; empty if the field is absent. */
  static String text(EObject element, EAttribute feature) {
    return element != null && element.eGet(feature) instanceof String text ? text.strip() : "";
  }

  static boolean isGiven(EObject element, EAttribute feature) {
    return !text(element, feature).isEmpty();
  }

  Study study() {
    return study;
  }

  <T> List<T> all(Class<T> type) {
    return elements.stream().filter(type::isInstance).map(type::cast).toList();
  }

  void put(EObject element, EAttribute feature, Object value) {
    values.put(new Field(element, feature), value);
  }

  Optional<Double> number(EObject element, EAttribute feature) {
    return value(element, feature, Double.class);
  }

  Optional<Matrix> matrix(EObject element, EAttribute feature) {
    return value(element, feature, Matrix.class);
  }

  Optional<Profile> profile(EObject element, EAttribute feature) {
    return value(element, feature, Profile.class);
  }

  /** The zonotope of a set element, if there is one and it has no error. */
  Optional<Zonotope> zonotope(ZonotopeSet set) {
    if (isFaulty(set, ZONOTOPE_SET__CENTER)) {
      return Optional.empty();
    }
    Optional<double[]> center = matrix(set, ZONOTOPE_SET__CENTER).map(column -> column.column(0));
    return matrix(set, ZONOTOPE_SET__GENERATORS)
        .map(generators -> new Zonotope(center.orElse(new double[generators.rows()]), generators));
  }

  boolean isFaulty(EObject element, EStructuralFeature feature) {
    return faulty.contains(new Field(element, feature));
  }

  void error(EObject element, EStructuralFeature feature, String cause, String remedy) {
    Field field = new Field(element, feature);
    values.remove(field);
    if (faulty.add(field)) {
      findings.add(new Finding(Severity.ERROR, element, feature, cause, remedy));
    }
  }

  void warn(EObject element, EStructuralFeature feature, String cause, String remedy) {
    findings.add(new Finding(Severity.WARNING, element, feature, cause, remedy));
  }

  private <T> Optional<T> value(EObject element, EAttribute feature, Class<T> type) {
    return Optional.ofNullable(values.get(new Field(element, feature)))
        .filter(type::isInstance)
        .map(type::cast);
  }
}
