package org.tubeworks.control.hierarchical.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tubeworks.control.design.Tangent;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Objective;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.upper.Course;
import org.tubeworks.control.hierarchical.upper.LocalRoom;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/**
 * One fast controller's problem, for either kind of tube:
 *
 * <pre>
 * minimise    Σ_j rise of the neighbourhood's cost along ξ + prices of the active limits + cost to go
 * subject to  Δz⁺ = A_ii Δz + B_ii Δv,   Δz and Δv in the room
 *             ξ⁺ = A ξ + B Δu + drift,   Δu = Δv + K e
 * </pre>
 *
 * The plan is optimal, so the terms of first order, in this subsystem and all others, cancel but
 * for the active limits. What is left of the cost is its rise above the tangent at the plan. Where
 * the room has an error set, Δz(0) is free too, with e(0) in that set.
 */
final class LowerProblem {
  /** Leaving the error set is dearer by this factor than any error of that size. */
  private static final double EXACT_PENALTY = 100;

  private final ProblemBuilder problem;
  private final LocalModel model;
  private final Setup setup;
  private final Form form;
  private final Window window;
  private final LocalRoom room;
  private final double[] start;
  private final List<PointVariables> states = new ArrayList<>();
  private final List<PointVariables> inputs = new ArrayList<>();
  private PointVariables freeStart;
  private PointVariables error;

  /** Takes the sections of Δz by step, and its coordinates now. */
  LowerProblem(
      ProblemBuilder problem,
      LocalModel model,
      Window window,
      LocalRoom room,
      IntFunction<LocalRoom.Section> sections,
      double[] start) {
    this.problem = problem;
    this.model = model;
    this.window = window;
    this.room = room;
    this.start = start;
    setup = model.setup;
    form = setup.form();
    problem.clear();
    form.label(problem, model.subsystem, window.first);
    double[] known =
        room.error().isPresent()
            ? new double[window.offset.length]
            : room.states(window.first).point(start);
    Expression[] nominal = room.error().map(this::addStart).orElse(Expressions.constants(known));
    Expression[] moved =
        room.error().isPresent() ? nominal : Expressions.constants(new double[known.length]);
    double[][] unsteered = window.unsteeredInputs(known);
    Expression[] deviation = Expressions.constants(window.deviation);
    Matrix feedback = model.gain.times(-1);
    for (int j = 0; j < window.length; j++) {
      int step = window.first + j;
      form.label(problem, model.subsystem, step);
      Expression[] steer =
          step < room.end()
              ? point(inputs, "inputDeviation", room.inputs(step))
              : free("input", model.inputs.length);
      Expression[] input =
          Expressions.sum(
              Expressions.sum(steer, Expressions.constants(unsteered[j])),
              Expressions.product(feedback, moved));
      feedback = feedback.times(model.ownLoop);
      addCost(j, deviation, input);
      addPrices(step, deviation, input);
      Arrays.stream(steer).forEach(move -> setup.penalize(problem, "move", model.tieBreak, move));
      form.label(problem, model.subsystem, step + 1);
      if (step < room.end()) {
        Expression[] next = point(states, "stateDeviation", sections.apply(step + 1));
        addDynamics(model.ownA, nominal, model.ownB, steer, new double[next.length], next);
        nominal = next;
      }
      Expression[] next = free("predicted", deviation.length);
      addDynamics(model.a, deviation, model.b, input, window.drifts[j], next);
      deviation = next;
    }
    addEnd(deviation);
  }

  /**
   * Sets a way to the coordinates of a solution, each within its section whatever the solver said.
   */
  void read(double[] values, Way way) {
    double[] first = freeStart == null ? start : freeStart.read(values);
    double miss = 0;
    if (freeStart != null) {
      double[] left = Vectors.sum(window.offset, -1, room.states(window.first).point(first));
      miss =
          Vectors.maxAbs(
              Vectors.sum(left, -1, room.error().orElseThrow().point(error.read(values))));
    }
    way.begin(first, miss);
    for (int j = 0; j < inputs.size(); j++) {
      way.add(new LocalRoom.Move(inputs.get(j).read(values), states.get(j).read(values)));
    }
  }

