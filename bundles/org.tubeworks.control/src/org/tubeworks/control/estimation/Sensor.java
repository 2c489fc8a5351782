package org.tubeworks.control.estimation;

import java.util.ArrayList;
import java.util.List;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.Signal;

/**
 * A reading that the controller needs at each step. An output that depends on an input is read
 * while the input of the step before still acts.
 *
 * @param name as users write it
 * @param isLoad whether the index is into {@link Plant#loads}, not {@link Plant#signals}
 * @param index which one
 * @param noise the bound on a reading's error, in the user's units
 */
public record Sensor(String name, boolean isLoad, int index, double noise) {
  /** The measured states, then outputs and totals, then the loads that are not known anyway. */
  public static List<Sensor> of(Plant plant) {
    List<Sensor> sensors = new ArrayList<>();
    int states = plant.states().size();
    for (int s = 0; s < plant.signals().size(); s++) {
      Signal signal = plant.signals().get(s);
      boolean isInput = s >= states && s < states + plant.inputs().size();
      if (signal.isMeasured() && !signal.isHidden() && !isInput) {
        sensors.add(new Sensor(plant.nameOf(s), false, s, signal.noise()));
      }
    }
    for (int index = 0; index < plant.loads().size(); index++) {
      PlantLoad load = plant.loads().get(index);
      if (load.signal().isMeasured() && !load.isKnown()) {
        sensors.add(new Sensor(load.signal().name(), true, index, load.signal().noise()));
      }
    }
    return sensors;
  }

  /** Whether the bounds explain by how much a reading of its load differs from the center. */
  public boolean allowsLoadError(PlantLoad load, double error, double reading) {
    return Math.abs(error)
        <= load.uncertainty() + noise + 1e-9 * (Math.abs(reading) + Math.abs(error));
  }

  /** The part of such an error that the bounds do not allow. Rounding at a bound is none. */
  public double excessOfLoadError(PlantLoad load, double error, double reading) {
    return allowsLoadError(load, error, reading)
        ? 0
        : Knowledge.beyond(error, load.uncertainty() + noise);
  }

  /** Whether one of some sensors reads a load or a signal. */
  static boolean anyReads(List<Sensor> sensors, boolean isLoad, int index) {
    return sensors.stream().anyMatch(sensor -> sensor.isLoad == isLoad && sensor.index == index);
  }
}
