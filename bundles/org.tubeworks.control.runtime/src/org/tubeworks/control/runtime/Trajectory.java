package org.tubeworks.control.runtime;

import java.util.Arrays;

/**
 * States and inputs over a run of steps, in units of scale. The arrays are not to be changed.
 *
 * @param firstStep the step of the first of each
 * @param states one more than there are inputs
 * @param inputs one per step
 * @param onward what the hand-over gain steers to from the last state on
 */
public record Trajectory(int firstStep, double[][] states, double[][] inputs, Track onward)
    implements Track {
  /** One that rests as it ends. */
  public static Trajectory of(int firstStep, double[][] states, double[][] inputs) {
    return new Trajectory(
        firstStep, states, inputs, new Steady(states[inputs.length], inputs[inputs.length - 1]));
  }

  /** The step of the last state. */
  public int end() {
    return firstStep + inputs.length;
  }

  /** The state at a step of its own, up to the last. */
  public double[] at(int step) {
    return states[step - firstStep];
  }

  public double[] lastState() {
    return states[inputs.length];
  }

  @Override
  public double[] state(int step) {
    return step < end() ? states[step - firstStep] : onward.state(step);
  }

  @Override
  public double[] input(int step) {
    return step < end() ? inputs[step - firstStep] : onward.input(step);
  }

  /** The part from a step on. */
  public Trajectory from(int step) {
    int skipped = step - firstStep;
    return skipped == 0
        ? this
        : new Trajectory(
            step,
            Arrays.copyOfRange(states, skipped, states.length),
            Arrays.copyOfRange(inputs, skipped, inputs.length),
            onward);
  }

  public Trajectory joining(Track next) {
    return new Trajectory(firstStep, states, inputs, next);
  }
}
