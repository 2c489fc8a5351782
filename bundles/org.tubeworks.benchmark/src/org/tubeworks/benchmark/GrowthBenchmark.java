package org.tubeworks.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;

/** How the times of a disturbed chain grow with ten times the subsystems, or the steps. */
final class GrowthBenchmark {
  private static final int FACTOR = 10;

  /** The third size is left out beyond this many subsystems times steps. */
  private static final long MOST_SAMPLES = 200_000;

  /** The missions that grow in steps are this many times as long, on two subsystems. */
  private static final int LONGER = 6;

  private final Bench bench;
  private final Report report;
  private final Chain chain;
  private final Settings settings;

  GrowthBenchmark(Bench bench, Chain chain) {
    this.bench = bench;
    this.chain = chain;
    report = bench.report();
    settings = chain.settings().withCost("quadratic");
  }

  void run(int count, int steps) throws ControlException {
    inSubsystems(count, steps);
    inSteps(LONGER * steps);
  }

  private void inSubsystems(int count, int steps) throws ControlException {
    List<Integer> sizes = new ArrayList<>(List.of(count, FACTOR * count));
    if ((long) FACTOR * FACTOR * count * steps <= MOST_SAMPLES) {
      sizes.add(FACTOR * FACTOR * count);
    }
    report.heading("Growth in subsystems: " + steps + " steps, disturbed, quadratic cost");
    List<Measurement> own = new ArrayList<>();
    List<Measurement> rival = new ArrayList<>();
    List<String> heaps = new ArrayList<>();
    for (int size : sizes) {
      Plant plant = Bench.disturbed(chain.plant(size, steps));
      // The smaller plants have warmed the code up for the third.
      boolean warm = own.size() == 2;
      Bench.resetPeakHeap();
      own.add(measure(bench.task(plant, settings), warm));
      heaps.add(Bench.peakHeap());
      rival.add(measure(bench.rival(plant, settings), warm));
    }
    GrowthTable table = new GrowthTable(report, sizes);
    table.hierarchy(own);
    report.row(
        "peak heap, of " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB",
        heaps.toArray(String[]::new));
    table.rival(rival);
  }

  private void inSteps(int steps) throws ControlException {
    report.heading("Growth in steps: 2 subsystems, disturbed, quadratic cost");
    List<Integer> lengths = List.of(steps, FACTOR * steps);
    List<Measurement> own = new ArrayList<>();
    for (int length : lengths) {
      own.add(bench.measureWarm(bench.task(Bench.disturbed(chain.plant(2, length)), settings)));
    }
    new GrowthTable(report, lengths).hierarchy(own);
  }

  private Measurement measure(ControlTask task, boolean warm) throws ControlException {
    return warm ? bench.measure(task) : bench.measureWarm(task);
  }
}
