package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__MAX;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__MIN;
import static org.tubeworks.model.StudyPackage.Literals.STATE__FINAL_MAX;
import static org.tubeworks.model.StudyPackage.Literals.STATE__FINAL_MIN;

import org.eclipse.emf.ecore.EAttribute;
import org.tubeworks.model.LimitedSignal;
import org.tubeworks.model.Signal;
import org.tubeworks.model.text.NumberText;

/** Limits must leave a signal some value, at the last step too. */
final class EmptySetRule implements Rule {
  @Override
  public void check(Inspection inspection) {
    for (LimitedSignal signal : inspection.all(LimitedSignal.class)) {
      inOrder(inspection, signal, LIMITED_SIGNAL__MIN, LIMITED_SIGNAL__MAX, LIMITED_SIGNAL__MIN);
      inOrder(inspection, signal, STATE__FINAL_MIN, STATE__FINAL_MAX, STATE__FINAL_MIN);
      inOrder(inspection, signal, STATE__FINAL_MIN, LIMITED_SIGNAL__MAX, STATE__FINAL_MIN);
      inOrder(inspection, signal, LIMITED_SIGNAL__MIN, STATE__FINAL_MAX, STATE__FINAL_MAX);
    }
  }

  private static void inOrder(
      Inspection inspection, Signal signal, EAttribute lower, EAttribute upper, EAttribute blamed) {
    double low = inspection.number(signal, lower).orElse(Double.NEGATIVE_INFINITY);
    double high = inspection.number(signal, upper).orElse(Double.POSITIVE_INFINITY);
    if (low > high) {
      inspection.error(
          signal,
          blamed,
          "No value is allowed: "
              + lower.getName()
              + " "
              + NumberText.print(low)
              + " is above "
              + upper.getName()
              + " "
              + NumberText.print(high)
              + ".",
          "Lower " + lower.getName() + " or raise " + upper.getName() + ".");
    }
  }
}
