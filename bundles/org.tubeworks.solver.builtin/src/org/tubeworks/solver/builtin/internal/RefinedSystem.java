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

  RefinedSystem(StandardForm form, NewtonSystem system) {
    this.form = form;
    this.system = system;
    dual = new double[form.variables + form.rows];
    trialX = new double[dual.length];
    primal = new double[form.rows];
    trialY = new double[form.rows];
  }

  /** Improves the solution dx, dy for the weights W and the right-hand sides g and r. */
  void refine(double[] weight, double[] g, double[] r, double[] dx, double[] dy) {
    double error = residual(weight, g, r, dx, dy);
    for (int round = 0; round < ROUNDS && error > 1e-13; round++) {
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

  private double residual(double[] weight, double[] g, double[] r, double[] dx, double[] dy) {
    Arrays.fill(dual, 0);
    form.addCurvature(dx, dual);
    System.arraycopy(r, 0, primal, 0, form.rows);
    form.subtractProducts(dx, dy, primal, dual);
    double worst = 0;
    for (int j = 0; j < form.size; j++) {
      dual[j] = g[j] - weight[j] * dx[j] - dual[j];
      worst = Math.max(worst, Math.abs(dual[j]) / (1 + Math.abs(g[j])));
    }
    for (double residual : primal) {
      worst = Math.max(worst, Math.abs(residual));
    }
    return worst;
  }
}
