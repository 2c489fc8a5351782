package org.tubeworks.control.invariant.upper;

import java.util.List;
import java.util.Optional;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Place;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.invariant.offline.ErrorTubes;
import org.tubeworks.control.invariant.offline.InvariantDesign;
import org.tubeworks.control.invariant.offline.InvariantSetup;

/**
 * A design with its first plan, or with the reason why it has none.
 *
 * @param tubes the design that served, or else the preferred one
 * @param plan the first plan
 * @param refusal present when the plan is not
 */
public record FirstPlan(
    InvariantTubes tubes, Optional<TubePlan> plan, Optional<ControlException> refusal) {
  /** If the preferred gains leave no plan, those that take least from the limits are tried. */
  public static FirstPlan seek(
      InvariantSetup setup, UpperPlanner planner, Preview preview, InvariantDesign preferred)
      throws ControlException {
    if (setup.task().pace() == ControlTask.Pace.REAL_TIME) {
      throw new ControlException(
          ControlException.Kind.BAD_INPUT,
          Place.controller("tubes"),
          "Invariant tubes cannot plan ahead of the clock.",
          "Leave tubes, encoding and intersample at their defaults.");
    }
    FirstPlan first = attempt(new InvariantTubes(setup, preferred), planner, preview);
    if (first.plan.isPresent() || first.isRefusedAs(ControlException.Kind.SOLVER_FAILURE)) {
      return first;
    }
    for (ErrorTubes reserve : preferred.reserves()) {
      InvariantDesign design = new InvariantDesign(setup.task(), List.of(reserve));
      FirstPlan other = attempt(new InvariantTubes(setup, design), planner, preview);
      if (other.plan.isPresent()) {
        return other;
      }
    }
    return first;
  }

  public boolean isRefusedAs(ControlException.Kind kind) {
    return refusal.filter(reason -> reason.kind() == kind).isPresent();
  }

  private static FirstPlan attempt(InvariantTubes tubes, UpperPlanner planner, Preview preview) {
    Optional<ControlException> tooWide = DisturbanceFit.refusal(tubes);
    if (tooWide.isPresent()) {
      return new FirstPlan(tubes, Optional.empty(), tooWide);
    }
    Optional<TubePlan> plan = planner.first(tubes, preview);
    return new FirstPlan(
        tubes, plan, plan.isPresent() ? Optional.empty() : Optional.of(planner.refusal()));
  }
}
