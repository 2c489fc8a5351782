package org.tubeworks.solver.builtin.internal;

/**
 * The diagonal D of a quasi-definite LDL'. Each pivot's sign is known beforehand, and in exact
 * arithmetic it is no smaller than the regularization. One that rounding has swamped is raised to
 * the level of that rounding, which regularizes just the direction in which the matrix is singular.
 */
final class Pivots {
  private static final double ROUNDING = 1e-15;

  /** +1 or -1 at each position. */
  final double[] sign;

  /** The sum of the magnitudes of all that was subtracted from each diagonal entry. */
  final double[] subtracted;

  final double[] inverse;
  double least;

  Pivots(int size) {
    sign = new double[size];
    subtracted = new double[size];
    inverse = new double[size];
  }

  /** Takes the computed pivot at a position and returns the inverse of the one to use. */
  double accept(int position, double computed) {
    double floor = least + ROUNDING * subtracted[position];
    double size = sign[position] * computed;
    double result = sign[position] / (size > floor ? size : floor + Math.abs(size));
    inverse[position] = result;
    return result;
  }
}
