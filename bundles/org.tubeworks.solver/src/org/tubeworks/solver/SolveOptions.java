package org.tubeworks.solver;

import java.util.function.BooleanSupplier;

/**
 * When a solve must stop early.
 *
 * @param timeLimitSeconds wall time allowed; infinite for no limit
 * @param cancelled polled, from any thread, while the solver works
 */
public record SolveOptions(double timeLimitSeconds, BooleanSupplier cancelled) {
  /** No time limit and no cancellation. */
  public static final SolveOptions UNLIMITED =
      new SolveOptions(Double.POSITIVE_INFINITY, () -> false);
}
