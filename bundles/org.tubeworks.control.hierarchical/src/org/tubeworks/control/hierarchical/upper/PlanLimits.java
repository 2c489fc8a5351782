package org.tubeworks.control.hierarchical.upper;

import java.util.ArrayList;
import java.util.List;
import org.tubeworks.control.Signal;
import org.tubeworks.control.design.Margins;
import org.tubeworks.control.design.ReducedCosts;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.setup.Tuning;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/**
 * The variables of a plan, and the bounds and rows that keep it with its tube within the limits.
 */
final class PlanLimits {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double[] NO_VALUES = {};

  /** A limit that a solution is further from has no price, whatever is left of its dual. */
  private static final double BINDING = 1e-4;

  private final ProblemBuilder problem;
  private final Setup setup;
  private final Form form;
  private final Request request;
  private final TubeTerms terms;
  private final Course guide;
  private final double softPrice;
  private final List<Posed> posed = new ArrayList<>();
  private double[] guess = new double[0];
  private boolean contradicted;

  /** Where a limit stands: in a row, or else in a variable's bounds. */
  private record Posed(int step, int limit, boolean isRow, int index) {}

  /** The bounds on a row's value, and what the tube's variables take from them. */
  private record Range(double lower, double upper, Expression below, Expression above) {
    static final Range FREE = new Range(-INFINITY, INFINITY, Expression.ZERO, Expression.ZERO);

    /** The sides from which no variable takes anything. */
    Range fixedSides() {
      return isFixed()
          ? this
          : new Range(
              below.isConstant() ? lower : -INFINITY,
              above.isConstant() ? upper : INFINITY,
              Expression.ZERO,
              Expression.ZERO);
    }

    Range otherSides() {
      return new Range(
          below.isConstant() ? -INFINITY : lower,
          above.isConstant() ? INFINITY : upper,
          below,
          above);
    }

    boolean isFixed() {
      return below.isConstant() && above.isConstant();
    }
  }

  PlanLimits(ProblemBuilder problem, Setup setup, Request request, TubeTerms terms, Course guide) {
    this.problem = problem;
    this.setup = setup;
    this.request = request;
    this.terms = terms;
    this.guide = guide;
    form = setup.form();
    softPrice = request.aim() == Request.Aim.RECOVERY ? recoveryPrice() : 0;
  }

  /** The guide's value for each variable that has one, and NaN for the others. */
  double[] guess(int variables) {
    double[] all = Vectors.filled(variables, Double.NaN);
    System.arraycopy(guess, 0, all, 0, Math.min(variables, guess.length));
    return all;
  }

  /** Whether a limit is broken whatever the variables are. */
  boolean isContradicted() {
    return contradicted;
  }

  /**
   * The plant's states or inputs at the start of a run of steps, with the limits on them alone.
   * Those that a variable's own bounds cannot state become rows. A delay gets no variable.
   */
  Expression[] variables(Limit.Kind kind, int step, int length) {
    int first = kind == Limit.Kind.INPUT ? form.states() : 0;
    Expression[] vector = new Expression[kind == Limit.Kind.INPUT ? form.inputs() : form.states()];
    for (int j = 0; j < vector.length; j++) {
      if (kind == Limit.Kind.STATE && setup.delays().includes(j)) {
        continue;
      }
      int index = form.rangeOf(first + j);
      Range range = index < 0 ? null : range(index, step, length);
      Range own =
          range == null || isSoft(index) || range.lower > range.upper
              ? Range.FREE
              : range.fixedSides();
      form.label(problem, form.subsystemOf(first + j), step);
      String name = form.plant().signals().get(first + j).name();
      int variable = problem.addVariable(name, own.lower, own.upper);
      vector[j] = Expression.of(variable);
      guess = variable < guess.length ? guess : guess(2 * variable + 16);
      guess[variable] = (kind == Limit.Kind.INPUT ? guide.input(step) : guide.state(step))[j];
      if (own != Range.FREE) {
        note(step, index, false, variable);
      }
      if (range != null && own != range) {
        require(index, step, vector[j], own == Range.FREE ? range : range.otherSides());
      }
    }
    return vector;
  }

  /** Imposes the limits of one kind that {@link #variables} has not. */
  void require(Limit.Kind kind, Segment at, boolean hasOwnBounds) {
    int step = at.firstStep();
    for (int index = 0; index < form.limits().size(); index++) {
      Limit limit = form.limits().get(index);
      int row = limit.row();
      if (limit.kind() == kind
          && !terms.encodes(index)
          && !(hasOwnBounds && row < form.states() + form.inputs())) {
        // A row on inputs alone changes by the same amount all through a held segment.
        int length = form.c().rowSize(row) == 0 ? at.length() : 1;
        require(
            index, step, form.rowChange(row, at.state(), at.input()), range(index, step, length));
      }
    }
  }

  /** Imposes one side of a limit on a row's value less its offset. */
  void require(Crossing crossing, Expression value) {
    Range range = range(crossing.limit(), crossing.step(), 1);
    require(
        crossing.limit(),
        crossing.step(),
        value,
        crossing.upperSide()
            ? new Range(-INFINITY, range.upper, Expression.ZERO, range.above)
            : new Range(range.lower, INFINITY, range.below, Expression.ZERO));
  }

