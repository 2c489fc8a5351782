package org.tubeworks.control.baselines;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.ProblemListener;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Stage;
import org.tubeworks.control.Subsystem;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.SolverSession;

/**
 * Solves the fine-step problem over the rest of the mission, against the references and with no
 * disturbance, from any step and state. For one thread at a time.
 */
public final class MissionPlanner implements AutoCloseable {
  /** How far an answer may break a row, in units of scale: half of what a run may. */
  static final double TOLERANCE = 5e-7;

  /** The price of passing a soft limit, over the cost of missing every reference by as much. */
  private static final double SOFT_PRICE = 1e3;

  private final ControlTask task;
  private final Mission mission;
  private final int subsystem;
  private final SolverSession solver;
  private final ProblemBuilder builder = new ProblemBuilder();

  /**
   * How a solve ended.
   *
   * @param status a numerical failure when the solver's optimum breaks the constraints
   * @param plan present when the status is optimal
   */
  record Attempt(Solution.Status status, Optional<Plan> plan) {}

  private MissionPlanner(ControlTask task, Plant plant, int subsystem) {
    this.task = task;
    this.subsystem = subsystem;
    mission = new Mission(plant);
    solver = task.openSolver();
  }

  /** The centralized problem. */
  public static MissionPlanner centralized(ControlTask task) {
    return new MissionPlanner(task, task.plant(), ProblemListener.WHOLE_PLANT);
  }

  /** The problem of one subsystem as if nothing were coupled to it. */
  static MissionPlanner alone(ControlTask task, int subsystem) {
    Plant whole = task.plant();
    List<Subsystem> own = List.of(whole.subsystems().get(subsystem));
    return new MissionPlanner(
        task,
        new Plant(whole.name(), whole.sampleTime(), whole.steps(), own, List.of()),
        subsystem);
  }

  /** The least cost of the whole undisturbed mission. */
  public static double optimum(ControlTask task) throws ControlException {
    try (MissionPlanner planner = centralized(task)) {
      return planner.plan(0, task.plant().initialState()).cost();
    }
  }

  /**
   * The best plan that keeps every limit, checked against the constraints.
   *
   * @param state in the user's units
   * @throws ControlException when there is none, or the solver finds none
   */
  public Plan plan(int step, double[] state) throws ControlException {
    if (!Mission.fitsInMemory(mission.plant())) {
      throw new ControlException(
          ControlException.Kind.BAD_INPUT,
          Place.controller("kind"),
          "The centralized problem needs more memory than Java may use.",
          "Use fewer steps or the hierarchical controller, or give Java more memory with -Xmx.");
    }
    if (mission.excess(state) > 2 * TOLERANCE) {
      throw refusal(Solution.Status.INFEASIBLE, step);
    }
    Attempt attempt = withinLimits(step, state);
    return attempt.plan().orElseThrow(() -> refusal(attempt.status(), step));
  }

  /** The problem that {@link #plan} solves. */
  public Problem problem(int step, double[] state) {
    builder.clear();
    addCost(mission.limited(builder, step, state));
    return builder.build();
  }

  /** The planned states, in the user's units. */
  List<Signal> states() {
    return mission.plant().states();
  }

  Attempt withinLimits(int step, double[] state) {
    builder.clear();
    return solve(mission.limited(builder, step, state));
  }

  /** Keeps the input limits, and the others as nearly as it can. */
  Attempt nearLimits(int step, double[] state) {
    builder.clear();
    return solve(mission.softlyLimited(builder, step, state, SOFT_PRICE * costPerScale(step)));
  }

  ControlException refusal(Solution.Status status, int step) {
    if (status == Solution.Status.INFEASIBLE) {
      return new ControlException(
          ControlException.Kind.INFEASIBLE,
          Place.STUDY,
          "No inputs keep every limit from step " + step + " on.",
          "Widen the limits.");
    }
    String solverName = "The solver " + task.settings().solver();
    if (status == Solution.Status.TIME_LIMIT) {
      return new ControlException(
          ControlException.Kind.SOLVER_FAILURE,
          Place.controller("timeLimit"),
          solverName + " ran out of time at step " + step + ".",
          "Raise timeLimit.");
    }
    if (status == Solution.Status.UNBOUNDED) {
      return new ControlException(
          ControlException.Kind.BAD_INPUT,
          Place.controller("cost"),
          "The cost can fall without end.",
          "Give limits to the signals that it rewards.");
    }
    return new ControlException(
        ControlException.Kind.SOLVER_FAILURE,
        Place.controller("solver"),
        solverName
            + " failed numerically at step "
            + step
            + ", which does not show that the study is infeasible.",
        "Try another solver, or give each signal a scale near its typical size.");
  }

  @Override
  public void close() {
    solver.close();
  }

  private Attempt solve(Trajectory path) {
    addCost(path);
    Problem problem = builder.build();
    task.listener().ifPresent(listener -> listener.posed(path.firstStep(), subsystem, problem));
    task.checkCancelled();
    Solution answer = solver.solve(problem, task.solveOptions());
    task.checkCancelled();
    if (!answer.isOptimal()) {
      return new Attempt(answer.status(), Optional.empty());
    }
    if (!(problem.violationAt(answer.values()) <= TOLERANCE)) {
      return new Attempt(Solution.Status.NUMERICAL_FAILURE, Optional.empty());
    }
    return new Attempt(
        answer.status(),
        Optional.of(path.at(answer.values(), problem.objectiveAt(answer.values()))));
  }

  private void addCost(Trajectory path) {
    List<Subsystem> parts = mission.plant().subsystems();
    for (int step = path.firstStep(); step <= task.plant().steps(); step++) {
      for (int i = 0; i < parts.size(); i++) {
        builder.label(parts.get(i).name(), step);
        task.cost().addTo(builder, stage(i, step), path.stage(i, step));
      }
    }
  }

  private Stage stage(int part, int step) {
    return Stage.actual(
        task.plant(), subsystem == ProblemListener.WHOLE_PLANT ? part : subsystem, step);
  }

  /** What it costs, now and at the end, to miss every target by its scale. */
  private double costPerScale(int step) {
    double sum = 0;
    for (int i = 0; i < mission.plant().subsystems().size(); i++) {
      for (Stage stage : List.of(stage(i, step), stage(i, task.plant().steps()))) {
        double[] missed = new double[stage.signals().size()];
        Arrays.setAll(missed, s -> stage.target(s) + stage.signals().get(s).scale());
        sum += Math.abs(task.cost().valueAt(stage, missed));
      }
    }
    return sum > 0 ? sum : 1;
  }
}
