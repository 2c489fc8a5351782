package org.tubeworks.control.baselines;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Output;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.estimation.Knowledge;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.form.Objective;
import org.tubeworks.control.form.Preview;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.SolverSession;

/**
 * Solves the {@link StagedProblem} over the horizon, or else the rest of the mission, from any step
 * and state. Each solve starts from the answer before. For one thread at a time.
 */
public final class MissionPlanner implements AutoCloseable {
  /** How far an answer may break a row, in units of scale: half of what a run may. */
  static final double TOLERANCE = 5e-7;

  /** Its name, bounds and share of the rows, and a few vectors in the solver. */
  private static final long LEAST_BYTES_PER_VARIABLE = 400;

  private final ControlTask task;
  private final Scope scope;
  private final Objective objective;
  private final int horizon;
  private final Map<Firmness, SolverSession> solvers = new EnumMap<>(Firmness.class);
  private final ProblemBuilder builder = new ProblemBuilder();
  private StagedProblem reusable;
  private Answer last;

  /**
   * How a solve ended.
   *
   * @param status a numerical failure when the solver's optimum breaks the constraints
   * @param plan present when the status is optimal
   */
  record Attempt(Solution.Status status, Optional<OpenLoopPlan> plan) {}

  private record Answer(int step, Stages stages, double[] values) {}

  MissionPlanner(ControlTask task, Scope scope, Objective objective) {
    this(task, scope, objective, task.settings().horizon().orElse(Integer.MAX_VALUE));
  }

  private MissionPlanner(ControlTask task, Scope scope, Objective objective, int horizon) {
    this.task = task;
    this.scope = scope;
    this.objective = objective;
    this.horizon = horizon;
  }

  /** The centralized problem. */
  public static MissionPlanner centralized(ControlTask task) {
    return new MissionPlanner(task, wholePlant(task), new Objective(task));
  }

  /**
   * The least cost of the whole undisturbed mission, whatever the horizon, for one who knows the
   * state and all that the loads and references will do.
   */
  public static double optimum(ControlTask task) throws ControlException {
    Plant plant = task.plant();
    Plant foreseen =
        plant
            .withSignals(
                plant.signals().stream()
                    .map(signal -> signal.toBuilder().referenceHeld(false).build())
                    .toList())
            .withLoads(
                plant.loads().stream()
                    .map(load -> PlantLoad.known(load.signal(), load.profile(), load.effect()))
                    .toList());
    Scope scope = wholePlant(task);
    try (MissionPlanner planner =
        new MissionPlanner(task, scope, new Objective(task), Integer.MAX_VALUE)) {
      return planner
          .plan(new Preview(scope.form, Knowledge.exact(foreseen, 0, plant.initialState())))
          .cost();
    }
  }

  /**
   * The best plan that keeps every limit, checked against the constraints.
   *
   * @param state in the user's units
   * @throws ControlException when there is none, or the solver finds none
   */
  public OpenLoopPlan plan(int step, double[] state) throws ControlException {
    return plan(exact(step, state));
  }

  OpenLoopPlan plan(Preview preview) throws ControlException {
    requireMemory(preview.step());
    if (startsOutside(preview)) {
      throw refusal(Solution.Status.INFEASIBLE, preview.step());
    }
    Attempt attempt = attempt(preview, Firmness.ALL);
    return attempt.plan().orElseThrow(() -> refusal(attempt.status(), preview.step()));
  }

  Scope scope() {
    return scope;
  }

  /** The step of the last state of a plan that starts at this one. */
  int lastStep(int step) {
    return step + Math.min(horizon, task.plant().steps() - step);
  }

  /** Refuses a problem that surely exceeds the memory that Java may use. */
  void requireMemory(int step) throws ControlException {
    long variables = (long) (lastStep(step) - step) * (scope.states + scope.inputs);
    if (variables >= Runtime.getRuntime().maxMemory() / LEAST_BYTES_PER_VARIABLE) {
      throw new ControlException(
          ControlException.Kind.BAD_INPUT,
          Place.controller("horizon"),
          "A plan with an input at each of its steps needs more memory than Java may use.",
          "Set a shorter horizon, or give Java more memory with -Xmx.");
    }
  }

  Attempt attempt(Preview preview, Firmness firmness) {
    task.checkCancelled();
    StagedProblem posed = pose(preview, firmness);
    Problem problem = posed.problem();
    int step = preview.step();
    task.listener().ifPresent(listener -> listener.posed(step, scope.subsystem, problem));
    SolverSession solver = solvers.computeIfAbsent(firmness, any -> task.openSolver());
    Solution answer =
        last == null
            ? solver.solve(problem, task.solveOptions())
            : solver.solve(
                problem,
                task.solveOptions(),
                posed.stages.guess(
                    problem.variableCount(), last.stages, last.values, step - last.step));
    task.checkCancelled();
    if (!answer.isOptimal()) {
      return new Attempt(answer.status(), Optional.empty());
    }
    double[] values = answer.values();
    if (!(problem.violationAt(values) <= TOLERANCE)) {
      return new Attempt(Solution.Status.NUMERICAL_FAILURE, Optional.empty());
    }
    last = new Answer(step, posed.stages, values);
    return new Attempt(
        answer.status(),
        Optional.of(posed.stages.plan(preview, values, problem.objectiveAt(values))));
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
    solvers.values().forEach(SolverSession::close);
  }

  private StagedProblem pose(Preview preview, Firmness firmness) {
    int lastStep = lastStep(preview.step());
    boolean endsMission = lastStep == task.plant().steps();
    if (reusable != null && firmness == Firmness.ALL && !endsMission) {
      reusable.update(preview);
      return reusable;
    }
    Stages stages = new Stages(scope, lastStep - preview.step(), endsMission);
    StagedProblem posed = new StagedProblem(builder, stages, objective, preview, firmness);
    // An updated problem keeps the names of its first step, which would mislead a listener.
    if (posed.isUpdatable() && task.listener().isEmpty()) {
      reusable = posed;
    }
    return posed;
  }

  private boolean startsOutside(Preview preview) {
    Form form = scope.form;
    double[] loads = preview.expected().loads(preview.step());
    double[] noInput = new double[form.inputs()];
    return scope.limits.stream()
        .filter(limit -> limit.kind() == Limit.Kind.STATE)
        .anyMatch(
            limit ->
                limit.excess(preview.step(), form.row(limit.row(), preview.state(), noInput, loads))
                    > 2 * TOLERANCE);
  }

  private Preview exact(int step, double[] state) {
    return new Preview(scope.form, Knowledge.exact(task.plant(), step, state));
  }

  private static Scope wholePlant(ControlTask task) {
    return new Scope(new Form(task.plant()), Output.WHOLE_PLANT);
  }
}
