package org.tubeworks.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.model.StudyPackage;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.simulation.Status;
import org.tubeworks.simulation.Summary;
import org.tubeworks.solver.Extension;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.ScenarioPlants;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;

/** A study, run with the settings at each point of a grid. Several threads may run it at once. */
public final class Experiment {
  /** How many runs are tried for a value that is invalid without the other axes. */
  private static final int MOST_TRIALS = 100;

  private final LoadedStudy base;
  private final Catalog catalog;
  private final Grid grid;
  private final Draws draws;
  private final ScenarioPlants plants;

  /**
   * Checks each value, so that a slip shows before the first run.
   *
   * @param draws for every run, unless the grid varies the seed
   */
  public Experiment(
      LoadedStudy base, Catalog catalog, Grid grid, Draws draws, ScenarioPlants plants)
      throws ExperimentException {
    this.base = base;
    this.catalog = catalog;
    this.grid = grid.of(base.study());
    this.draws = draws;
    this.plants = plants;
    if (base.scenario().isPresent() && variesScenario()) {
      throw Axis.refusal(Studies.SCENARIO, "One is chosen already. Leave out --scenario.");
    }
    for (int a = 0; a < grid.axes().size(); a++) {
      for (String value : this.grid.axes().get(a).values()) {
        check(a, value);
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
        && (draws.disturbance().equals(Optional.of(Disturbance.NONE))
            || (!isUncertain(base.plant()) && !variesPlant()));
  }

  /** The study of one run. */
  public LoadedStudy study(int run) throws InvalidStudyException {
    List<String> overrides = new ArrayList<>();
    for (int a = 0; a < grid.axes().size(); a++) {
      if (!grid.axes().get(a).isSeed()) {
        overrides.add(grid.axes().get(a).attribute() + "=" + grid.values(run).get(a));
      }
    }
    return load(overrides);
  }

  /** The draws of one run, to be applied to its {@link #study}. */
  public Draws draws(int run) {
    int axis = grid.attributes().indexOf(Axis.SEED);
    return axis < 0
        ? draws
        : new Draws(
            draws.disturbance(), OptionalLong.of(Long.parseLong(grid.values(run).get(axis))));
  }

  /** Where the scenarios' plants are found. */
  public ScenarioPlants plants() {
    return plants;
  }

  Catalog catalog() {
    return catalog;
  }

  Draws draws() {
    return draws;
  }

  boolean variesScenario() {
    return grid.attributes().contains(Studies.SCENARIO);
  }

  /** Whether the runs may differ in more than the controller and the draws. */
  boolean variesPlant() {
    return grid.axes().stream().anyMatch(this::changesPlant);
  }

  /** The values of a run on the axes that change more than the controller and the draws. */
  List<String> plantValues(int run) {
    return IntStream.range(0, grid.axes().size())
        .filter(a -> changesPlant(grid.axes().get(a)))
        .mapToObj(grid.values(run)::get)
        .toList();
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
      Draws own = draws(run);
      Summary summary =
          new Simulation(
                  task, own.disturbanceOf(study), own.seedOf(study), "", plants.of(study, catalog))
              .execute(progress)
              .summary();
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

  private static boolean isUncertain(Plant plant) {
    return plant.signals().stream()
            .anyMatch(
                signal -> signal.disturbance() + signal.noise() + signal.initialUncertainty() > 0)
        || plant.loads().stream().anyMatch(load -> load.uncertainty() + load.signal().noise() > 0);
  }

  private boolean changesPlant(Axis axis) {
    String name = axis.attribute();
    return !axis.isSeed()
        && StudyPackage.Literals.CONTROLLER_SETUP.getEStructuralFeature(name) == null
        && catalog.all(Extension.class).stream()
            .noneMatch(
                s -> s.parameters().stream().anyMatch(p -> name.equals(s.id() + "." + p.name())));
  }

  /** EMF fills its lists as they are first read, so even reading takes turns. */
  private synchronized LoadedStudy load(List<String> overrides) throws InvalidStudyException {
    // The base's own overrides come again, so that they also prevail over a varied scenario.
    List<String> all = Stream.concat(base.overrides().stream(), overrides.stream()).toList();
    return Studies.load(base.study(), all, catalog);
  }

  private void check(int a, String value) throws ExperimentException {
    Axis axis = grid.axes().get(a);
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
      // A higher min may need the higher max of another axis.
      if (IntStream.rangeClosed(1, grid.size())
          .filter(run -> grid.values(run).get(a).equals(value))
          .limit(MOST_TRIALS)
          .noneMatch(this::isValid)) {
        throw Axis.refusal(text, reason(invalid));
      }
    }
  }

  private boolean isValid(int run) {
    try {
      study(run);
      return true;
    } catch (InvalidStudyException invalid) {
      return false;
    }
  }

  private static String reason(InvalidStudyException invalid) {
    return invalid.getMessage().replaceAll("(?m)^--(set|scenario) .*?: error: ", "");
  }
}
