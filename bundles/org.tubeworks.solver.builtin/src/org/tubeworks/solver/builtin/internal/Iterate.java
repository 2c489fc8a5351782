package org.tubeworks.solver.builtin.internal;

/**
 * A primal-dual point strictly inside the bounds, and how far it is from optimal. Each finite bound
 * has a distance s > 0, kept apart from x so that it never rounds to zero, and a multiplier z > 0.
 */
final class Iterate {
  /** What rounding alone leaves in a residual, relative to the terms that it sums. */
  private static final double ROUNDING = 1e-14;

  final StandardForm form;
  final double[] x;
  final double[] y;
  final double[] distance;
  final double[] multiplier;

  /** The variable of each bound. */
  final int[] bounded;

  /** +1 for a lower bound and -1 for an upper one. */
  final double[] side;

  int bounds;

  /** b − Ax. */
  final double[] primalResidual;

  /** Px + q − A'y, which the bounds' multipliers must come to match. */
  final double[] reducedCost;

  private final double[] dualResidual;

  /** The sum of s z. */
  double complementarity;

  /** The worst row's residual, in the problem's own units. */
  double primalError;

  /** The worst dual residual, relative to its cost. */
  double dualError;

  /** The largest dual residual. */
  double dualNorm;

  /** A bound on the distance from the optimum, relative to the objective. */
  double gapError;

  double largestValue;

  Iterate(StandardForm form) {
    this.form = form;
    int capacity = form.variables + form.rows;
    x = new double[capacity];
    y = new double[form.rows];
    distance = new double[2 * capacity];
    multiplier = new double[2 * capacity];
    bounded = new int[2 * capacity];
    side = new double[2 * capacity];
    primalResidual = new double[form.rows];
    reducedCost = new double[capacity];
    dualResidual = new double[capacity];
  }

  void addBound(int variable, double direction, double gap) {
    bounded[bounds] = variable;
    side[bounds] = direction;
    distance[bounds++] = gap;
  }

  /** Brings the residuals and the errors up to date. */
  void measure() {
    int size = form.size;
    double[] linear = form.linear;
    System.arraycopy(linear, 0, reducedCost, 0, size);
    form.addCurvature(x, reducedCost);
    double objective = form.constant;
    double terms = 0;
    double largest = 0;
    double outside = 0;
    for (int j = 0; j < size; j++) {
      double term = 0.5 * x[j] * (linear[j] + reducedCost[j]);
      objective += term;
      terms += Math.abs(term);
      largest = larger(largest, Math.abs(x[j]));
      outside = larger(outside, larger(form.lower[j] - x[j], x[j] - form.upper[j]));
    }
    largestValue = largest;
    System.arraycopy(form.rhs, 0, primalResidual, 0, form.rows);
    form.subtractProducts(x, y, primalResidual, reducedCost);
    System.arraycopy(reducedCost, 0, dualResidual, 0, size);
    double products = 0;
    for (int k = 0; k < bounds; k++) {
      dualResidual[bounded[k]] -= side[k] * multiplier[k];
      products += distance[k] * multiplier[k];
    }
    complementarity = products;
    double largestPrice = measureRows();
    // After a long excursion, rounding can leave x and its distances at odds.
    primalError = larger(primalError, outside - ROUNDING * largest);
    measureColumns(largestPrice);
    double floor = Math.min(1, 1 / form.costUnit);
    gapError = products / (floor + Math.abs(objective) + 1e-6 * terms);
  }

  private double measureRows() {
    double[] scale = form.scale.row;
    double noise = ROUNDING * largestValue;
    double worst = 0;
    double largestPrice = 0;
    for (int i = 0; i < y.length; i++) {
      double excess = Math.abs(primalResidual[i]) - noise;
      if (excess > worst * scale[i]) {
        worst = excess / scale[i];
      }
      largestPrice = larger(largestPrice, Math.abs(y[i]));
    }
    primalError = worst;
    return largestPrice;
  }

  private void measureColumns(double largestPrice) {
    // Prices that run away must not excuse a residual.
    double noise = ROUNDING * Math.min(largestPrice, 1e4 * form.largestCost);
    double worst = 0;
    double norm = 0;
    for (int j = 0; j < form.size; j++) {
      double excess = Math.abs(dualResidual[j]) - noise;
      norm = larger(norm, excess);
      double cost = 1 + Math.abs(form.linear[j]) + Math.abs(reducedCost[j]);
      if (excess > worst * cost) {
        worst = excess / cost;
      }
    }
    dualError = worst;
    dualNorm = norm;
  }

  private static double larger(double a, double b) {
    return a > b ? a : b;
  }
}
