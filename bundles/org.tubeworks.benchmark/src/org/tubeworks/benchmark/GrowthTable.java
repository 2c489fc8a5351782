package org.tubeworks.benchmark;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tubeworks.simulation.Summary;

/** A column of figures per size, and the factors by which the times grow. */
record GrowthTable(Report report, List<Integer> sizes) {
  void hierarchy(List<Measurement> runs) {
    whole("hierarchical", runs);
    growth("  design and first step", runs, Measurement::start);
    growth("  planner", runs, Measurement::upper);
    growth("  fast controllers", runs, Measurement::lower);
    outcome(runs);
  }

  void rival(List<Measurement> runs) {
    whole("centralized, horizon " + Bench.RIVAL_HORIZON, runs);
    outcome(runs);
  }

  private void growth(String label, List<Measurement> runs, ToDoubleFunction<Measurement> part) {
    double[] seconds = runs.stream().mapToDouble(part).toArray();
    String factors =
        IntStream.range(1, seconds.length)
            .mapToObj(k -> Report.number(seconds[k] / seconds[k - 1]))
            .collect(Collectors.joining(", "));
    row(label, runs.stream().mapToDouble(part).mapToObj(Report::time), factors);
  }

  private void whole(String controller, List<Measurement> runs) {
    row(controller, sizes.stream().map(String::valueOf), "times");
    growth("whole run", runs, Measurement::total);
    growth("  processor time", runs, Measurement::processor);
  }

  private void outcome(List<Measurement> runs) {
    growth("slowest step after the first", runs, Measurement::slowestStep);
    cells("cost", runs, Report::cost);
    cells("worst violation, in units of scale", runs, Report::violation);
  }

  private void cells(String label, List<Measurement> runs, Function<Summary, String> cell) {
    row(label, runs.stream().map(Measurement::outcome).map(cell), "");
  }

  private void row(String label, Stream<String> cells, String last) {
    report.row(label, Stream.concat(cells, Stream.of(last)).toArray(String[]::new));
  }
}
