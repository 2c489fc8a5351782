package org.tubeworks.control.design;

import org.tubeworks.control.form.Form;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.Cholesky;
import org.tubeworks.math.vectors.Vectors;

/**
 * What a deviation ξ of a neighbourhood from a plan will cost from some step on, if no limit is in
 * the way: ξ' P ξ, from the regulator for the cost's own weights.
 *
 * @param regulator P, and the gain that achieves it
 * @param level the size of P's largest entry
 * @param root R with P = level R' R
 * @param ownRoot the same for the block of the subsystem's own states
 * @param weights per row
 */
public record CostToGo(
    Regulator regulator, double level, Matrix root, Matrix ownRoot, double[] weights) {
  /** The span of a mission whose end is far off. It keeps the cost of a lasting gap finite. */
  public static final int LONGEST_SPAN = 512;

  /** The steps that are left, rounded down to one of a few spans. */
  public static int spanOf(int stepsLeft) {
    int span = LONGEST_SPAN;
    while (span > 2 && span > stepsLeft) {
      span /= 4;
    }
    return span;
  }

  /**
   * The discount stands for the mission's end: at each step it comes with a chance of one in the
   * span, and brings the final weights.
   */
  public static CostToGo of(
      Form form, Neighbourhood around, int subsystem, Curvatures curvatures, int span) {
    int ownStates = form.statesOf(subsystem).length;
    double[] weights =
        Vectors.sum(
            curvatures.weights(), span < LONGEST_SPAN ? 1.0 / span : 0, curvatures.finalWeights());
    Regulator regulator = Regulator.of(form, around, weights, 1 - 1.0 / span);
    double level = regulator.costToGo().maxAbs();
    Matrix p = regulator.costToGo().times(level > 0 ? 1 / level : 0);
    return new CostToGo(
        regulator,
        level,
        Cholesky.root(p),
        Cholesky.root(Matrix.of(ownStates, ownStates, p::get)),
        weights);
  }
}
