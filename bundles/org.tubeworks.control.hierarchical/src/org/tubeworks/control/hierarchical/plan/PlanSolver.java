package org.tubeworks.control.hierarchical.plan;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.ProblemListener;
import org.tubeworks.control.design.Curvatures;
import org.tubeworks.control.design.HeldModel;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Objective;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.control.runtime.Track;
import org.tubeworks.control.runtime.Trajectory;
import org.tubeworks.control.support.CheckedSolver;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/**
 * Answers one request: solves, adds the rows inside held segments that prove needed, and checks.
 */
public final class PlanSolver implements AutoCloseable {
  /** How far every limit gives way when a solve has failed. */
  private static final double SECOND_TRY = 1e-7;

  /** A skipped limit that the guide is this near gets a row from the start. */
  private static final double NEAR = 1e-3;

  /** The most rows that one round adds for one limit in one segment. */
  private static final int ROWS_PER_ROUND = 5;

  private static final int MOST_ROUNDS = 40;

  final PlanCheck check;
  private final Form form;
  private final Objective objective;
  private final Curvatures curvatures;
  private final HeldModel model;
  private final CheckedSolver solver;
  private final Optional<ProblemListener> listener;
  private final ProblemBuilder builder = new ProblemBuilder();
  private PlanProblem.Shape shape;
  private PlanProblem problem;
  private Solution.Status status;

  /** What to keep free beside the margins, given what the guide leaves. */
  @FunctionalInterface
  interface Reserves {
    /** Per step of the plan and, last, for its ending: by side of a row, or null for nothing. */
    double[][] of(PlanRequest request, double[][] slack);

    Reserves NONE = (request, slack) -> new double[slack.length + 1][];
  }

  public PlanSolver(ControlTask task, Form form, Optional<ProblemListener> listener) {
    this.form = form;
    this.listener = listener;
    objective = new Objective(task);
    curvatures = new Curvatures(task, form, objective, false);
    check = new PlanCheck(form);
    model = new HeldModel(form);
    solver = new CheckedSolver(task);
  }

  /** An answer with its cost; empty when none was found. */
  public Optional<PlanAnswer> rate(PlanRequest request) {
    return solve(request, Reserves.NONE, true);
  }

  /** The reserves are given up if there is no plan with them. */
  Optional<PlanAnswer> solve(PlanRequest request, Reserves reserves) {
    return solve(request, reserves, false);
  }

  /** For a request that is known to have no answer. */
  Optional<PlanAnswer> refuse() {
    status = Solution.Status.INFEASIBLE;
    return Optional.empty();
  }

  /** How the last solve ended. An answer that fails its check is a numerical failure. */
  public Solution.Status status() {
    return status;
  }

  public boolean foundInfeasible() {
    return status == Solution.Status.INFEASIBLE;
  }

  @Override
  public void close() {
    solver.close();
  }

  private Optional<PlanAnswer> solve(PlanRequest request, Reserves reserves, boolean rated) {
    PlanCheck.Slack slack =
        check.of(request.guide(), request.preview().center(), request.margins());
    double[][] kept = reserves.of(request, slack.byAge());
    Optional<PlanAnswer> answer = attempt(request, slack, kept, 0, rated);
    boolean settled =
        status == Solution.Status.TIME_LIMIT
            || foundInfeasible() && Arrays.stream(kept).allMatch(step -> step == null);
    return answer.isPresent() || settled
        ? answer
        : attempt(request, slack, new double[kept.length][], SECOND_TRY, rated);
  }

