package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__FINE_INTERVALS;
import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__FLEXIBILITY_LIMIT;
import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__FLEXIBILITY_WEIGHT;
import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__SLOW_RATIO;
import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__TEMPLATE_DEPTH;
import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__TIME_LIMIT;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__SCALE;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__WEIGHT;
import static org.tubeworks.model.StudyPackage.Literals.STATE__DISTURBANCE;
import static org.tubeworks.model.StudyPackage.Literals.STATE__FINAL_WEIGHT;
import static org.tubeworks.model.StudyPackage.Literals.STUDY__SAMPLE_TIME;
import static org.tubeworks.model.StudyPackage.Literals.STUDY__STEPS;
import static org.tubeworks.model.StudyPackage.Literals.SUBSYSTEM__TEMPLATE_DEPTH;

import java.util.Map;
import java.util.function.DoublePredicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tubeworks.model.text.Words;
import org.tubeworks.study.StudyLimits;

/** Weights, sizes and counts must lie in the range where they mean something. */
final class RangeRule implements Rule {
  private record Range(DoublePredicate allows, String words) {}

  private static final Range POSITIVE = new Range(x -> x > 0, "a number above 0");
  private static final Range NOT_NEGATIVE = new Range(x -> x >= 0, "0 or more");
  private static final Map<EAttribute, Range> RANGES =
      Map.ofEntries(
          Map.entry(STUDY__SAMPLE_TIME, POSITIVE),
          Map.entry(STUDY__STEPS, between(1, StudyLimits.MAX_STEPS)),
          Map.entry(SUBSYSTEM__TEMPLATE_DEPTH, between(0, StudyLimits.MAX_TEMPLATE_DEPTH)),
          Map.entry(LIMITED_SIGNAL__SCALE, POSITIVE),
          Map.entry(LIMITED_SIGNAL__WEIGHT, NOT_NEGATIVE),
          Map.entry(STATE__FINAL_WEIGHT, NOT_NEGATIVE),
          Map.entry(STATE__DISTURBANCE, NOT_NEGATIVE),
          Map.entry(CONTROLLER_SETUP__SLOW_RATIO, between(1, StudyLimits.MAX_STEPS)),
          Map.entry(CONTROLLER_SETUP__FINE_INTERVALS, between(0, StudyLimits.MAX_STEPS)),
          Map.entry(CONTROLLER_SETUP__FLEXIBILITY_WEIGHT, NOT_NEGATIVE),
          Map.entry(CONTROLLER_SETUP__FLEXIBILITY_LIMIT, NOT_NEGATIVE),
          Map.entry(CONTROLLER_SETUP__TEMPLATE_DEPTH, between(0, StudyLimits.MAX_TEMPLATE_DEPTH)),
          Map.entry(CONTROLLER_SETUP__TIME_LIMIT, POSITIVE));

  @Override
  public void check(Inspection inspection) {
    for (EObject element : inspection.all(EObject.class)) {
      for (EAttribute feature : element.eClass().getEAllAttributes()) {
        Range range = RANGES.get(feature);
        if (range != null
            && inspection
                .number(element, feature)
                .filter(x -> !range.allows().test(x))
                .isPresent()) {
          inspection.error(
              element,
              feature,
              Words.quote(Inspection.text(element, feature)) + " is out of range.",
              "Give " + range.words() + ".");
        }
      }
    }
  }

  private static Range between(int least, int most) {
    return new Range(x -> x >= least && x <= most, "a whole number from " + least + " to " + most);
  }
}
