package org.tubeworks.control.runtime.monitor;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.estimation.Sensor;
import org.tubeworks.control.support.Phrases;

/**
 * Holds the readings against the hard limits. One beyond a limit is always reported. It is a lapse
 * only if the signal itself must be beyond: not if noise explains it, or if it was read under the
 * input of the step before, which no limit is about.
 */
public final class LimitWatch {
  /** In units of scale; twice the audit's, so that a run which keeps its limits is not accused. */
  private static final double TOLERANCE = 2e-6;

  private final Plant plant;
  private final List<Sensor> sensors;
  private String latest = "";
  private String first = "";
  private int steps;

  LimitWatch(Plant plant, List<Sensor> sensors) {
    this.plant = plant;
    this.sensors = sensors.stream().filter(sensor -> !sensor.isLoad()).toList();
  }

  /** Whether a hard limit binds a signal at any step. */
  public static boolean hasLimit(Signal signal) {
    return Double.isFinite(Math.max(signal.minProfile().greatest(), signal.finalMin()))
        || Double.isFinite(Math.min(signal.maxProfile().least(), signal.finalMax()));
  }

  /** A reading, with the digits of single precision. */
  static String shown(double reading) {
    return Phrases.exact(Phrases.round(reading, 7, RoundingMode.HALF_EVEN), "");
  }

  /** Gives, as a clause, a reading which proves that a limit is broken. */
  Optional<String> check(int step, int missionEnd, double[] readings, IntPredicate isUsed) {
    latest = "";
    boolean proven = false;
    for (int k = 0; k < sensors.size() && !proven; k++) {
      Sensor sensor = sensors.get(k);
      Signal signal = plant.signals().get(sensor.index());
      double time = step * plant.sampleTime();
      double min = signal.minProfile().at(time);
      double max = signal.maxProfile().at(time);
      boolean ends = step == missionEnd && isFinal(sensor);
      double lower = ends ? Math.max(min, signal.finalMin()) : min;
      double upper = ends ? Math.min(max, signal.finalMax()) : max;
      double tolerance = TOLERANCE * signal.scale() + 1e-7 * Math.abs(readings[k]);
      double beyond = Math.max(lower - readings[k], readings[k] - upper) - tolerance;
      if (!isUsed.test(k) || !(beyond > 0)) {
        continue;
      }
      proven = beyond > sensor.noise() && isFinal(sensor);
      if (proven || latest.isEmpty()) {
        boolean above = readings[k] > upper;
        latest =
            sensor.name()
                + " read "
                + shown(readings[k])
                + (above ? ", above its " : ", below its ")
                + (above
                    ? (upper < max ? "finalMax " : "max ")
                    : lower > min ? "finalMin " : "min ")
                + shown(above ? upper : lower)
                + (proven
                    ? ""
                    : isFinal(sensor) ? ", by less than its noise" : ", under the input before");
      }
    }
    if (!latest.isEmpty() && steps++ == 0) {
      first = "step " + step + ": " + latest;
    }
    return proven ? Optional.of(latest) : Optional.empty();
  }

  /** A reading of the last step that was beyond a limit, as a clause. */
  Optional<String> latest() {
    return latest.isEmpty() ? Optional.empty() : Optional.of(latest);
  }

  /** At which steps one was, as a clause; empty if at none. */
  String summary() {
    return steps == 0
        ? ""
        : "beyond a limit at " + (steps == 1 ? "" : steps + " steps, first at ") + first;
  }

  /** Whether the step's input can no longer change the signal. */
  private boolean isFinal(Sensor sensor) {
    int output = sensor.index() - plant.states().size() - plant.inputs().size();
    return output < 0 || plant.outputs().get(output).hasFinalValue();
  }
}
