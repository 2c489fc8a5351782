package org.tubeworks.control.invariant.upper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.design.HeldModel;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.invariant.offline.InvariantSetup;
import org.tubeworks.control.invariant.offline.TubeGeometry;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/**
 * The planner's problem, the paper's P0:
 *
 * <pre>
 * minimise    the cost of the expected plant against the forecasts + the tube's own terms
 * subject to  x̂⁺ = A x̂ + B û + drift,   lower + tube ≤ C x̂ + D û ≤ upper − tube
 * </pre>
 *
 * Inside a held segment û differs from the guide, the running plan, by a constant. Limits there get
 * rows only when {@link #prevent} asks. A plan that recovers has no tubes, and starts at the state.
 */
final class UpperProblem {
  private final ProblemBuilder problem;
  private final InvariantSetup setup;
  private final Form form;
  private final HeldModel model;
  private final InvariantTubes tubes;
  private final UpperRequest request;
  private final Optional<TubeConstraints> constraints;
  private final NominalPath guide;
  private final UpperLimits limits;
  private final UpperCost cost;
  private final List<HeldSegment> segments = new ArrayList<>();
  private final Optional<Expression[]> startError;
  private final Expression[] lastState;

  UpperProblem(
      ProblemBuilder problem, HeldModel model, InvariantTubes tubes, UpperRequest request) {
    this.problem = problem;
    this.model = model;
    this.tubes = tubes;
    this.request = request;
    setup = tubes.setup;
    form = setup.form();
    problem.clear();
    constraints =
        request.recovers()
            ? Optional.empty()
            : Optional.of(new TubeConstraints(problem, tubes, request));
    startError = constraints.flatMap(TubeConstraints::startError);
    guide = request.guide().orElseGet(() -> NominalPath.zeros(form, request.firstStep()));
    limits = new UpperLimits(problem, setup, request, constraints, guide);
    cost = new UpperCost(problem, tubes, request, guide, startError);
    Holds holds = request.holds();
    Expression[] state =
        constraints
            .map(TubeConstraints::start)
            .orElseGet(() -> Expressions.constants(request.preview().state()));
    boolean afterHeld = false;
    for (int index = 0; index < holds.segments(); index++) {
      setup.task().checkCancelled();
      int step = holds.starts()[index];
      int length = holds.length(index);
      HeldSegment segment =
          new HeldSegment(step, length, state, limits.variables(Limit.Kind.INPUT, step, length));
      segments.add(segment);
      limits.require(Limit.Kind.STATE, segment, index > 0);
      limits.require(Limit.Kind.INPUT, segment, true);
      requireSets(Limit.Kind.STATE, step, state, afterHeld || length > 1);
      requireSets(Limit.Kind.INPUT, step, segment.input(), false);
      state = addDynamics(segment);
      cost.add(segment, state);
      afterHeld = length > 1;
    }
    lastState = state;
    int end = setup.missionEnd();
    HeldSegment last =
        new HeldSegment(end, 1, state, Expressions.constants(new double[form.inputs()]));
    limits.require(Limit.Kind.STATE, last, true);
    requireSets(Limit.Kind.STATE, end, state, afterHeld);
    limits.require(Limit.Kind.FINAL, last, false);
    requireSets(Limit.Kind.FINAL, end, state, false);
    cost.addFinal(state);
  }

  Problem build() {
    return problem.build();
  }

  boolean isContradicted() {
    return limits.isContradicted();
  }

  /** Whether a limit has no row at a step unless it is asked for. */
  boolean skips(LimitCrossing crossing) {
    return form.limits().get(crossing.limit()).kind() != Limit.Kind.INPUT
        && request.holds().skips(crossing.step());
  }

  /** Imposes one side of a limit at a step that the problem skips. */
  void prevent(LimitCrossing crossing) {
    HeldSegment segment = segments.get(request.holds().segmentOf(crossing.step()));
    int row = form.limits().get(crossing.limit()).row();
    int length = crossing.step() - segment.firstStep();
    double forced =
        form.rowChange(row, forced(segment, length), guideChange(segment, crossing.step()));
    limits.require(
        crossing, model.rowAfter(row, length).of(segment.state(), segment.input()).plus(forced));
  }

  /** The running plan as values of the variables, for the solver to start from; null for none. */
  double[] guess(int variables) {
    return request.guide().isPresent() ? limits.guess(variables) : null;
  }

