package org.tubeworks.control.hierarchical.upper;

import java.util.List;
import java.util.Optional;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.form.Preview;

/**
 * A checked plan with its tube.
 *
 * @param path an exact trajectory under the center of the loads' bounds
 * @param tube around that path
 * @param preview what was known when it was made
 * @param reach the last step up to which it keeps every limit; negative if it does not
 * @param optimum what the planner found best; empty for a plan that was only carried on
 */
public record Plan(Course path, Tube tube, Preview preview, int reach, Optional<Optimum> optimum) {
  /** The reach of a plan that guarantees nothing. */
  public static final int UNSAFE = -1;

  /**
   * What the fast controllers need to price a deviation. The paths cover their windows only.
   *
   * @param ideal the trajectory that the planner priced
   * @param offsets how far the plant is expected to be from the plan's path
   * @param holds where the planner took a mean of the targets
   * @param binding the limits that bind it
   * @param limitPrices per step of the first interval and limit, the cost of one more unit of it
   * @param pull the sum of the prices that tie its last state to another plan; NaN without duals
   * @param cost above that of meeting every target; NaN where nothing reads it
   * @param aim what was asked of it
   */
  public record Optimum(
      Course ideal,
      Course offsets,
      Holds holds,
      List<LimitPrice> binding,
      double[][] limitPrices,
      double pull,
      double cost,
      Request.Aim aim) {}

  public int firstStep() {
    return path.firstStep();
  }

  public boolean isSafe() {
    return reach >= firstStep();
  }
}
