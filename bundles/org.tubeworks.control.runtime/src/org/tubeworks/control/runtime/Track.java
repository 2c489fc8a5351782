package org.tubeworks.control.runtime;

import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/** A state and an input for every step from some step on, in units of scale. */
public sealed interface Track permits Trajectory, Track.Steady, Track.Repeating, Track.Shifted {
  /** Not to be changed. */
  double[] state(int step);

  /** Not to be changed. */
  double[] input(int step);

  /** The exact trajectory from a state under u = û + gain (x − x̂), where this is x̂ and û. */
  default Trajectory followed(
      Form form, SparseMatrix gain, Preview.Future future, int from, double[] start, int to) {
    double[][] states = new double[to - from + 1][];
    double[][] inputs = new double[to - from][];
    double[] deviation = new double[start.length];
    states[0] = start;
    for (int step = from; step < to; step++) {
      double[] state = states[step - from];
      double[] input = input(step);
      if (!gain.isZero()) {
        double[] anchor = state(step);
        for (int s = 0; s < deviation.length; s++) {
          deviation[s] = state[s] - anchor[s];
        }
        input = input.clone();
        gain.addProduct(deviation, input);
      }
      inputs[step - from] = input;
      states[step - from + 1] = form.next(state, input, future.drift(step));
    }
    return Trajectory.of(from, states, inputs);
  }

  /** The same at every step. */
  record Steady(double[] state, double[] input) implements Track {
    @Override
    public double[] state(int step) {
      return state;
    }

    @Override
    public double[] input(int step) {
      return input;
    }
  }

  /** One period, over and over. */
  record Repeating(Trajectory period) implements Track {
    @Override
    public double[] state(int step) {
      return period.states()[phase(step)];
    }

    @Override
    public double[] input(int step) {
      return period.inputs()[phase(step)];
    }

    private int phase(int step) {
      return Math.floorMod(step - period.firstStep(), period.inputs().length);
    }
  }

  /** Another track plus a constant. */
  record Shifted(Track base, Steady shift) implements Track {
    @Override
    public double[] state(int step) {
      return Vectors.sum(base.state(step), 1, shift.state);
    }

    @Override
    public double[] input(int step) {
      return Vectors.sum(base.input(step), 1, shift.input);
    }
  }
}
