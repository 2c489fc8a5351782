package org.tubeworks.review.infeasibility;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Place;
import org.tubeworks.control.form.Form;
import org.tubeworks.review.infeasibility.Diagnosis.Cause;
import org.tubeworks.review.infeasibility.Diagnosis.Verdict;
import org.tubeworks.study.LoadedStudy;

/**
 * Works out whether a refusal is due to the mission, the controller or the solver, says so, and
 * then looks for remedies, the cheapest to try first.
 */
final class Explainer {
  /** The shares of the time that is left which the verdict, and other solvers, may take. */
  private static final double FOR_VERDICT = 0.7;

  private static final double FOR_OTHER_SOLVERS = 0.15;

  private final ControlTask task;
  private final ControlException refusal;
  private final Search search;
  private final Trials trials;
  private final Timeline timeline;
  private final Shortfalls shortfalls;
  private final Collection<Side> sides;
  private final List<Remedy> remedies = new ArrayList<>();
  private Verdict verdict;
  private List<Cause> causes;

  private Explainer(
      LoadedStudy study, ControlTask task, ControlException refusal, Search search, Trials trials) {
    this.task = task;
    this.refusal = refusal;
    this.search = search;
    this.trials = trials;
    timeline = Timeline.of(study);
    shortfalls = new Shortfalls(trials.catalog(), new Form(task.plant()), task.settings());
    sides = Side.all(shortfalls.form()).values();
  }

  public static Diagnosis explain(
      LoadedStudy study, Catalog catalog, ControlException refusal, Search search) {
    Trials trials = new Trials(study.study(), catalog, Budget.of(search));
    ControlException badInput = refusal;
    try {
      if (refusal.kind() != ControlException.Kind.BAD_INPUT) {
        ControlTask task = catalog.task(study.plant(), study.settings());
        return new Explainer(study, task, refusal, search, trials).explain();
      }
    } catch (ControlException refused) {
      badInput = refused;
    }
    Diagnosis stated =
        new Diagnosis(Verdict.UNDECIDED, causeOf(badInput), List.of(), badInput.remedy());
    search.listener().accept(new Diagnosis(stated.verdict(), stated.causes(), List.of(), ""));
    return stated;
  }

  private Diagnosis explain() {
    search.refused().run();
    Optional<Shortfall> shortfall = shortfalls.main(trials.budget().cutTo(FOR_VERDICT));
    String advice = refusal.remedy();
    if (shortfall.isPresent() && !shortfall.get().relaxation().isEmpty()) {
      advice = impossible(shortfall.get());
    } else if (refusal.kind() == ControlException.Kind.SOLVER_FAILURE) {
      announce(Verdict.SOLVER_FAILURE, causeOf(refusal));
      new ControllerRemedies(trials, task).otherSolvers().forEach(this::add);
    } else {
      beyondController(shortfall.isPresent() && shortfalls.steps() == task.plant().steps());
    }
    String note = remedies.isEmpty() ? advice : "";
    if (trials.budget().ranOut().get()) {
      note += " The search for remedies ran out of time: there may be other or smaller ones.";
    }
    return soFar(note.strip());
  }

  /** Gives the advice for when no remedy is found. */
  private String impossible(Shortfall shortfall) {
    List<Cause> found = shortfall.causes(timeline);
    if (errorsGrow()) {
      found.add(
          new Cause(refusal.place(), "The controller has a second obstacle. " + refusal.reason()));
    }
    announce(Verdict.IMPOSSIBLE, found);
    Relaxation least = shortfall.relaxation();
    if (!errorsGrow()) {
      widening(trials.portion()).from(least).ifPresent(this::add);
      if (least.amounts().keySet().stream().noneMatch(Side::isOfInputs)) {
        shortfalls
            .ofInputs(trials.budget())
            .map(Shortfall::relaxation)
            .filter(other -> !other.isEmpty())
            .flatMap(other -> widening(trials.portion()).along(other))
            .ifPresent(this::add);
      }
    }
    Remedy needed = least.times(1.1).roundedOutwards().remedy();
    if (remedies.isEmpty()) {
      changeController(trials.portion().after(needed), false);
    }
    if (remedies.isEmpty()) {
      widening(trials.after(everyHelp())).from(least).ifPresent(this::add);
    }
    return needed.text() + " That makes the mission possible; then check the study again.";
  }

