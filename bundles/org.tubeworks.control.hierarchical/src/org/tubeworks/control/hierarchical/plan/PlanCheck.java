package org.tubeworks.control.hierarchical.plan;

import java.util.Arrays;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.control.runtime.Trajectory;
import org.tubeworks.math.vectors.Vectors;

/** Compares a path and its margins with every limit at every fast step. It trusts no solver. */
public final class PlanCheck {
  private final Form form;
  private final Limit[] limits;
  private final boolean[] varies;

  /**
   * What a path with its margins leaves free.
   *
   * @param byAge per step and side of a row; negative past a limit, and infinite without one
   * @param kept whether the path is finite and passes no limit beyond the tolerance
   */
  public record Slack(double[][] byAge, boolean kept) {}

  public PlanCheck(Form form) {
    this.form = form;
    limits = form.limits().toArray(Limit[]::new);
    varies = new boolean[limits.length];
    for (int k = 0; k < limits.length; k++) {
      varies[k] = limits[k].varies();
    }
  }

  /** Takes the margins per step of the path and side of a row. */
  public Slack of(Trajectory path, Preview.Future center, double[][] margins) {
    int steps = path.inputs().length;
    double[][] slack = new double[steps + 1][2 * form.rows()];
    double[] bounds = new double[2 * limits.length];
    boolean kept = Double.isFinite(Vectors.maxAbs(path.lastState()));
    int signals = form.states() + form.inputs();
    for (int age = 0; age <= steps; age++) {
      int step = path.firstStep() + age;
      double[] state = path.states()[age];
      double[] input = path.inputs()[Math.min(age, steps - 1)];
      double[] free = slack[age];
      double[] taken = margins[age];
      Arrays.fill(free, Double.POSITIVE_INFINITY);
      for (int k = 0; k < limits.length; k++) {
        Limit limit = limits[k];
        if (age == 0 || varies[k]) {
          bounds[2 * k] = limit.lowerAt(step);
          bounds[2 * k + 1] = limit.upperAt(step);
        }
        if (limit.kind() == Limit.Kind.FINAL
            ? step != form.plant().steps()
            : age == steps && limit.kind() == Limit.Kind.INPUT) {
          continue;
        }
        int row = limit.row();
        double value =
            form.rowChange(row, state, input)
                + (row < signals ? 0 : form.rowOffset(row, center.loads(step)));
        kept &= narrow(free, 2 * row, value - bounds[2 * k], taken, value);
        kept &= narrow(free, 2 * row + 1, bounds[2 * k + 1] - value, taken, value);
      }
    }
    return new Slack(slack, kept);
  }

  private static boolean narrow(
      double[] free, int side, double distance, double[] margins, double value) {
    double left = distance == Double.POSITIVE_INFINITY ? distance : distance - margins[side];
    if (!(left >= free[side])) {
      free[side] = Double.isNaN(left) ? Double.NEGATIVE_INFINITY : left;
    }
    return left >= 0 || Double.isFinite(value) && left >= -Tolerances.at(value);
  }
}
