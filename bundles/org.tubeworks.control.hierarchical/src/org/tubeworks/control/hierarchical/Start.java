package org.tubeworks.control.hierarchical;

import java.util.List;
import java.util.Optional;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.hierarchical.design.ErrorTubes;
import org.tubeworks.control.hierarchical.design.TubeDesign;
import org.tubeworks.control.hierarchical.upper.DisturbanceRoom;
import org.tubeworks.control.hierarchical.upper.Mission;
import org.tubeworks.control.hierarchical.upper.Plan;
import org.tubeworks.control.hierarchical.upper.Planner;

/**
 * A mission with its first plan. If the preferred design leaves no plan, the designs that take
 * least from the limits are tried in its place.
 *
 * @param mission on the design that served
 * @param planner open, for the caller to close
 * @param plan the first plan
 */
record Start(Mission mission, Planner planner, Plan plan) {
  static Start find(Mission preferred, double[] scaledState) throws ControlException {
    try {
      return attempt(preferred, scaledState);
    } catch (ControlException refusal) {
      if (refusal.kind() == ControlException.Kind.SOLVER_FAILURE) {
        throw refusal;
      }
      for (ErrorTubes reserve : preferred.design().reserves()) {
        try {
          return attempt(
              new Mission(preferred.task(), new TubeDesign(preferred.task(), List.of(reserve))),
              scaledState);
        } catch (ControlException again) {
          refusal.addSuppressed(again);
        }
      }
      throw refusal;
    }
  }

  private static Start attempt(Mission mission, double[] scaledState) throws ControlException {
    DisturbanceRoom.require(mission);
    Planner planner = new Planner(mission);
    Optional<Plan> plan = Optional.empty();
    try {
      plan = planner.plan(0, scaledState);
      return new Start(mission, planner, plan.orElseThrow(planner::refusal));
    } finally {
      if (plan.isEmpty()) {
        planner.close();
      }
    }
  }
}
