package org.tubeworks.review.internal.infeasibility;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.tubeworks.control.Plant;
import org.tubeworks.control.baselines.Mission;
import org.tubeworks.control.baselines.Trajectory;
import org.tubeworks.control.support.Limit;
import org.tubeworks.control.support.LimitKind;
import org.tubeworks.control.support.Scaling;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.SolveOptions;
import org.tubeworks.solver.SolverSession;

/**
 * The linear program for the least that limits must give, summed in units of scale, for the
 * undisturbed mission to be possible with an input at every step. A limit gives one amount for the
 * whole mission, as an edit of the study would; the duals tell at which steps it matters.
 */
final class LeastRelaxation {
  /** An amount below this, in units of scale, is within the tolerance of a run. */
  private static final double NEGLIGIBLE = 1e-6;

  private static final double LEAST_DUAL = 1e-6;
  private static final double LARGEST_GAP = 1e-3;

  private final Plant plant;
  private final ProblemBuilder builder = new ProblemBuilder();
  private final Map<Bound, Expression> slacks = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final Problem problem;

  private record Row(int index, Bound bound, int step) {}

  /** Poses the problem in which only some kinds of limit may give. */
  LeastRelaxation(Plant plant, Set<LimitKind> yielding) {
    this.plant = plant;
    Trajectory path = new Mission(plant).unlimited(builder, 0, plant.initialState());
    Plant scaled = Scaling.of(plant);
    for (Bound bound : Bound.all(plant)) {
      Expression slack = Expression.ZERO;
      if (yielding.contains(bound.kind())) {
        builder.label(bound.place(plant).toString(), -1);
        slack = Expression.of(builder.addVariable("gives", 0, Double.POSITIVE_INFINITY));
        builder.addLinearCost(1, slack);
      }
      slacks.put(bound, slack);
      if (bound.isSet()) {
        addFacets(path, bound, Limit.of(bound.part(scaled), bound.kind()));
      } else {
        addSide(path, bound);
      }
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
    Map<Bound, Double> amounts = new LinkedHashMap<>();
    slacks.forEach(
        (bound, slack) -> {
          double share = slack.valueAt(answer.values());
          if (share > NEGLIGIBLE) {
            amounts.put(bound, share * bound.size(plant));
          }
        });
    return Optional.of(new Shortfall(new Relaxation(plant, amounts), pressures(answer)));
  }

  private List<Shortfall.Pressure> pressures(Solution answer) {
    Map<Bound, BitSet> steps = new LinkedHashMap<>();
    Map<Bound, Double> prices = new HashMap<>();
    for (Row row : rows) {
      double dual = Math.abs(answer.rowDuals()[row.index()]);
      double gap =
          problem.rowUpper()[row.index()] - problem.constraints().dot(row.index(), answer.values());
      if (dual > LEAST_DUAL && gap < LARGEST_GAP) {
        steps.computeIfAbsent(row.bound(), any -> new BitSet()).set(row.step());
        prices.merge(row.bound(), dual, Double::sum);
      }
    }
    return steps.keySet().stream()
        .map(bound -> new Shortfall.Pressure(bound, steps.get(bound), prices.get(bound)))
        .toList();
  }

  private void addSide(Trajectory path, Bound bound) {
    double sign = bound.upper() ? 1 : -1;
    double limit = sign * bound.signal(plant).toScaled(bound.value(plant));
    addRows(path, bound, point -> point[bound.signal()].times(sign), limit, 1);
  }

  /** Generators larger by a share s move each facet out by s times its distance from the centre. */
  private void addFacets(Trajectory path, Bound bound, List<Limit> facets) {
    for (Limit facet : facets) {
      double reach = (facet.slab().upper() - facet.slab().lower()) / 2;
      addRows(path, bound, facet::of, facet.slab().upper(), reach);
      addRows(path, bound, point -> facet.of(point).times(-1), -facet.slab().lower(), reach);
    }
  }

  /** quantity ≤ limit + reach × slack, at each step at which the bound applies. */
  private void addRows(
      Trajectory path,
      Bound bound,
      Function<Expression[], Expression> quantity,
      double limit,
      double reach) {
    String name = bound.place(plant).toString();
    for (int step = path.firstStep(bound.kind()); step <= path.lastStep(bound.kind()); step++) {
      builder.label("", step);
      builder
          .term(1, quantity.apply(path.scaled(bound.kind(), bound.subsystem(), step)))
          .term(-reach, slacks.get(bound));
      rows.add(new Row(builder.endRow(name, Double.NEGATIVE_INFINITY, limit), bound, step));
    }
  }
}
