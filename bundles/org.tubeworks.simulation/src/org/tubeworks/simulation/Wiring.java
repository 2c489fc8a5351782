package org.tubeworks.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantPort;
import org.tubeworks.control.Signal;
import org.tubeworks.control.estimation.Sensor;
import org.tubeworks.control.runtime.monitor.Sample;

/** The ports of a model, and the way between their values and its signals, loads and sensors. */
final class Wiring {
  private final Plant plant;
  private final List<PlantPort> ports = new ArrayList<>();
  private final int[] sensorPorts;
  private final int[] inputPorts;

  Wiring(Plant plant, Map<String, String> links) {
    this.plant = plant;
    List<Sensor> sensors = Sensor.of(plant);
    int signals = plant.signals().size();
    int states = plant.states().size();
    int[] sensorOf = new int[signals + plant.loads().size()];
    Arrays.fill(sensorOf, -1);
    for (int k = 0; k < sensors.size(); k++) {
      sensorOf[sensors.get(k).index() + (sensors.get(k).isLoad() ? signals : 0)] = k;
    }
    sensorPorts = new int[sensors.size()];
    inputPorts = new int[plant.inputs().size()];
    for (int s = 0; s < sensorOf.length; s++) {
      PlantPort.Role role = roleOf(s);
      boolean isLoad = role == PlantPort.Role.LOAD;
      int index = isLoad ? s - signals : s;
      Signal signal = isLoad ? plant.loads().get(index).signal() : plant.signals().get(s);
      if (signal.isHidden()) {
        continue;
      }
      if (role == PlantPort.Role.INPUT) {
        inputPorts[s - states] = ports.size();
      } else if (sensorOf[s] >= 0) {
        sensorPorts[sensorOf[s]] = ports.size();
      }
      String name = isLoad ? signal.name() : plant.nameOf(s);
      boolean needed = role == PlantPort.Role.INPUT || sensorOf[s] >= 0;
      ports.add(new PlantPort(role, index, name, links.getOrDefault(name, name), signal, needed));
    }
  }

  List<PlantPort> ports() {
    return ports;
  }

  /** The values of the ports that the controller reads, in the order of its sensors. */
  double[] readings(double[] values) {
    double[] readings = new double[sensorPorts.length];
    for (int k = 0; k < readings.length; k++) {
      readings[k] = values[sensorPorts[k]];
    }
    return readings;
  }

  /** Makes the values of some sensors unknown. */
  void blank(double[] values, IntPredicate sensors) {
    for (int k = 0; k < sensorPorts.length; k++) {
      if (sensors.test(k)) {
        values[sensorPorts[k]] = Double.NaN;
      }
    }
  }

  void putInputs(double[] input, double[] values) {
    for (int j = 0; j < inputPorts.length; j++) {
      values[inputPorts[j]] = input[j];
    }
  }

  /** What the plant really got. */
  double[] inputs(double[] values, double[] asked) {
    double[] input = asked.clone();
    for (int j = 0; j < input.length; j++) {
      input[j] = Double.isNaN(values[inputPorts[j]]) ? asked[j] : values[inputPorts[j]];
    }
    return input;
  }

  /** Spreads the values of the ports over the model's signals and loads. */
  void spread(double[] values, Sample sample) {
    if (values.length != ports.size()) {
      throw new IllegalArgumentException("A plant must give one value per port");
    }
    for (int p = 0; p < values.length; p++) {
      PlantPort port = ports.get(p);
      (port.role() == PlantPort.Role.LOAD ? sample.loads : sample.signals)[port.index()] =
          values[p];
    }
  }

  private PlantPort.Role roleOf(int index) {
    int states = plant.states().size();
    if (index < states + plant.inputs().size()) {
      return index < states ? PlantPort.Role.STATE : PlantPort.Role.INPUT;
    }
    return index < plant.signals().size() ? PlantPort.Role.OUTPUT : PlantPort.Role.LOAD;
  }
}
