package org.tubeworks.control.design;

import org.tubeworks.solver.Problem;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.SparseRows;

/** The optimum's rate of change with each variable's active bound: P x + q − A' y. */
public final class ReducedCosts {
  private ReducedCosts() {}

  public static double[] of(Problem problem, Solution solution) {
    double[] values = solution.values();
    double[] reduced = problem.linear().clone();
    SparseRows quadratic = problem.quadratic();
    for (int i = 0; i < reduced.length; i++) {
      for (int k = quadratic.start()[i]; k < quadratic.start()[i + 1]; k++) {
        int j = quadratic.column()[k];
        reduced[i] += quadratic.value()[k] * values[j];
        reduced[j] += i == j ? 0 : quadratic.value()[k] * values[i];
      }
    }
    SparseRows rows = problem.constraints();
    for (int row = 0; row < rows.rows(); row++) {
      for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
        reduced[rows.column()[k]] -= rows.value()[k] * solution.rowDuals()[row];
      }
    }
    return reduced;
  }
}
