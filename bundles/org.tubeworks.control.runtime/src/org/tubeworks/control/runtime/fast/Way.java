package org.tubeworks.control.runtime.fast;

import java.util.Arrays;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.District;
import org.tubeworks.math.algorithms.SparseMatrix;

/**
 * One fast controller's way through its room to the interval's end: Δz now, and the moves Δv from
 * here on. It takes only moves that it has checked, so there is always a safe way on.
 */
final class Way {
  final int states;
  final int inputs;

  /** Δz now. */
  final double[] position;

  /** Per step of the interval, moves that are offered to {@link #takeTrial}. */
  final double[][] trial;

  /** Per step of the interval, a point of the room near which the trial's next Δz must be. */
  final double[][] witnesses;

  /** Per step of the interval, Δz after the move that stands. */
  final double[][] passed;

  private final SparseMatrix dynamics;
  private final double tolerance;
  private final double[][] moves;
  private final double[][] reached;
  private final double[] point;

  Way(Design design, District.Member member) {
    dynamics = member.ownDynamics();
    tolerance = design.moveTolerance();
    states = dynamics.rows();
    inputs = dynamics.columns() - states;
    position = new double[states];
    point = new double[states + inputs];
    moves = new double[design.interval()][inputs];
    trial = new double[design.interval()][inputs];
    witnesses = new double[design.interval()][states];
    passed = new double[design.interval()][states];
    reached = new double[design.interval()][states];
  }

  /** Goes back on the plan. */
  void reset() {
    Arrays.fill(position, 0);
    for (int age = 0; age < moves.length; age++) {
      Arrays.fill(moves[age], 0);
      Arrays.fill(passed[age], 0);
    }
  }

  double[] move(int age) {
    return moves[age];
  }

  /** Takes the trial's moves, which lie in the room, if their exact Δz stays at its witnesses. */
  boolean takeTrial(int age) {
    for (int k = age; k < moves.length; k++) {
      double[] from = k == age ? position : reached[k - 1];
      for (int j = 0; j < point.length; j++) {
        point[j] = j < states ? from[j] : trial[k][j - states];
      }
      for (int s = 0; s < states; s++) {
        reached[k][s] = dynamics.dot(s, point);
        if (!(Math.abs(reached[k][s] - witnesses[k][s]) <= tolerance)) {
          return false;
        }
      }
    }
    for (int k = age; k < moves.length; k++) {
      double[] move = moves[k];
      moves[k] = trial[k];
      trial[k] = move;
      double[] state = passed[k];
      passed[k] = reached[k];
      reached[k] = state;
    }
    return true;
  }

  /** Makes the move of a step. */
  void advance(int age) {
    System.arraycopy(passed[age], 0, position, 0, states);
  }
}
