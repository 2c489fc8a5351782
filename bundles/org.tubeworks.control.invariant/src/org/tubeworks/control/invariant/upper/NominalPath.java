package org.tubeworks.control.invariant.upper;

import java.util.Arrays;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * States and inputs over a run of steps, in units of scale; beyond it, the last of each. The arrays
 * are not to be changed.
 *
 * @param firstStep the step of the first of each
 * @param states one more than there are inputs
 * @param inputs one per step
 */
public record NominalPath(int firstStep, double[][] states, double[][] inputs) {
  /** All zeros, which need not follow the dynamics. */
  static NominalPath zeros(Form form, int firstStep) {
    return new NominalPath(firstStep, new double[2][form.states()], new double[1][form.inputs()]);
  }

  /** The step of the last state. */
  public int end() {
    return firstStep + inputs.length;
  }

  public double[] state(int step) {
    return states[Math.min(step, end()) - firstStep];
  }

  public double[] input(int step) {
    return inputs[Math.min(step, end() - 1) - firstStep];
  }

  /** C x + D u of a row of the form. */
  public double row(Form form, int row, int step) {
    return form.rowChange(row, state(step), input(step));
  }

  boolean isFinite() {
    return Double.isFinite(Vectors.maxAbs(state(end())))
        && Arrays.stream(inputs).allMatch(input -> Double.isFinite(Vectors.maxAbs(input)));
  }

  /** The exact trajectory from a start under u = û + gain (x − x̂), where this is x̂ and û. */
  NominalPath followed(Form form, SparseMatrix gain, Preview.Future future, double[] start) {
    NominalPath exact = new NominalPath(firstStep, new double[states.length][], inputs.clone());
    exact.states[0] = start;
    for (int k = 0; k < inputs.length; k++) {
      if (!gain.isZero()) {
        exact.inputs[k] = inputs[k].clone();
        gain.addProduct(Vectors.sum(exact.states[k], -1, states[k]), exact.inputs[k]);
      }
      exact.states[k + 1] =
          form.next(exact.states[k], exact.inputs[k], future.drift(firstStep + k));
    }
    return exact;
  }

  /** The sum of both, as far as this one reaches. */
  NominalPath plus(NominalPath other) {
    NominalPath sum = new NominalPath(firstStep, states.clone(), inputs.clone());
    Arrays.setAll(sum.states, k -> Vectors.sum(states[k], 1, other.state(firstStep + k)));
    Arrays.setAll(sum.inputs, k -> Vectors.sum(inputs[k], 1, other.input(firstStep + k)));
    return sum;
  }
}
