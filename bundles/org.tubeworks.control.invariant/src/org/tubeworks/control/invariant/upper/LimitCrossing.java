package org.tubeworks.control.invariant.upper;

import java.util.ArrayList;
import java.util.List;
import org.tubeworks.control.design.Margins;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.invariant.offline.InvariantTuning;

/**
 * One side of a limit at a fast step.
 *
 * @param step when
 * @param limit the index among the form's limits
 * @param upperSide which side
 * @param excess how far a path with its tube is past it; negative if it is not
 */
public record LimitCrossing(int step, int limit, boolean upperSide, double excess) {
  /**
   * Compares a path and its margins with every limit at every fast step from a first one. It trusts
   * no solver.
   *
   * @param threshold a side whose excess is no more than this is left out
   */
  public static List<LimitCrossing> all(
      Form form, NominalPath path, int firstStep, Margins margins, double threshold) {
    List<LimitCrossing> found = new ArrayList<>();
    for (int index = 0; index < form.limits().size(); index++) {
      Limit limit = form.limits().get(index);
      double lower = limit.lowerAt(0);
      double upper = limit.upperAt(0);
      for (int step = firstStep; step <= path.end(); step++) {
        if (limit.kind().appliesAt(step, path.end())) {
          double value = path.row(form, limit.row(), step);
          double below = lower - value + margins.at(limit.row(), step, false);
          double above = value + margins.at(limit.row(), step, true) - upper;
          if (Double.isFinite(lower) && !(below <= threshold)) {
            found.add(new LimitCrossing(step, index, false, below));
          }
          if (Double.isFinite(upper) && !(above <= threshold)) {
            found.add(new LimitCrossing(step, index, true, above));
          }
        }
      }
    }
    return found;
  }

  /** The excess that counts as rounding. A signal at a far bound is as large as that bound. */
  public static double tolerance(Limit limit, boolean upperSide) {
    double bound = upperSide ? limit.upperAt(0) : limit.lowerAt(0);
    return InvariantTuning.TOLERANCE * Math.max(1, Math.abs(bound) / 200);
  }

  boolean isRounding(Form form) {
    return excess <= tolerance(form.limits().get(limit), upperSide);
  }
}
