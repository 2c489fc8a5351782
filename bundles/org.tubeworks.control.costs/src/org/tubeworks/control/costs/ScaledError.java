package org.tubeworks.control.costs;

import org.tubeworks.control.Signal;
import org.tubeworks.control.Stage;
import org.tubeworks.solver.Expression;

/**
 * A signal's distance from its target in units of its scale, which keeps rows the same in any
 * units.
 *
 * @param name for the rows and variables that carry it
 * @param value (signal − target) / scale
 * @param weight the cost of one unit of |value| for one step
 */
record ScaledError(String name, Expression value, double weight) {
  static ScaledError of(Stage stage, int index, Expression value) {
    Signal signal = stage.signals().get(index);
    return new ScaledError(
        signal.name() + ".error",
        value.plus(-stage.target(index)).times(1 / signal.scale()),
        stage.weight(index) * signal.scale());
  }
}
