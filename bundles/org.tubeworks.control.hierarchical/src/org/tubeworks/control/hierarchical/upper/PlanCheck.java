package org.tubeworks.control.hierarchical.upper;

import java.util.Arrays;
import org.tubeworks.control.design.Margins;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.setup.Tuning;
import org.tubeworks.math.algorithms.Vectors;

/** Compares a path and its margins with every limit at every fast step. It trusts no solver. */
public final class PlanCheck {
  private PlanCheck() {}

  /** Receives how far a path with its margins is past one side of a limit; negative inside. */
  @FunctionalInterface
  public interface Excesses {
    void accept(int limit, int step, boolean upperSide, double excess);
  }

  /** Visits both sides of every limit at every step of the path from now on. */
  public static void visit(Form form, Course path, Preview preview, Margins margins, Excesses out) {
    int missionEnd = form.plant().steps();
    int first = Math.max(path.firstStep(), preview.step());
    for (int index = 0; index < form.limits().size(); index++) {
      Limit limit = form.limits().get(index);
      int row = limit.row();
      boolean isSignal = row < form.states() + form.inputs();
      boolean varies = limit.varies();
      double lower = limit.lowerAt(first);
      double upper = limit.upperAt(first);
      int last = path.end() - (limit.kind() == Limit.Kind.INPUT ? 1 : 0);
      for (int step = limit.kind() == Limit.Kind.FINAL ? missionEnd : first; step <= last; step++) {
        double value = form.rowChange(row, path.state(step), path.input(step));
        value += isSignal ? 0 : form.rowOffset(row, preview.center().loads(step));
        lower = varies ? limit.lowerAt(step) : lower;
        upper = varies ? limit.upperAt(step) : upper;
        if (lower > Double.NEGATIVE_INFINITY) {
          out.accept(index, step, false, lower - value + margins.at(row, step, false));
        }
        if (upper < Double.POSITIVE_INFINITY) {
          out.accept(index, step, true, value + margins.at(row, step, true) - upper);
        }
      }
    }
  }

  /** Whether a path with its margins is finite and keeps every limit. */
  public static boolean passes(Form form, Course path, Preview preview, Margins margins) {
    boolean[] kept = {isFinite(path)};
    visit(
        form,
        path,
        preview,
        margins,
        (limit, step, upperSide, excess) ->
            kept[0] &= isWithinTolerance(form.limits().get(limit), step, upperSide, excess));
    return kept[0];
  }

  static boolean isFinite(Course path) {
    return Double.isFinite(Vectors.maxAbs(path.state(path.end())))
        && Arrays.stream(path.inputs()).allMatch(input -> Double.isFinite(Vectors.maxAbs(input)));
  }

  /** A signal that reaches a far limit is as large as that, and so is its rounding. */
  public static boolean isWithinTolerance(Limit limit, int step, boolean upperSide, double excess) {
    return excess <= Tuning.PLAN_TOLERANCE
        || excess
            <= Tuning.PLAN_TOLERANCE
                * Math.abs(upperSide ? limit.upperAt(step) : limit.lowerAt(step))
                / 200;
  }
}
