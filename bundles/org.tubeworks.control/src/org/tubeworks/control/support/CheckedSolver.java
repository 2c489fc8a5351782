package org.tubeworks.control.support;

import org.tubeworks.control.ControlTask;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.SolverSession;

/** A solver session whose faults of any kind become a status. */
public final class CheckedSolver implements AutoCloseable {
  /** A coarse sieve; the callers check what they use far more strictly. */
  private static final double PLAUSIBLE = 1e-5;

  private final ControlTask task;
  private SolverSession session;

  public CheckedSolver(ControlTask task) {
    this.task = task;
  }

  /** An optimal answer has finite values that roughly satisfy the problem. */
  public Solution solve(Problem problem) {
    return solve(problem, null);
  }

  /** The same from a guess of the values, which may be null. */
  public Solution solve(Problem problem, double[] guess) {
    task.checkCancelled();
    Solution solution;
    try {
      session = session == null ? task.openSolver() : session;
      solution =
          guess == null
              ? session.solve(problem, task.solveOptions())
              : session.solve(problem, task.solveOptions(), guess);
      if (solution.isOptimal()
          && !(problem.violationAt(solution.values())
              <= PLAUSIBLE * Math.max(1, Vectors.maxAbs(solution.values())))) {
        solution = Solution.without(Solution.Status.NUMERICAL_FAILURE, solution.iterations());
      }
    } catch (RuntimeException fault) {
      // The guarantee must outlast a solver plug-in that throws.
      solution = Solution.without(Solution.Status.NUMERICAL_FAILURE, 0);
    }
    task.checkCancelled();
    return solution;
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
    }
  }
}
