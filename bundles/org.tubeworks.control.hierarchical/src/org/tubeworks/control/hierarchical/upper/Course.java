package org.tubeworks.control.hierarchical.upper;

import java.util.Arrays;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.algorithms.Vectors;

/**
 * States and inputs over a run of steps, in units of scale. The arrays are not to be changed.
 *
 * @param firstStep the step of the first of each
 * @param states one more than there are inputs
 * @param inputs one per step
 * @param onward what it follows from its last step on
 */
public record Course(int firstStep, double[][] states, double[][] inputs, Onward onward) {
  /** A path that rests as it ends. */
  public static Course of(int firstStep, double[][] states, double[][] inputs) {
    return new Course(
        firstStep,
        states,
        inputs,
        new Onward.Steady(states[inputs.length], inputs[inputs.length - 1]));
  }

  /** All zeros, which need not follow the dynamics. */
  public static Course zeros(Form form, int firstStep, int end) {
    double[][] states = new double[end - firstStep + 1][];
    double[][] inputs = new double[end - firstStep][];
    Arrays.fill(states, new double[form.states()]);
    Arrays.fill(inputs, new double[form.inputs()]);
    return of(firstStep, states, inputs);
  }

  /** The step of the last state. */
  public int end() {
    return firstStep + inputs.length;
  }

  public double[] state(int step) {
    return step <= end() ? states[step - firstStep] : onward.state(step);
  }

  public double[] input(int step) {
    return step < end() ? inputs[step - firstStep] : onward.input(step);
  }

  /** The part from one step to a later one. */
  public Course between(int from, int to) {
    return of(
        from,
        Arrays.copyOfRange(states, from - firstStep, to - firstStep + 1),
        Arrays.copyOfRange(inputs, from - firstStep, to - firstStep));
  }

  public Course followedBy(Onward next) {
    return new Course(firstStep, states, inputs, next);
  }

  /** The exact trajectory from a state under u = û + gain (x − x̂), where this is x̂ and û. */
  public Course followed(
      Form form, SparseMatrix gain, Preview.Future future, int from, double[] start, int to) {
    double[][] newStates = new double[to - from + 1][];
    double[][] newInputs = new double[to - from][];
    double[] deviation = new double[start.length];
    newStates[0] = start;
    for (int step = from; step < to; step++) {
      double[] state = newStates[step - from];
      double[] input = input(step);
      if (!gain.isZero()) {
        double[] anchor = step < end() ? state(step) : onward.state(step);
        for (int s = 0; s < deviation.length; s++) {
          deviation[s] = state[s] - anchor[s];
        }
        input = input.clone();
        gain.addProduct(deviation, input);
      }
      newInputs[step - from] = input;
      newStates[step - from + 1] = form.next(state, input, future.drift(step));
    }
    return new Course(from, newStates, newInputs, onward);
  }

  /** This plus factor × another, up to a step. */
  public Course plus(double factor, Course other, int to) {
    double[][] newStates = new double[to - firstStep + 1][];
    double[][] newInputs = new double[to - firstStep][];
    Arrays.setAll(
        newStates, k -> Vectors.sum(state(firstStep + k), factor, other.state(firstStep + k)));
    Arrays.setAll(
        newInputs, k -> Vectors.sum(input(firstStep + k), factor, other.input(firstStep + k)));
    return of(firstStep, newStates, newInputs);
  }
}
