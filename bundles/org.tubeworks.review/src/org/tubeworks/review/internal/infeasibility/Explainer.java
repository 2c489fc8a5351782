package org.tubeworks.review.internal.infeasibility;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.control.baselines.Mission;
import org.tubeworks.control.support.LimitKind;
import org.tubeworks.review.Diagnosis;
import org.tubeworks.review.Diagnosis.Cause;
import org.tubeworks.review.Diagnosis.Verdict;
import org.tubeworks.review.internal.Words;
import org.tubeworks.solver.SolveOptions;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;

/** Works out whether a refusal is due to the mission, the controller or the solver. */
public final class Explainer {
  /**
   * A state that would pass its limit by this many scales has run away: the inputs are the cause.
   */
  private static final double RUNAWAY = 100;

  private static final double SECONDS_FOR_A_RELAXATION = 120;
  private static final double SECONDS_FOR_ANOTHER_SOLVER = 3;

  private final Catalog catalog;
  private final Plant plant;
  private final Settings settings;
  private final BooleanSupplier cancelled;

  public Explainer(Catalog catalog, Plant plant, Settings settings, BooleanSupplier cancelled) {
    this.catalog = catalog;
    this.plant = plant;
    this.settings = settings;
    this.cancelled = cancelled;
  }

  /** Designs the controller and takes its first step. */
  public static void start(ControlTask task) throws ControlException {
    try (ControlLaw law = task.controller().design(task)) {
      law.decide(0, task.plant().initialState());
    }
  }

  public Diagnosis explain(ControlException refusal) {
    if (refusal.kind() == ControlException.Kind.BAD_INPUT) {
      return asStated(Verdict.UNDECIDED, refusal);
    }
    List<Shortfall> shortfalls = Mission.fitsInMemory(plant) ? shortfalls() : List.of();
    Trials trials = new Trials(catalog, cancelled);
    if (!shortfalls.isEmpty() && !shortfalls.get(0).relaxation().isEmpty()) {
      return impossible(trials, shortfalls);
    }
    if (refusal.kind() == ControlException.Kind.SOLVER_FAILURE) {
      List<String> others = otherSolvers(trials);
      return others.isEmpty()
          ? asStated(Verdict.SOLVER_FAILURE, refusal)
          : new Diagnosis(Verdict.SOLVER_FAILURE, causeOf(refusal), others, "");
    }
    if (refusal.kind() == ControlException.Kind.INFEASIBLE
        && trials.portion().accepts(plant, settings)) {
      // The refusal came after step 0, where a trial cannot tell whether a change helps.
      return asStated(Verdict.UNDECIDED, refusal);
    }
    return beyondController(
        trials, refusal, shortfalls.isEmpty() ? Verdict.UNDECIDED : Verdict.BEYOND_CONTROLLER);
  }

  private Diagnosis impossible(Trials trials, List<Shortfall> shortfalls) {
    Widening widening = new Widening(trials, settings);
    Relaxation least = shortfalls.get(0).relaxation();
    List<String> remedies = new ArrayList<>();
    widening
        .along(least)
        .or(() -> widening.beyond(least))
        .ifPresent(found -> remedies.add(found.instruction() + "."));
    shortfalls.stream()
        .skip(1)
        .flatMap(other -> widening.along(other.relaxation()).stream())
        .forEach(found -> remedies.add(found.instruction() + "."));
    String note = "";
    if (remedies.isEmpty()) {
      Relaxation needed = least.times(1.1).roundedOutwards();
      new ControllerRemedies(trials, needed.applied(), settings)
          .find()
          .forEach(also -> remedies.add(needed.instruction() + ". " + also));
      note =
          remedies.isEmpty()
              ? needed.instruction() + " to make the mission possible, then check the study again."
              : "";
    }
    return new Diagnosis(
        Verdict.IMPOSSIBLE, shortfalls.get(0).causes(), remedies, withTimeNote(trials, note));
  }

  private Diagnosis beyondController(Trials trials, ControlException refusal, Verdict verdict) {
    if (refusal.kind() == ControlException.Kind.INFEASIBLE) {
      List<String> others = otherSolvers(trials);
      if (!others.isEmpty()) {
        Cause mistake =
            new Cause(
                Place.controller("solver"),
                "The solver " + settings.solver() + " found no plan, but another solver does.");
        return new Diagnosis(Verdict.SOLVER_FAILURE, List.of(mistake), others, "");
      }
    }
    ControllerRemedies search = new ControllerRemedies(trials, plant, settings);
    List<String> remedies = search.find();
    Optional<Relaxation> wider = new Widening(trials, settings).beyond(Relaxation.none(plant));
    wider.ifPresent(found -> remedies.add(found.instruction() + "."));
    if (remedies.isEmpty()) {
      search.combined().ifPresent(remedies::add);
    }
    String note = withTimeNote(trials, remedies.isEmpty() ? refusal.remedy() : "");
    List<Cause> overwhelmed = Overwhelmed.causes(plant);
    if (!overwhelmed.isEmpty()) {
      return new Diagnosis(Verdict.IMPOSSIBLE, overwhelmed, remedies, note);
    }
    if (wider.isPresent()
        && refusal.kind() == ControlException.Kind.INFEASIBLE
        && refusal.place().equals(Place.STUDY)) {
      return new Diagnosis(verdict, List.of(lackOfRoom(wider.get())), remedies, note);
    }
    return new Diagnosis(verdict, causeOf(refusal), remedies, note);
  }

  private Cause lackOfRoom(Relaxation wider) {
    List<Place> places =
        wider.amounts().keySet().stream().map(bound -> bound.place(plant)).toList();
    return new Cause(
        places.get(0),
        "It finds no plan that keeps every limit, for lack of room at "
            + Words.some(places.stream().map(Place::toString).toList())
            + ".");
  }

  /** The ways to make the mission possible, the most telling first; none if no solver can say. */
  private List<Shortfall> shortfalls() {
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
      Optional<Shortfall> answer =
          problem.solve(session, new SolveOptions(SECONDS_FOR_A_RELAXATION, cancelled));
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      return answer;
    }
  }

  private List<String> otherSolvers(Trials trials) {
    Settings brief =
        settings.withTimeLimit(Math.min(settings.timeLimit(), SECONDS_FOR_ANOTHER_SOLVER));
    return catalog.all(Solver.class).stream()
        .map(Solver::id)
        .filter(id -> !id.equals(settings.solver()) && trials.accepts(plant, brief.withSolver(id)))
        .map(id -> "Set solver to " + id + ".")
        .toList();
  }

  private static Diagnosis asStated(Verdict verdict, ControlException refusal) {
    return new Diagnosis(verdict, causeOf(refusal), List.of(), refusal.remedy());
  }

  private static List<Cause> causeOf(ControlException refusal) {
    return List.of(new Cause(refusal.place(), refusal.reason()));
  }

  private static String withTimeNote(Trials trials, String note) {
    return trials.wasCutShort()
        ? (note + " The search for remedies ran out of time: there may be other or smaller ones.")
            .strip()
        : note;
  }
}
