package org.tubeworks.control;

import org.tubeworks.math.Matrix;

/**
 * A subsystem's tube: it stays within plan ⊕ deviation ⊕ error. Both matrices are the generators of
 * a zonotope around zero, with a row per state and then per input, in the user's units.
 *
 * @param deviation ΔZ × ΔV, the room that the plan leaves to the fast controller
 * @param error E with its feedback KE, which covers neighbours and disturbances
 */
public record TubeSection(Matrix deviation, Matrix error) {
  /** How far each signal may be from the plan. */
  public double[] halfWidths() {
    return deviation.beside(error).absoluteRowSums();
  }
}
