package org.tubeworks.control.hierarchical.upper;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Place;
import org.tubeworks.control.ProblemListener;
import org.tubeworks.control.Settings;
import org.tubeworks.control.hierarchical.design.Sensitivity;
import org.tubeworks.control.hierarchical.solving.CheckedSolver;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/** The upper level: solves P0, adds the inter-sample rows that prove necessary, checks the plan. */
public final class Planner implements AutoCloseable {
  /** Room against rounding when a plan runs exactly along its limits. */
  private static final double SECOND_TRY_SLACK = Sensitivity.BUDGET / 3;

  /** With fewer states, one more solve costs more than their shared variables do. */
  private static final int MANY_STATES = 12;

  private final Mission mission;
  private final CheckedSolver solver;
  private final ProblemBuilder builder = new ProblemBuilder();
  private final Set<Crossing> crossings = new LinkedHashSet<>();
  private Solution.Status status;
  private boolean inBlocks;
  private boolean tightensStates;

  public Planner(Mission mission) {
    this.mission = mission;
    solver = new CheckedSolver(mission.task());
    inBlocks = mission.suitsBlocks();
    tightensStates = mission.plant().states().size() < MANY_STATES;
  }

  /** A checked plan from a measured state in units of scale; empty when none was found. */
  public Optional<Plan> plan(int step, double[] measured) {
    Optional<Plan> plan = attempt(step, measured, 0);
    if (plan.isEmpty() && inBlocks && step == 0 && status != Solution.Status.TIME_LIMIT) {
      inBlocks = false;
      crossings.clear();
      plan = attempt(step, measured, 0);
    }
    return plan.isPresent() || status == Solution.Status.TIME_LIMIT
        ? plan
        : attempt(step, measured, SECOND_TRY_SLACK);
  }

  /** Why the first plan was not found. */
  public ControlException refusal() {
    Settings settings = mission.task().settings();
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

  @Override
  public void close() {
    solver.close();
  }

  private Optional<Plan> attempt(int step, double[] measured, double slack) {
    Formulation formulation = new Formulation(mission.holds(step, inBlocks), tightensStates, slack);
    UpperProblem upper = new UpperProblem(builder, mission, step, measured, formulation);
    crossings.removeIf(crossing -> !upper.skips(crossing.step()));
    crossings.forEach(upper::prevent);
    while (true) {
      Problem problem = upper.build();
      mission
          .task()
          .listener()
          .ifPresent(listener -> listener.posed(step, ProblemListener.WHOLE_PLANT, problem));
      Solution solution = solver.solve(problem);
      status = solution.status();
      if (!solution.isOptimal()) {
        return Optional.empty();
      }
      Plan plan = upper.read(solution.values());
      PlanCheck check = new PlanCheck(mission.limits(), plan, upper::skips);
      if (check.passes()) {
        mission.prices().learn(step, upper.plannedCost(solution.values()));
        return Optional.of(plan);
      }
      if (!tightensStates) {
        tightensStates = true;
        return attempt(step, measured, slack);
      }
      List<Crossing> fresh =
          check.crossings().stream().filter(crossing -> !crossings.contains(crossing)).toList();
      if (fresh.isEmpty()) {
        status = Solution.Status.NUMERICAL_FAILURE;
        return Optional.empty();
      }
      crossings.addAll(fresh);
      fresh.forEach(upper::prevent);
    }
  }
}
