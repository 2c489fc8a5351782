package org.tubeworks.simulation;

import java.util.Optional;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantPort;
import org.tubeworks.control.PlantRequest;
import org.tubeworks.control.Terms;
import org.tubeworks.control.estimation.Knowledge;

/**
 * Chooses every unknown at the bound that follows a threat: per state, what one unit added to it
 * does to the limit in most danger. Noise takes the other sign, and so hides the push. Where
 * nothing is threatened the push is upwards and steady, which tires the inputs most.
 */
final class Adversary {
  private final Plant plant;
  private final LookAhead lookAhead;
  private double[] threat;

  Adversary(Plant plant) {
    this.plant = plant;
    lookAhead = new LookAhead(plant);
    double[] input = plant.inputs().stream().mapToDouble(signal -> signal.initial()).toArray();
    threat = lookAhead.threat(Knowledge.exact(plant, 0, plant.initialState()), input);
  }

  /** Takes the law's own threat if it knows one. */
  void aim(Optional<double[]> known, Outlook outlook, double[] input) {
    threat = known.orElseGet(() -> lookAhead.threat(outlook, input));
  }

  double share(PlantRequest.Source source, PlantPort port) {
    double push = pushOn(port) < 0 ? -1 : 1;
    return source == PlantRequest.Source.NOISE ? -push : push;
  }

  private double pushOn(PlantPort port) {
    return switch (port.role()) {
      case STATE -> threat[port.index()];
      case LOAD -> plant.loads().get(port.index()).effect().dot(threat);
      case OUTPUT -> seenBy(port.index() - threat.length - plant.inputs().size());
      case INPUT -> 0;
    };
  }

  /** How an output moves when the states move along the threat, in units of scale. */
  private double seenBy(int output) {
    Terms states = plant.outputs().get(output).states();
    double sum = 0;
    for (int k = 0; k < states.size(); k++) {
      double scale = plant.states().get(states.index()[k]).scale();
      sum += states.factor()[k] * threat[states.index()[k]] * scale * scale;
    }
    return sum;
  }
}
