package org.tubeworks.control.hierarchical.lower;

import java.util.Arrays;
import org.tubeworks.control.hierarchical.upper.LocalRoom;
import org.tubeworks.math.algorithms.Vectors;

/**
 * A way on through the room, in coordinates within its sections: Δz now, and per step Δv and the
 * next Δz. It keeps its arrays from one use to the next.
 */
final class Way {
  /** The coordinates of Δz now. */
  double[] start = {};

  /** How far x − z then lies outside the error set. */
  double startMiss;

  private double[][] inputs = {};
  private double[][] states = {};
  private int first;
  private int end;

  /** Forgets every move. */
  void begin(double[] coordinates, double miss) {
    start = fitted(start, coordinates.length);
    System.arraycopy(coordinates, 0, start, 0, start.length);
    startMiss = miss;
    first = 0;
    end = 0;
  }

  /** Appends a move whose arrays, of these lengths, are yet to be filled. */
  void extend(int inputCount, int stateCount) {
    if (end == inputs.length) {
      inputs = Arrays.copyOf(inputs, 2 * end + 4);
      states = Arrays.copyOf(states, inputs.length);
    }
    inputs[end] = fitted(inputs[end], inputCount);
    states[end] = fitted(states[end], stateCount);
    end++;
  }

  void add(LocalRoom.Move move) {
    extend(move.input().length, move.next().length);
    System.arraycopy(move.input(), 0, inputs[end - 1], 0, move.input().length);
    System.arraycopy(move.next(), 0, states[end - 1], 0, move.next().length);
  }

  int moves() {
    return end - first;
  }

  /** Whether it stays on the plan. */
  boolean isIdle() {
    return first == end && Vectors.maxAbs(start) == 0;
  }

  double[] input(int move) {
    return inputs[first + move];
  }

  /** Δz after a move. */
  double[] next(int move) {
    return states[first + move];
  }

  void keepFirst(int moves) {
    end = first + moves;
  }

  /** Makes the first move. */
  void advance() {
    start = fitted(start, next(0).length);
    System.arraycopy(next(0), 0, start, 0, start.length);
    first++;
  }

  private static double[] fitted(double[] array, int length) {
    return array != null && array.length == length ? array : new double[length];
  }
}
