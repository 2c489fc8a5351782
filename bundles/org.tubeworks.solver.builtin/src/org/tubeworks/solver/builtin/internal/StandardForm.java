package org.tubeworks.solver.builtin.internal;

import java.util.Arrays;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.SparseRows;

/**
 * A problem, scaled, as: minimise ½ x'Px + q'x + c subject to Ax = b and bounds on x. An inequality
 * row gets a slack variable, after the problem's own. A fixed variable moves into b and leaves
 * zeros behind, so the pattern depends on no bound.
 */
final class StandardForm {
  /** Bounds from this size on are absent, as in the MPS format. */
  static final double HUGE = 1e20;

  /** Bounds that are closer than this fix their variable. */
  private static final double NO_WIDTH = 1e-11;

  final int variables;
  final int rows;
  final SparseRows constraints;
  final SparseRows quadratic;
  final Equilibration scale;
  final double[] linear;
  final double[] rhs;
  final double[] lower;
  final double[] upper;
  final int[] slackRow;

  /** A variable of the problem is its offset plus its unit times ours; a fixed one has unit 0. */
  final double[] unit;

  private final double[] offset;

  Problem problem;

  /** The number of variables and slacks. */
  int size;

  double constant;

  /** The problem's objective over ours. */
  double costUnit;

  /** Our largest cost, or one if that is more. */
  double largestCost;

  StandardForm(Problem pattern) {
    variables = pattern.variableCount();
    rows = pattern.rowCount();
    constraints = emptyLike(pattern.constraints());
    quadratic = emptyLike(pattern.quadratic());
    scale = new Equilibration(rows, variables);
    linear = new double[variables + rows];
    lower = new double[variables + rows];
    upper = new double[variables + rows];
    rhs = new double[rows];
    slackRow = new int[rows];
    unit = new double[variables];
    offset = new double[variables];
  }

  private static SparseRows emptyLike(SparseRows matrix) {
    return new SparseRows(matrix.start(), matrix.column(), new double[matrix.value().length]);
  }

  boolean fits(Problem other) {
    return constraints.samePattern(other.constraints()) && quadratic.samePattern(other.quadratic());
  }

  void load(Problem next) {
    problem = next;
    scale.fit(next.constraints());
    loadVariables();
    loadRows();
    loadObjective();
    normalizeObjective();
  }

  private void loadVariables() {
    for (int j = 0; j < variables; j++) {
      double low = problem.lower()[j];
      double high = problem.upper()[j];
      if (high - low <= NO_WIDTH) {
        unit[j] = 0;
        offset[j] = (low + high) / 2;
        setBounds(j, -HUGE, HUGE, 0, 1);
      } else {
        unit[j] = scale.column[j];
        offset[j] = 0;
        setBounds(j, low, high, 0, 1 / unit[j]);
      }
    }
  }

  private void loadRows() {
    int[] start = constraints.start();
    int[] column = constraints.column();
    double[] scaled = constraints.value();
    double[] given = problem.constraints().value();
    size = variables;
    for (int i = 0; i < rows; i++) {
      double factor = scale.row[i];
      double fixed = 0;
      for (int k = start[i]; k < start[i + 1]; k++) {
        scaled[k] = given[k] * factor * unit[column[k]];
        fixed += given[k] * offset[column[k]];
      }
      double low = problem.rowLower()[i];
      double high = problem.rowUpper()[i];
      if (high - low <= NO_WIDTH) {
        rhs[i] = ((low + high) / 2 - fixed) * factor;
      } else {
        rhs[i] = 0;
        slackRow[size - variables] = i;
        setBounds(size++, low, high, fixed, factor);
      }
    }
  }

  private void setBounds(int j, double low, double high, double shift, double factor) {
    lower[j] = low <= -HUGE ? Double.NEGATIVE_INFINITY : (low - shift) * factor;
    upper[j] = high >= HUGE ? Double.POSITIVE_INFINITY : (high - shift) * factor;
  }

  private void loadObjective() {
    constant = problem.objectiveAt(offset);
    Arrays.fill(linear, 0);
    double[] given = problem.quadratic().value();
    for (int i = 0; i < variables; i++) {
      linear[i] += problem.linear()[i] * unit[i];
      for (int k = quadratic.start()[i]; k < quadratic.start()[i + 1]; k++) {
        int j = quadratic.column()[k];
        quadratic.value()[k] = given[k] * unit[i] * unit[j];
        linear[i] += given[k] * unit[i] * offset[j];
        linear[j] += given[k] * unit[j] * offset[i];
      }
    }
  }

  /** Divides by the geometric mean of the costs, which a few penalties or rewards hardly move. */
  private void normalizeObjective() {
    double[] curvature = quadratic.value();
    long exponents = 0;
    int count = 0;
    double largest = 0;
    for (int j = 0; j < variables; j++) {
      double cost = Math.abs(linear[j]);
      for (int k = quadratic.start()[j]; k < quadratic.start()[j + 1]; k++) {
        cost += Math.abs(curvature[k]);
      }
      if (cost > 0) {
        exponents += Math.getExponent(cost);
        count++;
        largest = cost > largest ? cost : largest;
      }
    }
    costUnit = count == 0 ? 1 : Math.scalb(1.0, (int) (exponents / count));
    double factor = 1 / costUnit;
    largestCost = Math.max(1, largest * factor);
    for (int j = 0; j < variables; j++) {
      linear[j] *= factor;
    }
    for (int k = 0; k < curvature.length; k++) {
      curvature[k] *= factor;
    }
    constant *= factor;
  }

  /** Subtracts Ax from the primal vector and A'y from the dual one, in one pass over A. */
  void subtractProducts(double[] x, double[] y, double[] primal, double[] dual) {
    int[] start = constraints.start();
    int[] column = constraints.column();
    double[] value = constraints.value();
    for (int i = 0; i < rows; i++) {
      double sum = 0;
      double price = y[i];
      for (int k = start[i]; k < start[i + 1]; k++) {
        sum += value[k] * x[column[k]];
        dual[column[k]] -= value[k] * price;
      }
      primal[i] -= sum;
    }
    for (int j = variables; j < size; j++) {
      primal[slackRow[j - variables]] += x[j];
      dual[j] += y[slackRow[j - variables]];
    }
  }

  /** Adds Px to the sum. */
  void addCurvature(double[] x, double[] sum) {
    int[] start = quadratic.start();
    int[] column = quadratic.column();
    double[] value = quadratic.value();
    for (int i = 0; i < variables && start[i] < value.length; i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        int j = column[k];
        sum[i] += value[k] * x[j];
        if (j != i) {
          sum[j] += value[k] * x[i];
        }
      }
    }
  }

  /** The problem's variables at our point. */
  double[] values(double[] x) {
    double[] values = new double[variables];
    for (int j = 0; j < variables; j++) {
      values[j] = offset[j] + unit[j] * x[j];
    }
    return values;
  }

  /** The problem's row duals at our multipliers. */
  double[] rowDuals(double[] y) {
    double[] duals = new double[rows];
    for (int i = 0; i < rows; i++) {
      duals[i] = y[i] * scale.row[i] * costUnit;
    }
    return duals;
  }
}
