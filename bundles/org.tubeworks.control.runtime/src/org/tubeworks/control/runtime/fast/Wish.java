package org.tubeworks.control.runtime.fast;

import java.util.Arrays;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.District;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.math.algorithms.SparseMatrix;

/**
 * What a district would best do about its surprises if no limit were in the way: Δu = K ξ + v, from
 * its regulator. With that feedback the cost is a sum of v'Hv and a term linear in v, so one pass
 * forwards and one backwards give v exactly.
 */
final class Wish {
  /** Per step from now, the deviation ξ and then Δu. */
  final double[][] points;

  private final Design design;
  private final District district;
  private final int states;
  private final double[][] feedforward;

  /** Per step from now and signal, the weight times the error that v = 0 would leave. */
  private final double[][] errors;

  private final double[] point;
  private final double[] next;
  private boolean foresees;

  Wish(Design design, District district) {
    this.design = design;
    this.district = district;
    states = district.states().length;
    point = new double[states + district.inputs().length];
    next = new double[point.length];
    points = new double[design.window() + 1][point.length];
    feedforward = new double[design.window()][district.inputs().length];
    errors =
        new double[design.window() + district.regulators().size() + 1][district.signals().length];
  }

  /** The place of a member's first input in a point. */
  int placeOf(District.Member member) {
    return states + member.firstInput();
  }

  /** Works out some steps from now on; false if nothing has happened that the plan did not know. */
  boolean make(Surprises news, int step, int steps) {
    foresees = false;
    boolean deviates = false;
    for (int s = 0; s < states; s++) {
      points[0][s] = news.deviation[district.states()[s]];
      deviates |= Math.abs(points[0][s]) > Tolerances.NO_NEWS;
      foresees |= news.hasDrift[district.states()[s]];
    }
    for (int signal : district.signals()) {
      foresees |= news.hasGap[signal];
    }
    int left = design.missionEnd() - step;
    if (foresees) {
      int reach = Math.min(left, errors.length - 1);
      predictErrors(news, reach, left);
      weighBackwards(reach, left);
    }
    for (int j = 0; j < Math.min(steps, left); j++) {
      advance(news, j, left, foresees ? feedforward[j] : null, points[j], points[j + 1]);
    }
    return deviates || foresees;
  }

  private void predictErrors(Surprises news, int reach, int left) {
    Arrays.fill(point, 0);
    for (int j = 0; j <= reach; j++) {
      if (j < reach) {
        advance(news, j, left, null, point, next);
      }
      double[] weights = j == left ? design.finalWeights() : design.weights();
      for (int k = 0; k < errors[j].length; k++) {
        int signal = district.signals()[k];
        double gap = news.hasGap[signal] ? news.gaps[signal][Math.min(j, design.window())] : 0;
        errors[j][k] =
            weights[signal] * (district.rows().dot(k, point) - district.shares()[k] * gap);
      }
      System.arraycopy(next, 0, point, 0, point.length);
    }
  }

  /** The adjoint recursion. Its costate is in {@link #next}, and the gradient in {@link #point}. */
  private void weighBackwards(int reach, int left) {
    Arrays.fill(next, 0);
    for (int j = reach; j >= 0; j--) {
      Arrays.fill(point, 0);
      for (int k = 0; k < errors[j].length; k++) {
        district.rows().addRow(k, errors[j][k], point);
      }
      if (j < reach) {
        for (int s = 0; s < states; s++) {
          district.dynamics().addRow(s, next[s], point);
        }
        District.Gain gain = district.regulator(left - j);
        for (int i = states; i < point.length; i++) {
          gain.feedback().addRow(i - states, point[i], point);
          point[i] = -point[i];
        }
        if (j < feedforward.length) {
          Arrays.fill(feedforward[j], 0);
          gain.inverse().addProduct(point, states, feedforward[j], 0);
        }
      }
      System.arraycopy(point, 0, next, 0, states);
    }
  }

  /** Completes a point with its input, and gives the next state with an input of zero. */
  private void advance(
      Surprises news, int j, int left, double[] added, double[] now, double[] then) {
    SparseMatrix feedback = district.regulator(left - j).feedback();
    for (int i = states; i < now.length; i++) {
      now[i] = feedback.dot(i - states, now) + (added == null ? 0 : added[i - states]);
      then[i] = 0;
    }
    for (int s = 0; s < states; s++) {
      then[s] = district.dynamics().dot(s, now);
    }
    for (int s = 0; foresees && s < states; s++) {
      int state = district.states()[s];
      then[s] += news.hasDrift[state] ? news.drifts[state][Math.min(j, design.window())] : 0;
    }
  }
}
