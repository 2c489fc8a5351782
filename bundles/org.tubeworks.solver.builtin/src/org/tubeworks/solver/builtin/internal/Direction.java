package org.tubeworks.solver.builtin.internal;

/** A Newton step for an {@link Iterate}, and how far it can go inside the bounds. */
final class Direction {
  /** The product s z that the step aims at for each bound, over s. */
  final double[] aim;

  final double[] x;
  final double[] y;
  final double[] distance;
  final double[] multiplier;

  /** The multiple of the step at which a distance reaches zero. */
  double primalRoom;

  /** The multiple of the step at which a multiplier reaches zero. */
  double dualRoom;

  Direction(Iterate point) {
    aim = new double[point.distance.length];
    x = new double[point.x.length];
    y = new double[point.y.length];
    distance = new double[point.distance.length];
    multiplier = new double[distance.length];
  }

  /** The shares of the primal and the dual step that fit, added. */
  double reach() {
    return Math.min(1, primalRoom) + Math.min(1, dualRoom);
  }
}
