package org.tubeworks.review.infeasibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.SolveOptions;
import org.tubeworks.solver.SolverSession;

/**
 * The linear program for the least that limits must give, summed in units of scale, for the mission
 * to be possible with an input at every step, no disturbance and the loads as forecast. A limit
 * gives one amount for the whole mission, as an edit of the study would; the duals tell at which
 * steps it matters.
 */
final class LeastRelaxation {
  /** An amount below this, in units of scale, is within the tolerance of a run. */
  private static final double NEGLIGIBLE = 1e-6;

  private static final double LEAST_DUAL = 1e-6;
  private static final double LARGEST_GAP = 1e-3;

  private final Form form;
  private final Map<Place, Side> sides;
  private final ProblemBuilder builder = new ProblemBuilder();
  private final Map<Place, Integer> slacks = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final Problem problem;

  private record Row(int index, Place place, int step) {}

  /** Poses the mission's first steps, in which only some limits may give. */
  LeastRelaxation(Form form, int steps, Predicate<Side> yields) {
    this.form = form;
    sides = Side.all(form);
    for (Side side : sides.values().stream().filter(yields).toList()) {
      int slack = builder.addVariable(side.place() + " gives", 0, Double.POSITIVE_INFINITY);
      builder.addLinearCost(1, slack);
      slacks.put(side.place(), slack);
    }
    Plant plant = form.plant();
    Expression[] state = Expressions.constants(form.toScaled(0, plant.initialState()));
    for (int step = 0; step <= steps; step++) {
      double time = step * plant.sampleTime();
      double[] loads = plant.loads().stream().mapToDouble(load -> load.center().at(time)).toArray();
      builder.label("", step);
      Expression[] input = variables("input", step < plant.steps() ? form.inputs() : 0);
      for (Limit limit : form.limits()) {
        if (limit.kind().appliesAt(step, plant.steps())) {
          int row = limit.row();
          addRows(limit, step, form.rowChange(row, state, input).plus(form.rowOffset(row, loads)));
        }
      }
      state = step < steps ? next(state, input, form.drift(loads)) : state;
    }
    problem = builder.build();
  }

  /**
   * Empty when those limits cannot make the mission possible, or the solver gives no sound answer.
   */
  Optional<Shortfall> solve(SolverSession solver, SolveOptions options) {
    Solution answer = solver.solve(problem, options);
    if (!answer.isOptimal() || answer.rowDuals().length != problem.rowCount()) {
      return Optional.empty();
    }
    double largest = Math.max(1, Vectors.maxAbs(answer.values()));
    if (!(problem.violationAt(answer.values()) <= NEGLIGIBLE * largest)) {
      return Optional.empty();
    }
    Map<Side, Double> amounts = new LinkedHashMap<>();
    slacks.forEach(
        (place, slack) -> {
          if (answer.values()[slack] > NEGLIGIBLE) {
            amounts.put(sides.get(place), answer.values()[slack] * sides.get(place).size());
          }
        });
    return Optional.of(new Shortfall(new Relaxation(amounts), pressures(answer)));
  }

  private List<Shortfall.Pressure> pressures(Solution answer) {
    Map<Place, BitSet> steps = new LinkedHashMap<>();
    Map<Place, Double> prices = new HashMap<>();
    for (Row row : rows) {
      double dual = Math.abs(answer.rowDuals()[row.index()]);
      double gap =
          problem.rowUpper()[row.index()] - problem.constraints().dot(row.index(), answer.values());
      if (dual > LEAST_DUAL && gap < LARGEST_GAP) {
        steps.computeIfAbsent(row.place(), any -> new BitSet()).set(row.step());
        prices.merge(row.place(), dual, Double::sum);
      }
    }
    return steps.keySet().stream()
        .map(place -> new Shortfall.Pressure(sides.get(place), steps.get(place), prices.get(place)))
        .toList();
  }

  private Expression[] variables(String name, int count) {
    Expression[] variables = new Expression[count];
    Arrays.setAll(variables, k -> Expression.of(builder.addFreeVariable(name)));
    return variables;
  }

  private Expression[] next(Expression[] state, Expression[] input, double[] drift) {
    Expression[] next = variables("state", state.length);
    for (int s = 0; s < next.length; s++) {
      form.a().forEachInRow(s, (j, entry) -> builder.term(-entry, state[j]));
      form.b().forEachInRow(s, (j, entry) -> builder.term(-entry, input[j]));
      builder.term(1, next[s]).endRow("next", drift[s], drift[s]);
    }
    return next;
  }

  /** Generators larger by a share s move each facet out by s times its distance from the centre. */
  private void addRows(Limit limit, int step, Expression value) {
    double reach = limit.row() < form.signals() ? 1 : limit.halfRange();
    for (int sign = -1; sign <= 1; sign += 2) {
      double bound = sign > 0 ? limit.upperAt(step) : -limit.lowerAt(step);
      if (Double.isFinite(bound)) {
        Place place = limit.place(sign > 0);
        builder.term(sign, value);
        if (slacks.containsKey(place)) {
          builder.term(-reach, slacks.get(place));
        }
        int row = builder.endRow(limit.name(), Double.NEGATIVE_INFINITY, bound);
        rows.add(new Row(row, place, step));
      }
    }
  }
}
