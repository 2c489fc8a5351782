package org.tubeworks.control.runtime;

import java.util.List;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;

/**
 * Neighbouring subsystems and their regulator for the cost's own weights, which says what they
 * would best do about a deviation if no limit were in the way. A small plant is one district.
 * Vectors list the district's states and then its inputs, in units of scale.
 *
 * @param states indices into the plant's; those of the members come first
 * @param inputs likewise
 * @param dynamics [A B]
 * @param signals the rows with a weight that depend on the district
 * @param rows their [C D]
 * @param shares how much of each of them the district makes up, and so answers for
 * @param regulators for one step to the mission's end, for two, and so on; the last for any more
 * @param members the subsystems with inputs that take their wishes from here
 */
public record District(
    int[] states,
    int[] inputs,
    SparseMatrix dynamics,
    int[] signals,
    SparseMatrix rows,
    double[] shares,
    List<Gain> regulators,
    List<Member> members) {

  /**
   * The regulator at one step.
   *
   * @param feedback K of u = K x
   * @param curvature H = R + B'PB: an input that is v from the best one costs v'Hv more
   * @param inverse H⁻¹
   */
  public record Gain(SparseMatrix feedback, Matrix curvature, Matrix inverse) {}

  /**
   * What one fast controller knows.
   *
   * @param subsystem its index
   * @param firstState the place of its first state among the district's
   * @param firstInput the place of its first input among the district's
   * @param ownDynamics [A_ii B_ii]
   * @param hessian H over a window: moves that are V from the wished ones cost V'HV more
   * @param signals those that its own cost may depend on
   * @param rows their [C D]
   * @param othersRoot R, where R'R is the part of H that is not due to them
   */
  public record Member(
      int subsystem,
      int firstState,
      int firstInput,
      SparseMatrix ownDynamics,
      Matrix hessian,
      int[] signals,
      SparseMatrix rows,
      Matrix othersRoot) {}

  public Gain regulator(int stepsLeft) {
    return regulators.get(Math.min(stepsLeft, regulators.size()) - 1);
  }
}
