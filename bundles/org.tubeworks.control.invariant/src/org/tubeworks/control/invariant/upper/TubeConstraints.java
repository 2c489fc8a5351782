package org.tubeworks.control.invariant.upper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.invariant.offline.TubeLimit;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.Slab;
import org.tubeworks.math.Zonotope;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/** The paper's part of P0: the tubes' sizes, what they take from each limit, and a free start. */
final class TubeConstraints {
  private final ProblemBuilder problem;
  private final InvariantTubes tubes;
  private final Form form;
  private final UpperRequest request;
  private final TubeVariables sizes;
  private final Expression[] start;
  private final StartOffset offset;
  private final Expression[] tightenings;
  private final Map<Limit.Kind, List<Consumer<Expression[]>>> encodedSets =
      new EnumMap<>(Limit.Kind.class);
  private final BitSet encodedLimits = new BitSet();

  TubeConstraints(ProblemBuilder problem, InvariantTubes tubes, UpperRequest request) {
    this.problem = problem;
    this.tubes = tubes;
    this.request = request;
    form = tubes.setup.form();
    sizes = new TubeVariables(problem, tubes, request.firstStep());
    tightenings = new Expression[tubes.limits.size()];
    boolean encoded = false;
    for (int index = 0; index < tightenings.length; index++) {
      TubeLimit limit = tubes.limits.get(index);
      form.label(problem, limit.subsystem(), -1);
      Expression[] own = sizes.sizes(limit.places());
      TubeLimit before = index == 0 ? null : tubes.limits.get(index - 1);
      if (before == null
          || before.subsystem() != limit.subsystem()
          || before.kind() != limit.kind()) {
        encoded = encode(limit, own);
      }
      encodedLimits.set(index, encoded);
      tightenings[index] = asVariable(limit, Expressions.combination(limit.support(), own));
    }
    start = new Expression[form.states()];
    for (int s = 0; s < start.length; s++) {
      form.label(problem, form.subsystemOf(s), request.firstStep());
      start[s] = Expression.of(problem.addFreeVariable(form.plant().states().get(s).name()));
    }
    offset =
        new StartOffset(
            problem, tubes, sizes, request.firstStep(), request.preview().state(), start);
  }

  Expression[] start() {
    return start;
  }

  /** What the tubes take from each side of a limit: a variable, or zero. */
  Expression taken(int limit) {
    return tightenings[limit];
  }

  /** Whether {@link #require} states a limit, so that it needs no row. */
  boolean encodes(int limit) {
    return encodedLimits.get(limit);
  }

  /** Adds the encoding's sets and the interpolation bound on the states or inputs at a step. */
  void require(Limit.Kind kind, int step, Expression[] vector, boolean endsHeldInterval) {
    problem.label("", step);
    encodedSets.getOrDefault(kind, List.of()).forEach(set -> set.accept(vector));
    for (int index = 0;
        index < tightenings.length && endsHeldInterval && tubes.interpolation.isPresent();
        index++) {
      TubeLimit limit = tubes.limits.get(index);
      if (limit.kind() == Limit.Kind.STATE) {
        Slab slab = tubes.interpolation.get().tightened(limit);
        Expression value = form.rowChange(limit.limit().row(), vector, new Expression[0]);
        String name = limit.limit().name() + ".between";
        form.label(problem, limit.subsystem(), step);
        if (Double.isFinite(slab.lower())) {
          problem.addRow(
              name,
              value.plus(-1, tightenings[index]),
              slab.lower() - request.slack(),
              Double.POSITIVE_INFINITY);
        }
        if (Double.isFinite(slab.upper())) {
          problem.addRow(
              name,
              value.plus(1, tightenings[index]),
              Double.NEGATIVE_INFINITY,
              slab.upper() + request.slack());
        }
      }
    }
  }

  /** How far the plant is expected to be from the plan's start; empty for not at all. */
  Optional<Expression[]> startError() {
    return tubes.errorForecast.map(forecast -> offset.error());
  }

  SizedTubes readTubes(double[] values) {
    return sizes.read(values);
  }

  StartOffset.Split readStart(double[] values, SizedTubes sized) {
    return offset.read(values, sized);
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

  private boolean encode(TubeLimit limit, Expression[] own) {
    Optional<Zonotope> stated =
        TubeLimit.set(tubes.plant().subsystems().get(limit.subsystem()), limit.kind());
    if (stated.isEmpty()) {
      return false;
    }
    int size = stated.get().dimension();
    Matrix directions = tubes.design.geometry().tube(limit.subsystem(), limit.kind());
    Zonotope widened =
        new Zonotope(stated.get().center(), stated.get().generators().times(1 + request.slack()));
    Optional<Consumer<Expression[]>> set =
        tubes
            .setup
            .task()
            .encoding()
            .tighten(problem, widened, Matrix.of(size, directions.columns(), directions::get), own);
    set.ifPresent(
        member ->
            encodedSets
                .computeIfAbsent(limit.kind(), kind -> new ArrayList<>())
                .add(
                    vector ->
                        member.accept(
                            Arrays.copyOfRange(vector, limit.offset(), limit.offset() + size))));
    return set.isPresent();
  }
}
