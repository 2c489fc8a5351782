package org.tubeworks.benchmark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.tubeworks.benchmark.survey.Percentile;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.simulation.Run;

/** How long a step takes while the planner works on its own thread. */
final class RealTimeBenchmark {
  /** A slow interval lasts this many of the planner's slowest solves. */
  private static final double HEADROOM = 3;

  private final Bench bench;

  RealTimeBenchmark(Bench bench) {
    this.bench = bench;
  }

  /** Steps are spaced out on the wall clock, so that the plans can be on time. */
  void run(Plant plant, Settings settings, double slowestPlan) throws ControlException {
    double pause = HEADROOM * slowestPlan / settings.slowRatio();
    Report report = bench.report();
    report.heading("Planner on its own thread: " + Report.time(pause) + " between steps");
    ControlTask task = bench.task(plant, settings).withPace(ControlTask.Pace.REAL_TIME);
    List<Run> runs = new ArrayList<>();
    // The first run warms up the code that only this pace uses.
    for (int k = 0; k <= bench.repeats(); k++) {
      runs.add(Bench.run(task, step -> LockSupport.parkNanos((long) (pause * 1e9))));
    }
    runs.remove(0);
    double[] seconds =
        runs.stream()
            .flatMapToDouble(
                run -> Measurement.later(run).mapToDouble(k -> run.effort(k).seconds()))
            .toArray();
    if (seconds.length > 0) {
      report.row("", "median", "99 %", "99.9 %", "slowest");
      report.row(
          seconds.length + " steps after the first",
          Report.time(Percentile.of(seconds, 0.5)),
          Report.time(Percentile.of(seconds, 0.99)),
          Report.time(Percentile.of(seconds, 0.999)),
          Report.time(Percentile.of(seconds, 1)));
    }
    Measurement worst =
        runs.stream()
            .map(run -> Measurement.of(List.of(run)))
            .max(Comparator.comparingDouble(run -> run.outcome().worstViolation()))
            .orElseThrow();
    report.line("cost, worst violation", worst.cost() + ", " + worst.violation());
    report.line(
        "late plans and other fallbacks",
        "" + runs.stream().mapToInt(run -> run.summary().fallbacks()).sum());
  }
}
