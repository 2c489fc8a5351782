package org.tubeworks.control.runtime.fast;

import java.util.Comparator;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.runtime.Tolerances;

/**
 * The limits on inputs and moves alone. While the guarantee holds, every input keeps them as it is.
 * Once the plant has left its bounds the feedback may ask for more, and then gets the nearest input
 * that keeps them; the step is reported as not guaranteed.
 */
final class ActuatorLimits {
  private static final int MOST_SWEEPS = 200;

  private final Form form;
  private final Limit[] limits;

  /** No such limit depends on a load. */
  private final double[] loads;

  ActuatorLimits(Form form) {
    this.form = form;
    loads = new double[form.plant().loads().size()];
    // Where they conflict, the last wins: no input may jump.
    limits =
        form.limits().stream()
            .filter(form::boundsActuators)
            .sorted(Comparator.comparingInt(limit -> form.c().rowSize(limit.row())))
            .toArray(Limit[]::new);
  }

  /** Changes an input that is past a limit, by projections in turn, and says whether it did. */
  boolean keep(int step, double[] state, double[] input) {
    boolean kept = true;
    for (Limit limit : limits) {
      double value = form.row(limit.row(), state, input, loads);
      kept &= limit.excess(step, value) <= 3 * Tolerances.at(value);
    }
    for (int sweep = 0; !kept && sweep < MOST_SWEEPS; sweep++) {
      for (Limit limit : limits) {
        double value = form.row(limit.row(), state, input, loads);
        double excess = value - Math.max(limit.lowerAt(step), Math.min(limit.upperAt(step), value));
        double[] length = {0};
        form.d().forEachInRow(limit.row(), (j, factor) -> length[0] += factor * factor);
        form.d().addRow(limit.row(), -excess / length[0], input);
      }
    }
    return !kept;
  }
}
