package org.tubeworks.control.invariant.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tubeworks.control.design.Curvatures;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Objective;
import org.tubeworks.control.invariant.offline.InvariantSetup;
import org.tubeworks.control.invariant.upper.NominalPath;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.control.support.Tangent;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/**
 * One fast controller's problem, the paper's Pi:
 *
 * <pre>
 * minimise    Σ_j rise of the neighbourhood's cost along ξ + prices of the active limits + cost to go
 * subject to  Δz⁺ = A_ii Δz + B_ii Δv,   Δz in ΔZ, Δv in ΔV, e(0) in E
 *             ξ⁺ = A ξ + B Δu + drift,   Δu = Δv + K e
 * </pre>
 *
 * The plan is optimal, so the terms of first order, in this subsystem and all others, cancel but
 * for the active limits. What is left of the cost is its rise above the tangent at the plan. Δz(0)
 * is free too, and e = x − x̂ − Δz.
 */
final class SubsystemProblem {
  /** Leaving the error set is dearer by this factor than any error of that size. */
  private static final double EXACT_PENALTY = 100;

  private final ProblemBuilder problem;
  private final SubsystemModel model;
  private final InvariantSetup setup;
  private final Form form;
  private final Lookahead window;
  private final SubsystemTube tube;
  private final double negligible;
  private final List<SetPoint> states = new ArrayList<>();
  private final List<SetPoint> inputs = new ArrayList<>();
  private final SetPoint start;
  private final SetPoint error;

  /**
   * A solution's coordinates, each within its set whatever the solver said.
   *
   * @param start those of Δz now
   * @param miss how far x − z then lies outside the error set
   * @param steps the way on from there
   */
  record Choice(double[] start, double miss, List<SubsystemTube.Step> steps) {}

  /** Takes the width below which a set counts as a point. */
  SubsystemProblem(
      ProblemBuilder problem,
      SubsystemModel model,
      Lookahead window,
      SubsystemTube tube,
      double negligible) {
    this.problem = problem;
    this.model = model;
    this.window = window;
    this.tube = tube;
    this.negligible = negligible;
    setup = model.setup;
    form = setup.form();
    model.lookTo(window.end());
    problem.clear();
    form.label(problem, model.subsystem, window.first);
    error = new SetPoint(problem, "error", tube.error(), negligible);
    start = new SetPoint(problem, "stateDeviation", tube.states(), negligible);
    addStart();
    Expression[] nominal = start.point();
    double[][] unsteered = window.unsteeredInputs();
    Expression[] deviation = Expressions.constants(window.deviation);
    Matrix feedback = model.gain.times(-1);
    for (int j = 0; j < window.length; j++) {
      int step = window.first + j;
      form.label(problem, model.subsystem, step);
      Expression[] steer = point(inputs, "inputDeviation", tube.inputs());
      Expression[] input =
          Expressions.sum(
              Expressions.sum(steer, Expressions.constants(unsteered[j])),
              Expressions.product(feedback, start.point()));
      feedback = feedback.times(model.ownLoop);
      addCost(j, deviation, input);
      addPrices(step, deviation, input);
      Arrays.stream(steer)
          .forEach(move -> model.curvatures.penalize(problem, "move", model.tieBreak, move));
      form.label(problem, model.subsystem, step + 1);
      Expression[] after = point(states, "stateDeviation", tube.states());
      addDynamics(model.ownA, nominal, model.ownB, steer, new double[after.length], after);
      nominal = after;
      Expression[] next = free("predicted", deviation.length);
      addDynamics(model.a, deviation, model.b, input, window.drifts[j], next);
      deviation = next;
    }
    addEnd(deviation);
  }

  Choice read(double[] values) {
    double[] first = start.read(values);
    double[] left = Vectors.sum(window.offset, -1, tube.states().point(first));
    return new Choice(
        first,
        Vectors.maxAbs(Vectors.sum(left, -1, tube.error().point(error.read(values)))),
        IntStream.range(0, inputs.size())
            .mapToObj(
                j -> new SubsystemTube.Step(inputs.get(j).read(values), states.get(j).read(values)))
            .toList());
  }

  /**
   * Adds x − z(0) ∈ E. The condition is elastic under an exact penalty: a state on the very edge of
   * the tube would otherwise make the problem infeasible by rounding.
   */
  private void addStart() {
    Curvatures curvatures = model.curvatures;
    double prices =
        IntStream.range(window.first, window.end())
            .mapToDouble(step -> Vectors.norm1(window.limitPrices(step)))
            .sum();
    double errors =
        Arrays.stream(model.signals)
            .mapToDouble(
                row ->
                    curvatures.costOf(
                        window.length * curvatures.weights()[row] + curvatures.finalWeights()[row]))
            .sum();
    double penalty =
        EXACT_PENALTY * (prices + errors + curvatures.costOf(model.costToGo().level()));
    for (int s = 0; s < window.offset.length; s++) {
      problem.addAbsoluteCost(
          "start",
          penalty > 0 ? penalty : 1,
          start.point()[s].plus(1, error.point()[s]).plus(-window.offset[s]));
    }
  }

  private void addCost(int j, Expression[] deviation, Expression[] input) {
    int step = window.first + j;
    Expression[] changes =
        Expressions.sum(
            Expressions.product(model.c, deviation), Expressions.product(model.d, input));
    for (int k = 0; k < changes.length; k++) {
      double weight = model.weight(k, step, window.end());
      if (weight > 0 && form.subsystemOf(model.signals[k]) != model.subsystem) {
        model.curvatures.penalize(
            problem, "neighbour", weight, changes[k].plus(-window.gaps[j][k]));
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
    NominalPath ideal = window.plan.optimum().ideal();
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
      model.curvatures.penalize(
          problem, "costToGo", model.costToGo().level(), parts[k].plus(shift[k]));
    }
  }

  private Expression[] point(List<SetPoint> series, String name, SizedSet set) {
    series.add(new SetPoint(problem, name, set, negligible));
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
