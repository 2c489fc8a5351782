package org.tubeworks.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.control.Signal;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.SolveOptions;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;

/**
 * What the parts of a benchmark share.
 *
 * @param catalog the services
 * @param repeats how many measurements a median is taken over
 * @param threads how many a measured run may use
 * @param report where figures go
 * @param cancelled stops the work
 */
record Bench(Catalog catalog, int repeats, int threads, Report report, BooleanSupplier cancelled) {
  /** HiGHS's own default, where the bundle sets a tighter one for the controller's sake. */
  private static final String HIGHS_TOLERANCE = "1e-7";

  /** The rival plans this many steps ahead, at every step. */
  static final int RIVAL_HORIZON = 40;

  /** Of the range between a state's limits: 0.03 degrees for the rooms. */
  private static final double DISTURBANCE = 0.00375;

  /** Runs that only warm the JIT up stop after this long, or after a few. */
  private static final double WARM_UP_SECONDS = 3;

  private static final int WARM_UP_RUNS_PER_REPEAT = 4;

  /** Repeats stop early once they have taken this long. */
  private static final double REPEAT_SECONDS = 12;

  ControlTask task(Plant plant, Settings settings) throws ControlException {
    return catalog.task(plant, settings).withCancellation(cancelled);
  }

  /** The receding-horizon MPC that the hierarchy is measured against. */
  ControlTask rival(Plant plant, Settings settings) throws ControlException {
    return task(plant, rival(settings));
  }

  static Settings rival(Settings settings) {
    return settings.withController("centralized").withSolver("builtin").withHorizon(RIVAL_HORIZON);
  }

  static Settings quadratic(Settings settings) {
    return settings.withCost("quadratic").withSolver("builtin");
  }

  static Run run(ControlTask task) throws ControlException {
    return run(task, step -> {});
  }

  /** A whole run, under the same disturbances each time. */
  static Run run(ControlTask task, IntConsumer afterStep) throws ControlException {
    Run run =
        new Simulation(task, Disturbance.CORNERS, Disturbance.DEFAULT_SEED, "").execute(afterStep);
    task.checkCancelled();
    if (run.stepsDone() < task.plant().steps()) {
      throw new IllegalStateException(
          "A run of " + task.plant().name() + " ended early: " + run.summary().message());
    }
    return run;
  }

  /** Warms the JIT up, unless a single run is wanted, and then measures. */
  Measurement measureWarm(ControlTask task) throws ControlException {
    runs(task, WARM_UP_RUNS_PER_REPEAT * (repeats - 1), WARM_UP_SECONDS);
    return measure(task);
  }

  Measurement measure(ControlTask task) throws ControlException {
    return Measurement.median(runs(task, repeats, REPEAT_SECONDS));
  }

  /** Work that a run forks, as parallel streams do, stays in the pool that the run is in. */
  private List<Measurement> runs(ControlTask task, int most, double seconds)
      throws ControlException {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      List<Measurement> runs = new ArrayList<>();
      long begun = System.nanoTime();
      while (runs.size() < most
          && (runs.isEmpty() || (System.nanoTime() - begun) / 1e9 < seconds)) {
        FutureTask<Measurement> run = new FutureTask<>(() -> Measurement.ofOneRun(task));
        pool.execute(run);
        runs.add(run.get());
      }
      return runs;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof ControlException refusal) {
        throw refusal;
      }
      throw failure.getCause() instanceof RuntimeException fault
          ? fault
          : new IllegalStateException(failure.getCause());
    } finally {
      pool.shutdown();
    }
  }

  /** A solver at its defaults; empty, with a line in the report, when it is not to be had. */
  Optional<Supplier<SolverSession>> solver(String id) {
    Optional<Solver> solver =
        catalog.find(Solver.class, id).filter(found -> found.whyUnavailable().isEmpty());
    if (solver.isEmpty()) {
      report.line(id, "not available");
    }
    Settings defaults =
        Settings.DEFAULTS.withParameter("highs", "feasibilityTolerance", HIGHS_TOLERANCE);
    return solver.map(found -> () -> found.open(defaults.parametersOf(found)));
  }

  /** The seconds that one solve takes; infinite if it does not end at the optimum. */
  double solveTime(SolverSession session, Problem problem, double timeLimit) {
    long begun = System.nanoTime();
    Solution solution = session.solve(problem, new SolveOptions(timeLimit, cancelled));
    double seconds = (System.nanoTime() - begun) / 1e9;
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    return solution.isOptimal() ? seconds : Double.POSITIVE_INFINITY;
  }

  static void resetPeakHeap() {
    System.gc();
    heapPools().forEach(MemoryPoolMXBean::resetPeakUsage);
  }

  /** The pools' peaks added up, garbage included: more than was ever needed at once. */
  static String peakHeap() {
    return (heapPools().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() >> 20) + " MiB";
  }

  /** The plant itself if it is disturbed; else with a disturbance on each state with two limits. */
  static Plant disturbed(Plant plant) {
    if (plant.isDisturbed()) {
      return plant;
    }
    List<Signal> signals = new ArrayList<>(plant.signals());
    for (int s = 0; s < plant.states().size(); s++) {
      double range = signals.get(s).max() - signals.get(s).min();
      if (Double.isFinite(range)) {
        signals.set(s, signals.get(s).toBuilder().disturbance(DISTURBANCE * range).build());
      }
    }
    return plant.withSignals(signals);
  }

  private static Stream<MemoryPoolMXBean> heapPools() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP);
  }
}
