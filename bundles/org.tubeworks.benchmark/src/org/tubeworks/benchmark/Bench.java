package org.tubeworks.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Settings;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.simulation.Summary;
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
 * @param report where figures go
 * @param cancelled stops the work
 */
record Bench(Catalog catalog, int repeats, Report report, BooleanSupplier cancelled) {
  /** HiGHS's own default, where the bundle sets a tighter one for the controller's sake. */
  private static final String HIGHS_TOLERANCE = "1e-7";

  ControlTask task(Plant plant, Settings settings) throws ControlException {
    return catalog.task(plant, settings).withCancellation(cancelled);
  }

  /** A whole run, which must keep its limits to count. */
  static Run run(ControlTask task) throws ControlException {
    Run run = Simulation.run(task, Disturbance.CORNERS, Disturbance.DEFAULT_SEED);
    task.checkCancelled();
    if (!run.summary().limitsKept()) {
      throw new IllegalStateException("A run of " + task.plant().name() + " broke a limit");
    }
    return run;
  }

  List<Summary> repeatedRuns(ControlTask task) throws ControlException {
    List<Summary> runs = new ArrayList<>();
    while (runs.size() < repeats) {
      runs.add(run(task).summary());
    }
    return runs;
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

  /** The plant with its planner told only the first value of each state's reference. */
  static Plant unforecast(Plant plant) {
    List<Subsystem> parts = new ArrayList<>();
    for (Subsystem part : plant.subsystems()) {
      List<Signal> states =
          part.states().stream()
              .map(
                  state ->
                      state.toBuilder().forecast(Profile.constant(state.reference().at(0))).build())
              .toList();
      parts.add(part.toBuilder().states(states).build());
    }
    return new Plant(plant.name(), plant.sampleTime(), plant.steps(), parts, plant.couplings());
  }

  private static Stream<MemoryPoolMXBean> heapPools() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP);
  }
}
