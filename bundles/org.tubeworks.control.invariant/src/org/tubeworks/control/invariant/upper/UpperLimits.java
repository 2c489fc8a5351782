package org.tubeworks.control.invariant.upper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.Signal;
import org.tubeworks.control.design.Curvatures;
import org.tubeworks.control.design.ReducedCosts;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.invariant.offline.InvariantSetup;
import org.tubeworks.control.invariant.offline.InvariantTuning;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/**
 * The variables of a plan, and the bounds and rows that keep it with its tube within the limits.
 */
final class UpperLimits {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double[] NO_VALUES = {};

  private final ProblemBuilder problem;
  private final InvariantSetup setup;
  private final Form form;
  private final UpperRequest request;
  private final Optional<TubeConstraints> tubes;
  private final NominalPath guide;
  private final double softPrice;
  private final List<Posed> posed = new ArrayList<>();
  private double[] guess = new double[0];
  private boolean contradicted;

  /** Where a limit stands: in a row, or else in a variable's bounds. */
  private record Posed(int step, int limit, boolean isRow, int index) {}

  /** The bounds on a row's value, before the tubes take their part. */
  private record Range(double lower, double upper) {}

  UpperLimits(
      ProblemBuilder problem,
      InvariantSetup setup,
      UpperRequest request,
      Optional<TubeConstraints> tubes,
      NominalPath guide) {
    this.problem = problem;
    this.setup = setup;
    this.request = request;
    this.tubes = tubes;
    this.guide = guide;
    form = setup.form();
    softPrice = request.recovers() ? recoveryPrice() : 0;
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
      boolean isBound =
          range != null && isFixed(index) && !isSoft(index) && range.lower <= range.upper;
      form.label(problem, form.subsystemOf(first + j), step);
      String name = form.plant().signals().get(first + j).name();
      int variable =
          isBound
              ? problem.addVariable(name, range.lower, range.upper)
              : problem.addFreeVariable(name);
      vector[j] = Expression.of(variable);
      guess = variable < guess.length ? guess : guess(2 * variable + 16);
      guess[variable] = (kind == Limit.Kind.INPUT ? guide.input(step) : guide.state(step))[j];
      if (isBound) {
        note(step, index, false, variable);
      } else if (range != null) {
        require(index, step, vector[j], range);
      }
    }
    return vector;
  }

  /** Imposes the limits of one kind that {@link #variables} has not. */
  void require(Limit.Kind kind, HeldSegment at, boolean hasOwnBounds) {
    int step = at.firstStep();
    for (int index = 0; index < form.limits().size(); index++) {
      Limit limit = form.limits().get(index);
      int row = limit.row();
      if (limit.kind() == kind
          && !(tubes.isPresent() && tubes.get().encodes(index))
          && !(hasOwnBounds && row < form.states() + form.inputs())) {
        // A row on inputs alone changes by the same amount all through a held segment.
        int length = kind == Limit.Kind.INPUT ? at.length() : 1;
        require(
            index, step, form.rowChange(row, at.state(), at.input()), range(index, step, length));
      }
    }
  }

  /** Imposes one side of a limit on a row's value. */
  void require(LimitCrossing crossing, Expression value) {
    Range range = range(crossing.limit(), crossing.step(), 1);
    require(
        crossing.limit(),
        crossing.step(),
        value,
        crossing.upperSide()
            ? new Range(-INFINITY, range.upper)
            : new Range(range.lower, INFINITY));
  }

  /**
   * By the duals, the cost of one more unit of each limit's row at the first steps and after them.
   */
  double[][] prices(Problem built, Solution solution, int steps) {
    double[][] prices = new double[steps + 1][form.limits().size()];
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
      if (price != 0
          && Double.isFinite(price)
          && Math.abs(value - bound) < InvariantTuning.BINDING) {
        boolean held = form.limits().get(limit.limit).kind() == Limit.Kind.INPUT;
        int length = held ? request.holds().length(request.holds().segmentOf(limit.step)) : 1;
        int age = limit.step - request.firstStep();
        for (int k = age; k < Math.min(held ? steps : steps + 1, age + length); k++) {
          prices[k][limit.limit] += price / length;
        }
      }
    }
    return prices;
  }

  /** The tightest bounds, over a run of steps, on a row's value at the first of them. */
  private Range range(int index, int firstStep, int length) {
    Limit limit = form.limits().get(index);
    int row = limit.row();

    double lower = -INFINITY;
    double upper = INFINITY;

    double firstGuided = guide.row(form, row, firstStep);
    for (int step = firstStep; step < firstStep + length; step++) {
      double guided = guide.row(form, row, step);
      double low = limit.lowerAt(0);
      double high = limit.upperAt(0);
      lower = Math.max(lower, low - relief(low - guided) + (firstGuided - guided));
      upper = Math.min(upper, high + relief(guided - high) + (firstGuided - guided));
    }
    if (lower > upper && lower - upper <= InvariantTuning.RELIEF) {
      lower = (lower + upper) / 2;
      upper = lower;
    }
    return new Range(lower, upper);
  }

  private Expression taken(int limit) {
    return tubes.isPresent() ? tubes.get().taken(limit) : Expression.ZERO;
  }

  /** Whether no tube can take anything from a limit. */
  private boolean isFixed(int limit) {
    return taken(limit).isConstant();
  }

  private double relief(double guideExcess) {
    boolean grazes = request.guide().isPresent() && guideExcess <= InvariantTuning.TOLERANCE;
    return Math.max(request.slack(), grazes ? Math.min(guideExcess, InvariantTuning.RELIEF) : 0);
  }

  private void require(int index, int step, Expression value, Range range) {
    Limit limit = form.limits().get(index);
    form.label(problem, limit.subsystem(), step);
    if (value.isConstant() && isFixed(index)) {
      double known = value.valueAt(NO_VALUES);
      contradicted |=
          !isSoft(index)
              && !(range.lower - known <= LimitCrossing.tolerance(limit, false)
                  && known - range.upper <= LimitCrossing.tolerance(limit, true));
    } else if (isFixed(index) && !isSoft(index)) {
      contradicted |= !(range.lower <= range.upper);
      note(
          step,
          index,
          true,
          problem.addRow(limit.name() + ".limits", value, range.lower, range.upper));
    } else {
      side(index, step, value.plus(-1, taken(index)), range.lower, INFINITY);
      side(index, step, value.plus(1, taken(index)), -INFINITY, range.upper);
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
    return request.recovers() && form.limits().get(limit).kind() != Limit.Kind.INPUT;
  }

  private double recoveryPrice() {
    Curvatures curvatures = setup.curvatures();
    double sum = 0;
    for (int s = 0; s < form.signals(); s++) {
      Signal signal = form.plant().signals().get(s);
      double price =
          Math.max(-signal.price().least(), signal.price().greatest())
              + Math.abs(signal.finalPrice());
      sum +=
          curvatures.costOf(curvatures.weights()[s] + curvatures.finalWeights()[s])
              + price * form.scale(s);
    }
    return InvariantTuning.RECOVERY_PRICE * (sum > 0 ? sum : 1);
  }
}
