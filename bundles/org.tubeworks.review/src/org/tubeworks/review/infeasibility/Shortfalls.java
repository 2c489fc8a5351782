package org.tubeworks.review.infeasibility;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.Settings;
import org.tubeworks.control.form.Form;
import org.tubeworks.solver.SolveOptions;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;

/** Asks whether the mission itself is possible, and if not, what it lacks. */
record Shortfalls(Catalog catalog, Form form, Settings settings) {
  /**
   * A state that would pass its limit by this many scales has run away: the inputs are the cause.
   */
  private static final double RUNAWAY = 100;

  /** A shortfall under this share of a scale may be the solver's inaccuracy. */
  private static final double DOUBTFUL = 1e-3;

  /** More states and inputs than this, over all steps, would not be solved in a search's time. */
  private static final int MOST_VARIABLES = 60_000;

  /** How many of the mission's first steps are examined. */
  int steps() {
    int most = MOST_VARIABLES / Math.max(1, form.states() + form.inputs());
    return Math.min(form.plant().steps(), Math.max(1, most));
  }

  /** The most telling way to make those steps possible; empty if no solver can say in time. */
  Optional<Shortfall> main(Budget budget) {
    Optional<Shortfall> ofStates = leastRelaxation(side -> !side.isOfInputs(), budget);
    double largest = ofStates.map(found -> found.relaxation().largest()).orElse(RUNAWAY);
    if (largest == 0 || largest >= DOUBTFUL && largest < RUNAWAY) {
      return ofStates;
    }
    // A plan that keeps every limit is proof that the first answer was short of its optimum.
    return ofInputs(budget)
        .filter(found -> largest >= RUNAWAY || found.relaxation().isEmpty())
        .or(() -> ofStates)
        .or(() -> leastRelaxation(side -> true, budget));
  }

  /** What the limits of inputs, their moves and their totals must give if no other does. */
  Optional<Shortfall> ofInputs(Budget budget) {
    return leastRelaxation(Side::isOfInputs, budget);
  }

  /** On the default solver, which is made for such problems, and else on the study's. */
  private Optional<Shortfall> leastRelaxation(Predicate<Side> yields, Budget budget) {
    return budget
        .spend(
            stop -> {
              LeastRelaxation problem = new LeastRelaxation(form, steps(), yields);
              return Stream.of(Settings.DEFAULTS.solver(), settings.solver())
                  .distinct()
                  .flatMap(id -> catalog.find(Solver.class, id).stream())
                  .flatMap(solver -> solve(problem, solver, stop).stream())
                  .findFirst();
            })
        .flatMap(answer -> answer);
  }

  private Optional<Shortfall> solve(LeastRelaxation problem, Solver solver, BooleanSupplier stop) {
    try (SolverSession session = solver.open(settings.parametersOf(solver))) {
      Optional<Shortfall> answer =
          problem.solve(session, new SolveOptions(Double.POSITIVE_INFINITY, stop));
      if (answer.isEmpty() && stop.getAsBoolean()) {
        throw new CancellationException();
      }
      return answer;
    }
  }
}
