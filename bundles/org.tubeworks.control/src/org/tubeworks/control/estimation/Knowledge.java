package org.tubeworks.control.estimation;

import java.util.Arrays;
import java.util.Optional;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Signal;

/** An outlook as plain values. The arrays are shared, and never changed. */
public record Knowledge(
    int step,
    double[] estimate,
    boolean isWithinBounds,
    Schedules schedules,
    double[] presentLoadErrors,
    double[] lastingLoadErrors,
    double[] centerShifts,
    double[] drifts,
    double[] excessDrifts,
    double[] readingOffsets)
    implements Outlook {

  /**
   * What is known ahead.
   *
   * @param references per signal
   * @param forecasts per signal; null for a held reference
   * @param loadCenters per load
   */
  public record Schedules(
      double sampleTime, Profile[] references, Profile[] forecasts, Profile[] loadCenters) {
    public static Schedules of(Plant plant) {
      return new Schedules(
          plant.sampleTime(),
          plant.signals().stream().map(Signal::reference).toArray(Profile[]::new),
          plant.signals().stream()
              .map(signal -> signal.isReferenceHeld() ? null : signal.forecast())
              .toArray(Profile[]::new),
          plant.loads().stream().map(PlantLoad::center).toArray(Profile[]::new));
    }

    public Schedules copy() {
      return new Schedules(sampleTime, references.clone(), forecasts.clone(), loadCenters.clone());
    }

    public double loadCenter(int load, int step) {
      return loadCenters[load].at(step * sampleTime);
    }
  }

  /** What is known from the exact state alone, with nothing learnt from the past. */
  public static Outlook exact(Plant plant, int step, double[] state) {
    double[] loads = new double[plant.loads().size()];
    double[] noDrift = new double[state.length];
    return new Knowledge(
        step,
        state.clone(),
        true,
        Schedules.of(plant),
        loads,
        loads,
        loads,
        noDrift,
        noDrift,
        new double[plant.signals().size()]);
  }

  /** The part of a value that lies beyond a bound on its size. */
  public static double beyond(double value, double bound) {
    return value - Math.max(-bound, Math.min(bound, value));
  }

  @Override
  public double[] state() {
    return estimate.clone();
  }

  @Override
  public double reference(int signal, int at) {
    boolean held = schedules.forecasts[signal] == null;
    return schedules.references[signal].at((held ? step : at) * schedules.sampleTime);
  }

  @Override
  public double forecast(int signal, int firstStep, int length) {
    Profile forecast = schedules.forecasts[signal];
    if (forecast == null) {
      return reference(signal, step);
    }
    double gap =
        forecast == schedules.references[signal]
            ? 0
            : reference(signal, step) - forecast.at(step * schedules.sampleTime);
    return forecast.mean(firstStep, length, schedules.sampleTime) + gap;
  }

  @Override
  public double load(int load, int at) {
    return schedules.loadCenter(load, at)
        + (at == step ? presentLoadErrors : lastingLoadErrors)[load];
  }

  @Override
  public double loadCenter(int load, int at) {
    return schedules.loadCenter(load, at) + centerShifts[load];
  }

  @Override
  public Optional<Profile> loadSchedule(int load) {
    return Optional.of(schedules.loadCenters[load]);
  }

  @Override
  public double nextLoadChange(double time) {
    double next = Double.POSITIVE_INFINITY;
    for (Profile center : schedules.loadCenters) {
      next = Math.min(next, center.nextChange(time));
    }
    return next;
  }

  @Override
  public double drift(int state) {
    return drifts[state];
  }

  @Override
  public double excessDrift(int state) {
    return excessDrifts[state];
  }

  @Override
  public double readingOffset(int signal) {
    return readingOffsets[signal];
  }

  @Override
  public boolean hasSameCenter(Outlook other) {
    return other instanceof Knowledge that
        && Arrays.equals(schedules.loadCenters, that.schedules.loadCenters)
        && Arrays.equals(centerShifts, that.centerShifts)
        && Arrays.equals(excessDrifts, that.excessDrifts);
  }

  @Override
  public boolean hasSameReference(int signal, Outlook earlier) {
    return earlier instanceof Knowledge that
        && schedules == that.schedules
        && (schedules.forecasts[signal] != null
            || reference(signal, step) == that.reference(signal, step));
  }
}
