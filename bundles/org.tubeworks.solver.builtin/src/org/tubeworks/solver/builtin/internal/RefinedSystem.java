package org.tubeworks.solver.builtin.internal;

import java.util.Arrays;

/**
 * Iterative refinement of a Newton step towards the system without regularization. It wins back
 * what the regularization and a badly conditioned factor lost, and stops when it no longer helps.
 */
final class RefinedSystem {
  private static final int ROUNDS = 6;

  private final StandardForm form;
  private final NewtonSystem system;
  private final double[] dual;
  private final double[] primal;
  private final double[] trialX;
  private final double[] trialY;
  private double primalTolerance;
  private double dualTolerance;

  RefinedSystem(StandardForm form, NewtonSystem system) {
    this.form = form;
    this.system = system;
    dual = new double[form.variables + form.rows];
    trialX = new double[dual.length];
    primal = new double[form.rows];
    trialY = new double[form.rows];
  }

  /** Improves a step, for the weights W and the right-hand sides g and r, to the given errors. */
  void refine(
      double[] weight,
      double[] g,
      double[] r,
      Direction step,
      double primalLimit,
      double dualLimit) {
    double[] dx = step.x;
    double[] dy = step.y;
    primalTolerance = primalLimit;
    dualTolerance = dualLimit;
    double error = residual(weight, g, r, dx, dy);
    for (int round = 0; round < ROUNDS && error > 1; round++) {
      system.solve(dual, primal, trialX, trialY);
      for (int j = 0; j < form.size; j++) {
        trialX[j] += dx[j];
      }
      for (int i = 0; i < form.rows; i++) {
        trialY[i] += dy[i];
      }
      double next = residual(weight, g, r, trialX, trialY);
      if (next < error) {
        System.arraycopy(trialX, 0, dx, 0, form.size);
        System.arraycopy(trialY, 0, dy, 0, form.rows);
      }
      if (!(next < 0.5 * error)) {
        return;
      }
      error = next;
    }
  }

  /** Leaves the residuals in their arrays, and returns the worst over its tolerance. */
  private double residual(double[] weight, double[] g, double[] r, double[] dx, double[] dy) {
    Arrays.fill(dual, 0);
    form.addCurvature(dx, dual);
    System.arraycopy(r, 0, primal, 0, form.rows);
    form.subtractProducts(dx, dy, primal, dual);
    double worst = 0;
    for (int j = 0; j < form.size; j++) {
      dual[j] = g[j] - weight[j] * dx[j] - dual[j];
      double allowed = dualTolerance * (1 + Math.abs(g[j]));
      if (Math.abs(dual[j]) > worst * allowed) {
        worst = Math.abs(dual[j]) / allowed;
      }
    }
    for (int i = 0; i < form.rows; i++) {
      double allowed = primalTolerance * form.scale.row[i];
      if (Math.abs(primal[i]) > worst * allowed) {
        worst = Math.abs(primal[i]) / allowed;
      }
    }
    return worst;
  }
}
