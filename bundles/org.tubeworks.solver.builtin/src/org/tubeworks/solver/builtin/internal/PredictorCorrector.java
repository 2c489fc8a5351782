package org.tubeworks.solver.builtin.internal;

import java.util.Arrays;

/** One iteration of Mehrotra's predictor-corrector method: one factorization, two solves. */
final class PredictorCorrector {
  private final StandardForm form;
  private final NewtonSystem system;
  private final RefinedSystem refined;
  private final Iterate point;
  private final double[] weight;
  private final double[] gradient;
  private final double[] dx;
  final double[] dy;
  private final double[] ds;
  private final double[] dz;
  private final double[] inverseDistance;

  /** The product s z that the step aims at for each bound, over s. */
  private final double[] aim;

  /** How far the step can go before a distance, or a multiplier, reaches zero. */
  private double primalRoom;

  private double dualRoom;

  /** The shares of the Newton step that were taken. */
  double primalStep;

  double dualStep;

  PredictorCorrector(NewtonSystem system, Iterate point) {
    this.form = point.form;
    this.system = system;
    this.point = point;
    refined = new RefinedSystem(form, system);
    weight = new double[point.x.length];
    gradient = new double[weight.length];
    dx = new double[weight.length];
    dy = new double[form.rows];
    ds = new double[point.distance.length];
    dz = new double[ds.length];
    inverseDistance = new double[ds.length];
    aim = new double[ds.length];
  }

  void advance(double rho, double delta, boolean refine, Deadline deadline) {
    int bounds = point.bounds;
    Arrays.fill(weight, 0, form.size, 0);
    for (int k = 0; k < bounds; k++) {
      inverseDistance[k] = 1 / point.distance[k];
      weight[point.bounded[k]] += point.multiplier[k] * inverseDistance[k];
    }
    system.factor(weight, rho, delta, deadline);
    Arrays.fill(aim, 0, bounds, 0);
    findDirection(refine);
    double shrink = 0;
    if (bounds > 0) {
      double primal = Math.min(1, primalRoom);
      double dual = Math.min(1, dualRoom);
      shrink = Math.min(1, complementarityAfter(primal, dual) / point.complementarity);
      double centre = shrink * shrink * shrink * point.complementarity / bounds;
      double trust = Math.min(primal, dual) < 0.1 ? primal * dual : 1;
      for (int k = 0; k < bounds; k++) {
        aim[k] = (centre - trust * ds[k] * dz[k]) * inverseDistance[k];
      }
      findDirection(refine);
    }
    double share = 1 - Math.max(1e-4, Math.min(0.01, shrink));
    primalStep = Math.min(1, share * primalRoom);
    dualStep = Math.min(1, share * dualRoom);
    move();
  }

  /** The size of the last step in y over its size in x. */
  double dualOverPrimal() {
    return largest(dy, form.rows) / largest(dx, form.size);
  }

  private static double largest(double[] values, int count) {
    double largest = 1e-30;
    for (int i = 0; i < count; i++) {
      if (Math.abs(values[i]) > largest) {
        largest = Math.abs(values[i]);
      }
    }
    return largest;
  }

  private void findDirection(boolean refine) {
    int[] bounded = point.bounded;
    double[] side = point.side;
    double[] z = point.multiplier;
    for (int j = 0; j < form.size; j++) {
      gradient[j] = -point.reducedCost[j];
    }
    for (int k = 0; k < point.bounds; k++) {
      gradient[bounded[k]] += side[k] * aim[k];
    }
    system.solve(gradient, point.primalResidual, dx, dy);
    if (refine) {
      refined.refine(weight, gradient, point.primalResidual, dx, dy);
    }
    double primalRate = 1e-9;
    double dualRate = 1e-9;
    for (int k = 0; k < point.bounds; k++) {
      ds[k] = side[k] * dx[bounded[k]];
      double rate = -ds[k] * inverseDistance[k];
      dz[k] = aim[k] + z[k] * (rate - 1);
      if (rate > primalRate) {
        primalRate = rate;
      }
      if (-dz[k] > dualRate * z[k]) {
        dualRate = -dz[k] / z[k];
      }
    }
    // P ties the dual residual to x, so unequal steps would not reduce it.
    boolean tied = form.problem.isQuadratic();
    primalRoom = 1 / (tied ? Math.max(primalRate, dualRate) : primalRate);
    dualRoom = tied ? primalRoom : 1 / dualRate;
  }

  private double complementarityAfter(double primal, double dual) {
    double sum = 0;
    for (int k = 0; k < point.bounds; k++) {
      sum += (point.distance[k] + primal * ds[k]) * (point.multiplier[k] + dual * dz[k]);
    }
    return sum;
  }

  private void move() {
    addMultiple(point.x, primalStep, dx, form.size);
    addMultiple(point.distance, primalStep, ds, point.bounds);
    addMultiple(point.y, dualStep, dy, form.rows);
    addMultiple(point.multiplier, dualStep, dz, point.bounds);
  }

  private static void addMultiple(double[] sum, double factor, double[] change, int count) {
    for (int i = 0; i < count; i++) {
      sum[i] += factor * change[i];
    }
  }
}
