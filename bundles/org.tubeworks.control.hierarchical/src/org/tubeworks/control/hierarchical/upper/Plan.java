package org.tubeworks.control.hierarchical.upper;

import java.util.List;
import org.tubeworks.control.support.LimitKind;

/**
 * An exact trajectory of the undisturbed plant to the end of the mission, with its tubes, in units
 * of scale.
 *
 * @param firstStep when it was made
 * @param firstHeldStep where its inputs begin to be held over slow intervals
 * @param states one per step from the first to the mission's last
 * @param inputs one fewer
 * @param tubes checked for invariance
 * @param startCoordinates per subsystem, the part of the start's offset that lies in ΔZ
 */
public record Plan(
    int firstStep,
    int firstHeldStep,
    List<double[]> states,
    List<double[]> inputs,
    Tubes tubes,
    List<double[]> startCoordinates) {
  public double[] state(int step) {
    return states.get(step - firstStep);
  }

  public double[] input(int step) {
    return inputs.get(step - firstStep);
  }

  /** The vector that a kind of limit bounds at a step. */
  public double[] bounded(LimitKind kind, int step) {
    return kind == LimitKind.INPUT ? input(step) : state(step);
  }

  /** The first step at which a kind of limit applies. */
  public int firstStepUnder(LimitKind kind) {
    return kind == LimitKind.FINAL ? lastStepUnder(kind) : firstStep;
  }

  /** The last step at which a kind of limit applies. */
  public int lastStepUnder(LimitKind kind) {
    return firstStep + inputs.size() - (kind == LimitKind.INPUT ? 1 : 0);
  }
}
