package org.tubeworks.simulation;

import org.tubeworks.control.Outlook;
import org.tubeworks.control.Output;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.Signal;
import org.tubeworks.control.runtime.monitor.Sample;

/** What is known of one step in the model's terms: what the plant told, and what was estimated. */
final class Observations {
  /** The values of the plant's ports. */
  final Sample told;

  /** Those, and the moves, outputs and totals that follow from them. */
  final Sample truth;

  final Sample estimate;

  private final Plant plant;
  private final Wiring wiring;
  private final int firstOutput;
  private double[] lastInput;

  Observations(Plant plant, Wiring wiring) {
    this.plant = plant;
    this.wiring = wiring;
    told = new Sample(plant);
    truth = new Sample(plant);
    estimate = new Sample(plant);
    firstOutput = plant.states().size() + plant.inputs().size();
    lastInput = plant.inputs().stream().mapToDouble(Signal::initial).toArray();
  }

  /** Takes the ports' values before the input is chosen. */
  void read(int step, double[] values) {
    complete(step, values, lastInput, true);
  }

  void estimated(Outlook outlook) {
    estimate.setState(outlook.state());
    estimate.setInput(lastInput);
    for (int l = 0; l < estimate.loads.length; l++) {
      estimate.loads[l] = outlook.load(l, outlook.step());
    }
    estimate.deriveOutputs();
  }

  /** Takes the ports' values under the input. */
  void applied(int step, double[] values, double[] input) {
    complete(step, values, input, false);
    estimate.setInput(input);
    estimate.deriveOutputs();
    lastInput = input;
  }

  /** A signal's true value, or its estimate if the plant does not give that. */
  double best(int signal) {
    return Double.isNaN(truth.signals[signal]) ? estimate.signals[signal] : truth.signals[signal];
  }

  private void complete(int step, double[] values, double[] input, boolean beforeInput) {
    wiring.spread(values, told);
    if (beforeInput) {
      truth.setState(told.signals);
    }
    truth.setInput(input);
    for (int l = 0; l < truth.loads.length; l++) {
      PlantLoad load = plant.loads().get(l);
      boolean assumed = Double.isNaN(told.loads[l]) && load.isKnown();
      truth.loads[l] = assumed ? load.profile().at(step * plant.sampleTime()) : told.loads[l];
    }
    for (int s = firstOutput; s < truth.signals.length; s++) {
      Output output = plant.outputs().get(s - firstOutput);
      if (output.kind() == Output.Kind.MOVE) {
        int moved = output.inputs().index()[0];
        truth.signals[s] = input[moved] - lastInput[moved];
      } else if (beforeInput || !output.hasFinalValue()) {
        truth.signals[s] = Double.isNaN(told.signals[s]) ? truth.modelled(s) : told.signals[s];
      }
      int own = truth.disturbanceOf(s);
      if (own >= 0) {
        truth.loads[own] = truth.signals[s] - truth.undisturbed(s);
      }
    }
  }
}
