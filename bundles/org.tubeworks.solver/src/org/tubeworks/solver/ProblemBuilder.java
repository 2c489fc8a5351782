package org.tubeworks.solver;

import java.util.Arrays;

/** Collects variables, rows and cost terms into a {@link Problem}. Not for several threads. */
public final class ProblemBuilder {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Ranges variables = new Ranges();
  private final Ranges rows = new Ranges();
  private final Triplets constraints = new Triplets();
  private final Triplets quadratic = new Triplets();
  private double[] linear = new double[32];
  private double constant;
  private double rowConstant;
  private String scope = "";
  private int step = -1;

  /** Forgets the problem so far and keeps the memory. */
  public void clear() {
    Arrays.fill(linear, 0, variables.size, 0);
    variables.size = 0;
    rows.size = 0;
    constraints.clear();
    quadratic.clear();
    constant = 0;
    rowConstant = 0;
    label("", -1);
  }

  /** Names what is added next as scope.name@step; an empty scope or negative step is left out. */
  public void label(String newScope, int newStep) {
    scope = newScope;
    step = newStep;
  }

  /** Adds a variable and returns its index. */
  public int addVariable(String name, double lower, double upper) {
    if (variables.size == linear.length) {
      linear = Arrays.copyOf(linear, 2 * linear.length);
    }
    return variables.add(scope, name, step, lower, upper);
  }

  public int addFreeVariable(String name) {
    return addVariable(name, -INFINITY, INFINITY);
  }

  /** Adds factor times a variable to the row that {@link #endRow} will close. */
  public ProblemBuilder term(double factor, int variable) {
    constraints.add(rows.size, variable, factor);
    return this;
  }

  /** Adds factor times an expression to the row that {@link #endRow} will close. */
  public ProblemBuilder term(double factor, Expression expression) {
    for (int k = 0; k < expression.variables.length; k++) {
      term(factor * expression.coefficients[k], expression.variables[k]);
    }
    rowConstant += factor * expression.constant;
    return this;
  }

  /** Requires lower ≤ the sum of the terms since the last row ≤ upper; returns the row's index. */
  public int endRow(String name, double lower, double upper) {
    int row = rows.add(scope, name, step, lower - rowConstant, upper - rowConstant);
    rowConstant = 0;
    return row;
  }

  /** Requires lower ≤ expression ≤ upper; returns the row's index. */
  public int addRow(String name, Expression expression, double lower, double upper) {
    return term(1, expression).endRow(name, lower, upper);
  }

  /** Adds weight × variable to the objective. */
  public void addLinearCost(double weight, int variable) {
    linear[variable] += weight;
  }

  /** Adds weight × expression to the objective. */
  public void addLinearCost(double weight, Expression expression) {
    for (int k = 0; k < expression.variables.length; k++) {
      linear[expression.variables[k]] += weight * expression.coefficients[k];
    }
    constant += weight * expression.constant;
  }

  /** Adds the value to P at (first, second) and at its mirror image. P must end semidefinite. */
  public void addQuadraticEntry(int first, int second, double value) {
    quadratic.add(Math.min(first, second), Math.max(first, second), value);
  }

  /** Adds weight × expression² to the objective, for a weight of zero or more. */
  public void addSquareCost(double weight, Expression expression) {
    int[] index = expression.variables;
    double[] factor = expression.coefficients;
    for (int a = 0; a < index.length; a++) {
      linear[index[a]] += 2 * weight * expression.constant * factor[a];
      for (int b = 0; b < index.length; b++) {
        if (index[a] <= index[b]) {
          quadratic.add(index[a], index[b], 2 * weight * factor[a] * factor[b]);
        }
      }
    }
    constant += weight * expression.constant * expression.constant;
  }

  /** Adds weight × |expression| to the objective, for a weight of zero or more. */
  public void addAbsoluteCost(String name, double weight, Expression expression) {
    if (weight == 0 || expression.isConstant()) {
      constant += weight * Math.abs(expression.constant);
      return;
    }
    int above = addVariable(name, 0, INFINITY);
    int below = addVariable(name, 0, INFINITY);
    term(1, expression).term(-1, above).term(1, below).endRow(name, 0, 0);
    linear[above] = weight;
    linear[below] = weight;
  }

  /** The problem so far. The builder can go on to a larger one. */
  public Problem build() {
    int count = variables.size;
    return new Problem(
        quadratic.compress(count, count),
        Arrays.copyOf(linear, count),
        constant,
        constraints.compress(rows.size, count),
        variables.trimmedCopy(),
        rows.trimmedCopy());
  }
}
