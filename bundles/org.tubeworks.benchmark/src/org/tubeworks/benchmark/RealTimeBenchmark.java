package org.tubeworks.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.tubeworks.benchmark.survey.Percentile;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Summary;

/** The pace of live control: how long a step takes, and what it costs beside a simulated run. */
final class RealTimeBenchmark {
  /** The time that is left for a plan, in those of the slowest step. */
  private static final double HEADROOM = 3;

  /** As in live control, a step waits for its plan for this share of the time between steps. */
  private static final double PATIENCE = 0.25;

  /** A mission with time to spare is cut to pause for about this long. */
  private static final double SPARE_SECONDS = 20;

  private final Bench bench;
  private final Report report;

  RealTimeBenchmark(Bench bench) {
    this.bench = bench;
    report = bench.report();
  }

  /** A plan needs a good part of a slow interval. */
  void hurried(Plant plant, Settings settings, Measurement simulated) throws ControlException {
    double pause = HEADROOM * simulated.slowestStep() / settings.slowRatio();
    report.heading("Planner on its own thread: " + Report.time(pause) + " between steps");
    ControlTask task = bench.task(plant, settings);
    List<Run> runs = new ArrayList<>();
    // The first run warms up the code that only this pace uses.
    for (int k = 0; k <= bench.repeats(); k++) {
      runs.add(paced(task, pause));
    }
    print(runs.subList(1, runs.size()), simulated.outcome());
  }

  /** Any plan comes while its step still waits. */
  void withTimeToSpare(Plant stated, Settings given) throws ControlException {
    Plant plant = Bench.disturbed(stated);
    Settings settings = Bench.quadratic(given);
    double slowest = bench.measureWarm(bench.task(plant, settings)).slowestStep();
    double pause = HEADROOM * slowest / PATIENCE;
    Plant cut = plant.withSteps((int) Math.min(plant.steps(), Math.ceil(SPARE_SECONDS / pause)));
    report.heading(
        "Live with "
            + Report.time(pause)
            + " between steps: "
            + LoopBenchmark.title(cut, settings));
    ControlTask task = bench.task(cut, settings);
    print(List.of(paced(task, pause)), Bench.run(task).summary());
  }

  private static Run paced(ControlTask task, double pause) throws ControlException {
    return Bench.run(
        task.withPace(ControlTask.Pace.REAL_TIME)
            .withPatience(Duration.ofNanos((long) (PATIENCE * pause * 1e9))),
        step -> LockSupport.parkNanos((long) (pause * 1e9)));
  }

  private void print(List<Run> runs, Summary simulated) {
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
    Summary worst =
        runs.stream()
            .map(Run::summary)
            .max(Comparator.comparingDouble(Summary::worstViolation).thenComparing(Summary::cost))
            .orElseThrow();
    report.line("cost, worst violation", Report.cost(worst) + ", " + Report.violation(worst));
    report.line(
        "cost over that of a simulated run",
        String.format(Locale.ROOT, "%.4f", worst.cost() / simulated.cost()));
    report.line(
        "late plans and other fallbacks",
        "" + runs.stream().mapToInt(run -> run.summary().fallbacks()).sum());
  }
}
