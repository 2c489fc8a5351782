package org.tubeworks.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.tubeworks.solver.Problem;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.SparseRows;

/** Checks an answer against the conditions that define an optimum. */
final class Optimality {
  private Optimality() {}

  static void assertOptimum(double expected, Problem problem, Solution answer, String what) {
    assertEquals(Solution.Status.OPTIMAL, answer.status(), what);
    assertEquals(expected, answer.objective(), 1e-6 * (1 + Math.abs(expected)), what);
    double violation = problem.violationAt(answer.values());
    assertTrue(violation <= 1e-8, what + " breaks a constraint by " + violation);
  }

  /** Every row dual and reduced cost is zero or presses, with the right sign, on its bound. */
  static void assertComplementary(Problem problem, Solution answer, String what) {
    double[] x = answer.values();
    double[] reducedCost = problem.linear().clone();
    SparseRows p = problem.quadratic();
    for (int i = 0; i < x.length; i++) {
      for (int k = p.start()[i]; k < p.start()[i + 1]; k++) {
        int j = p.column()[k];
        reducedCost[i] += p.value()[k] * x[j];
        reducedCost[j] += i == j ? 0 : p.value()[k] * x[i];
      }
    }
    SparseRows a = problem.constraints();
    double gap = 0;
    for (int i = 0; i < problem.rowCount(); i++) {
      double dual = answer.rowDuals()[i];
      for (int k = a.start()[i]; k < a.start()[i + 1]; k++) {
        reducedCost[a.column()[k]] -= a.value()[k] * dual;
      }
      gap += product(dual, a.dot(i, x), problem.rowLower()[i], problem.rowUpper()[i]);
    }
    for (int j = 0; j < x.length; j++) {
      gap += product(reducedCost[j], x[j], problem.lower()[j], problem.upper()[j]);
    }
    assertEquals(0, gap, 1e-5 * (1 + Math.abs(answer.objective())), what);
  }

  private static double product(double price, double value, double lower, double upper) {
    return Math.abs(price) * Math.min(1, Math.abs(value - (price > 0 ? lower : upper)));
  }
}
