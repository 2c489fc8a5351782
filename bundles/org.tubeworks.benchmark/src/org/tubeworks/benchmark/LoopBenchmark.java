package org.tubeworks.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Controller;
import org.tubeworks.control.Cost;
import org.tubeworks.control.Plant;
import org.tubeworks.control.SetEncoding;
import org.tubeworks.control.Settings;
import org.tubeworks.control.baselines.MissionPlanner;
import org.tubeworks.simulation.Summary;
import org.tubeworks.solver.Extension;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;

/** The whole closed loop against the centralized controller and against one solve by HiGHS. */
final class LoopBenchmark {
  private static final int SAMPLED_STEPS = 8;
  private static final double HIGHS_TIME_LIMIT = 900;

  private final Bench bench;
  private final Report report;

  LoopBenchmark(Bench bench) {
    this.bench = bench;
    report = bench.report();
  }

  void run(Plant plant, Settings settings) throws ControlException {
    for (String cost : List.of("absolute", "quadratic")) {
      report.heading(
          "Closed loop: " + plant.name() + ", " + plant.steps() + " steps, " + cost + " cost");
      ControlTask task = bench.task(plant, settings.withCost(cost));
      List<Summary> runs = hierarchical(plant, task.settings());
      double total = Report.median(runs, run -> run.seconds().total());
      report.line(
          "cost over the optimum",
          String.format(Locale.ROOT, "%.4f", runs.get(0).cost() / MissionPlanner.optimum(task)));
      centralized(task, total, Report.median(runs, run -> run.seconds().slowestStep()));
      if (cost.equals("absolute")) {
        highs(task, total);
        report.heading(
            "The same with unforecast references, so that the fast controllers must solve");
        hierarchical(Bench.unforecast(plant), task.settings());
      }
    }
  }

  private List<Summary> hierarchical(Plant plant, Settings settings) throws ControlException {
    Catalog installed = bench.catalog();
    installed.check(settings);
    CountingSolver counter =
        new CountingSolver(installed.find(Solver.class, settings.solver()).orElseThrow());
    List<Extension> services = new ArrayList<>(List.of(counter));
    Stream.of(Controller.class, SetEncoding.class, Cost.class)
        .map(installed::all)
        .forEach(services::addAll);
    Bench.resetPeakHeap();
    List<Summary> runs =
        bench.repeatedRuns(
            new Catalog(services).task(plant, settings).withCancellation(bench.cancelled()));
    report.seconds("whole run", Report.median(runs, run -> run.seconds().total()));
    report.seconds("  design", Report.median(runs, run -> run.seconds().design()));
    report.seconds("  upper level", Report.median(runs, run -> run.seconds().upper()));
    report.seconds("  lower level", Report.median(runs, run -> run.seconds().lower()));
    report.seconds("slowest step", Report.median(runs, run -> run.seconds().slowestStep()));
    Summary.Seconds first = runs.get(0).seconds();
    report.line(
        "first repeat: whole run, slowest step",
        Report.time(first.total()) + ", " + Report.time(first.slowestStep()));
    report.line(
        "solver calls, fallbacks", counter.solves() / runs.size() + ", " + runs.get(0).fallbacks());
    report.line("peak heap", Bench.peakHeap());
    return runs;
  }

  /** Samples steps along the optimal trajectory, which is what that controller follows. */
  private void centralized(ControlTask task, double hierarchicalTotal, double hierarchicalSlowest)
      throws ControlException {
    Plant plant = task.plant();
    int samples = Math.min(SAMPLED_STEPS, plant.steps());
    double[] seconds = new double[samples];
    double total = 0;
    try (MissionPlanner planner = MissionPlanner.centralized(task)) {
      var optimal = planner.plan(0, plant.initialState());
      for (int sample = 0; sample < samples; sample++) {
        int step = sample * plant.steps() / samples;
        long begun = System.nanoTime();
        try (MissionPlanner fresh = MissionPlanner.centralized(task)) {
          fresh.plan(step, optimal.state(step));
        }
        seconds[sample] = (System.nanoTime() - begun) / 1e9;
        // The trapezoid rule, with no time at the mission's end.
        total += (sample == 0 ? 0.5 : 1) * seconds[sample] * plant.steps() / samples;
      }
    }
    double slowest = Arrays.stream(seconds).max().orElseThrow();
    report.seconds("centralized: slowest of " + samples + " sampled steps", slowest);
    report.seconds("centralized: whole run, estimated from those", total);
    report.ratio("centralized over hierarchical: slowest step", slowest / hierarchicalSlowest);
    report.ratio("centralized over hierarchical: whole run", total / hierarchicalTotal);
  }

  private void highs(ControlTask task, double hierarchicalTotal) {
    bench
        .solver("highs")
        .ifPresent(
            highs -> {
              try (MissionPlanner planner = MissionPlanner.centralized(task);
                  SolverSession session = highs.get()) {
                double seconds =
                    bench.solveTime(
                        session, planner.problem(0, task.plant().initialState()), HIGHS_TIME_LIMIT);
                report.seconds("HiGHS: the centralized problem, once", seconds);
                report.ratio(
                    "whole hierarchical run over that",
                    Double.isFinite(seconds) ? hierarchicalTotal / seconds : Double.NaN);
              }
            });
  }
}
