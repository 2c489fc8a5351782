package org.tubeworks.tests.control;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.tubeworks.control.ProblemListener;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.SolverSession;
import org.tubeworks.solver.SparseRows;
import org.tubeworks.solver.builtin.BuiltinSolver;
import org.tubeworks.tests.StandInSolver;

/** The built-in solver, made to fail or to lie at random once the first plan is made. */
final class UnreliableSolver implements StandInSolver {
  private final long seed;
  private final double faultRate;
  private final AtomicInteger faults = new AtomicInteger();
  private volatile boolean armed;

  UnreliableSolver(long seed, double faultRate) {
    this.seed = seed;
    this.faultRate = faultRate;
  }

  /** Starts the faults with the first problem that is not the first plan's. */
  ProblemListener trigger() {
    return (step, subsystem, problem) -> armed |= subsystem != ProblemListener.WHOLE_PLANT;
  }

  void arm() {
    armed = true;
  }

  int faults() {
    return faults.get();
  }

  @Override
  public SolverSession open(Map<String, String> parameters) {
    SolverSession honest = new BuiltinSolver().open();
    return (problem, options) -> {
      // Seeded by the problem, so that the order of parallel solves does not matter.
      SplittableRandom random = new SplittableRandom(seed + Arrays.hashCode(problem.rowLower()));
      if (!armed || random.nextDouble() >= faultRate) {
        return honest.solve(problem, options);
      }
      faults.incrementAndGet();
      return switch (random.nextInt(7)) {
        case 0 ->
            Solution.without(
                Solution.Status.values()[random.nextInt(Solution.Status.values().length)], 0);
        case 1 -> throw new IllegalStateException("A fault in the solver");
        case 2 ->
            claim(Vectors.filled(problem.variableCount(), random.nextBoolean() ? 0 : Double.NaN));
        case 3 -> honest.solve(distorted(problem, Math.pow(10, -random.nextInt(1, 9)), 1), options);
        case 4 -> honest.solve(distorted(problem, 0, -1), options);
        default -> {
          double noise = Math.pow(10, -random.nextInt(11));
          yield claim(
              Arrays.stream(honest.solve(problem, options).values())
                  .map(x -> x + noise * random.nextDouble(-1, 1))
                  .toArray());
        }
      };
    };
  }

  private static Solution claim(double[] values) {
    return new Solution(Solution.Status.OPTIMAL, values, new double[0], 0, 1);
  }

  /**
   * The problem with its inequalities widened and its objective replaced by a pull on the edges.
   */
  private static Problem distorted(Problem problem, double widening, double pull) {
    ProblemBuilder builder = new ProblemBuilder();
    for (int j = 0; j < problem.variableCount(); j++) {
      builder.addVariable("x", problem.lower()[j] - widening, problem.upper()[j] + widening);
      builder.addSquareCost(1, Expression.of(j).plus(3 * pull));
    }
    SparseRows rows = problem.constraints();
    for (int row = 0; row < rows.rows(); row++) {
      for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
        builder.term(rows.value()[k], rows.column()[k]);
      }
      builder.endRow("row", problem.rowLower()[row] - widening, problem.rowUpper()[row] + widening);
    }
    return builder.build();
  }
}
