package org.tubeworks.control.design;

import org.tubeworks.control.ControlException;
import org.tubeworks.control.Place;
import org.tubeworks.control.Settings;
import org.tubeworks.solver.Solution;

/** Why a first plan was not found. */
public final class PlanRefusal {
  private PlanRefusal() {}

  /** Takes the status of the last solve; an answer that failed its check is a numerical failure. */
  public static ControlException of(Settings settings, Solution.Status status) {
    if (status == Solution.Status.INFEASIBLE) {
      boolean interpolated = settings.intersample() == Settings.Intersample.INTERPOLATION;
      return new ControlException(
          ControlException.Kind.INFEASIBLE,
          interpolated ? Place.controller("intersample") : Place.STUDY,
          "No plan keeps every limit"
              + (interpolated ? " as tightened by the interpolation bound." : "."),
          (interpolated ? "Set intersample=\"exact\", widen" : "Widen")
              + " the limits, weaken the disturbance or lower slowRatio.");
    }
    if (status == Solution.Status.TIME_LIMIT) {
      return new ControlException(
          ControlException.Kind.SOLVER_FAILURE,
          Place.controller("timeLimit"),
          "The first plan was not ready within the time limit.",
          "Raise timeLimit or slowRatio.");
    }
    return new ControlException(
        ControlException.Kind.SOLVER_FAILURE,
        Place.controller("solver"),
        status == Solution.Status.UNBOUNDED
            ? "The solver " + settings.solver() + " found that the cost falls without end."
            : "The solver "
                + settings.solver()
                + " failed numerically on the first plan; the study may well be feasible.",
        "Give each signal without limits a scale or limits, lower slowRatio, or try another"
            + " solver.");
  }
}
