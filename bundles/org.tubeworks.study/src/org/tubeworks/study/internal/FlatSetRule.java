package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__MAX;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__MIN;
import static org.tubeworks.model.StudyPackage.Literals.RESPONSE_SIGNAL__FINAL_MAX;
import static org.tubeworks.model.StudyPackage.Literals.RESPONSE_SIGNAL__FINAL_MIN;
import static org.tubeworks.model.StudyPackage.Literals.ZONOTOPE_SET__GENERATORS;

import org.eclipse.emf.ecore.EAttribute;
import org.tubeworks.control.Profile;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Facets;
import org.tubeworks.model.LimitedSignal;
import org.tubeworks.model.Signal;
import org.tubeworks.model.ZonotopeSet;
import org.tubeworks.model.text.Words;

/** A set without width in some direction leaves no room for a tube. */
final class FlatSetRule implements Rule {
  private static final String NO_ROOM = " which leaves no room for a tube or a disturbance.";

  @Override
  public void check(Inspection inspection) {
    for (LimitedSignal signal : inspection.all(LimitedSignal.class)) {
      check(inspection, signal, LIMITED_SIGNAL__MIN, LIMITED_SIGNAL__MAX);
      check(inspection, signal, RESPONSE_SIGNAL__FINAL_MIN, RESPONSE_SIGNAL__FINAL_MAX);
    }
    for (ZonotopeSet set : inspection.all(ZonotopeSet.class)) {
      inspection.matrix(set, ZONOTOPE_SET__GENERATORS).ifPresent(g -> check(inspection, set, g));
    }
  }

  private static void check(
      Inspection inspection, Signal signal, EAttribute lower, EAttribute upper) {
    Profile low = inspection.limit(signal, lower);
    Profile high = inspection.limit(signal, upper);
    if (inspection.firstTime(low, high, time -> low.at(time) == high.at(time)).isPresent()) {
      inspection.warn(
          signal,
          upper,
          "The set is flat: " + lower.getName() + " equals " + upper.getName() + "," + NO_ROOM,
          "Move them apart by the error that you can accept.");
    }
  }

  private static void check(Inspection inspection, ZonotopeSet set, Matrix generators) {
    // Rows are brought to one size first, so that the rank does not depend on the units.
    double[] widths = generators.absoluteRowSums();
    int rank =
        Facets.rank(
            Matrix.of(
                    generators.rows(),
                    generators.columns(),
                    (i, j) -> widths[i] == 0 ? 0 : generators.get(i, j) / widths[i])
                .toRows());
    if (rank < generators.rows()) {
      inspection.warn(
          set,
          ZONOTOPE_SET__GENERATORS,
          "The set is flat: its generators span "
              + rank
              + " of "
              + Words.count(generators.rows(), "dimension")
              + ","
              + NO_ROOM,
          "Add a generator in each missing direction.");
    }
  }
}
