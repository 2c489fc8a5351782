package org.tubeworks.control.invariant.upper;

import java.util.List;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.form.Preview;

/**
 * A checked plan to the end of the mission, with its tubes.
 *
 * @param path an exact trajectory
 * @param tubes around that path
 * @param startCoordinates per subsystem, the part of x − x̂ at the first step that lies in ΔZ
 * @param isSafe false for a way back from outside the tubes, which promises nothing and has none
 * @param preview what was known when it was made
 * @param optimum what the planner found best
 */
public record TubePlan(
    NominalPath path,
    SizedTubes tubes,
    List<double[]> startCoordinates,
    boolean isSafe,
    Preview preview,
    Optimum optimum) {
  /**
   * What the fast controllers need to price a deviation. It covers their windows only.
   *
   * @param ideal the trajectory that the planner priced
   * @param offsets how far the plant is expected to be from the plan's path
   * @param holds where the planner took a mean of the targets
   * @param limitPrices per step from the first and limit, the cost of one more unit of its row
   * @param cost above that of meeting every target
   */
  public record Optimum(
      NominalPath ideal, NominalPath offsets, Holds holds, double[][] limitPrices, double cost) {}

  public int firstStep() {
    return path.firstStep();
  }
}