  private Optional<PlanAnswer> attempt(
      PlanRequest request,
      PlanCheck.Slack slack,
      double[][] reserves,
      double widening,
      boolean rated) {
    Holds holds = request.grid().over(request.steps());
    Set<Long> watched = new TreeSet<>();
    if (slack.kept()) {
      watch(holds, slack.byAge(), NEAR, 1, watched);
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      pose(request, watched);
      Optional<Numbers> numbers = problem.numbers(request, slack.byAge(), reserves, widening);
      status = Solution.Status.INFEASIBLE;
      if (numbers.isEmpty()) {
        break;
      }
      Problem posed = numbers.get().problem();
      listener.ifPresent(
          told -> told.posed(request.firstStep(), ProblemListener.WHOLE_PLANT, posed));
      Solution solution = solver.solve(posed, numbers.get().guess);
      status = solution.isOptimal() ? Solution.Status.NUMERICAL_FAILURE : solution.status();
      if (!solution.isOptimal()) {
        break;
      }
      Trajectory path =
          problem.changes.appliedTo(request.guide(), solution.values(), request.gain());
      PlanCheck.Slack left = check.of(path, request.preview().center(), request.margins());
      boolean recovers =
          request.aim() == PlanRequest.Aim.RECOVERY
              && Double.isFinite(Vectors.maxAbs(path.lastState()));
      if (left.kept() || recovers) {
        return answer(request, path, left, posed, solution, rated);
      }
      if (!watch(holds, left.byAge(), -Tolerances.PLAN / 2, ROWS_PER_ROUND, watched)) {
        break;
      }
    }
    return Optional.empty();
  }

  /** An updated problem keeps the names of its first step, which would mislead a listener. */
  private void pose(PlanRequest request, Set<Long> watched) {
    PlanProblem.Shape wanted = PlanProblem.Shape.of(form, request, watched);
    if (!wanted.equals(shape) || !objective.isSumOfSquares() || listener.isPresent()) {
      problem = new PlanProblem(builder, form, objective, curvatures, model, request, watched);
      shape = wanted;
    }
  }

  private Optional<PlanAnswer> answer(
      PlanRequest request,
      Trajectory path,
      PlanCheck.Slack left,
      Problem posed,
      Solution solution,
      boolean rated) {
    Trajectory joined = path;
    Optional<double[]> beyond =
        Optional.of(Vectors.filled(2 * form.rows(), Double.POSITIVE_INFINITY));
    if (request.ending().isPresent()) {
      Track.Steady shift = problem.shift(solution.values());
      Track course = request.ending().get().course();
      beyond = request.ending().get().slack(path.lastState(), shift);
      joined =
          path.joining(course instanceof Track.Steady ? shift : new Track.Shifted(course, shift));
    }
    if (beyond.isEmpty()) {
      return Optional.empty();
    }
    status = Solution.Status.OPTIMAL;
    double cost = rated ? problem.cost.valueAt(solution.values()) : Double.NaN;
    return Optional.of(
        new PlanAnswer(
            request, joined, left, beyond.get(), problem.prices(request, posed, solution), cost));
  }

  /**
   * Adds, per held segment and limit, the step with the least slack if that is under a threshold,
   * and up to some more such steps, evenly spread. Says whether any is new.
   */
  private boolean watch(
      Holds holds, double[][] slack, double threshold, int most, Set<Long> watched) {
    int before = watched.size();
    int[] rows =
        IntStream.range(0, form.rows())
            .filter(row -> form.rangeOf(row) >= 0 && !PlanLimits.isHeld(form, row))
            .toArray();
    for (int k = 0; k < holds.segments(); k++) {
      int start = holds.starts()[k];
      int stride = most == 1 ? holds.length(k) : Math.max(1, holds.length(k) / most);
      for (int index = 0; index < rows.length && holds.length(k) > 1; index++) {
        int row = rows[index];
        long worst = -1;
        double least = threshold;
        for (int age = start + 1; age < holds.starts()[k + 1]; age++) {
          double left = Math.min(slack[age][2 * row], slack[age][2 * row + 1]);
          long place = (long) age * form.rows() + row;
          if (left < least && !watched.contains(place)) {
            least = left;
            worst = place;
          }
          if (left < threshold && (age - start) % stride == 0) {
            watched.add(place);
          }
        }
        if (worst >= 0) {
          watched.add(worst);
        }
      }
    }
    return watched.size() > before;
  }
}
