package org.tubeworks.control.estimation;

import java.util.Arrays;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * How far pushes on a system's state move each state and each reading: the sum of the squares of
 * its response, over the first steps after a push has arrived there. It gives signals a size that
 * owes nothing to their limits, scales or units.
 */
record Spread(double[] ofStates, double[] ofReadings) {
  private static final int WINDOW = 10;

  static Spread none(int states, int readings) {
    return new Spread(new double[states], new double[readings]);
  }

  static Spread of(SparseMatrix transition, SparseMatrix sensing, double[] push) {
    int states = push.length;
    double[] sums = new double[states + sensing.rows()];
    int[] arrivals = new int[sums.length];
    Arrays.fill(arrivals, -1);
    double[] state = push;
    for (int step = 0, latest = 0; step < latest + WINDOW; step++) {
      double[] values = Vectors.join(state, sensing.times(state));
      for (int k = 0; k < sums.length; k++) {
        double square = values[k] * values[k];
        if (arrivals[k] < 0 && square > 0) {
          arrivals[k] = step;
          latest = step;
        }
        sums[k] += step < arrivals[k] + WINDOW && Double.isFinite(square) ? square : 0;
      }
      state = transition.times(state);
    }
    return new Spread(Vectors.part(sums, 0, states), Vectors.part(sums, states, sensing.rows()));
  }

  Spread plus(double factor, Spread other) {
    return new Spread(
        Vectors.sum(ofStates, factor, other.ofStates),
        Vectors.sum(ofReadings, factor, other.ofReadings));
  }
}
