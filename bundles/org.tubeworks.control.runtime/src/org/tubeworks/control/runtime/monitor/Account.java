package org.tubeworks.control.runtime.monitor;

import java.util.List;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Output;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.Signal;
import org.tubeworks.control.estimation.Knowledge;
import org.tubeworks.control.estimation.Sensor;
import org.tubeworks.math.vectors.Vectors;

/**
 * A path of the model, with disturbances, load errors and noise, that explains all that was seen of
 * a plant. It takes true values and exact readings where there are any, and the estimate elsewhere.
 * Noise is never more than is stated, unless the plant tells both a signal and its reading: what is
 * left counts as a disturbance, because limits are not kept against noise.
 *
 * <p>Bounds as large as the account's would have covered the run. That it exceeds the stated ones
 * proves a lapse only where no estimate enters it; elsewhere the estimator's own test decides.
 */
final class Account {
  private final Plant plant;
  private final List<Sensor> sensors;
  private final Sample account;
  private final Demands demands;
  private final LoadFit fit;
  private final double[] signalReadings;
  private final double[] loadReadings;
  private final double[] residuals;

  /** Per load, whether its value in the account is the true one. */
  private final boolean[] loadIsSure;

  private final boolean[] isLimited;

  private double[] predicted;
  private int step;
  private boolean stateIsSure;
  private boolean hiddenAreSure = true;
  private boolean hadGap;

  Account(Plant plant, List<Sensor> sensors, Demands demands) {
    this.plant = plant;
    this.sensors = sensors;
    account = new Sample(plant);
    account.setInput(plant.inputs().stream().mapToDouble(Signal::initial).toArray());
    this.demands = demands;
    fit = new LoadFit(plant);
    signalReadings = Vectors.filled(plant.signals().size(), Double.NaN);
    loadReadings = Vectors.filled(plant.loads().size(), Double.NaN);
    residuals = new double[plant.states().size()];
    loadIsSure = new boolean[loadReadings.length];
    isLimited = new boolean[signalReadings.length];
    for (int s = 0; s < isLimited.length; s++) {
      Signal signal = plant.signals().get(s);
      isLimited[s] = !signal.isHidden() && LimitWatch.hasLimit(signal);
    }
  }

  /** Takes what was seen before the step's input was chosen. */
  void observe(Outlook outlook, double[] readings, Sample truth) {
    step = outlook.step();
    boolean hasGap = false;
    for (int k = 0; k < readings.length; k++) {
      Sensor sensor = sensors.get(k);
      boolean given = Double.isFinite(readings[k]);
      (sensor.isLoad() ? loadReadings : signalReadings)[sensor.index()] =
          given ? readings[k] : Double.NaN;
      hasGap |= !given;
    }
    followStates(outlook.state(), truth, hasGap);
    takeLoads(outlook, truth);
    checkOutputs(truth);
  }

  /** Takes the input, and the centers of the loads at this step. */
  void applied(double[] input, Sample truth, double[] centers) {
    account.setInput(input);
    for (int l = 0; l < centers.length; l++) {
      PlantLoad load = plant.loads().get(l);
      double center = centers[l];
      if (Double.isFinite(truth.loads[l])) {
        account.loads[l] = truth.loads[l];
        loadIsSure[l] = true;
      }
      if (load.isOutputDisturbance()) {
        continue;
      }
      double value = account.loads[l];
      boolean read = Double.isFinite(loadReadings[l]);
      double noise = loadIsSure[l] ? 0 : load.signal().noise();
      if (loadIsSure[l] || read) {
        double error = Math.max(0, Math.abs(value - center) - noise);
        demands.note(Demands.Kind.UNCERTAINTY, l, error, value, true);
        fit.allow(l, -noise, noise);
      } else {
        double bound = load.uncertainty();
        account.loads[l] = Math.max(center - bound, Math.min(center + bound, value));
        fit.allow(l, center - bound - account.loads[l], center + bound - account.loads[l]);
      }
      hiddenAreSure &= loadIsSure[l] || !fit.drivesHiddenStates(l);
    }
    predicted = account.next(step);
  }

  private void followStates(double[] estimate, Sample truth, boolean hasGap) {
    boolean first = predicted == null;
    double[] expected = first ? plant.initialState() : predicted;
    boolean sure = hiddenAreSure;
    for (int s = 0; s < residuals.length; s++) {
      Signal state = plant.states().get(s);
      boolean exact = state.isMeasured() && state.noise() == 0;
      double reading = signalReadings[s];
      double value = Double.isNaN(truth.signals[s]) && exact ? reading : truth.signals[s];
      double likely =
          Double.isNaN(reading)
              ? estimate[s]
              : estimate[s] + Knowledge.beyond(reading - estimate[s], state.noise());
      boolean known = Double.isFinite(value);
      account.signals[s] = state.isHidden() ? expected[s] : known ? value : likely;
      residuals[s] = account.signals[s] - expected[s];
      sure &= known || state.isHidden();
      demands.note(Demands.Kind.NOISE, s, reading - truth.signals[s], reading, true);
      if (first && !exact && !state.isHidden()) {
        demands.note(Demands.Kind.INITIAL_UNCERTAINTY, s, residuals[s], expected[s], known);
      }
    }
    // The step after a gap makes up for the gap too, which says nothing about one step's bound.
    if (!first && !hadGap) {
      boolean proven = fit.explain(residuals) && sure && stateIsSure;
      for (int s = 0; s < residuals.length; s++) {
        demands.note(Demands.Kind.DISTURBANCE, s, residuals[s], account.signals[s], proven);
      }
    }
    stateIsSure = sure;
    hadGap = hasGap && !sure;
  }

  private void takeLoads(Outlook outlook, Sample truth) {
    for (int l = 0; l < loadReadings.length; l++) {
      PlantLoad load = plant.loads().get(l);
      double reading = loadReadings[l];
      boolean told = Double.isFinite(truth.loads[l]);
      boolean read = Double.isFinite(reading);
      account.loads[l] = told ? truth.loads[l] : read ? reading : outlook.load(l, step);
      loadIsSure[l] = told || (read ? load.signal().noise() == 0 : load.uncertainty() == 0);
      if (told && read) {
        demands.note(Demands.Kind.LOAD_NOISE, l, reading - truth.loads[l], reading, true);
      }
    }
  }

  private void checkOutputs(Sample truth) {
    int firstOutput = residuals.length + plant.inputs().size();
    for (int s = firstOutput; s < signalReadings.length; s++) {
      Output output = plant.outputs().get(s - firstOutput);
      int own = account.disturbanceOf(s);
      double reading = signalReadings[s];
      double told = truth.signals[s];
      double modelled = account.undisturbed(s);
      boolean sure = stateIsSure;
      for (int load : output.loads().index()) {
        sure &= load == own || loadIsSure[load];
      }
      demands.note(Demands.Kind.NOISE, s, reading - told, reading, true);
      boolean matters = isLimited[s] || Double.isFinite(reading);
      double error = told - modelled;
      if (!sure || Double.isNaN(told)) {
        double value = Double.isNaN(told) || Double.isNaN(reading) ? reading : told;
        error = Knowledge.beyond(value - modelled, output.signal().noise());
      }
      if (matters) {
        boolean isTotal = output.kind() == Output.Kind.TOTAL;
        demands.note(
            isTotal ? Demands.Kind.TOTAL_ERROR : Demands.Kind.DISTURBANCE,
            s,
            error,
            modelled,
            sure);
      }
      if (own >= 0 && Double.isFinite(error)) {
        account.loads[own] = error;
        loadIsSure[own] = sure && Double.isFinite(told);
      }
    }
  }
}
