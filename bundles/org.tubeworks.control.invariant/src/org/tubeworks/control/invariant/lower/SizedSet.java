package org.tubeworks.control.invariant.lower;

import org.tubeworks.control.invariant.offline.InvariantTuning;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * The zonotope {directions ξ : |ξ| ≤ sizes}, in units of scale.
 *
 * @param directions a column each
 * @param sizes zero or more
 */
record SizedSet(Matrix directions, double[] sizes) {
  double[] point(double[] coordinates) {
    return directions.times(coordinates);
  }

  /** Whether it leaves nothing to choose. */
  boolean isClosed() {
    return Vectors.maxAbs(sizes) < InvariantTuning.CLOSED;
  }

  /** The nearest coordinates within the sizes. */
  double[] within(double[] coordinates) {
    return Vectors.within(coordinates, sizes);
  }
}