  /** The plan of a solution, whose limits are yet to be checked. */
  TubePlan read(Problem built, Solution solution) {
    double[] values = solution.values();
    TubeGeometry geometry = tubes.design.geometry();
    SizedTubes sized =
        constraints
            .map(posed -> posed.readTubes(values))
            .orElseGet(() -> SizedTubes.closed(geometry));
    StartOffset.Split start =
        constraints
            .map(posed -> posed.readStart(values, sized))
            .orElseGet(() -> StartOffset.Split.none(geometry, request.preview().state()));
    NominalPath path = path(values, start.state());
    return new TubePlan(
        path,
        sized,
        start.deviationCoordinates(),
        !request.recovers(),
        request.preview(),
        optimum(path, built, solution));
  }

  /**
   * Turns a solution into an exact trajectory: the plant is simulated along it under the hand-over
   * gain, so no residual of the solver stays in the plan.
   */
  private NominalPath path(double[] values, double[] start) {
    int first = request.firstStep();
    double[][] states = new double[setup.missionEnd() - first + 1][];
    double[][] inputs = new double[setup.missionEnd() - first][];
    Preview.Future future = request.preview().center();
    boolean corrected = !tubes.handOverGain().isZero();
    for (HeldSegment segment : segments) {
      double[] state = Expressions.valuesAt(segment.state(), values);
      double[] held = Expressions.valuesAt(segment.input(), values);
      for (int step = segment.firstStep(); step < segment.end(); step++) {
        states[step - first] = state;
        inputs[step - first] =
            step == segment.firstStep() ? held : Vectors.sum(held, 1, guideChange(segment, step));
        if (corrected && step + 1 < segment.end()) {
          state = form.next(state, inputs[step - first], future.drift(step));
        }
      }
    }
    states[inputs.length] = Expressions.valuesAt(lastState, values);
    return new NominalPath(first, states, inputs)
        .followed(form, tubes.handOverGain(), future, start);
  }

  private TubePlan.Optimum optimum(NominalPath path, Problem built, Solution solution) {
    int first = request.firstStep();
    int steps =
        (int) Math.min(setup.missionEnd() - first, (long) setup.slowRatio() + setup.window());
    double[][] states = new double[steps + 1][];
    double[][] inputs = new double[steps][];
    double[] noDrift = new double[form.states()];
    states[0] =
        startError.map(error -> Expressions.valuesAt(error, solution.values())).orElse(noDrift);
    for (int k = 0; k < steps; k++) {
      inputs[k] = tubes.localGain().times(states[k]);
      states[k + 1] = form.next(states[k], inputs[k], noDrift);
    }
    NominalPath offsets = new NominalPath(first, states, inputs);
    return new TubePlan.Optimum(
        offsets.plus(path),
        offsets,
        request.holds(),
        limits.prices(built, solution, steps),
        cost.valueAt(solution.values()));
  }

  private void requireSets(
      Limit.Kind kind, int step, Expression[] vector, boolean endsHeldInterval) {
    constraints.ifPresent(posed -> posed.require(kind, step, vector, endsHeldInterval));
  }

  private Expression[] addDynamics(HeldSegment segment) {
    Expression[] next = limits.variables(Limit.Kind.STATE, segment.end(), 1);
    double[] forced = forced(segment, segment.length());
    SparseMatrix onState = model.stateMatrix(segment.length());
    SparseMatrix onInput = model.inputMatrix(segment.length());
    for (int row = 0; row < next.length; row++) {
      boolean isDelay = setup.delays().includes(row);
      if (isDelay && onState.rowSize(row) + onInput.rowSize(row) <= 1) {
        next[row] =
            Expressions.row(onState, row, segment.state())
                .plus(1, Expressions.row(onInput, row, segment.input()))
                .plus(forced[row]);
        continue;
      }
      form.label(problem, form.subsystemOf(row), segment.end());
      // In a loop, sums of earlier delays would double in length from segment to segment.
      next[row] = isDelay ? Expression.of(problem.addFreeVariable("delayed")) : next[row];
      onState.forEachInRow(row, (j, a) -> problem.term(-a, segment.state()[j]));
      onInput.forEachInRow(row, (j, b) -> problem.term(-b, segment.input()[j]));
      problem.term(1, next[row]).endRow("dynamics", forced[row], forced[row]);
    }
    return next;
  }

  /**
   * What the drift and the changes of the guide's input add, from rest, some steps into a segment.
   */
  private double[] forced(HeldSegment segment, int length) {
    Preview.Future future = request.preview().center();
    double[] state = future.drift(segment.firstStep());
    for (int step = segment.firstStep() + 1; step < segment.firstStep() + length; step++) {
      state = form.next(state, guideChange(segment, step), future.drift(step));
    }
    return state;
  }

  private double[] guideChange(HeldSegment segment, int step) {
    return Vectors.sum(guide.input(step), -1, guide.input(segment.firstStep()));
  }
}
