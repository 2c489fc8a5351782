package org.tubeworks.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.ProblemListener;
import org.tubeworks.simulation.Summary;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.SolverSession;

/** How the times grow with ten times the subsystems, and with ten times the steps. */
final class GrowthBenchmark {
  private static final int FACTOR = 10;
  private static final int SHORT_REPEATS = 9;

  private final Bench bench;
  private final Chain chain;

  GrowthBenchmark(Bench bench, Chain chain) {
    this.bench = bench;
    this.chain = chain;
  }

  void run(int count, int steps) throws ControlException {
    Plant small = chain.plant(count, steps);
    Plant large = chain.plant(FACTOR * count, steps);
    String sizes = "Growth: " + count + " to " + large.name() + ", " + steps + " steps";
    bench.report().heading(sizes);
    compareRuns(small, large);
    bench.report().heading(sizes + ", unforecast references");
    compareRuns(Bench.unforecast(small), Bench.unforecast(large));
    bench
        .report()
        .heading("Growth: " + steps + " to " + FACTOR * steps + " steps, " + small.name());
    double longer = firstUpperSolve(chain.plant(count, FACTOR * steps));
    growth("one upper solve", firstUpperSolve(small), longer);
  }

  /** The large plant goes first, so that the small one is not timed on cold code. */
  private void compareRuns(Plant small, Plant large) throws ControlException {
    Bench.resetPeakHeap();
    List<Summary> after = bench.repeatedRuns(bench.task(large, chain.settings()));
    String peak = Bench.peakHeap();
    List<Summary> before = bench.repeatedRuns(bench.task(small, chain.settings()));
    double largeDesign = design(large);
    growth("design", design(small), largeDesign);
    growth(
        "upper level",
        Report.median(before, run -> run.seconds().upper()),
        Report.median(after, run -> run.seconds().upper()));
    growth(
        "lower level",
        Report.median(before, run -> run.seconds().lower()),
        Report.median(after, run -> run.seconds().lower()));
    bench
        .report()
        .line("peak heap", peak + " of " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB");
  }

  private double design(Plant plant) throws ControlException {
    ControlTask task = bench.task(plant, chain.settings());
    double[] seconds = new double[SHORT_REPEATS];
    for (int k = 0; k < seconds.length; k++) {
      long begun = System.nanoTime();
      task.controller().design(task).close();
      seconds[k] = (System.nanoTime() - begun) / 1e9;
    }
    return Report.percentile(seconds, 0.5);
  }

  private double firstUpperSolve(Plant plant) throws ControlException {
    List<Problem> posed = new ArrayList<>();
    ControlTask task =
        bench
            .task(plant, chain.settings())
            .withListener(
                (step, subsystem, problem) -> {
                  if (subsystem == ProblemListener.WHOLE_PLANT) {
                    posed.add(problem);
                  }
                });
    try (ControlLaw law = task.controller().design(task)) {
      law.decide(0, plant.initialState());
    }
    double[] seconds = new double[SHORT_REPEATS];
    for (int k = 0; k < seconds.length; k++) {
      try (SolverSession session = task.openSolver()) {
        seconds[k] =
            bench.solveTime(session, posed.get(posed.size() - 1), Double.POSITIVE_INFINITY);
      }
    }
    return Report.percentile(seconds, 0.5);
  }

  private void growth(String label, double before, double after) {
    bench
        .report()
        .line(
            label,
            Report.time(before)
                + " to "
                + Report.time(after)
                + ": "
                + Report.number(after / before)
                + " times");
  }
}
