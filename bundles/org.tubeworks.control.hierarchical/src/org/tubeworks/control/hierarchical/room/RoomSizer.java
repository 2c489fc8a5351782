package org.tubeworks.control.hierarchical.room;

import java.util.Arrays;
import org.tubeworks.control.runtime.Room;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.math.vectors.Vectors;

/**
 * Shares out the slack that a plan leaves under its limits as room. Each round gives every size the
 * share of its wish that the tightest limit it loads can bear, so the result is safe after any
 * number of rounds, and needs no solver.
 */
public final class RoomSizer {
  /** A size that got less of its wish stands aside, so that it holds the others back no longer. */
  private static final double BLOCKED = 0.05;

  private static final int ROUNDS = 2;

  private final RoomResponses responses;
  private final double[][] slack;
  private final double[][] sizes;
  private final double[][] loads;

  /** Sizes that have been granted, and whose loads are yet to be added; or null. */
  private double[][] uncounted;

  /** Takes the slack per cell and side of a row: zero or more, and infinite without a limit. */
  public RoomSizer(RoomResponses responses, double[][] slack) {
    this.responses = responses;
    this.slack = slack;
    sizes = responses.noSizes();
    loads = new double[slack.length][slack[0].length];
  }

  /** The room so far, without sizes that no move can reach, or that would only trouble a solver. */
  public Room room() {
    for (double[] step : sizes) {
      Arrays.setAll(step, side -> step[side] < Tolerances.CLOSED ? 0 : step[side]);
    }
    responses.ownReach.trim(sizes);
    return new Room(sizes, responses.directLoads(sizes), loadsOf(sizes, responses.interval));
  }

  /** Grows the sizes of each direction towards a target, at every step and on both sides. */
  public void growTo(double[] targets) {
    double[][] wish = responses.noSizes();
    boolean wanted = false;
    for (int step = 0; step < wish.length; step++) {
      for (int side = 0; side < wish[step].length; side++) {
        if (responses.exists(side / 2, step) && targets[side / 2] > sizes[step][side]) {
          wish[step][side] = targets[side / 2] - sizes[step][side];
          wanted = true;
        }
      }
    }
    if (!wanted) {
      return;
    }
    // A signal's own limit comes first: an input at its maximum wishes for no room upwards.
    multiply(wish, shares(loadsOf(wish, 0), 0));
    for (int round = 0; round < ROUNDS && wanted; round++) {
      double[][] added = loadsOf(wish, responses.interval);
      double[][] shares = shares(added, responses.interval);
      double[][] granted = responses.noSizes();
      boolean whole = true;
      wanted = false;
      for (int step = 0; step < wish.length; step++) {
        for (int side = 0; side < wish[step].length; side++) {
          double share = shares[step][side];
          whole &= share == 1 || wish[step][side] == 0;
          granted[step][side] = share * wish[step][side];
          sizes[step][side] += granted[step][side];
          wish[step][side] *= share < BLOCKED ? 0 : 1 - share;
          wanted |= wish[step][side] > 0;
        }
      }
      uncounted = whole ? null : granted;
      for (int cell = 0; whole && cell < loads.length; cell++) {
        Vectors.add(loads[cell], 1, added[cell]);
      }
    }
  }

  /** Adds the loads of what was last granted. That is put off, since nothing may follow it. */
  private void count() {
    double[][] added = uncounted == null ? new double[0][] : loadsOf(uncounted, responses.interval);
    for (int cell = 0; cell < added.length; cell++) {
      Vectors.add(loads[cell], 1, added[cell]);
    }
    uncounted = null;
  }

  private double[][] loadsOf(double[][] some, int mostLag) {
    return responses.loads(some, 0, mostLag);
  }

  private double[][] shares(double[][] wished, int mostLag) {
    count();
    double[][] loadShares = new double[wished.length][wished[0].length];
    boolean[] binding = new boolean[wished.length];
    for (int cell = 0; cell < wished.length; cell++) {
      for (int side = 0; side < wished[cell].length; side++) {
        double left =
            Math.max(
                0, slack[cell][side] - loads[cell][side] - (mostLag == 0 ? Tolerances.ROOM : 0));
        boolean fits = wished[cell][side] <= left;
        loadShares[cell][side] = fits ? 1 : left / wished[cell][side];
        binding[cell] |= !fits;
      }
    }
    return responses.shares(loadShares, binding, mostLag);
  }

  private static void multiply(double[][] target, double[][] factors) {
    for (int step = 0; step < target.length; step++) {
      for (int side = 0; side < target[step].length; side++) {
        target[step][side] *= factors[step][side];
      }
    }
  }
}
