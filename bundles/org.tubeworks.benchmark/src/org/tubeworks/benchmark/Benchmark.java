package org.tubeworks.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;

/** Measures speed and memory side by side with the rivals, and prints the figures as they come. */
public final class Benchmark {
  private final Bench bench;

  /**
   * Takes how many measurements each median is over, how many threads either controller may use,
   * and where the lines of text go.
   */
  public Benchmark(
      Catalog catalog,
      int repeats,
      int threads,
      Consumer<String> lines,
      BooleanSupplier cancelled) {
    bench = new Bench(catalog, repeats, threads, new Report(lines), cancelled);
    lines.accept(
        String.format(
            Locale.ROOT,
            "Medians of %d, on %d of %d processors, %s %s, Java %s",
            repeats,
            threads,
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            System.getProperty("java.version")));
  }

  /** The closed loop beside a receding-horizon MPC, and with the planner on its own thread. */
  public void loop(Plant plant, Settings settings) throws ControlException {
    new LoopBenchmark(bench).everyCase(plant, hierarchical(settings));
  }

  /** The same for each plant in one case alone: disturbed, with the quadratic cost. */
  public void rival(List<Plant> plants, Settings settings) throws ControlException {
    new LoopBenchmark(bench).mainCase(plants, hierarchical(settings));
  }

  /** That case beside OSQP, which the Python interpreter must have. */
  public void osqp(Path python, Plant plant, Settings settings)
      throws ControlException, IOException {
    new OsqpBenchmark(bench, python).run(plant, hierarchical(settings));
  }

  /** That case at the pace of live control with time to spare, beside a simulated run. */
  public void live(Plant plant, Settings settings) throws ControlException {
    new RealTimeBenchmark(bench).withTimeToSpare(plant, hierarchical(settings));
  }

  /** A plant with transfers, delays and an estimator, on this mission and longer ones. */
  public void posed(int steps) throws ControlException {
    new PosedBenchmark(bench).lengths(steps);
  }

  /** A plant with the longest delay that a study may have. */
  public void delay(int steps) throws ControlException {
    new PosedBenchmark(bench).longDelay(steps);
  }

  /** The three solvers on the plant's upper and lower problems. */
  public void solvers(Plant plant, Settings settings) throws ControlException {
    new SolverBenchmark(bench).run(plant, hierarchical(settings));
  }

  /** A chain beside longer ones, and a mission beside one with ten times the steps. */
  public void growth(Chain chain, int count, int steps) throws ControlException {
    new GrowthBenchmark(bench, chain).run(count, steps);
  }

  /** A run of a study by the product installed at home, against an empty start of it. */
  public void start(Path home, Path study) throws IOException {
    new StartBenchmark(bench, home).againstEmptyStart(study);
  }

  /** A disturbed run of a study, which has this plant, with each controller in a new process. */
  public void cold(Path home, Path study, Plant plant) throws IOException {
    new StartBenchmark(bench, home).againstRival(study, plant);
  }

  private static Settings hierarchical(Settings settings) {
    return settings.withController(Settings.DEFAULTS.controller());
  }
}
