package org.tubeworks.control.hierarchical.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.tubeworks.control.design.Curvatures;
import org.tubeworks.control.design.HeldModel;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Objective;
import org.tubeworks.control.runtime.Track;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/**
 * The planner's problem, in the changes δx, δu from a guide:
 *
 * <pre>
 * minimise    the cost of the expected plant
 * subject to  δx⁺ = A δx + B δu,    ± (C δx + D δu) ≤ what the guide with its margins leaves free
 * </pre>
 *
 * Its matrices are posed once. From plan to plan only bounds and the linear cost change, and the
 * solver starts from the guide, which is the last answer.
 */
final class PlanProblem {
  final Changes changes;
  final PlanCost cost;
  private final PlanLimits limits;
  private final EndingTerms ending;
  private final Problem shape;
  private int firstClosingRow = -1;

  /** All that the matrices depend on, under a cost that is a sum of squares. */
  record Shape(
      PlanRequest.Aim aim,
      int steps,
      Spans.Grid grid,
      boolean endsMission,
      Optional<EndingTerms.Tail> tail,
      Set<Long> watched) {
    static Shape of(Form form, PlanRequest request, Set<Long> watched) {
      return new Shape(
          request.aim(),
          request.steps(),
          request.grid(),
          request.guide().end() == form.plant().steps(),
          request.ending().map(ending -> EndingTerms.Tail.of(request, ending)),
          new TreeSet<>(watched));
    }
  }

  PlanProblem(
      ProblemBuilder problem,
      Form form,
      Objective objective,
      Curvatures curvatures,
      HeldModel model,
      PlanRequest request,
      Set<Long> watched) {
    problem.clear();
    boolean cycles = request.aim() == PlanRequest.Aim.CYCLE;
    int first = request.firstStep();
    changes =
        new Changes(problem, form, model, request.grid().over(request.steps()), first, cycles);
    double errorCost = request.aim() == PlanRequest.Aim.RECOVERY ? objective.costOfScale() : 0;
    limits = new PlanLimits(problem, form, changes, first, watched, errorCost);
    cost = new PlanCost(problem, form, objective, changes, request);
    ending =
        request.ending().isEmpty()
            ? null
            : new EndingTerms(problem, changes, cost, request, curvatures);
    for (int s = 0; cycles && s < form.states(); s++) {
      changes.term(-1, changes.states[0][s]);
      firstClosingRow =
          changes.term(1, changes.states[changes.holds.segments()][s]).endRow("cycle", 0, 0) - s;
    }
    shape = problem.build();
  }

  /**
   * The numbers for a request of this shape; empty if they contradict each other.
   *
   * @param reserves per step and, last, for the ending
   */
  Optional<Numbers> numbers(
      PlanRequest request, double[][] slack, double[][] reserves, double widening) {
    Numbers numbers = new Numbers(shape);
    if (!limits.fill(numbers, request, slack, reserves, widening)) {
      return Optional.empty();
    }
    if (ending != null) {
      ending.fill(numbers, request, reserves[request.steps() + 1], widening);
    }
    cost.fill(numbers, request);
    double[] gap = Vectors.sum(request.guide().states()[0], -1, request.guide().lastState());
    for (int s = 0; firstClosingRow >= 0 && s < gap.length; s++) {
      numbers.setRow(firstClosingRow + s, gap[s], gap[s]);
    }
    return Optional.of(numbers);
  }

  Track.Steady shift(double[] values) {
    return ending.shift(values);
  }

  List<PlanAnswer.LimitPrice> prices(PlanRequest request, Problem posed, Solution solution) {
    List<PlanAnswer.LimitPrice> prices = new ArrayList<>();
    if (solution.rowDuals().length == posed.rowCount()) {
      limits.addPrices(posed, solution, prices);
      cost.addPrices(posed, solution, request.firstStep(), prices);
      if (ending != null) {
        ending.addPrices(posed, solution, request.steps(), prices);
      }
    }
    return prices;
  }
}
