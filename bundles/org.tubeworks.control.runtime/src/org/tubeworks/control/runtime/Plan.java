package org.tubeworks.control.runtime;

import java.util.Optional;
import org.tubeworks.control.Outlook;

/**
 * The planner's answer: plain numbers, in units of scale.
 *
 * @param path an exact trajectory under the center of the loads' bounds
 * @param margins per step of the path and side of a row, what the unknowns can add
 * @param outlook what was known when it was made
 * @param reach the last step up to which it keeps every limit
 * @param shortfall why it guarantees nothing, as a clause; else empty
 * @param room empty if the fast controllers must follow the plan
 * @param pricing empty for a plan that was only carried on
 */
public record Plan(
    Trajectory path,
    double[][] margins,
    Outlook outlook,
    int reach,
    Optional<String> shortfall,
    Optional<Room> room,
    Optional<Pricing> pricing) {

  /**
   * What the planner priced, per step from the plan's start as far as a fast controller looks.
   *
   * @param expected the trajectory that the plant is expected to take
   * @param targets per signal and step, in the user's units; null for a signal without weight
   * @param inputPrices per step of the first interval, what a unit more of each input costs at the
   *     limits that bind the plan there
   * @param usualSquares the mean, over these steps, of the squares that stand in for the cost
   */
  public record Pricing(
      Trajectory expected, double[][] targets, double[][] inputPrices, double usualSquares) {}

  public int firstStep() {
    return path.firstStep();
  }

  /** The same as a mere guide, for a plant that did not start where it does. */
  public Plan unfounded() {
    return new Plan(
        path,
        margins,
        outlook,
        reach,
        Optional.of("no plan was found from the plant's start"),
        Optional.empty(),
        Optional.empty());
  }

  public boolean isSafe() {
    return shortfall.isEmpty();
  }
}
