package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__TIME_LIMIT;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__MAX;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__MIN;
import static org.tubeworks.model.StudyPackage.Literals.STATE__FINAL_MAX;
import static org.tubeworks.model.StudyPackage.Literals.STATE__FINAL_MIN;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tubeworks.math.Matrix;
import org.tubeworks.model.text.NumberText;

/** Only a limit may be infinite, and only on its own side. Nothing may be NaN. */
final class FiniteRule implements Rule {
  private static final Map<EAttribute, Double> NO_LIMIT =
      Map.of(
          LIMITED_SIGNAL__MIN, Double.NEGATIVE_INFINITY,
          STATE__FINAL_MIN, Double.NEGATIVE_INFINITY,
          LIMITED_SIGNAL__MAX, Double.POSITIVE_INFINITY,
          STATE__FINAL_MAX, Double.POSITIVE_INFINITY,
          CONTROLLER_SETUP__TIME_LIMIT, Double.POSITIVE_INFINITY);

  @Override
  public void check(Inspection inspection) {
    for (EObject element : inspection.all(EObject.class)) {
      for (EAttribute feature : element.eClass().getEAllAttributes()) {
        inspection
            .number(element, feature)
            .filter(value -> !Double.isFinite(value) && !value.equals(NO_LIMIT.get(feature)))
            .ifPresent(
                value ->
                    inspection.error(
                        element,
                        feature,
                        "The value is " + NumberText.print(value) + ".",
                        NO_LIMIT.containsKey(feature)
                            ? "Give a finite number, or leave it out."
                            : "Give a finite number."));
        inspection
            .matrix(element, feature)
            .flatMap(FiniteRule::firstNonFinite)
            .ifPresent(cause -> inspection.error(element, feature, cause, "Give a finite number."));
      }
    }
  }

  private static Optional<String> firstNonFinite(Matrix matrix) {
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        if (!Double.isFinite(matrix.get(i, j))) {
          return Optional.of(
              "Row "
                  + (i + 1)
                  + ", column "
                  + (j + 1)
                  + " is "
                  + NumberText.print(matrix.get(i, j))
                  + ".");
        }
      }
    }
    return Optional.empty();
  }
}
