package org.tubeworks.solver;

/**
 * A solver's answer. The receiver owns the arrays, and checks the values before relying on them.
 *
 * @param status how the solve ended
 * @param values one per variable; the best iterate or empty unless optimal
 * @param rowDuals the optimum's rate of change with each row's active bound; may be empty unless
 *     optimal
 * @param objective the objective at the values, with its constant
 * @param iterations the solver's own count
 */
public record Solution(
    Status status, double[] values, double[] rowDuals, double objective, int iterations) {
  /** How a solve ended. */
  public enum Status {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    TIME_LIMIT,
    CANCELLED,
    NUMERICAL_FAILURE
  }

  /** An answer without a point. */
  public static Solution without(Status status, int iterations) {
    return new Solution(status, new double[0], new double[0], Double.NaN, iterations);
  }

  public boolean isOptimal() {
    return status == Status.OPTIMAL;
  }
}
