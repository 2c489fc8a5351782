package org.tubeworks.control.hierarchical.upper;

import java.util.ArrayList;
import java.util.List;
import org.tubeworks.control.design.HeldModel;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/**
 * The planner's problem, for either kind of tube:
 *
 * <pre>
 * minimise    the cost of the expected plant against the forecasts + the tube's own terms
 * subject to  x̂⁺ = A x̂ + B û + drift,   lower + tube ≤ C x̂ + D û + offsets ≤ upper − tube
 * </pre>
 *
 * Inside a held segment û differs from the guide, the running plan, by a constant. Limits there get
 * rows only when {@link #prevent} asks.
 */
final class PlanProblem {
  private final ProblemBuilder problem;
  private final Setup setup;
  private final Form form;
  private final HeldModel model;
  private final TubeDesign design;
  private final Request request;
  private final TubeTerms terms;
  private final Course guide;
  private final PlanLimits limits;
  private final PlanCost cost;
  private final List<Segment> segments = new ArrayList<>();
  private final Expression[] lastState;

  PlanProblem(
      ProblemBuilder problem, Setup setup, HeldModel model, TubeDesign design, Request request) {
    this.problem = problem;
    this.setup = setup;
    this.model = model;
    this.design = design;
    this.request = request;
    form = setup.form();
    problem.clear();
    terms = design.pose(problem, request);
    int end = request.end();
    guide =
        request
            .guide()
            .map(Plan::path)
            .orElseGet(() -> Course.zeros(form, request.firstStep(), end));
    limits = new PlanLimits(problem, setup, request, terms, guide);
    cost = new PlanCost(problem, setup, request, terms, design.localGain(), guide);
    Holds holds = request.holds();
    Expression[] state = terms.start();
    boolean afterHeld = false;
    for (int index = 0; index < holds.segments(); index++) {
      setup.task().checkCancelled();
      int step = holds.starts()[index];
      int length = holds.length(index);
      Segment segment =
          new Segment(step, length, state, limits.variables(Limit.Kind.INPUT, step, length));
      segments.add(segment);
      limits.require(Limit.Kind.STATE, segment, index > 0);
      limits.require(Limit.Kind.INPUT, segment, true);
      terms.require(Limit.Kind.STATE, step, state, afterHeld || length > 1);
      terms.require(Limit.Kind.INPUT, step, segment.input(), false);
      state = addDynamics(segment);
      cost.add(segment, state);
      afterHeld = length > 1;
    }
    lastState = state;
    Segment last = new Segment(end, 1, state, Expressions.constants(new double[form.inputs()]));
    limits.require(Limit.Kind.STATE, last, true);
    terms.require(Limit.Kind.STATE, end, state, afterHeld);
    if (end == setup.missionEnd()) {
      limits.require(Limit.Kind.FINAL, last, false);
      terms.require(Limit.Kind.FINAL, end, state, false);
      cost.addFinal(state);
    } else {
      terms.end(state);
    }
  }

  Problem build() {
    return problem.build();
  }

  boolean isContradicted() {
    return limits.isContradicted();
  }

  TubeTerms terms() {
    return terms;
  }

  /** Whether a limit has no row at a step unless it is asked for. */
  boolean skips(int limit, int step) {
    return form.c().rowSize(form.limits().get(limit).row()) > 0 && request.holds().skips(step);
  }

  /** Imposes one side of a limit at a step that the problem skips. */
  void prevent(Crossing crossing) {
    Segment segment = segments.get(request.holds().segmentOf(crossing.step()));
    int row = form.limits().get(crossing.limit()).row();
    int length = crossing.step() - segment.firstStep();
    double forced =
        form.rowChange(row, forced(segment, length), guideChange(segment, crossing.step()));
    limits.require(
        crossing, model.rowAfter(row, length).of(segment.state(), segment.input()).plus(forced));
  }

  /** The running plan as values of the variables, for the solver to start from; null for none. */
  double[] guess(int variables) {
    return request.isGuided() ? limits.guess(variables) : null;
  }

  /**
   * Turns a solution into an exact trajectory: the plant is simulated along it under the hand-over
   * gain, so no residual of the solver stays in the plan. Its limits are yet to be checked.
   */
  Course read(double[] values, double[] start) {
    int first = request.firstStep();
    double[][] states = new double[request.end() - first + 1][];
    double[][] inputs = new double[request.end() - first][];
    Preview.Future future = request.preview().center();
    boolean corrected = !design.handOverGain().isZero();
    for (Segment segment : segments) {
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
    return Course.of(first, states, inputs)
        .followed(form, design.handOverGain(), future, first, start, request.end());
  }

  Plan.Optimum optimum(Course path, Problem built, Solution solution) {
    int first = request.firstStep();
    int to = (int) Math.min(setup.missionEnd(), (long) first + setup.slowRatio() + setup.window());
    Course offsets = terms.offsets().orElseGet(() -> Course.zeros(form, first, to));
    if (terms.startError().isPresent()) {
      double[][] states = new double[to - first + 1][];
      double[][] inputs = new double[to - first][];
      states[0] = Expressions.valuesAt(terms.startError().get(), solution.values());
      for (int k = 0; k < inputs.length; k++) {
        inputs[k] = design.localGain().times(states[k]);
        states[k + 1] = form.next(states[k], inputs[k], new double[form.states()]);
      }
      offsets = Course.of(first, states, inputs);
    }
    List<LimitPrice> binding = limits.prices(built, solution);
    return new Plan.Optimum(
        path.plus(1, offsets, to),
        offsets,
        request.holds(),
        binding,
        firstPrices(binding),
        solution.rowDuals().length == built.rowCount()
            ? terms.joiningRows().stream()
                .mapToDouble(row -> Math.abs(solution.rowDuals()[row]))
                .sum()
            : Double.NaN,
        request.running().isEmpty() || terms.learnsFromCost()
            ? cost.valueAt(solution.values())
            : Double.NaN,
        request.aim());
  }

  /** Per step at which a fast controller has room, with its last state, and limit. */
  private double[][] firstPrices(List<LimitPrice> binding) {
    int inputs =
        (int)
            Math.min(
                terms.roomLasts() ? (long) setup.slowRatio() + setup.window() : setup.slowRatio(),
                request.end() - request.firstStep());
    double[][] prices = new double[inputs + 1][form.limits().size()];
    for (LimitPrice limit : binding) {
      int age = limit.step() - request.firstStep();
      int end = inputs + (form.limits().get(limit.limit()).kind() == Limit.Kind.INPUT ? 0 : 1);
      for (int k = age; k < Math.min(end, age + limit.steps()); k++) {
        prices[k][limit.limit()] += limit.price() / limit.steps();
      }
    }
    return prices;
  }

  private Expression[] addDynamics(Segment segment) {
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
  private double[] forced(Segment segment, int length) {
    Preview.Future future = request.preview().center();
    double[] state = future.drift(segment.firstStep());
    for (int step = segment.firstStep() + 1; step < segment.firstStep() + length; step++) {
      state = form.next(state, guideChange(segment, step), future.drift(step));
    }
    return state;
  }

  private double[] guideChange(Segment segment, int step) {
    return Vectors.sum(guide.input(step), -1, guide.input(segment.firstStep()));
  }
}
