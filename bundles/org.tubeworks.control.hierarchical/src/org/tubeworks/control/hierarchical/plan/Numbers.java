package org.tubeworks.control.hierarchical.plan;

import org.tubeworks.solver.Problem;

/** All that differs between two problems of one shape: bounds and the linear cost, and a guess. */
final class Numbers {
  final double[] lower;
  final double[] upper;
  final double[] rowLower;
  final double[] rowUpper;
  final double[] linear;
  final double[] guess;
  private final Problem shape;

  Numbers(Problem shape) {
    this.shape = shape;
    lower = shape.lower().clone();
    upper = shape.upper().clone();
    rowLower = shape.rowLower().clone();
    rowUpper = shape.rowUpper().clone();
    linear = shape.linear().clone();
    guess = new double[linear.length];
  }

  void setRow(int row, double least, double most) {
    rowLower[row] = least;
    rowUpper[row] = most;
  }

  Problem problem() {
    return shape
        .withBounds(lower, upper)
        .withRowBounds(rowLower, rowUpper)
        .withLinearCost(linear, shape.constant());
  }
}
