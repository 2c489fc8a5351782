package org.tubeworks.control.design;

import java.util.Arrays;
import java.util.Optional;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.math.algorithms.SparseMatrix;

/**
 * The way in which a disturbance can now bring the closed loop nearest to a limit.
 *
 * @param form the plant
 * @param interval the fast steps of a slow one
 * @param localGain K, which acts on an error in a plan's first interval
 * @param handOverGain which acts on it later
 */
public record Threat(Form form, int interval, SparseMatrix localGain, SparseMatrix handOverGain) {
  /** Slow intervals that are searched; a new plan would undo what is aimed further ahead. */
  private static final int INTERVALS = 4;

  private static final int LEAST_STEPS = 16;

  /** Each further interval makes a limit this much less of a target. */
  private static final double FADING = 0.5;

  private static final double LEAST_MARGIN = 1e-9;

  /** The rows of the form along a plan, offsets included. */
  @FunctionalInterface
  public interface PlannedRows {
    double at(int row, int step);
  }

  private record Target(int row, int step, int sign) {}

  /**
   * Picks the side of a limit whose slack the errors can take most of, and follows it back.
   *
   * @param first the step of the plan's first state
   * @param end that of its last
   * @param margins what disturbances alone can bring about
   * @return what {@link ControlLaw#threat} does
   */
  public Optional<double[]> at(int now, int first, int end, PlannedRows rows, Margins margins) {
    int last = (int) Math.min(end, now + Math.max((long) INTERVALS * interval, LEAST_STEPS));
    Target target = null;
    double largest = 0;
    for (Limit limit : form.limits()) {
      int from = limit.kind() == Limit.Kind.FINAL ? form.plant().steps() : now + 1;
      int to = limit.kind() == Limit.Kind.INPUT ? last - 1 : last;
      for (int step = from; step <= to; step++) {
        double value = rows.at(limit.row(), step);
        double fading = Math.pow(FADING, Math.max(0, step - first - 1) / interval);
        for (int sign = -1; sign <= 1; sign += 2) {
          double margin = margins.at(limit.row(), step, sign > 0);
          double excess =
              sign > 0
                  ? value + margin - limit.upperAt(step)
                  : limit.lowerAt(step) - value + margin;
          // Of equal shares the latest wins, for it leaves the disturbance most time.
          double share =
              margin / (margin + Math.max(0, -excess)) * fading * (1 + 1e-6 * (step - now));
          if (margin > LEAST_MARGIN && share > largest) {
            largest = share;
            target = new Target(limit.row(), step, sign);
          }
        }
      }
    }
    return Optional.ofNullable(target).map(found -> gradient(found, now, first));
  }

  private double[] gradient(Target target, int now, int first) {
    double[] gradient = new double[form.states()];
    double[] onInput = new double[form.inputs()];
    form.c().addRow(target.row, target.sign, gradient);
    form.d().addRow(target.row, target.sign, onInput);
    for (int step = target.step; ; step--) {
      SparseMatrix gain = step - first >= interval ? handOverGain : localGain;
      for (int j = 0; j < onInput.length; j++) {
        gain.addRow(j, onInput[j], gradient);
      }
      if (step == now + 1) {
        break;
      }
      double[] later = gradient;
      gradient = new double[later.length];
      Arrays.fill(onInput, 0);
      for (int s = 0; s < later.length; s++) {
        form.a().addRow(s, later[s], gradient);
        form.b().addRow(s, later[s], onInput);
      }
    }
    for (int s = 0; s < gradient.length; s++) {
      gradient[s] /= form.scale(s);
    }
    return gradient;
  }
}
