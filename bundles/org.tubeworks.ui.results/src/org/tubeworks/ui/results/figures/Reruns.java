package org.tubeworks.ui.results.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.model.LimitedSignal;
import org.tubeworks.model.Signal;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.io.StudyFormatException;
import org.tubeworks.model.values.SignalPaths;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.simulation.Status;
import org.tubeworks.simulation.Summary;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;

/** Repeats a run with one limit relaxed at a time, to learn what that limit costs. */
public final class Reruns {
  private final Run run;
  private final Catalog catalog;
  private final BooleanSupplier cancelled;
  private final Study study;
  private double unchanged = Double.NaN;

  /** Takes a run that was made from a study. */
  public Reruns(Run run, Catalog catalog, BooleanSupplier cancelled) throws StudyFormatException {
    this.run = run;
    this.catalog = catalog;
    this.cancelled = cancelled;
    study = StudyFiles.parse(run.origin().studyText());
  }

  /** The run's plant and cost, as they are read today. */
  public ControlTask task() throws InvalidStudyException, ControlException {
    return task(List.of());
  }

  /** Every stated limit, those of the signals that came closest to one first. */
  public List<RelaxedLimit> relaxations() {
    Map<String, Signal> signals = SignalPaths.index(study);
    List<RelaxedLimit> all = new ArrayList<>();
    Map<Channel, Double> atLimit = new HashMap<>();
    run.layout().channels().forEach(c -> atLimit.put(c, SignalFigures.of(run, c).timeAtLimit()));
    run.layout().channels().stream()
        .sorted(Comparator.comparingDouble(channel -> atLimit.get(channel) > 0 ? 0 : 1))
        .forEach(
            channel -> {
              double span = SignalFigures.response(run, channel).span();
              double scale = channel.signal().scale();
              if (signals.get(channel.name()) instanceof LimitedSignal signal) {
                all.addAll(RelaxedLimit.of(signal, span > 1e-6 * scale ? span : scale));
              }
            });
    return all;
  }

  /**
   * The cost without the relaxation less the cost with it; NaN if either run does not end well.
   * Both are run now, since the stored run may come from another release or another plant.
   *
   * @throws CancellationException once the flag turns true
   */
  public double saving(RelaxedLimit relaxation) {
    if (Double.isNaN(unchanged)) {
      unchanged = cost(List.of());
    }
    return unchanged - cost(List.of(relaxation.override()));
  }

  private ControlTask task(List<String> overrides) throws InvalidStudyException, ControlException {
    LoadedStudy loaded = Studies.load(study, overrides, catalog);
    return catalog.task(loaded.plant(), loaded.settings()).withCancellation(cancelled);
  }

  private double cost(List<String> overrides) {
    try {
      Summary summary =
          Simulation.run(task(overrides), run.origin().disturbance(), run.origin().seed())
              .summary();
      if (summary.status() == Status.PARTIAL) {
        throw new CancellationException();
      }
      return summary.status() == Status.COMPLETE ? summary.cost() : Double.NaN;
    } catch (InvalidStudyException | ControlException refused) {
      return Double.NaN;
    }
  }
}
