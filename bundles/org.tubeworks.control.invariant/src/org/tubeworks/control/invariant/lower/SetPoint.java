package org.tubeworks.control.invariant.lower;

import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/** A point of a sized set as variables of a problem. */
final class SetPoint {
  private final SizedSet set;
  private final int[] shares;
  private final double[] sizes;
  private final Expression[] point;

  /** Leaves out generators so small that together they stay under the negligible width. */
  SetPoint(ProblemBuilder problem, String name, SizedSet set, double negligible) {
    this.set = set;
    sizes = set.sizes();
    shares = new int[sizes.length];
    int used = 0;
    for (int j = 0; j < sizes.length; j++) {

      shares[j] = sizes[j] * sizes.length > negligible ? problem.addVariable(name, -1, 1) : -1;
      used += shares[j] < 0 ? 0 : 1;
    }
    point = new Expression[set.directions().rows()];
    for (int s = 0; s < point.length; s++) {
      point[s] = Expression.ZERO;
      for (int j = 0; j < sizes.length; j++) {
        if (shares[j] >= 0) {
          point[s] = point[s].plus(set.directions().get(s, j) * sizes[j], shares[j]);
        }
      }
      // With many generators, a variable per entry keeps the rows and costs that use it short.
      if (used > point.length) {
        int entry = problem.addFreeVariable(name);
        problem.term(1, entry).term(-1, point[s]).endRow(name, 0, 0);
        point[s] = Expression.of(entry);
      }
    }
  }

  Expression[] point() {
    return point;
  }

  /** The coordinates of a solution, within the set whatever the solver said. */
  double[] read(double[] values) {
    double[] coordinates = new double[sizes.length];
    for (int j = 0; j < sizes.length; j++) {
      coordinates[j] = shares[j] < 0 ? 0 : sizes[j] * values[shares[j]];
    }
    return set.within(coordinates);
  }
}
