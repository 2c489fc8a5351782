package org.tubeworks.control.runtime.monitor;

import org.tubeworks.control.Output;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.Terms;
import org.tubeworks.math.vectors.Vectors;

/** A value for each signal and load of a plant at one step; NaN where it is not known. */
public final class Sample {
  /** As in {@link Plant#signals}. The states lead, so it also serves as the state. */
  public final double[] signals;

  public final double[] loads;
  private final Plant plant;
  private final int states;
  private final int firstOutput;

  public Sample(Plant plant) {
    this.plant = plant;
    signals = Vectors.filled(plant.signals().size(), Double.NaN);
    loads = Vectors.filled(plant.loads().size(), Double.NaN);
    states = plant.states().size();
    firstOutput = states + plant.inputs().size();
  }

  public void setState(double[] state) {
    System.arraycopy(state, 0, signals, 0, states);
  }

  public void setInput(double[] input) {
    System.arraycopy(input, 0, signals, states, firstOutput - states);
  }

  /** What the model makes of the states, inputs and loads for the output with this index. */
  public double modelled(int signal) {
    Output output = plant.outputs().get(signal - firstOutput);
    double value = output.constant() + output.states().dot(signals);
    Terms inputs = output.inputs();
    for (int k = 0; k < inputs.size(); k++) {
      value += inputs.factor()[k] * signals[states + inputs.index()[k]];
    }
    return value + output.loads().dot(loads);
  }

  /** The load that stands for an output's disturbance; negative if it has none. */
  public int disturbanceOf(int signal) {
    Output output = plant.outputs().get(signal - firstOutput);
    for (int load : output.loads().index()) {
      if (output.kind() == Output.Kind.OUTPUT && plant.loads().get(load).isOutputDisturbance()) {
        return load;
      }
    }
    return -1;
  }

  /** What the model makes of an output without its own disturbance. */
  public double undisturbed(int signal) {
    int own = disturbanceOf(signal);
    if (own < 0) {
      return modelled(signal);
    }
    double kept = loads[own];
    loads[own] = 0;
    double value = modelled(signal);
    loads[own] = kept;
    return value;
  }

  Sample copy() {
    Sample copy = new Sample(plant);
    System.arraycopy(signals, 0, copy.signals, 0, signals.length);
    System.arraycopy(loads, 0, copy.loads, 0, loads.length);
    return copy;
  }

  public void deriveOutputs() {
    for (int s = firstOutput; s < signals.length; s++) {
      signals[s] = modelled(s);
    }
  }

  /** The model's state a step later, before any disturbance. */
  public double[] next(int step) {
    double[] next =
        plant.next(
            step,
            Vectors.part(signals, 0, states),
            Vectors.part(signals, states, firstOutput - states));
    for (int l = 0; l < loads.length; l++) {
      PlantLoad load = plant.loads().get(l);
      double error = loads[l] - load.profile().at(step * plant.sampleTime());
      if (error != 0) {
        load.effect().addTo(next, error);
      }
    }
    return next;
  }
}
