package org.tubeworks.review.infeasibility;

import java.math.RoundingMode;
import java.util.BitSet;
import org.tubeworks.control.support.Phrases;
import org.tubeworks.model.StudyPackage;
import org.tubeworks.model.values.TypedValues;
import org.tubeworks.study.LoadedStudy;

/** Puts steps into a study's unit of time. */
record Timeline(double sampleTime, String unit) {
  static Timeline of(LoadedStudy loaded) {
    String unit = TypedValues.text(loaded.study(), StudyPackage.Literals.STUDY__TIME_UNIT);
    return new Timeline(loaded.plant().sampleTime(), unit.isEmpty() ? "s" : unit);
  }

  /** When something is so, given the steps at which it is: at least one. */
  String when(BitSet steps) {
    int first = steps.nextSetBit(0);
    int last = steps.length() - 1;
    if (first == last) {
      return "at " + time(first);
    }
    return steps.cardinality() == last - first + 1
        ? "from " + time(first) + " to " + time(last)
        : "at " + steps.cardinality() + " steps between " + time(first) + " and " + time(last);
  }

  String time(int step) {
    return Phrases.exact(Phrases.round(step * sampleTime, 12, RoundingMode.HALF_EVEN), unit);
  }
}
