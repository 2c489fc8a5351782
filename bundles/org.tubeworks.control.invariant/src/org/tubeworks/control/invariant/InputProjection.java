package org.tubeworks.control.invariant;

import java.util.List;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.invariant.upper.LimitCrossing;
import org.tubeworks.math.algorithms.SparseMatrix;

/**
 * The inputs' limits. While the guarantee holds, every input keeps them as it is. Once the plant
 * has left its bounds the feedback may ask for more, and then gets an input nearby that keeps them;
 * the step is reported as not guaranteed.
 */
final class InputProjection {
  private static final int SWEEPS = 200;

  private final SparseMatrix rows;
  private final List<Limit> limits;

  InputProjection(Form form) {
    rows = form.d();
    limits = form.limits().stream().filter(limit -> limit.kind() == Limit.Kind.INPUT).toList();
  }

  /** Changes an input that is past a limit, by projections in turn, and says whether it did. */
  boolean correct(double[] input) {
    if (limits.stream().allMatch(limit -> isKept(limit, rows.dot(limit.row(), input)))) {
      return false;
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (Limit limit : limits) {
        double value = rows.dot(limit.row(), input);
        double nearest = Math.max(limit.lowerAt(0), Math.min(limit.upperAt(0), value));
        double[] square = {0};
        rows.forEachInRow(limit.row(), (j, factor) -> square[0] += factor * factor);
        rows.addRow(limit.row(), (nearest - value) / square[0], input);
      }
    }
    return true;
  }

  /** The plan, the certificates and the fast controller may each add their tolerance. */
  private static boolean isKept(Limit limit, double value) {
    return limit.excess(0, value) <= 3 * LimitCrossing.tolerance(limit, value > limit.upperAt(0));
  }
}
