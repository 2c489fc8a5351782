package org.tubeworks.control.hierarchical.lower;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.Vectors;

/**
 * A window's squares as a function of the moves V = Δv alone: ½ V'HV + g'V. The gradient g is
 * linear in what a window holds, so each datum has a vector, and one that is zero costs no work.
 * They come from the adjoint recursion Λ_j = 2 J_j' W_j C + Λ_(j+1) A, where J_j is the response of
 * the signals at step j to V.
 */
final class WindowSquares {
  private final LocalModel model;
  private final int length;
  private final int inputs;

  /** A^(lag − 1) B. */
  private final Matrix[] impulses;

  // The gradient per unit of: each charged signal and state at each step, each input, and σ.
  private final double[][][] onSignal;
  private final double[][][] onState;
  private final double[][] onInput;
  private final double[][] onShift;
  private final double[] shift;

  /** The limits on whose rows the moves have any effect. */
  private final int[] felt;

  WindowSquares(LocalModel model, Window window) {
    this.model = model;
    length = window.length;
    inputs = model.inputs.length;
    int states = model.states.length;
    impulses = new Matrix[length + 1];
    Matrix[] seen = new Matrix[length + 1];
    seen[0] = model.d;
    for (int lag = 1; lag <= length; lag++) {
      impulses[lag] = lag == 1 ? model.b : model.a.times(impulses[lag - 1]);
      seen[lag] = model.c.times(impulses[lag]);
    }
    onSignal = new double[length + 1][][];
    onState = new double[length + 1][][];
    onInput = new double[length * inputs][];
    boolean endsMission = window.end() == model.setup.missionEnd();
    Matrix root = endsMission ? Matrix.zeros(0, states) : model.costToGo().root();
    onShift = new double[root.rows()][];
    shift = new double[root.rows()];
    Matrix[] rooted = new Matrix[length + 1];
    Arrays.setAll(rooted, lag -> lag == 0 ? null : root.times(impulses[lag]));
    Arrays.setAll(onShift, s -> response(rooted, length, s, 2 * model.costToGo().level()));
    felt = IntStream.range(0, model.limits.length).filter(this::isFelt).toArray();
    double[][] later = onShift;
    for (int j = length; j >= 0; j--) {
      double[][] bySignal = new double[model.signals.length][];
      for (int k = 0; k < bySignal.length; k++) {
        bySignal[k] = response(seen, j, k, 2 * model.weight(k, window.first + j, window.end()));
      }
      double[][] byState = new double[states][];
      for (int s = 0; s < states; s++) {
        byState[s] = combined(s, bySignal, model.c, later, j == length ? root : model.a);
      }
      for (int i = 0; i < inputs && j < length; i++) {
        onInput[j * inputs + i] = combined(i, bySignal, model.d, later, model.b);
      }
      onSignal[j] = picked(bySignal, model.chargedSignals);
      onState[j] = picked(byState, model.chargedStates);
      later = byState;
    }
  }

  /** H. */
  Matrix hessian() {
    return Matrix.of(onInput);
  }

  /**
   * Sets g for a window like the first, or for what is left of it at the mission's end.
   *
   * @param unsteered the inputs' deviations at V = 0
   */
  void setGradient(Window window, double[][] unsteered, double[] gradient) {
    int past = length - window.length;
    Arrays.fill(gradient, 0);
    add(gradient, 1, window.deviation, model.chargedStates, onState[past]);
    for (int j = 0; j < window.length; j++) {
      for (int i = 0; i < inputs; i++) {
        Vectors.addUnlessZero(gradient, unsteered[j][i], onInput[(past + j) * inputs + i]);
      }
    }
    if (!window.foreseesNews()) {
      return;
    }
    for (int j = 0; j <= window.length; j++) {
      add(gradient, -1, window.gaps[j], model.chargedSignals, onSignal[past + j]);
      if (j < window.length) {
        add(gradient, 1, window.drifts[j], model.chargedStates, onState[past + j + 1]);
      }
    }
    if (shift.length > 0) {
      model.setTerminalShift(window.gaps[length], window.drifts[length], shift);
      for (int s = 0; s < shift.length; s++) {
        Vectors.addUnlessZero(gradient, shift[s], onShift[s]);
      }
    }
  }

  /** Sets the price of each move at the limits that bind the plan. */
  void setPrices(Window window, double[] prices) {
    int past = length - window.length;
    Arrays.fill(prices, 0);
    for (int j = past; j <= length; j++) {
      for (int k : felt) {
        double price = window.limitPrice(k, window.first + j - past);
        if (price != 0) {
          addPrice(j, k, price, prices);
        }
      }
    }
  }

  private boolean isFelt(int limit) {
    return Vectors.maxAbs(model.limitC.row(limit)) + Vectors.maxAbs(model.limitD.row(limit)) > 0;
  }

  private void addPrice(int j, int limit, double price, double[] prices) {
    for (int input = 0; input < inputs && j < length; input++) {
      prices[j * inputs + input] += price * model.limitD.get(limit, input);
    }
    for (int s = 0; s < model.states.length; s++) {
      double onThis = price * model.limitC.get(limit, s);
      for (int step = 0; onThis != 0 && step < j; step++) {
        for (int input = 0; input < inputs; input++) {
          prices[step * inputs + input] += onThis * impulses[j - step].get(s, input);
        }
      }
    }
  }

  /** A factor times the response of one row at a step to each move. */
  private double[] response(Matrix[] byLag, int step, int row, double factor) {
    double[] response = new double[length * inputs];
    for (int j = 0; j <= step && j < length; j++) {
      for (int i = 0; i < inputs; i++) {
        response[j * inputs + i] = factor * byLag[step - j].get(row, i);
      }
    }
    return response;
  }

  /** One column of P M + Q N, where P and Q are given by columns. */
  private double[] combined(int column, double[][] p, Matrix m, double[][] q, Matrix n) {
    double[] sum = new double[length * inputs];
    for (int k = 0; k < p.length; k++) {
      Vectors.addUnlessZero(sum, m.get(k, column), p[k]);
    }
    for (int k = 0; k < q.length; k++) {
      Vectors.addUnlessZero(sum, n.get(k, column), q[k]);
    }
    return sum;
  }

  private static double[][] picked(double[][] all, int[] places) {
    return Arrays.stream(places).mapToObj(k -> all[k]).toArray(double[][]::new);
  }

  private static void add(
      double[] sum, double factor, double[] data, int[] places, double[][] each) {
    for (int k = 0; k < places.length; k++) {
      Vectors.addUnlessZero(sum, factor * data[places[k]], each[k]);
    }
  }
}
