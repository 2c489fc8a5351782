package org.tubeworks.control.support;

import java.util.function.ToDoubleFunction;

/** A subgradient of a convex function of signals in units of scale, from its values alone. */
public final class Tangent {
  private static final double ASIDE = 4e-4;
  private static final double STEP = 2e-5;

  private Tangent() {}

  /**
   * The mean of the gradients a little to either side, along an oblique line. Differences at the
   * point itself would do for a sum of terms, but at a kink of a maximum they are no subgradient.
   */
  public static double[] at(double[] point, ToDoubleFunction<double[]> function) {
    double[] slopes = new double[point.length];
    for (int side = -1; side <= 1; side += 2) {
      double[] near = new double[point.length];
      for (int k = 0; k < near.length; k++) {
        near[k] = point[k] + side * ASIDE * (1 + (k + 1) * Math.PI % 1);
      }
      double value = function.applyAsDouble(near);
      for (int k = 0; k < near.length; k++) {
        double kept = near[k];
        near[k] += side * STEP;
        slopes[k] += side * (function.applyAsDouble(near) - value) / (2 * STEP);
        near[k] = kept;
      }
    }
    return slopes;
  }
}
