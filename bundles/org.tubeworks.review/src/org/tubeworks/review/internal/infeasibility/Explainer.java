package org.tubeworks.review.internal.infeasibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.review.Diagnosis;
import org.tubeworks.review.Diagnosis.Cause;
import org.tubeworks.review.Diagnosis.Verdict;
import org.tubeworks.review.internal.Words;
import org.tubeworks.solver.Solver;

/** Works out whether a refusal is due to the mission, the controller or the solver. */
public final class Explainer {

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
    List<Shortfall> shortfalls = new Shortfalls(catalog, plant, settings, cancelled).find();
    Trials trials = new Trials(catalog, cancelled);
    if (!shortfalls.isEmpty() && !shortfalls.get(0).relaxation().isEmpty()) {
      return impossible(trials, refusal, shortfalls);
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

  private Diagnosis impossible(
      Trials trials, ControlException refusal, List<Shortfall> shortfalls) {
    Relaxation least = shortfalls.get(0).relaxation();
    List<String> remedies = new ArrayList<>();
    if (!errorsGrow(refusal)) {
      new Widening(trials.portion(), settings)
          .from(least)
          .ifPresent(found -> remedies.add(found.instruction() + "."));
      shortfalls.stream()
          .skip(1)
          .flatMap(
              other -> new Widening(trials.portion(), settings).along(other.relaxation()).stream())
          .forEach(found -> remedies.add(found.instruction() + "."));
    }
    Relaxation needed = least.times(1.1).roundedOutwards();
    if (remedies.isEmpty()) {
      changesOfController(trials.portion(), needed.applied(), refusal)
          .forEach(also -> remedies.add(needed.instruction() + ". " + also));
    }
    if (remedies.isEmpty() && errorsGrow(refusal)) {
      new Widening(trials, settings)
          .from(new Relaxation(Variants.withDisturbanceTimes(plant, 0), least.amounts()))
          .ifPresent(
              found ->
                  remedies.add(found.instruction() + ". " + ControllerRemedies.NO_DISTURBANCE));
    }
    List<Cause> causes = shortfalls.get(0).causes();
    if (errorsGrow(refusal)) {
      causes.add(
          new Cause(refusal.place(), "The controller has a second obstacle. " + refusal.reason()));
    }
    String note =
        remedies.isEmpty()
            ? needed.instruction() + " to make the mission possible, then check the study again."
            : "";
    return new Diagnosis(Verdict.IMPOSSIBLE, causes, remedies, withTimeNote(trials, note));
  }

  /**
   * Whether the design found no tube of any size: it then blames a gain, the inputs or the whole.
   */
  private static boolean errorsGrow(ControlException refusal) {
    return refusal.kind() == ControlException.Kind.NO_DESIGN
        && List.of("gain", "b", "").contains(refusal.place().attribute());
  }

  private List<String> changesOfController(Trials trials, Plant subject, ControlException refusal) {
    ControllerRemedies search = new ControllerRemedies(trials, subject, settings);
    return errorsGrow(refusal) ? search.findForGrowingErrors() : search.find();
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
    List<String> remedies = changesOfController(trials, plant, refusal);
    Optional<Relaxation> wider =
        errorsGrow(refusal)
            ? Optional.empty()
            : new Widening(trials, settings).beyond(Relaxation.none(plant));
    wider.ifPresent(found -> remedies.add(found.instruction() + "."));
    if (remedies.isEmpty()) {
      new ControllerRemedies(trials, plant, settings).combined().ifPresent(remedies::add);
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
