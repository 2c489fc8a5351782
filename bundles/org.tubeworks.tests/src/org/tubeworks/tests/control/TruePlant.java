package org.tubeworks.tests.control;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Signal;
import org.tubeworks.control.estimation.Sensor;
import org.tubeworks.math.vectors.Vectors;

/**
 * A plant in the user's units, whose unknowns the test chooses: the states' disturbances, then the
 * loads' errors, then the sensors' noise. At each step call {@link #read} and {@link #apply}.
 */
final class TruePlant {
  /** What each load's error lies around. */
  final Profile[] centers;

  private final Plant plant;
  private final List<Sensor> sensors;
  private double[] state;
  private double[] input;
  private double[] errors;
  private double[] loads;
  private int step;

  /** It starts at a random corner of the start's uncertainty. */
  TruePlant(Plant plant, Random random) {
    this.plant = plant;
    sensors = Sensor.of(plant);
    centers = plant.loads().stream().map(PlantLoad::center).toArray(Profile[]::new);
    state = plant.initialState();
    Arrays.setAll(
        state, s -> state[s] + plant.states().get(s).initialUncertainty() * corner(random));
    input = plant.inputs().stream().mapToDouble(Signal::initial).toArray();
  }

  static double corner(Random random) {
    return random.nextBoolean() ? 1 : -1;
  }

  /** The bound of each unknown. */
  static double[] bounds(Plant plant) {
    return Stream.of(
            plant.states().stream().mapToDouble(Signal::disturbance),
            plant.loads().stream().mapToDouble(PlantLoad::uncertainty),
            Sensor.of(plant).stream().mapToDouble(Sensor::noise))
        .flatMapToDouble(part -> part)
        .toArray();
  }

  /**
   * The most by which some signals, each give or take a spread, pass their limits at a step, in
   * units of scale.
   */
  static double excess(Plant plant, int step, double[] values, double[] spread) {
    double worst = Double.NEGATIVE_INFINITY;

    for (int s = 0; s < values.length; s++) {
      Signal signal = plant.signals().get(s);

      double outside =
          Math.max(
              limit(plant, step, s, false) - values[s], values[s] - limit(plant, step, s, true));
      worst = Math.max(worst, (outside + spread[s]) / signal.scale());
    }
    return worst;
  }

  /** One side of a signal's range at a step, with its final limit at the last. */
  static double limit(Plant plant, int step, int index, boolean upper) {
    Signal signal = plant.signals().get(index);
    double bound =
        (upper ? signal.maxProfile() : signal.minProfile()).at(step * plant.sampleTime());
    if (step < plant.steps()) {
      return bound;
    }
    return upper ? Math.min(bound, signal.finalMax()) : Math.max(bound, signal.finalMin());
  }

  /** Takes each unknown of this step as a share of its bound, and gives the readings. */
  double[] read(IntToDoubleFunction shares) {
    errors = bounds(plant);
    Arrays.setAll(errors, k -> errors[k] * shares.applyAsDouble(k));
    loads = Vectors.part(errors, state.length, centers.length);
    Arrays.setAll(loads, l -> loads[l] + centers[l].at(step * plant.sampleTime()));
    double[] signals = signals();
    double[] readings = Vectors.part(errors, state.length + loads.length, sensors.size());
    Arrays.setAll(
        readings,
        k -> readings[k] + (sensors.get(k).isLoad() ? loads : signals)[sensors.get(k).index()]);
    return readings;
  }

  /** Moves on by a step, and gives the signals of the one that is over. */
  double[] apply(double[] chosen) {
    input = chosen;
    double[] signals = signals();
    state = Vectors.sum(plant.next(step, state, input), 1, errors);
    for (int l = 0; l < loads.length; l++) {
      PlantLoad load = plant.loads().get(l);
      load.effect().addTo(state, loads[l] - load.profile().at(step * plant.sampleTime()));
    }
    step++;
    return signals;
  }

  double[] state() {
    return state;
  }

  private double[] signals() {
    return Vectors.join(
        Vectors.join(state, input),
        plant.outputs().stream().mapToDouble(y -> y.valueAt(state, input, loads)).toArray());
  }
}
