package org.tubeworks.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.simulation.Summary;

/** The whole closed loop beside a receding-horizon MPC, with what each costs and breaks. */
final class LoopBenchmark {
  private final Bench bench;
  private final Report report;

  LoopBenchmark(Bench bench) {
    this.bench = bench;
    report = bench.report();
  }

  void everyCase(Plant plant, Settings settings) throws ControlException {
    Plant disturbed = Bench.disturbed(plant);
    Settings quadratic = Bench.quadratic(settings);
    if (!plant.isDisturbed() && disturbed.isDisturbed()) {
      compare(plant, quadratic);
    }
    Measurement hierarchy = compare(disturbed, quadratic);
    compare(disturbed, settings.withCost("absolute"));
    new RealTimeBenchmark(bench).hurried(disturbed, quadratic, hierarchy);
  }

  /** Each plant disturbed and with the quadratic cost, and the growth from one to the next. */
  void mainCase(List<Plant> plants, Settings settings) throws ControlException {
    List<Measurement> own = new ArrayList<>();
    for (Plant plant : plants) {
      own.add(compare(Bench.disturbed(plant), Bench.quadratic(settings)));
    }
    if (plants.size() > 1) {
      report.heading("Growth in subsystems");
      new GrowthTable(report, plants.stream().map(plant -> plant.subsystems().size()).toList())
          .hierarchy(own);
    }
  }

  static String title(Plant plant, Settings settings) {
    return plant.name()
        + ", "
        + plant.steps()
        + " steps, "
        + (plant.isDisturbed() ? "disturbed, " : "undisturbed, ")
        + settings.cost()
        + " cost";
  }

  static void outcomes(Report report, Summary own, Summary rival) {
    report.row(
        "cost",
        Report.cost(own),
        Report.cost(rival),
        String.format(Locale.ROOT, "%.4f", rival.cost() / own.cost()));
    report.row(
        "worst violation, in units of scale", Report.violation(own), Report.violation(rival));
    report.row("fallbacks", "" + own.fallbacks(), "" + rival.fallbacks());
  }

  /** Returns the hierarchy's figures. */
  private Measurement compare(Plant plant, Settings settings) throws ControlException {
    report.heading("Closed loop: " + title(plant, settings));
    Measurement own = bench.measureWarm(bench.task(plant, settings));
    Measurement rival = bench.measureWarm(bench.rival(plant, settings));
    report.row("", "hierarchical", "horizon " + Bench.RIVAL_HORIZON, "its multiple");
    times("whole run", own, rival, Measurement::total);
    times("  processor time", own, rival, Measurement::processor);
    times("  design and first step", own, rival, Measurement::start);
    times("  later steps", own, rival, run -> run.upper() + run.lower());
    report.row("    planner", Report.time(own.upper()));
    report.row("    fast controllers", Report.time(own.lower()));
    times("  outside the control law", own, rival, Measurement::outside);
    times("slowest step after the first", own, rival, Measurement::slowestStep);
    outcomes(report, own.outcome(), rival.outcome());
    return own;
  }

  private void times(
      String label, Measurement own, Measurement rival, ToDoubleFunction<Measurement> part) {
    report.times(label, part.applyAsDouble(own), part.applyAsDouble(rival));
  }
}
