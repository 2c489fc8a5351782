package org.tubeworks.control.hierarchical.lower;

import java.util.Arrays;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.hierarchical.setup.Tuning;
import org.tubeworks.control.hierarchical.upper.Course;
import org.tubeworks.control.hierarchical.upper.LocalRoom;
import org.tubeworks.control.hierarchical.upper.TubeDesign;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.BoundedSquares;
import org.tubeworks.math.algorithms.Vectors;

/**
 * The {@link LowerProblem} of a sum of squares with all states eliminated. It is factorized once; a
 * window that shrinks at the mission's end holds the moves that are past at zero. For any cost it
 * also says what the controller would do with all the room that it wanted. A step allocates
 * nothing.
 */
final class CondensedProblem {
  private final LocalModel model;
  private final int length;
  private final int span;
  private final boolean endsMission;
  private final int inputs;
  private final int ownStates;
  private final WindowSquares squares;
  private final BoundedSquares program;

  // Per move.
  private final double[] gradient;
  private final double[] prices;

  // The moves, and then what they add to Δz at each step from the next.
  private final double[] values;
  private final double[] lower;
  private final double[] upper;

  /** Δz without moves, per step from the next. */
  private final double[] coasting;

  private final double[] wished;
  private double[][] unsteered;

  /** The steps of the first window that are over. */
  private int past;

  CondensedProblem(LocalModel model, Window window) {
    this.model = model;
    length = window.length;
    span = model.span();
    endsMission = window.end() == model.setup.missionEnd();
    inputs = model.inputs.length;
    ownStates = model.ownStates.length;
    squares = new WindowSquares(model, window);
    Matrix[] own = new Matrix[length + 1];
    for (int lag = 1; lag <= length; lag++) {
      own[lag] = lag == 1 ? model.ownB : model.ownA.times(own[lag - 1]);
    }
    int moves = length * inputs;
    Matrix nominal =
        Matrix.of(
            length * ownStates,
            moves,
            (row, v) -> {
              int lag = row / ownStates + 1 - v / inputs;
              return lag < 1 ? 0 : own[lag].get(row % ownStates, v % inputs);
            });
    Matrix hessian = squares.hessian().plus(Matrix.identity(moves).times(2 * model.tieBreak));
    program = BoundedSquares.of(hessian, nominal).orElse(null);
    gradient = new double[moves];
    prices = new double[moves];
    coasting = new double[nominal.rows()];
    values = new double[moves + coasting.length];
    lower = new double[values.length];
    upper = new double[values.length];
    wished = new double[ownStates + inputs];
  }

  /** Its set-up takes the cube of the moves. */
  static boolean suits(LocalModel model, Window window) {
    return window.length * model.inputs.length <= Tuning.CONDENSED_MOVES;
  }

  /** Whether it serves a window. */
  boolean fits(Window window) {
    boolean ends = window.end() == model.setup.missionEnd();
    return ends == endsMission && span == model.span();
  }

  /** Finds the unbounded answer from Δz now; false if there is none. */
  boolean pose(Window window, double[] nominal) {
    if (program == null) {
      return false;
    }
    past = length - window.length;
    program.holdFirst(past * inputs);
    unsteered = window.unsteeredInputs(nominal);
    squares.setGradient(window, unsteered, gradient);
    squares.setPrices(window, prices);
    Arrays.fill(values, 0);
    program.addUnbounded(gradient, values);
    Arrays.fill(coasting, 0);
    if (Vectors.maxAbs(nominal) > 0) {
      model.ownA.addProduct(nominal, 0, coasting, past * ownStates);
      for (int j = past + 1; j < length; j++) {
        model.ownA.addProduct(coasting, (j - 1) * ownStates, coasting, j * ownStates);
      }
    }
    return true;
  }

  /** Tells the design what the unbounded answer, cut back to the inputs' own limits, would need. */
  void wish(Window window, TubeDesign design) {
    double share = shareWithinLimits(window);
    Arrays.fill(wished, 0);
    for (int j = past; j < length; j++) {
      for (int s = 0; s < ownStates; s++) {
        int place = j * ownStates + s;
        double size = Math.abs(share * values[gradient.length + place] + coasting[place]);
        wished[s] = size > wished[s] ? size : wished[s];
      }
      for (int i = 0; i < inputs; i++) {
        double size = Math.abs(share * values[j * inputs + i]);
        wished[ownStates + i] = size > wished[ownStates + i] ? size : wished[ownStates + i];
      }
    }
    double gain = Math.max(0, -Vectors.dot(gradient, values) / 2) * share * (2 - share);
    // Off an active limit a move loses its price, and past one it is not to be had.
    double atLimits = share * Math.abs(Vectors.dot(prices, values));
    design.note(model.subsystem, wished, Math.max(0, model.setup.costOf(gain) - atLimits));
  }

  /**
   * Finds the best moves in a room of boxes; false if the active set did not settle.
   *
   * @param known the way so far. The sections of Δz stretch by the rounding with which it passes
   *     them, or a Δz on the edge of its room could be left with no way on.
   */
  boolean solve(Window window, LocalRoom room, Way known, Way found) {
    int steps = Math.min(window.length, room.end() - window.first);
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    for (int j = 0; j < steps; j++) {
      int step = window.first + j;
      for (int i = 0; i < inputs; i++) {
        lower[(past + j) * inputs + i] = room.inputBound(step, i, false);
        upper[(past + j) * inputs + i] = room.inputBound(step, i, true);
      }
      for (int s = 0; s < ownStates; s++) {
        int place = (past + j) * ownStates + s;
        double passed = j < known.moves() ? known.next(j)[s] : 0;
        double low = room.stateBound(step + 1, s, false);
        double high = room.stateBound(step + 1, s, true);
        lower[gradient.length + place] = (passed < low ? passed : low) - coasting[place];
        upper[gradient.length + place] = (passed > high ? passed : high) - coasting[place];
      }
    }
    program.addUnbounded(prices, values);
    if (!program.bound(values, lower, upper, room.tolerance(true) / 16)) {
      return false;
    }
    found.begin(known.start, 0);
    for (int j = 0; j < steps; j++) {
      found.extend(inputs, ownStates);
      for (int i = 0; i < inputs; i++) {
        int v = (past + j) * inputs + i;
        found.input(j)[i] =
            values[v] < lower[v] ? lower[v] : values[v] > upper[v] ? upper[v] : values[v];
      }
    }
    return true;
  }

  private double shareWithinLimits(Window window) {
    Form form = model.setup.form();
    Course ideal = window.optimum().ideal();
    double share = 1;
    for (int i = 0; i < inputs; i++) {
      int index = form.rangeOf(form.states() + model.inputs[i]);
      Limit limit = index < 0 ? null : form.limits().get(index);
      for (int j = 0; j < window.length && limit != null; j++) {
        double move = values[(past + j) * inputs + i];
        if (Math.abs(move) > Tuning.NO_NEWS) {
          int step = window.first + j;
          double now = ideal.input(step)[model.inputs[i]] + unsteered[j][i];
          double left = (move > 0 ? limit.upperAt(step) : limit.lowerAt(step)) - now;
          share = left / move < share ? Math.max(0, left / move) : share;
        }
      }
    }
    return share;
  }
}
