package org.tubeworks.solver.builtin.internal;

import java.util.Arrays;

/**
 * A start after Mehrotra: the least-squares solutions of the primal and the dual equations, pushed
 * inside the bounds by as much as they were outside, with products s z of one size.
 */
final class StartingPoint {
  private static final double MARGIN = 1;

  private final StandardForm form;
  private final NewtonSystem system;
  private final Iterate point;
  private final double[] work;
  private final double[] none;

  StartingPoint(NewtonSystem system, Iterate point) {
    this.form = point.form;
    this.system = system;
    this.point = point;
    work = new double[point.x.length];
    none = new double[form.rows];
  }

  /** Sets the iterate; a caution over 1 keeps it that many times further from the bounds. */
  void place(double caution, Deadline deadline) {
    double[] x = point.x;
    Arrays.fill(work, 1);
    system.factor(work, 1e-8, 1e-8, deadline);
    for (int j = 0; j < form.size; j++) {
      work[j] = inside(j, 0, 1);
    }
    system.solve(work, form.rhs, x, point.y);
    double outside = 0;
    for (int j = 0; j < form.size; j++) {
      outside = Math.max(outside, Math.max(form.lower[j] - x[j], x[j] - form.upper[j]));
    }
    double margin = caution * Math.max(MARGIN, outside);
    point.bounds = 0;
    for (int j = 0; j < form.size; j++) {
      x[j] = inside(j, x[j], margin);
      double least = Math.min(margin, (form.upper[j] - form.lower[j]) / 4);
      if (form.lower[j] > Double.NEGATIVE_INFINITY) {
        point.addBound(j, 1, Math.max(least, x[j] - form.lower[j]));
      }
      if (form.upper[j] < Double.POSITIVE_INFINITY) {
        point.addBound(j, -1, Math.max(least, form.upper[j] - x[j]));
      }
    }
    placeMultipliers(caution, margin);
  }

  private double inside(int j, double value, double margin) {
    double room = Math.min(margin, (form.upper[j] - form.lower[j]) / 2);
    return Math.max(form.lower[j] + room, Math.min(form.upper[j] - room, value));
  }

  private void placeMultipliers(double caution, double margin) {
    System.arraycopy(form.linear, 0, work, 0, form.size);
    form.addCurvature(point.x, work);
    system.solve(work, none, work, point.y);
    for (int i = 0; i < form.rows; i++) {
      point.y[i] = -point.y[i];
    }
    double sum = 0;
    for (int k = 0; k < point.bounds; k++) {
      sum += Math.abs(work[point.bounded[k]]) * Math.min(point.distance[k], margin);
    }
    double product = caution * Math.max(0.1 * margin, sum / Math.max(1, point.bounds));
    for (int k = 0; k < point.bounds; k++) {
      double wanted = Math.max(0, point.side[k] * work[point.bounded[k]]);
      point.multiplier[k] =
          (product + wanted * Math.min(point.distance[k], margin)) / point.distance[k];
    }
  }
}
