package org.tubeworks.benchmark;

import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Summary;

/**
 * A controller on a plant: times in seconds, and the outcome.
 *
 * @param total on the wall clock, with the simulation and the audit
 * @param processor what all threads spent on that
 * @param start the design and the first step
 * @param upper the plans after the first step
 * @param lower the fast controllers after the first step
 * @param outside all but the design and the decisions: estimator, monitor, plant, audit and records
 * @param slowestStep after the first
 * @param outcome runs differ only in their times
 */
record Measurement(
    double total,
    double processor,
    double start,
    double upper,
    double lower,
    double outside,
    double slowestStep,
    Summary outcome) {
  static Measurement ofOneRun(ControlTask task) throws ControlException {
    ProcessorClock clock = new ProcessorClock();
    // A controller's own threads end with the run, so they are read at its last step.
    Run run =
        Bench.run(
            task,
            step -> {
              if (step == task.plant().steps()) {
                clock.seconds();
              }
            });
    double processor = clock.seconds();
    Summary.Seconds seconds = run.summary().seconds();
    double start = seconds.design() + run.effort(0).seconds();
    return new Measurement(
        seconds.total(),
        processor,
        start,
        later(run).mapToDouble(k -> run.effort(k).upperSeconds()).sum(),
        later(run).mapToDouble(k -> run.effort(k).lowerSeconds()).sum(),
        seconds.total() - start - later(run).mapToDouble(k -> run.effort(k).seconds()).sum(),
        later(run).mapToDouble(k -> run.effort(k).seconds()).max().orElse(0),
        run.summary());
  }

  static Measurement median(List<Measurement> runs) {
    return new Measurement(
        Report.median(runs, Measurement::total),
        Report.median(runs, Measurement::processor),
        Report.median(runs, Measurement::start),
        Report.median(runs, Measurement::upper),
        Report.median(runs, Measurement::lower),
        Report.median(runs, Measurement::outside),
        Report.median(runs, Measurement::slowestStep),
        runs.get(0).outcome());
  }

  /** The steps after the first. */
  static IntStream later(Run run) {
    return IntStream.range(1, run.stepsDone());
  }
}
