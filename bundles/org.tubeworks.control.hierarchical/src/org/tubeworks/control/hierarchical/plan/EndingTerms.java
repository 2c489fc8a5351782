package org.tubeworks.control.hierarchical.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.control.Terms;
import org.tubeworks.control.design.Curvatures;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.runtime.Track;
import org.tubeworks.control.runtime.Trajectory;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.Cholesky;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/**
 * An {@link Ending}'s part of the planner's problem. It costs what the shifted course does for a
 * long time, and the cost to go from the plan's last state to it.
 */
final class EndingTerms {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The shifted course is priced as if it lasted up to this many plans. */
  private static final int PLANS = 10;

  /** The weight on the bound of |d|, against that on d. */
  private static final double SIZE_SHARE = 0.02;

  private final Form form;
  private final PlanningDesign design;
  private final Terms[] state;
  private final Terms[] input;

  /** d, on the plant as it is expected to move. */
  private final Terms[] distances;

  /**
   * Per state, the variable that bounds |d| and the first of its two rows; -1 where none is needed.
   */
  private final int[][] sizes;

  private final int firstSteadyRow;
  private final int firstDistanceRow;

  /** Per side of a limited row. */
  private final int[] limitRows;

  private double[] expectedShift;

  /**
   * What the shape depends on.
   *
   * @param length the steps for which the shifted course is priced
   * @param isFinal whether the mission's final cost counts
   * @param moves whether the course does
   */
  record Tail(int length, boolean isFinal, boolean moves) {
    /** The length is rounded down to a power of two, so that the shape seldom changes. */
    static Tail of(PlanRequest request, Ending ending) {
      int steps = stepsOf(request, ending);
      boolean isFinal = ending.step() + steps == ending.design().design().missionEnd();
      return new Tail(
          Integer.highestOneBit(steps),
          isFinal || ending.seesEnd(),
          !(ending.course() instanceof Track.Steady));
    }

    static int stepsOf(PlanRequest request, Ending ending) {
      return (int)
          Math.min(
              ending.design().design().missionEnd() - ending.step(),
              (long) PLANS * request.steps());
    }
  }

  EndingTerms(
      ProblemBuilder problem,
      Changes changes,
      PlanCost cost,
      PlanRequest request,
      Curvatures curvatures) {
    Ending ending = request.ending().orElseThrow();
    design = ending.design();
    form = design.form();
    int n = form.states();
    state = IntStream.range(0, n).mapToObj(s -> changes.variable(s, -1)).toArray(Terms[]::new);
    input =
        IntStream.range(0, form.inputs())
            .mapToObj(j -> changes.variable(n + j, -1))
            .toArray(Terms[]::new);
    distances =
        IntStream.range(0, n)
            .mapToObj(s -> changes.variable(s, ending.step()))
            .toArray(Terms[]::new);
    problem.label("ending", -1);
    int row = -1;
    for (int s = 0; s < n; s++) {
      changes.term(-1, changes.product(form.a(), state, form.b(), input, s));
      row = changes.term(1, state[s]).endRow("steady", 0, 0);
    }
    firstSteadyRow = row + 1 - n;
    firstDistanceRow = row + 1;
    for (int s = 0; s < n; s++) {
      changes.term(-1, changes.states[changes.holds.segments()][s]);
      changes.term(1, state[s]);
      changes.term(1, distances[s]).endRow("distance", 0, 0);
    }
    sizes = new int[n][];
    limitRows = new int[2 * form.rows()];
    addLimits(problem, changes, ending);
    addCostToGo(problem, curvatures);
    Tail tail = Tail.of(request, ending);
    // The cost to go knows no limits, so d would take up what a moving course asks of the plan.
    // Without a horizon, a plan is so long that it loses nothing by ending close in any case.
    boolean endsClose = !design.spans().hasHorizon() || tail.moves;
    for (int s = 0; endsClose && s < form.signals(); s++) {
      if (curvatures.weights()[s] > 0 && !form.needsInput(s)) {
        double weight =
            curvatures.squaresOf((double) PLANS * tail.length) * curvatures.weights()[s];
        curvatures.penalize(
            problem, "distance", weight, Changes.expression(changes.row(s, distances, input)));
      }
    }
    prepare(request);
    cost.add(tail.length, state, input, (piece, asked) -> price(piece, asked, false), request);
    if (tail.isFinal) {
      cost.add(1, state, input, (piece, asked) -> price(piece, asked, true), request);
    }
  }

  /** Sets its numbers; the cost's must be set after them. */
  void fill(Numbers numbers, PlanRequest request, double[] reserves, double widening) {
    prepare(request);
    Ending ending = request.ending().orElseThrow();
    Trajectory guide = request.guide();
    double[] joined = ending.course().state(ending.step());
    double[] onward = guide.onward().state(ending.step());
    for (int s = 0; s < state.length; s++) {
      numbers.setRow(firstSteadyRow + s, ending.defect()[s], ending.defect()[s]);
      double expected = request.expected().lastState()[s] - expectedShift[s];
      numbers.setRow(firstDistanceRow + s, expected - joined[s], expected - joined[s]);
      numbers.guess[state[s].index()[0]] = onward[s] - joined[s];
      numbers.guess[distances[s].index()[0]] = expected - onward[s];
      if (sizes[s] != null) {
        double apart = guide.lastState()[s] - expected;
        numbers.setRow(sizes[s][1], apart, INFINITY);
        numbers.setRow(sizes[s][1] + 1, -apart, INFINITY);
        numbers.guess[sizes[s][0]] = Math.abs(guide.lastState()[s] - onward[s]);
      }
    }
    double[] held =
        Vectors.sum(guide.onward().input(ending.step()), -1, ending.course().input(ending.step()));
    IntStream.range(0, held.length).forEach(j -> numbers.guess[input[j].index()[0]] = held[j]);
    for (int side = 0; side < limitRows.length; side++) {
      if (limitRows[side] >= 0) {
        numbers.rowUpper[limitRows[side]] =
            ending.free()[side] + widening - (reserves == null ? 0 : reserves[side]);
      }
    }
  }