  private void beyondController(boolean isPossible) {
    List<Cause> overwhelmed = new Overwhelmed(shortfalls.form(), shortfalls.steps()).causes();
    boolean byPlan = refusal.kind() == ControlException.Kind.INFEASIBLE;
    if (byPlan && overwhelmed.isEmpty() && isSolversMistake()) {
      return;
    }
    if (overwhelmed.isEmpty()) {
      announce(isPossible ? Verdict.BEYOND_CONTROLLER : Verdict.UNDECIDED, causeOf(refusal));
    } else {
      announce(Verdict.IMPOSSIBLE, overwhelmed);
    }
    // If the study starts as it is, the refusal came later, and no trial can tell what helps.
    if (byPlan && trials.accepts(Trials.NO_CHANGE)) {
      return;
    }
    changeController(trials, true);
    if (remedies.isEmpty() && !everyHelp().edits().isEmpty()) {
      trials.verified(everyHelp()).ifPresent(this::add);
    }
  }

  private boolean isSolversMistake() {
    List<Remedy> others =
        new ControllerRemedies(trials.cutTo(FOR_OTHER_SOLVERS), task).otherSolvers().toList();
    if (others.isEmpty() || trials.accepts(Trials.NO_CHANGE)) {
      return false;
    }
    String mistake =
        "The solver " + task.settings().solver() + " found no plan, but another solver does.";
    announce(Verdict.SOLVER_FAILURE, List.of(new Cause(Place.controller("solver"), mistake)));
    others.forEach(this::add);
    return true;
  }

  /** Tries changes of which each is enough alone. */
  private void changeController(Trials all, boolean widens) {
    settings(all).responseTubes().ifPresent(this::add);
    settings(all).exactIntersample().ifPresent(this::add);
    settings(all).automaticGains().ifPresent(this::add);
    knowledge(all).sensors(refusal.place()).ifPresent(this::add);
    tightenBounds(all);
    if (!errorsGrow()) {
      Optional<Remedy> ratio = settings(all).smallerSlowRatio();
      ratio.ifPresent(this::add);
      if (widens) {
        widening(all.portion()).beyond(Relaxation.NONE).ifPresent(this::add);
      }
      // No number of fine intervals gives a plan more freedom than slowRatio 1 does.
      ratio.flatMap(helps -> settings(all).moreFineIntervals()).ifPresent(this::add);
    }
    if (settings(all).hasInvariantTubes()) {
      Merging.remedy(all, task).ifPresent(this::add);
    }
  }

  /** Each kind of bound alone, and only if none is enough, all together. */
  private void tightenBounds(Trials all) {
    List<EAttribute> kinds = knowledge(all).bounds();
    int before = remedies.size();
    kinds.forEach(kind -> tighten(all, List.of(kind)));
    if (kinds.size() > 1 && remedies.size() == before) {
      tighten(all, kinds);
    }
  }

  private void tighten(Trials all, List<EAttribute> kinds) {
    KnowledgeRemedies knowledge = knowledge(all);
    (errorsGrow() ? all.verified(knowledge.scaled(kinds, 0)) : knowledge.weaker(kinds))
        .ifPresent(this::add);
  }

  /** For when no single change helps: the finest plans, designed gains, and nothing unknown. */
  private Remedy everyHelp() {
    KnowledgeRemedies knowledge = knowledge(trials);
    return Stream.concat(
            settings(trials).finest().stream(),
            Stream.of(knowledge.scaled(knowledge.bounds(), 0), settings(trials).withoutGains()))
        .filter(change -> !change.edits().isEmpty())
        .reduce(Trials.NO_CHANGE, Edit::both);
  }

  /** Whether no limit is wide enough: the design then blames a gain, the model or the sensors. */
  private boolean errorsGrow() {
    return refusal.kind() == ControlException.Kind.NO_DESIGN
        && List.of("gain", "a", "b", "measured", "").contains(refusal.place().attribute());
  }

  private Widening widening(Trials some) {
    return new Widening(some, sides, !knowledge(trials).bounds().isEmpty());
  }

  private ControllerRemedies settings(Trials all) {
    return new ControllerRemedies(all.portion(), task);
  }

  private KnowledgeRemedies knowledge(Trials all) {
    return new KnowledgeRemedies(all.portion(), task);
  }

  private void announce(Verdict found, List<Cause> reasons) {
    verdict = found;
    causes = List.copyOf(reasons);
    search.listener().accept(soFar(""));
  }

  private void add(Remedy remedy) {
    remedies.add(remedy);
    search.listener().accept(soFar(""));
  }

  private Diagnosis soFar(String note) {
    return new Diagnosis(verdict, causes, List.copyOf(remedies), note);
  }

  private static List<Cause> causeOf(ControlException refusal) {
    return List.of(new Cause(refusal.place(), refusal.reason()));
  }
}