  /**
   * Adds Δz(0) and x − z(0) ∈ E. The condition is elastic under an exact penalty: a state on the
   * very edge of the tube would otherwise make the problem infeasible by rounding.
   */
  private Expression[] addStart(LocalRoom.Section errorSet) {
    error = new PointVariables(problem, "error", errorSet, room.tolerance(true) / 8);
    freeStart =
        new PointVariables(
            problem, "stateDeviation", room.states(window.first), room.tolerance(true) / 8);
    double prices =
        IntStream.range(window.first, window.end())
            .mapToDouble(step -> Vectors.norm1(window.limitPrices(step)))
            .sum();
    double errors =
        Arrays.stream(model.signals)
            .mapToDouble(
                row ->
                    setup.costOf(window.length * setup.weights()[row] + setup.finalWeights()[row]))
            .sum();
    double penalty = EXACT_PENALTY * (prices + errors + setup.costOf(model.costToGo().level()));
    for (int s = 0; s < window.offset.length; s++) {
      problem.addAbsoluteCost(
          "start",
          penalty > 0 ? penalty : 1,
          freeStart.point()[s].plus(1, error.point()[s]).plus(-window.offset[s]));
    }
    return freeStart.point();
  }

  private void addCost(int j, Expression[] deviation, Expression[] input) {
    int step = window.first + j;
    Expression[] changes =
        Expressions.sum(
            Expressions.product(model.c, deviation), Expressions.product(model.d, input));
    for (int k = 0; k < changes.length; k++) {
      double weight = model.weight(k, step, window.end());
      if (weight > 0 && form.subsystemOf(model.signals[k]) != model.subsystem) {
        setup.penalize(problem, "neighbour", weight, changes[k].plus(-window.gaps[j][k]));
      }
    }
    addOwnCost(step, deviation, input);
  }

  private void addPrices(int step, Expression[] deviation, Expression[] input) {
    double[] prices = window.limitPrices(step);
    for (int k = 0; k < prices.length; k++) {
      problem.addLinearCost(prices[k], Expressions.combination(model.limitC.row(k), deviation));
      problem.addLinearCost(prices[k], Expressions.combination(model.limitD.row(k), input));
    }
  }

  /** The user's own cost against the references, less its tangent at the plan. */
  private void addOwnCost(int step, Expression[] deviation, Expression[] input) {
    Objective objective = setup.objective();
    Course ideal = window.optimum().ideal();
    int[] own = objective.signalsOf(model.subsystem, step);
    double[] planned = new double[own.length];
    Expression[] changes = new Expression[own.length];
    Map<Integer, Expression> values = new HashMap<>();
    for (int k = 0; k < own.length; k++) {
      int s = own[k];
      int[] row = {s};
      changes[k] =
          Expressions.combination(form.c().pick(row, model.states).row(0), deviation)
              .plus(1, Expressions.combination(form.d().pick(row, model.inputs).row(0), input));
      double value = form.rowChange(s, ideal.state(step), ideal.input(step));
      planned[k] = value + window.plan.preview().expectedOffset(s, step);
      values.put(
          s, form.toUser(s, changes[k].plus(value + window.preview.expectedOffset(s, step))));
    }
    objective.addTo(problem, model.subsystem, step, 1, window.preview.references(), values::get);
    Objective.Targets then = (s, first, length) -> window.plannedTarget(s, step);
    double[] slopes =
        Tangent.at(
            planned,
            point ->
                objective.valueAt(
                    model.subsystem,
                    step,
                    1,
                    then,
                    s -> form.toUser(s, point[Arrays.binarySearch(own, s)])));
    for (int k = 0; k < own.length; k++) {
      problem.addLinearCost(-slopes[k], changes[k]);
    }
  }

  private void addEnd(Expression[] deviation) {
    Expression[] noInput = Expressions.constants(new double[model.inputs.length]);
    addPrices(window.end(), deviation, noInput);
    if (window.end() == setup.missionEnd()) {
      addCost(window.length, deviation, noInput);
      return;
    }
    double[] shift = new double[deviation.length];
    model.setTerminalShift(window.gaps[window.length], window.drifts[window.length], shift);
    Expression[] parts = Expressions.product(model.costToGo().root(), deviation);
    for (int k = 0; k < parts.length; k++) {
      setup.penalize(problem, "costToGo", model.costToGo().level(), parts[k].plus(shift[k]));
    }
  }

  private Expression[] point(List<PointVariables> series, String name, LocalRoom.Section section) {
    series.add(new PointVariables(problem, name, section, room.tolerance(true) / 8));
    return series.get(series.size() - 1).point();
  }

  private Expression[] free(String name, int count) {
    Expression[] variables = new Expression[count];
    Arrays.setAll(variables, k -> Expression.of(problem.addFreeVariable(name)));
    return variables;
  }

  private void addDynamics(
      Matrix a,
      Expression[] state,
      Matrix b,
      Expression[] input,
      double[] drift,
      Expression[] next) {
    for (int row = 0; row < next.length; row++) {
      Expression miss =
          Expressions.combination(a.row(row), state)
              .plus(1, Expressions.combination(b.row(row), input))
              .plus(-1, next[row]);
      // The answer's check covers a row that has no variable.
      if (!miss.isConstant()) {
        problem.addRow("dynamics", miss, -drift[row], -drift[row]);
      }
    }
  }
}
