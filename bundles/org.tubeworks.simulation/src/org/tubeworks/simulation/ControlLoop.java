package org.tubeworks.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.Assurance;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Decision;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.PlannerFaults;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Remark;
import org.tubeworks.control.Signal;
import org.tubeworks.control.estimation.Filter;
import org.tubeworks.control.estimation.Filtered;
import org.tubeworks.control.estimation.Sensor;
import org.tubeworks.control.runtime.estimator.Estimator;
import org.tubeworks.control.runtime.estimator.ReadingFate;
import org.tubeworks.control.runtime.monitor.Monitor;
import org.tubeworks.control.runtime.monitor.Sample;

/**
 * The controller's side of a closed loop: estimator, law and monitor. At each step call {@link
 * #observe}, {@link #decide} and {@link #applied}. It holds nothing that grows, and serves one
 * thread.
 */
public final class ControlLoop implements AutoCloseable {
  private final Monitor monitor;
  private final Lapses lapses = new Lapses();
  private Estimator estimator;
  private final List<Remark> notes = new ArrayList<>();
  private PlannerFaults earlierFaults = PlannerFaults.NONE;
  private ControlTask task;
  private ControlLaw law;
  private Filter successorFilter;
  private Outlook outlook;
  private Optional<Assurance> assurance = Optional.empty();
  private double[] asked;
  private int step;

  /** The first step at which the error of a filter that was replaced has died away. */
  private long settledFrom;

  /** Designs the estimator and the law. */
  public ControlLoop(ControlTask task) throws ControlException {
    Footprint.requirePlans(task);
    this.task = task;
    law = task.controller().design(task);
    estimator = new Estimator(filterOrClose(law, task));
    monitor = new Monitor(task.plant());
    notes.addAll(law.notes());
  }

  private static Filter filterOrClose(ControlLaw law, ControlTask task) throws ControlException {
    try {
      return Filtered.filterFor(law, task.plant());
    } catch (ControlException refusal) {
      law.close();
      throw refusal;
    }
  }

  /** The size beyond which a value is a sensor's code for a fault, and would swamp the estimate. */
  public static double absurd(Signal signal) {
    return 1e15
        * Math.max(1, signal.scale() + Math.abs(signal.initial()) + Math.abs(signal.offset()));
  }

  /** Hands over to a law for another mission of the same plant. What was learnt is kept. */
  public void continueWith(ControlTask next) throws ControlException {
    Footprint.requirePlans(next);
    ControlLaw successor = next.controller().design(next);
    Filter filter = filterOrClose(successor, next);
    if (!filter.unheeded().equals(estimator.filter().unheeded())) {
      successorFilter = filter;
    }
    law.close();
    earlierFaults = earlierFaults.plus(law.plannerFaults());
    successor.notes().stream().filter(note -> !notes.contains(note)).forEach(notes::add);
    law = successor;
    task = next;
  }

  public ControlTask task() {
    return task;
  }

  /** The names of the readings that {@link #observe} takes, in that order. */
  public List<String> measurements() {
    return estimator.sensors().stream().map(Sensor::name).toList();
  }

  /** Replaces a signal's reference from now on; the planner knows it too. */
  public void replaceReference(int signal, Profile reference) {
    estimator.replaceReference(signal, reference);
  }

  /** Replaces what the planner expects of a signal's reference from now on. */
  public void replaceForecast(int signal, Profile forecast) {
    estimator.replaceForecast(signal, forecast);
  }

  /** Replaces a load's forecast from now on. */
  public void replaceLoadForecast(int load, Profile forecast) {
    estimator.replaceLoadForecast(load, forecast);
    monitor.replaceLoadForecast(load, forecast);
  }

  /** Takes this step's readings, in the user's units. NaN, or an absurd one, is missing. */
  public Outlook observe(double[] readings) {
    Plant plant = task.plant();
    double[] usable = readings.clone();
    for (int k = 0; k < usable.length; k++) {
      Sensor sensor = estimator.sensors().get(k);
      int index = sensor.index();
      Signal signal =
          sensor.isLoad() ? plant.loads().get(index).signal() : plant.signals().get(index);
      usable[k] = Math.abs(usable[k]) > absurd(signal) ? Double.NaN : usable[k];
    }
    return observe(usable, monitor.nothing());
  }

  /** The same, with what a simulated plant tells the monitor alone. */
  Outlook observe(double[] readings, Sample truth) {
    if (successorFilter != null) {
      Estimator earlier = estimator;
      estimator = new Estimator(successorFilter);
      settledFrom = (long) step + estimator.takeOver(earlier);
      successorFilter = null;
    }
    outlook = estimator.observe(step, readings);
    monitor
        .observe(estimator, outlook, readings, truth, task.plant().steps())
        .ifPresent(cause -> lapses.add(step, cause));
    if (step < settledFrom) {
      lapses.add(step, "the estimator had changed, and the old one's error had not died away");
    }
    return outlook;
  }

  /** Chooses this step's input. */
  public Decision decide() throws ControlException {
    Decision decision = law.decide(outlook);
    asked = decision.input().clone();
    assurance = law.assurance();
    if (assurance.isPresent()) {
      lapses.add(step, assurance.get(), law::whyNotAssured, task.plant().steps());
    }
    return decision;
  }

  /** Takes the input that the plant really got, and ends the step. */
  public void applied(double[] input) {
    applied(input, monitor.nothing());
  }

  void applied(double[] input, Sample truth) {
    estimator.applied(input);
    monitor.applied(asked, input, truth);
    step++;
  }

  /** Whether the last decision keeps every limit from now on, if the plant keeps the bounds. */
  public boolean isGuaranteed() {
    return assurance.isPresent() && lapses.whyAt(outlook.step()).isEmpty();
  }

  /** Why the step last observed is a lapse, as a clause; empty if it is none. */
  public Optional<String> lapse() {
    return lapses.whyAt(outlook.step());
  }

  /** A reading of the step last observed that was beyond a hard limit, be that a lapse or not. */
  public Optional<String> readingBeyondLimit() {
    return monitor.readingBeyondLimit();
  }

  /** The verdict on the steps so far. */
  public Guarantee guarantee() {
    return lapses.guarantee(monitor.coveringBounds(), notices());
  }

  /** The same without the covering bounds, which take time to word. */
  Guarantee briefGuarantee() {
    return lapses.guarantee(List.of(), notices());
  }

  private Notices notices() {
    return new Notices(
        List.copyOf(notes),
        earlierFaults.plus(law.plannerFaults()),
        monitor.readingsBeyondLimits());
  }

  /** Whether a sensor's last reading was wild, and so not used. */
  boolean isSetAside(int sensor) {
    return estimator.fate(sensor) == ReadingFate.SET_ASIDE;
  }

  Outlook outlook() {
    return outlook;
  }

  Optional<Assurance> assurance() {
    return assurance;
  }

  Optional<double[]> threat() {
    return law.threat();
  }

  @Override
  public void close() {
    law.close();
  }
}
