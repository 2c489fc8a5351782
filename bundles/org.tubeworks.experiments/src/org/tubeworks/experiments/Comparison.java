package org.tubeworks.experiments;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Settings;
import org.tubeworks.control.baselines.MissionPlanner;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.study.InvalidStudyException;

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
   * @param optimum the least cost of the undisturbed mission under this run's cost; NaN if unknown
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
   * @throws ControlException when the mission is impossible, which leaves nothing to compare with
   * @throws java.util.concurrent.CancellationException once the flag turns true
   */
  public void run(Consumer<Row> rows, IntConsumer progress) throws ControlException {
    int mission = experiment.base().plant().steps();
    for (int run = 1; run <= experiment.grid().size(); run++) {
      double optimum = optimum(run);
      long before = (run - 1L) * mission;
      rows.accept(
          new Row(
              experiment.run(run, cancelled, done -> progress.accept(capped(before + done))),
              optimum));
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

  /** The steps of all runs together. */
  public int steps() {
    return capped((long) experiment.grid().size() * experiment.base().plant().steps());
  }

  private static int capped(long steps) {
    return (int) Math.min(Integer.MAX_VALUE, steps);
  }

  private double optimum(int run) throws ControlException {
    Settings settings;
    try {
      settings = experiment.study(run).settings();
    } catch (InvalidStudyException reportedByTheRun) {
      return Double.NaN;
    }
    List<Object> cost =
        List.of(settings.cost(), settings.parameters().getOrDefault(settings.cost(), Map.of()));
    if (!optima.containsKey(cost)) {
      optima.put(cost, solveOptimum(settings.withTimeLimit(Double.POSITIVE_INFINITY)));
    }
    return optima.get(cost);
  }

  /** On the default solver if it can, so that every solver is held to the same figure. */
  private double solveOptimum(Settings settings) throws ControlException {
    for (String solver :
        new LinkedHashSet<>(List.of(Settings.DEFAULTS.solver(), settings.solver()))) {
      try {
        ControlTask task =
            experiment.catalog().task(experiment.base().plant(), settings.withSolver(solver));
        return MissionPlanner.optimum(task.withCancellation(cancelled));
      } catch (ControlException refusal) {
        if (refusal.kind() == ControlException.Kind.INFEASIBLE) {
          throw refusal;
        }
      }
    }
    return Double.NaN;
  }
}
