package org.tubeworks.control.hierarchical.upper;

import java.util.Optional;
import java.util.stream.IntStream;
import org.tubeworks.control.hierarchical.setup.Tuning;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.Vectors;

/** Where a subsystem's planned deviation Δz, Δv may lie, in units of scale. */
public interface LocalRoom {
  /**
   * The set {directions ξ : lower ≤ ξ ≤ upper}, which holds zero.
   *
   * @param directions a column each
   * @param lower zero or less
   * @param upper zero or more
   */
  record Section(Matrix directions, double[] lower, double[] upper) {
    public static Section symmetric(Matrix directions, double[] sizes) {
      return new Section(directions, Vectors.scaled(-1, sizes), sizes);
    }

    public double[] point(double[] coordinates) {
      return directions.times(coordinates);
    }

    /** Whether it leaves nothing to choose. */
    public boolean isClosed() {
      return Math.max(Vectors.maxAbs(lower), Vectors.maxAbs(upper)) < Tuning.CLOSED;
    }

    /** The least section of this kind that also holds some coordinates. */
    public Section stretchedTo(double[] coordinates) {
      double[] below = lower.clone();
      double[] above = upper.clone();
      for (int j = 0; j < coordinates.length; j++) {
        below[j] = Math.min(below[j], coordinates[j]);
        above[j] = Math.max(above[j], coordinates[j]);
      }
      return new Section(directions, below, above);
    }

    /** The nearest coordinates within the bounds. */
    public double[] within(double[] coordinates) {
      double[] nearest = new double[coordinates.length];
      for (int j = 0; j < nearest.length; j++) {
        nearest[j] = Math.max(lower[j], Math.min(upper[j], coordinates[j]));
      }
      return nearest;
    }
  }

  /**
   * One step of the deviation, in coordinates within the sections.
   *
   * @param input of Δv
   * @param next of the next Δz
   */
  record Move(double[] input, double[] next) {}

  /** The step of the last state that the room bounds. */
  int end();

  Section states(int step);

  Section inputs(int step);

  /** One bound of {@link #states}. */
  default double stateBound(int step, int direction, boolean upper) {
    return (upper ? states(step).upper() : states(step).lower())[direction];
  }

  /** One bound of {@link #inputs}. */
  default double inputBound(int step, int direction, boolean upper) {
    return (upper ? inputs(step).upper() : inputs(step).lower())[direction];
  }

  /** The coordinates of Δz at the plan's first step. */
  double[] start();

  /** If present, each solve may choose Δz anew, as long as the rest of x − x̂ lies in this set. */
  Optional<Section> error();

  /** Whether the directions are the axes. */
  boolean isBox();

  /** Whether it leaves nothing to choose from a step on. */
  default boolean isClosed(int step) {
    return IntStream.range(step, end()).allMatch(later -> inputs(later).isClosed());
  }

  /** A move that stays in the room, from a point for which no solve has left one. */
  Move steer(double[] coordinates);

  /** How far a move may miss the dynamics: the one that is made now, or a later one. */
  double tolerance(boolean first);
}
