package org.tubeworks.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.simulation.Status;
import org.tubeworks.simulation.Summary;
import org.tubeworks.study.InvalidStudyException;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;

/** A study, run with the settings at each point of a grid. Several threads may run it at once. */
public final class Experiment {
  private final LoadedStudy base;
  private final Catalog catalog;
  private final Grid grid;
  private final Disturbance disturbance;
  private final long seed;

  /**
   * Checks each value on its own, so that a slip shows before the first run.
   *
   * @param seed for every run, unless the grid varies it
   */
  public Experiment(
      LoadedStudy base, Catalog catalog, Grid grid, Disturbance disturbance, long seed)
      throws ExperimentException {
    this.base = base;
    this.catalog = catalog;
    this.grid = grid;
    this.disturbance = disturbance;
    this.seed = seed;
    for (Axis axis : grid.axes()) {
      for (String value : axis.values()) {
        check(axis, value);
      }
    }
  }

  public Grid grid() {
    return grid;
  }

  /** The study before the grid changes it. */
  public LoadedStudy base() {
    return base;
  }

  /** Whether the grid varies a seed that cannot matter, because nothing is disturbed. */
  public boolean variesSeedInVain() {
    return grid.attributes().contains(Axis.SEED)
        && (disturbance == Disturbance.NONE || !base.plant().isDisturbed());
  }

  Catalog catalog() {
    return catalog;
  }

  Disturbance disturbance() {
    return disturbance;
  }

  long seed() {
    return seed;
  }

  /** The study of one run. */
  LoadedStudy study(int run) throws InvalidStudyException {
    List<String> overrides = new ArrayList<>();
    for (int a = 0; a < grid.axes().size(); a++) {
      if (!grid.axes().get(a).isSeed()) {
        overrides.add(grid.axes().get(a).attribute() + "=" + grid.values(run).get(a));
      }
    }
    return load(overrides);
  }

  /**
   * Simulates one point. Whatever goes wrong with it is its outcome, and spares the other runs.
   *
   * @param progress told the steps done
   * @throws CancellationException once the flag turns true
   */
  Outcome run(int run, BooleanSupplier cancelled, IntConsumer progress) {
    try {
      LoadedStudy study = study(run);
      ControlTask task = catalog.task(study.plant(), study.settings()).withCancellation(cancelled);
      int seedAxis = grid.attributes().indexOf(Axis.SEED);
      long own = seedAxis < 0 ? seed : Long.parseLong(grid.values(run).get(seedAxis));
      Summary summary = new Simulation(task, disturbance, own, "").execute(progress).summary();
      if (summary.status() == Status.PARTIAL) {
        throw new CancellationException();
      }
      return Outcome.of(run, summary);
    } catch (InvalidStudyException invalid) {
      return Outcome.without(run, "refused", reason(invalid));
    } catch (ControlException refusal) {
      String status =
          switch (refusal.kind()) {
            case BAD_INPUT -> "refused";
            case NO_DESIGN, INFEASIBLE -> "infeasible";
            case SOLVER_FAILURE -> Status.FAILED.id();
          };
      return Outcome.without(run, status, refusal.reason() + " " + refusal.remedy());
    } catch (CancellationException stopped) {
      throw stopped;
    } catch (RuntimeException fault) {
      return Outcome.without(
          run, Status.FAILED.id(), "A fault in Tubeworks or a plug-in: " + fault);
    }
  }

  /** EMF fills its lists as they are first read, so even reading takes turns. */
  private synchronized LoadedStudy load(List<String> overrides) throws InvalidStudyException {
    return Studies.load(base.study(), overrides, catalog);
  }

  private void check(Axis axis, String value) throws ExperimentException {
    String text = axis.attribute() + "=" + value;
    try {
      if (axis.isSeed()) {
        Long.parseLong(value);
      } else if (!Axis.serviceIds(axis.attribute(), catalog).contains(value)) {
        // An installed service passes here: whether it can be used depends on the other axes.
        load(List.of(text));
      }
    } catch (NumberFormatException notWhole) {
      throw Axis.refusal(text, "A seed is a whole number. Write a list or a range, such as 1..20.");
    } catch (InvalidStudyException invalid) {
      throw Axis.refusal(text, reason(invalid));
    }
  }

  private static String reason(InvalidStudyException invalid) {
    return invalid.getMessage().replaceAll("(?m)^--set .*?: error: ", "");
  }
}
