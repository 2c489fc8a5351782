package org.tubeworks.review.internal.infeasibility;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.control.baselines.Mission;
import org.tubeworks.control.support.LimitKind;
import org.tubeworks.solver.SolveOptions;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;

/** Asks whether the mission itself is possible, and if not, what it lacks. */
record Shortfalls(Catalog catalog, Plant plant, Settings settings, BooleanSupplier cancelled) {
  /**
   * A state that would pass its limit by this many scales has run away: the inputs are the cause.
   */
  private static final double RUNAWAY = 100;

  private static final double SECONDS = 120;

  /** The ways to make the mission possible, the most telling first; none if no solver can say. */
  List<Shortfall> find() {
    if (!Mission.fitsInMemory(plant)) {
      return List.of();
    }
    Optional<Shortfall> ofStates = leastRelaxation(EnumSet.of(LimitKind.STATE, LimitKind.FINAL));
    if (ofStates.isPresent() && ofStates.get().relaxation().isEmpty()) {
      return List.of(ofStates.get());
    }
    Optional<Shortfall> ofInputs = leastRelaxation(EnumSet.of(LimitKind.INPUT));
    ofStates =
        ofStates.filter(found -> ofInputs.isEmpty() || found.relaxation().largest() < RUNAWAY);
    List<Shortfall> found = Stream.concat(ofStates.stream(), ofInputs.stream()).toList();
    if (found.size() == 2 && found.get(1).relaxation().isEmpty()) {
      // A plan that keeps every limit is proof; the first answer was short of its optimum.
      return found.subList(1, 2);
    }
    return found.isEmpty()
        ? leastRelaxation(EnumSet.allOf(LimitKind.class)).stream().toList()
        : found;
  }

  /** On the study's solver, and on the default one when that gives no answer. */
  private Optional<Shortfall> leastRelaxation(Set<LimitKind> yielding) {
    LeastRelaxation problem = new LeastRelaxation(plant, yielding);
    return Stream.of(settings.solver(), Settings.DEFAULTS.solver())
        .distinct()
        .map(id -> catalog.find(Solver.class, id).flatMap(solver -> solve(problem, solver)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Shortfall> solve(LeastRelaxation problem, Solver solver) {
    try (SolverSession session = solver.open(settings.parametersOf(solver))) {
      Optional<Shortfall> answer = problem.solve(session, new SolveOptions(SECONDS, cancelled));
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      return answer;
    }
  }
}
