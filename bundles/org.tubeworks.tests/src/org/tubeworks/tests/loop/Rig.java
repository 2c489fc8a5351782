package org.tubeworks.tests.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.estimation.Sensor;
import org.tubeworks.simulation.ControlLoop;
import org.tubeworks.simulation.Guarantee;
import org.tubeworks.study.LoadedStudy;

/** A study's controller around a plant that tells it nothing but readings, as a real one does. */
final class Rig {
  /** What becomes of a true value on its way to the controller. */
  interface Sensing {
    double reading(int step, String sensor, double value);
  }

  static final Sensing EXACT = (step, sensor, value) -> value;

  /** Per step; empty where it was no lapse. */
  final List<String> reasons = new ArrayList<>();

  final List<Boolean> guaranteed = new ArrayList<>();
  final List<double[]> inputs = new ArrayList<>();
  final List<double[]> estimates = new ArrayList<>();
  final Guarantee guarantee;
  private final List<double[]> signals = new ArrayList<>();
  private final Plant plant;

  Rig(LoadedStudy study, Sensing sensing) throws ControlException {
    this(study, study.plant(), sensing);
  }

  /** Takes a plant with the study's signals and loads, in the same order. */
  Rig(LoadedStudy study, Plant plant, Sensing sensing) throws ControlException {
    this.plant = plant;
    List<Sensor> sensors = Sensor.of(study.plant());
    double[] state = plant.initialState();
    double[] input = plant.inputs().stream().mapToDouble(Signal::initial).toArray();
    try (ControlLoop loop = new ControlLoop(Examples.served(study))) {
      for (int step = 0; step < study.plant().steps(); step++) {
        double time = step * plant.sampleTime();
        double[] loads = plant.loads().stream().mapToDouble(l -> l.profile().at(time)).toArray();
        double[] values = new double[plant.signals().size()];
        System.arraycopy(state, 0, values, 0, state.length);
        for (int y = 0; y < plant.outputs().size(); y++) {
          values[state.length + input.length + y] =
              plant.outputs().get(y).valueAt(state, input, loads);
        }
        double[] readings = new double[sensors.size()];
        for (int k = 0; k < readings.length; k++) {
          Sensor sensor = sensors.get(k);
          double value = (sensor.isLoad() ? loads : values)[sensor.index()];
          readings[k] = sensing.reading(step, sensor.name(), value);
        }
        estimates.add(loop.observe(readings).state());
        input = loop.decide().input().clone();
        reasons.add(loop.lapse().orElse(""));
        guaranteed.add(loop.isGuaranteed());
        inputs.add(input);
        signals.add(values);
        loop.applied(input);
        state = plant.next(step, state, input);
      }
      guarantee = loop.guarantee();
    }
  }

  /** The true values of a state or an output. */
  double[] truth(String name) {
    int index =
        IntStream.range(0, plant.signals().size())
            .filter(s -> plant.nameOf(s).equals(name))
            .findFirst()
            .orElseThrow();
    return signals.stream().mapToDouble(values -> values[index]).toArray();
  }

  double last(String name) {
    return truth(name)[signals.size() - 1];
  }

  List<Integer> lapses() {
    return IntStream.range(0, reasons.size())
        .filter(k -> !reasons.get(k).isEmpty())
        .boxed()
        .toList();
  }
}
