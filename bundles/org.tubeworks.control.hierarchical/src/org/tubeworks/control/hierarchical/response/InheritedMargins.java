package org.tubeworks.control.hierarchical.response;

import org.tubeworks.control.design.Margins;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.hierarchical.upper.Course;
import org.tubeworks.math.algorithms.Vectors;

/**
 * Margins that remember the plan before. Fresh margins take the estimation error for the worst
 * again, whatever the estimate has done since, and so can rule out a plan that is known to be safe.
 * The old margins, less the distance between the plans, bound the same deviation, so the lesser of
 * the two holds. That keeps the running plan a solution.
 */
record InheritedMargins(int firstStep, double[][] limits, Margins fresh) implements Margins {
  static Margins of(Form form, Margins fresh, Margins old, Course oldPath, Course path) {
    int first = path.firstStep();
    double[][] limits =
        new double[Math.max(0, Math.min(oldPath.end(), path.end()) - first + 1)][2 * form.rows()];
    for (int step = first; step < first + limits.length; step++) {
      double[] state = Vectors.sum(path.state(step), -1, oldPath.state(step));
      double[] input = Vectors.sum(path.input(step), -1, oldPath.input(step));
      for (int row = 0; row < form.rows(); row++) {
        boolean planned = step < oldPath.end() || !form.needsInput(row);
        double moved = form.rowChange(row, state, input);
        limits[step - first][2 * row] =
            planned ? old.at(row, step, false) + moved : Double.POSITIVE_INFINITY;
        limits[step - first][2 * row + 1] =
            planned ? old.at(row, step, true) - moved : Double.POSITIVE_INFINITY;
      }
    }
    return new InheritedMargins(first, limits, fresh);
  }

  @Override
  public double at(int row, int step, boolean upperSide) {
    double margin = fresh.at(row, step, upperSide);
    return step - firstStep < limits.length
        ? Math.min(margin, limits[step - firstStep][2 * row + (upperSide ? 1 : 0)])
        : margin;
  }
}
