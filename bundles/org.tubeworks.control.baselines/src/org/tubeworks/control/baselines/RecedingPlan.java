package org.tubeworks.control.baselines;

import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.solver.Solution;

/** A plan that is made anew at each step, and goes on when the limits can no longer be kept. */
final class RecedingPlan implements AutoCloseable {
  private final MissionPlanner planner;
  private Plan plan;

  /** Takes over the planner, and closes it in the end. */
  RecedingPlan(MissionPlanner planner) {
    this.planner = planner;
  }

  Plan plan() {
    return plan;
  }

  /** Makes a first plan that keeps every limit, or refuses. */
  void startWithinLimits(double[] state) throws ControlException {
    plan = planner.plan(0, state);
  }

  /**
   * Plans within the limits, else as near to them as possible, else keeps the last plan's tail.
   *
   * @return the number of fallbacks: 0 or 1
   * @throws ControlException when the solver fails before there is any plan
   */
  int renew(int step, double[] state) throws ControlException {
    MissionPlanner.Attempt attempt = planner.withinLimits(step, state);
    boolean solved = attempt.plan().isPresent();
    if (!solved && attempt.status() != Solution.Status.TIME_LIMIT && !isOnPlan(step, state)) {
      attempt = planner.nearLimits(step, state);
    }
    plan = attempt.plan().orElse(plan);
    if (plan == null) {
      // The soft problem always has a solution, so "infeasible" is the solver's mistake.
      boolean mistaken = attempt.status() == Solution.Status.INFEASIBLE;
      throw planner.refusal(mistaken ? Solution.Status.NUMERICAL_FAILURE : attempt.status(), step);
    }
    return solved ? 0 : 1;
  }

  @Override
  public void close() {
    planner.close();
  }

  /** On the plan, its tail is still the best there is. */
  private boolean isOnPlan(int step, double[] state) {
    return plan != null
        && IntStream.range(0, state.length)
            .allMatch(
                s ->
                    Math.abs(state[s] - plan.state(step)[s])
                        <= MissionPlanner.TOLERANCE * planner.states().get(s).scale());
  }
}
