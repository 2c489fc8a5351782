package org.tubeworks.solver;

/**
 * A solver's workspace, for one thread at a time. It takes any problem, and may be faster when the
 * pattern of nonzeros is that of the problem before.
 */
public interface SolverSession extends AutoCloseable {
  /** Solves the problem. An infeasible problem or a failure is a result, not an exception. */
  Solution solve(Problem problem, SolveOptions options);

  /** Frees what the session holds. */
  @Override
  default void close() {}
}