  Track.Steady shift(double[] values) {
    return new Track.Steady(Changes.valuesOf(state, values), Changes.valuesOf(input, values));
  }

  /** Lists the limits that bind the ending of a solution with duals, at the plan's last age. */
  void addPrices(Problem posed, Solution solution, int age, List<PlanAnswer.LimitPrice> prices) {
    for (int side = 0; side < limitRows.length; side++) {
      double price = limitRows[side] < 0 ? 0 : PlanLimits.priceOf(posed, solution, limitRows[side]);
      if (price != 0) {
        prices.add(
            new PlanAnswer.LimitPrice(side / 2, age, 1, side % 2 == 1 ? price : -price, false));
      }
    }
  }

  private void addLimits(ProblemBuilder problem, Changes changes, Ending ending) {
    SparseMatrix peaks = design.responses().handed.peaks();
    int[] limited =
        IntStream.range(0, form.rows())
            .filter(row -> form.limitsOn(row).findAny().isPresent())
            .toArray();
    for (int row : limited) {
      peaks.forEachInRow(
          row, (s, peak) -> sizes[s] = sizes[s] == null ? addSize(problem, changes, s) : sizes[s]);
    }
    Arrays.fill(limitRows, -1);
    for (int row : limited) {
      for (int side = 0; side < 2; side++) {
        changes.term(2 * side - 1, changes.row(row, state, input));
        peaks.forEachInRow(row, (s, peak) -> problem.term(peak, sizes[s][0]));
        String name = form.limits().get(form.limitsOn(row).findFirst().orElseThrow()).name();
        limitRows[2 * row + side] =
            problem.endRow(name + (side == 0 ? ".min" : ".max"), -INFINITY, INFINITY);
      }
    }
  }

  private int[] addSize(ProblemBuilder problem, Changes changes, int s) {
    int size = problem.addFreeVariable("size");
    int row = changes.term(-1, distances[s]).term(1, size).endRow("size", 0, INFINITY);
    changes.term(1, distances[s]).term(1, size).endRow("size", 0, INFINITY);
    return new int[] {size, row};
  }

  private void addCostToGo(ProblemBuilder problem, Curvatures curvatures) {
    for (PlanningDesign.CostBeyond part : design.costsToGo()) {
      int[] variables = Arrays.stream(part.states()).map(s -> distances[s].index()[0]).toArray();
      Matrix curvature = part.curvature();
      double level = curvature.maxAbs();
      if (curvatures.isQuadratic()) {
        for (int i = 0; i < variables.length; i++) {
          if (sizes[part.states()[i]] != null) {
            // A size that is free to be anything above |d| would stall an active-set method.
            problem.addSquareCost(
                SIZE_SHARE * curvature.get(i, i), Expression.of(sizes[part.states()[i]][0]));
          }
          for (int j = i; j < variables.length; j++) {
            if (curvature.get(i, j) != 0) {
              problem.addQuadraticEntry(variables[i], variables[j], 2 * curvature.get(i, j));
            }
          }
        }
      } else if (level > 0) {
        Expression[] all =
            Arrays.stream(variables).mapToObj(Expression::of).toArray(Expression[]::new);
        for (Expression root :
            Expressions.product(Cholesky.root(curvature.times(1 / level)), all)) {
          curvatures.penalize(problem, "costToGo", level, root);
        }
      }
    }
  }

  /** The steady state of o⁺ = (A + B K_c) o + expected drift − central drift. */
  private void prepare(PlanRequest request) {
    Preview preview = request.preview();
    int step = request.guide().end();
    double[] push = Vectors.sum(preview.expected().drift(step), -1, preview.center().drift(step));
    expectedShift = push.clone();
    double small = 1e-10 * Vectors.maxAbs(push);
    double[] none = new double[push.length];
    for (int age = 0; age < design.spans().lastAge() && Vectors.maxAbs(push) > small; age++) {
      push = form.next(push, request.gain().times(push), none);
      Vectors.add(expectedShift, 1, push);
    }
  }

  /** A course that moves counts with its mean. */
  private void price(PlanCost.Piece piece, PlanRequest request, boolean isFinal) {
    Ending ending = request.ending().orElseThrow();
    piece.step = isFinal ? form.plant().steps() : ending.step();
    int steps =
        isFinal || ending.course() instanceof Track.Steady ? 1 : Tail.stepsOf(request, ending);
    double[] meanState = expectedShift.clone();
    double[] meanInput = request.gain().times(expectedShift);
    for (int step = piece.step; step < piece.step + steps; step++) {
      Vectors.add(meanState, 1.0 / steps, ending.course().state(step));
      Vectors.add(meanInput, 1.0 / steps, ending.course().input(step));
    }
    for (int k = 0; k < piece.signals.length; k++) {
      int s = piece.signals[k];
      piece.values[k] = form.rowChange(s, meanState, meanInput);
      int offsetSteps = form.f().rowSize(s) == 0 ? 1 : steps;
      for (int step = ending.step(); step < ending.step() + offsetSteps; step++) {
        piece.values[k] += request.preview().expectedOffset(s, step) / offsetSteps;
      }
      // The gap counts for all of these steps, though the piece's length is rounded down.
      double value = form.toUser(s, piece.values[k]);
      double gap = request.targets().mean(s, piece.step, steps) - value;
      piece.targets[k] = value + gap * Math.max(1, (double) steps / piece.length);
    }
  }
}
