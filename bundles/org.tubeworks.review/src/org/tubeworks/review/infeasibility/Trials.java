package org.tubeworks.review.infeasibility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.DesignReport;
import org.tubeworks.control.Plant;
import org.tubeworks.model.Study;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;

/**
 * Tries edits as a user would make them: it loads the edited study, designs its controller and
 * takes step 0.
 *
 * @param base edits that come before those of every trial
 * @param known the outcome of each trial that ran to its end
 */
record Trials(
    Study study, Catalog catalog, Budget budget, Remedy base, Map<List<String>, Boolean> known) {
  static final Remedy NO_CHANGE = new Remedy("", List.of());

  Trials(Study study, Catalog catalog, Budget budget) {
    this(study, catalog, budget, NO_CHANGE, new HashMap<>());
  }

  /** Trials under a {@link Budget#portion}. */
  Trials portion() {
    return new Trials(study, catalog, budget.portion(), base, known);
  }

  Trials cutTo(double share) {
    return new Trials(study, catalog, budget.cutTo(share), base, known);
  }

  /** Trials of the study with a change already made. */
  Trials after(Remedy change) {
    return new Trials(study, catalog, budget, Edit.both(base, change), known);
  }

  /** True only when the controller was seen to start. */
  boolean accepts(Remedy change) {
    List<String> edits = Edit.both(base, change).edits();
    return Boolean.TRUE.equals(
        known.computeIfAbsent(
            edits, any -> budget.spend(stop -> starts(edits, plant -> plant, stop)).orElse(null)));
  }

  /** The whole remedy, if it lets the controller start. */
  Optional<Remedy> verified(Remedy change) {
    return accepts(change) ? Optional.of(Edit.both(base, change)) : Optional.empty();
  }

  /** The same for a change that no edit can make. */
  Optional<Remedy> verified(String instruction, UnaryOperator<Plant> change) {
    return budget
        .spend(stop -> starts(base.edits(), change, stop))
        .filter(starts -> starts)
        .map(starts -> new Remedy((base.text() + " " + instruction).strip(), List.of()));
  }

  /** Narrows the gap between a value that works and one that does not; returns one that works. */
  static double bisect(double works, double fails, int rounds, DoublePredicate test) {
    double good = works;
    double bad = fails;
    for (int round = 0; round < rounds; round++) {
      double middle = (good + bad) / 2;
      if (test.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }

  /** Of items that suffice together, some that do too; it does without the earlier ones first. */
  static <T> List<T> fewest(List<T> items, Predicate<List<T>> suffice) {
    List<T> needed = new ArrayList<>(items);
    dropUnneeded(items, needed, suffice);
    return needed;
  }

  /** Tries to do without a whole group at once, so that few needed items take few trials. */
  private static <T> void dropUnneeded(List<T> group, List<T> needed, Predicate<List<T>> suffice) {
    List<T> rest = needed.stream().filter(item -> !group.contains(item)).toList();
    if (!rest.isEmpty() && suffice.test(rest)) {
      needed.removeAll(group);
    } else if (group.size() > 1) {
      int middle = group.size() / 2;
      dropUnneeded(group.subList(0, middle), needed, suffice);
      dropUnneeded(group.subList(middle, group.size()), needed, suffice);
    }
  }

  private boolean starts(List<String> edits, UnaryOperator<Plant> change, BooleanSupplier stop) {
    try {
      LoadedStudy edited = Studies.load(study, edits, catalog);
      ControlTask task =
          catalog.task(change.apply(edited.plant()), edited.settings()).withCancellation(stop);
      boolean starts =
          !Overwhelmed.atStart(task.plant())
              && DesignReport.ofStart(task, List.of()).refusal().isEmpty()
              && (isKnownAtStart(task.plant()) || startsAsDrawn(task, stop));
      if (!starts) {
        // A solver that was stopped may report a failure.
        task.checkCancelled();
      }
      return starts;
    } catch (InvalidStudyException | ControlException refusal) {
      return false;
    }
  }

  private static boolean isKnownAtStart(Plant plant) {
    return plant.signals().stream().allMatch(s -> s.noise() == 0 && s.initialUncertainty() == 0)
        && plant.loads().stream().allMatch(l -> l.uncertainty() == 0 && l.signal().noise() == 0);
  }

  /** Errors in the first readings move the first estimate, so this takes those of a plain run. */
  private static boolean startsAsDrawn(ControlTask task, BooleanSupplier stop) {
    AtomicBoolean stepped = new AtomicBoolean();
    try {
      ControlTask oneStep = task.withCancellation(() -> stepped.get() || stop.getAsBoolean());
      new Simulation(oneStep, Disturbance.CORNERS, Disturbance.DEFAULT_SEED, "")
          .execute(stepsDone -> stepped.set(stepsDone > 0));
      return stepped.get();
    } catch (ControlException refusal) {
      return false;
    }
  }
}