  /** The limits that bind a solution. */
  List<LimitPrice> prices(Problem built, Solution solution) {
    List<LimitPrice> prices = new ArrayList<>();
    if (solution.rowDuals().length != built.rowCount()) {
      return prices;
    }
    double[] reduced = ReducedCosts.of(built, solution);
    for (Posed limit : posed) {
      double price = (limit.isRow ? solution.rowDuals() : reduced)[limit.index];
      double value =
          limit.isRow
              ? built.constraints().dot(limit.index, solution.values())
              : solution.values()[limit.index];
      double bound =
          (limit.isRow
                  ? (price < 0 ? built.rowUpper() : built.rowLower())
                  : price < 0 ? built.upper() : built.lower())
              [limit.index];
      if (price != 0 && Double.isFinite(price) && Math.abs(value - bound) < BINDING) {
        boolean held = form.c().rowSize(form.limits().get(limit.limit).row()) == 0;
        int steps = held ? request.holds().length(request.holds().segmentOf(limit.step)) : 1;
        prices.add(new LimitPrice(limit.limit, limit.step, steps, price));
      }
    }
    return prices;
  }

  /** The tightest bounds, over a run of steps, on a row's value at the first of them. */
  private Range range(int index, int firstStep, int length) {
    Limit limit = form.limits().get(index);
    int row = limit.row();
    Margins margins = softPrice > 0 && !isSoft(index) ? Margins.NONE : terms.margins();
    double lower = -INFINITY;
    double upper = INFINITY;
    Expression below = Expression.ZERO;
    Expression above = Expression.ZERO;
    double firstGuided = form.rowChange(row, guide.state(firstStep), guide.input(firstStep));
    for (int step = firstStep; step < firstStep + length; step++) {
      double guided = form.rowChange(row, guide.state(step), guide.input(step));
      double offset = form.rowOffset(row, request.preview().center().loads(step));
      double low = limit.lowerAt(step) + margins.at(row, step, false) - offset;
      double high = limit.upperAt(step) - margins.at(row, step, true) - offset;
      low -= relief(low - guided);
      high += relief(guided - high);
      Expression takenBelow = terms.taken(index, step, false);
      Expression takenAbove = terms.taken(index, step, true);
      low += constantOf(takenBelow) + (firstGuided - guided);
      high -= constantOf(takenAbove) - (firstGuided - guided);
      lower = low > lower ? low : lower;
      upper = high < upper ? high : upper;
      below = below.isConstant() && !takenBelow.isConstant() ? takenBelow : below;
      above = above.isConstant() && !takenAbove.isConstant() ? takenAbove : above;
    }
    if (lower > upper && lower - upper <= Tuning.RELIEF) {
      lower = (lower + upper) / 2;
      upper = lower;
    }
    return new Range(lower, upper, below, above);
  }

  private static double constantOf(Expression taken) {
    return taken.isConstant() ? taken.valueAt(NO_VALUES) : 0;
  }

  private double relief(double guideExcess) {
    boolean grazes = request.isGuided() && guideExcess <= Tuning.PLAN_TOLERANCE;
    return Math.max(request.slack(), grazes ? Math.min(guideExcess, Tuning.RELIEF) : 0);
  }

  private void require(int index, int step, Expression value, Range range) {
    Limit limit = form.limits().get(index);
    form.label(problem, limit.subsystem(), step);
    if (value.isConstant() && range.isFixed()) {
      double known = value.valueAt(NO_VALUES);
      contradicted |=
          !isSoft(index)
              && !(PlanCheck.isWithinTolerance(limit, step, false, range.lower - known)
                  && PlanCheck.isWithinTolerance(limit, step, true, known - range.upper));
    } else if (range.isFixed() && !isSoft(index)) {
      contradicted |= !(range.lower <= range.upper);
      note(
          step,
          index,
          true,
          problem.addRow(limit.name() + ".limits", value, range.lower, range.upper));
    } else {
      side(index, step, value.plus(-1, range.below), range.lower, INFINITY);
      side(index, step, value.plus(1, range.above), -INFINITY, range.upper);
    }
  }

  private void side(int index, int step, Expression value, double lower, double upper) {
    if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      return;
    }
    boolean upperSide = Double.isInfinite(lower);
    String name = form.limits().get(index).name() + (upperSide ? ".max" : ".min");
    if (isSoft(index)) {
      int passed = problem.addVariable(name, 0, INFINITY);
      problem.addLinearCost(softPrice, passed);
      problem.term(upperSide ? -1 : 1, passed);
    }
    note(step, index, true, problem.addRow(name, value, lower, upper));
  }

  private void note(int step, int limit, boolean isRow, int index) {
    posed.add(new Posed(step, limit, isRow, index));
  }

  private boolean isSoft(int limit) {
    return softPrice > 0 && !form.boundsActuators(form.limits().get(limit));
  }

  private double recoveryPrice() {
    double sum = 0;
    for (int s = 0; s < form.signals(); s++) {
      Signal signal = form.plant().signals().get(s);
      double price =
          Math.max(-signal.price().least(), signal.price().greatest())
              + Math.abs(signal.finalPrice());
      sum += setup.costOf(setup.weights()[s] + setup.finalWeights()[s]) + price * form.scale(s);
    }
    return Tuning.RECOVERY_PRICE * (sum > 0 ? sum : 1);
  }
}
