package org.tubeworks.control.hierarchical.upper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.tubeworks.control.hierarchical.design.TubeGeometry;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.control.support.LimitKind;
import org.tubeworks.math.Slab;
import org.tubeworks.math.Zonotope;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/** The rows that keep a point of the plan, with the tube around it, within the limits. */
final class TightenedLimits {
  private final ProblemBuilder problem;
  private final Mission mission;
  private final double slack;
  private final Expression[] tightenings;
  private final Map<LimitKind, List<Consumer<Expression[]>>> encodedSets = new HashMap<>();
  private final BitSet encodedLimits = new BitSet();

  TightenedLimits(
      ProblemBuilder problem, Mission mission, TubeVariables tubes, Formulation formulation) {
    this.problem = problem;
    this.mission = mission;
    slack = formulation.slack();
    List<TubeLimit> limits = mission.limits();
    tightenings = new Expression[limits.size()];
    boolean encoded = false;
    for (int index = 0; index < limits.size(); index++) {
      TubeLimit limit = limits.get(index);
      mission.label(problem, limit.subsystem(), -1);
      Expression[] sizes = tubes.sizes(limit.places());
      TubeLimit before = index == 0 ? null : limits.get(index - 1);
      if (before == null
          || before.subsystem() != limit.subsystem()
          || before.kind() != limit.kind()) {
        encoded = encode(limit, sizes);
      }
      encodedLimits.set(index, encoded);
      boolean tightened = formulation.tightensStates() || limit.kind() != LimitKind.STATE;
      tightenings[index] =
          tightened
              ? asVariable(limit, Expressions.combination(limit.support(), sizes))
              : Expression.ZERO;
    }
  }

  /**
   * Bounds the whole plant's states or inputs at a step, which may be the end of a held interval.
   */
  void require(LimitKind kind, int step, Expression[] vector, boolean endsHeldInterval) {
    problem.label("", step);
    encodedSets.getOrDefault(kind, List.of()).forEach(set -> set.accept(vector));
    for (int index = 0; index < tightenings.length; index++) {
      TubeLimit limit = mission.limits().get(index);
      if (limit.kind() == kind) {
        Optional<Slab> held = endsHeldInterval ? mission.heldSlab(index) : Optional.empty();
        if (held.isPresent() || !encodedLimits.get(index)) {
          Slab slab = held.orElse(limit.limit().slab());
          require(index, step, limit.of(vector), slab.lower(), slab.upper());
        }
      }
    }
  }

  /** Keeps the quantity of one limit, with its tightening, between two bounds. */
  void require(int index, int step, Expression quantity, double lower, double upper) {
    TubeLimit limit = mission.limits().get(index);
    String name = limit.limit().name();
    Expression tightening = tightenings[index];
    mission.label(problem, limit.subsystem(), step);
    if (tightening.isConstant()) {
      problem.addRow(name + ".limits", quantity, lower - slack, upper + slack);
      return;
    }
    if (Double.isFinite(lower)) {
      problem
          .term(1, quantity)
          .term(-1, tightening)
          .endRow(name + ".min", lower - slack, Double.POSITIVE_INFINITY);
    }
    if (Double.isFinite(upper)) {
      problem
          .term(1, quantity)
          .term(1, tightening)
          .endRow(name + ".max", Double.NEGATIVE_INFINITY, upper + slack);
    }
  }

  /** One variable per limit keeps the rows of all steps short. */
  private Expression asVariable(TubeLimit limit, Expression support) {
    if (support.isConstant()) {
      return support;
    }
    String name = limit.limit().name() + ".tightening";
    int variable = problem.addFreeVariable(name);
    problem.term(1, variable).term(-1, support).endRow(name, 0, 0);
    return Expression.of(variable);
  }

  private boolean encode(TubeLimit limit, Expression[] sizes) {
    TubeGeometry geometry = mission.design().geometry();
    int end = limit.offset() + limit.limit().slab().normal().length;
    Optional<Consumer<Expression[]>> set =
        limit
            .kind()
            .set(mission.plant().subsystems().get(limit.subsystem()))
            .map(
                zonotope -> new Zonotope(zonotope.center(), zonotope.generators().times(1 + slack)))
            .flatMap(
                zonotope ->
                    mission
                        .task()
                        .encoding()
                        .tighten(
                            problem,
                            zonotope,
                            geometry.tube(limit.subsystem(), limit.kind()),
                            sizes));
    set.ifPresent(
        member ->
            encodedSets
                .computeIfAbsent(limit.kind(), kind -> new ArrayList<>())
                .add(vector -> member.accept(Arrays.copyOfRange(vector, limit.offset(), end))));
    return set.isPresent();
  }
}
