package org.tubeworks.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.tubeworks.benchmark.survey.Percentile;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Plant;
import org.tubeworks.control.ProblemListener;
import org.tubeworks.control.Settings;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.SolverSession;

/** Every solver on the same upper and lower problems, taken from real runs. */
final class SolverBenchmark {
  private static final int UPPER_SAMPLES = 5;
  private static final int LOWER_SAMPLES = 1000;

  /** The lower problems come from a mission cut to this many steps. */
  private static final int LOWER_STEPS = 200;

  private static final double TIME_LIMIT = 2;

  private final Bench bench;

  SolverBenchmark(Bench bench) {
    this.bench = bench;
  }

  void run(Plant stated, Settings given) throws ControlException {
    Plant plant = Bench.disturbed(stated);
    Settings settings = given.withCost("absolute");
    int plans = (plant.steps() - 1) / settings.slowRatio() + 1;
    int planStride = Math.max(1, plans / UPPER_SAMPLES) * settings.slowRatio();
    Map<Integer, Problem> upper = new TreeMap<>();
    Bench.run(
        bench
            .task(plant, settings)
            .withListener(
                (step, subsystem, problem) -> {
                  if (subsystem == ProblemListener.WHOLE_PLANT
                      && step % planStride == 0
                      && step / planStride < UPPER_SAMPLES) {
                    upper.put(step, problem);
                  }
                }));
    compare("Upper problems", List.of(List.copyOf(upper.values())), false);

    Plant cut = plant.withSteps(Math.min(plant.steps(), LOWER_STEPS));
    int stride = Math.max(1, cut.steps() * plant.subsystems().size() / LOWER_SAMPLES);
    Map<Integer, List<Problem>> lower = new TreeMap<>();
    Bench.run(
        bench
            .task(cut, settings)
            .withListener(
                (step, subsystem, problem) -> {
                  if (subsystem != ProblemListener.WHOLE_PLANT && step % stride == 0) {
                    lower.computeIfAbsent(subsystem, key -> new ArrayList<>()).add(problem);
                  }
                }));
    compare("Lower problems", List.copyOf(lower.values()), true);
  }

  /** Each series goes through one session, as it does in a run. */
  private void compare(String title, List<List<Problem>> series, boolean warmUp) {
    Report report = bench.report();
    report.heading(
        title + ": " + series.stream().mapToInt(List::size).sum() + " with the absolute cost");
    Map<String, double[]> times = new LinkedHashMap<>();
    for (String id : List.of("builtin", "highs", "lpsolve")) {
      bench
          .solver(id)
          .ifPresent(
              solver -> {
                if (warmUp) {
                  solveAll(solver, series);
                }
                double[] seconds = solveAll(solver, series);
                times.put(id, seconds);
                long failed = Arrays.stream(seconds).filter(Double::isInfinite).count();
                report.line(
                    id + ": median, 99th percentile",
                    Report.time(Percentile.of(seconds, 0.5))
                        + ", "
                        + Report.time(Percentile.of(seconds, 0.99))
                        + (failed == 0
                            ? ""
                            : " ("
                                + failed
                                + " not solved within "
                                + Report.time(TIME_LIMIT)
                                + ")"));
              });
    }
    double[] own = times.remove("builtin");
    for (double share : new double[] {0.5, 0.99}) {
      double rival =
          times.values().stream()
              .mapToDouble(seconds -> Percentile.of(seconds, share))
              .min()
              .orElse(Double.NaN);
      report.ratio(
          "better rival over builtin: " + (share == 0.5 ? "median" : "99th percentile"),
          own == null ? Double.NaN : rival / Percentile.of(own, share));
    }
  }

  private double[] solveAll(Supplier<SolverSession> solver, List<List<Problem>> series) {
    DoubleStream.Builder seconds = DoubleStream.builder();
    for (List<Problem> problems : series) {
      try (SolverSession session = solver.get()) {
        problems.forEach(problem -> seconds.add(bench.solveTime(session, problem, TIME_LIMIT)));
      }
    }
    return seconds.build().toArray();
  }
}
