package org.tubeworks.control.hierarchical.plan;

import java.util.List;
import org.tubeworks.control.runtime.Trajectory;

/**
 * A solution that has been simulated and checked.
 *
 * @param request what was asked
 * @param path exact, and joined to its ending
 * @param slack what it leaves free
 * @param beyond per side of a row, the least that its ending leaves free
 * @param prices the limits that bind it
 * @param cost above that of meeting every target; NaN unless it was asked for
 */
public record PlanAnswer(
    PlanRequest request,
    Trajectory path,
    PlanCheck.Slack slack,
    double[] beyond,
    List<LimitPrice> prices,
    double cost) {

  /**
   * A limit that binds, by the solver's duals. Only costs depend on it.
   *
   * @param row the limited one
   * @param age the steps from the plan's start
   * @param steps for how many steps of a held input
   * @param price the optimum's change with the bound: negative for an upper one
   * @param isSoft whether the limit is
   */
  public record LimitPrice(int row, int age, int steps, double price, boolean isSoft) {
    public int side() {
      return 2 * row + (price < 0 ? 1 : 0);
    }
  }

  /** The last step up to which it keeps every limit, if it passed its check. */
  int reach() {
    return request.ending().map(Ending::reach).orElse(path.end());
  }
}
