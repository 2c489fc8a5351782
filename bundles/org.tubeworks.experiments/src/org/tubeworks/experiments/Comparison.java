package org.tubeworks.experiments;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.control.baselines.MissionPlanner;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.values.InvalidStudyException;

/**
 * Runs side by side against the centralized optimum; one at a time, so that their times compare.
 */
public final class Comparison {
  private final Experiment experiment;
  private final BooleanSupplier cancelled;
  private final Map<List<Object>, Double> optima = new HashMap<>();

  /**
   * One line of a comparison.
   *
   * @param outcome how the run ended
   * @param optimum the least cost of the undisturbed mission of this run, under its cost; NaN if
   *     unknown
   */
  public record Row(Outcome outcome, double optimum) {
    /** The cost over the optimum; NaN unless that is positive. */
    public double ratio() {
      return optimum > 0 ? outcome.cost() / optimum : Double.NaN;
    }
  }

  public Comparison(Experiment experiment, BooleanSupplier cancelled) {
    this.experiment = experiment;
    this.cancelled = cancelled;
  }

  /**
   * Makes every run.
   *
   * @param rows told each row as it ends
   * @param progress told the steps done, over all runs, out of {@link #steps}
   * @throws ControlException when the one mission of all runs is impossible, which leaves nothing
   *     to compare with
   * @throws java.util.concurrent.CancellationException once the flag turns true
   */
  public void run(Consumer<Row> rows, IntConsumer progress) throws ControlException {
    int mission = experiment.base().plant().steps();
    for (int run = 1; run <= experiment.grid().size(); run++) {
      Optional<LoadedStudy> study = study(run);
      double optimum = study.isPresent() ? optimum(run, study.get()) : Double.NaN;
      long before = (run - 1L) * mission;
      int own = study.map(valid -> valid.plant().steps()).orElse(mission);
      IntConsumer share = done -> progress.accept(capped(before + (long) done * mission / own));
      rows.accept(new Row(experiment.run(run, cancelled, share), optimum));
    }
  }

  /** What to say under a table of these rows. */
  public static String footnote(List<Row> rows) {
    List<String> optima =
        rows.stream()
            .map(Row::optimum)
            .filter(Double::isFinite)
            .map(NumberText::brief)
            .distinct()
            .toList();
    return "Centralized optimum without disturbances: "
        + (optima.isEmpty() ? "unknown" : String.join(", ", optima))
        + ". Violations are in units of scale.";
  }

  /** The steps of all runs together, each counted as long as the base mission. */
  public int steps() {
    return capped((long) experiment.grid().size() * experiment.base().plant().steps());
  }

  private static int capped(long steps) {
    return (int) Math.min(Integer.MAX_VALUE, steps);
  }

  private Optional<LoadedStudy> study(int run) {
    try {
      return Optional.of(experiment.study(run));
    } catch (InvalidStudyException reportedByTheRun) {
      return Optional.empty();
    }
  }

  private double optimum(int run, LoadedStudy study) throws ControlException {
    Settings settings = study.settings();
    List<Object> cost =
        List.of(
            experiment.plantValues(run),
            settings.cost(),
            settings.parameters().getOrDefault(settings.cost(), Map.of()));
    if (!optima.containsKey(cost)) {
      optima.put(
          cost, solveOptimum(study.plant(), settings.withTimeLimit(Double.POSITIVE_INFINITY)));
    }
    return optima.get(cost);
  }

  /** On the default solver if it can, so that every solver is held to the same figure. */
  private double solveOptimum(Plant plant, Settings settings) throws ControlException {
    for (String solver :
        new LinkedHashSet<>(List.of(Settings.DEFAULTS.solver(), settings.solver()))) {
      try {
        ControlTask task = experiment.catalog().task(plant, settings.withSolver(solver));
        return MissionPlanner.optimum(task.withCancellation(cancelled));
      } catch (ControlException refusal) {
        if (refusal.kind() == ControlException.Kind.INFEASIBLE && !experiment.variesPlant()) {
          throw refusal;
        }
      }
    }
    return Double.NaN;
  }
}
