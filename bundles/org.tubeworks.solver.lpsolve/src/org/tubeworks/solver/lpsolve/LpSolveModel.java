package org.tubeworks.solver.lpsolve;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import lpsolve.LpSolve;
import lpsolve.LpSolveException;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.Solution.Status;
import org.tubeworks.solver.SparseRows;

/** One problem in lp_solve's native memory. Its rows and columns count from one. */
final class LpSolveModel implements AutoCloseable {
  private static final double INFINITE = 1e30;

  /** Making and deleting a model touches the library's only global state, its BLAS table. */
  private static final Object LIFE_CYCLE = new Object();

  private final Problem problem;
  private final LpSolve lp;

  LpSolveModel(Problem problem) throws LpSolveException {
    this.problem = problem;
    synchronized (LIFE_CYCLE) {
      // A spare column, fixed at zero, because lp_solve does not run without any.
      lp = LpSolve.makeLp(0, problem.variableCount() + 1);
    }
  }

  /** Ends in NUMERICAL_FAILURE when told to stop. */
  Solution solve(int scaling, BooleanSupplier stop) throws LpSolveException {
    lp.setVerbose(0);
    lp.setScaling(scaling);
    load();
    lp.putAbortfunc((model, handle) -> stop.getAsBoolean(), null);
    int result = lp.solve();
    int iterations = (int) lp.getTotalIter();
    return switch (result) {
      case LpSolve.OPTIMAL -> optimum(iterations);
      case LpSolve.INFEASIBLE -> Solution.without(Status.INFEASIBLE, iterations);
      case LpSolve.UNBOUNDED -> Solution.without(Status.UNBOUNDED, iterations);
      default -> Solution.without(Status.NUMERICAL_FAILURE, iterations);
    };
  }

  private void load() throws LpSolveException {
    int variables = problem.variableCount();
    double[] costs = new double[variables + 2];
    System.arraycopy(problem.linear(), 0, costs, 1, variables);
    lp.setAddRowmode(true);
    lp.setObjFn(costs);
    for (int i = 0; i < problem.rowCount(); i++) {
      addRow(i);
    }
    lp.setAddRowmode(false);
    for (int i = 0; i < problem.rowCount(); i++) {
      double width = problem.rowUpper()[i] - problem.rowLower()[i];
      if (width > 0 && width < INFINITE) {
        lp.setRhRange(i + 1, width);
      }
    }
    for (int j = 0; j < variables; j++) {
      double lower = Math.max(-INFINITE, problem.lower()[j]);
      lp.setBounds(j + 1, lower, Math.max(lower, Math.min(INFINITE, problem.upper()[j])));
    }
    lp.setBounds(variables + 1, 0, 0);
  }

  private void addRow(int row) throws LpSolveException {
    SparseRows a = problem.constraints();
    double[] values = Arrays.copyOfRange(a.value(), a.start()[row], a.start()[row + 1]);
    int[] columns = new int[values.length];
    Arrays.setAll(columns, k -> a.column()[a.start()[row] + k] + 1);
    double lower = problem.rowLower()[row];
    double upper = Math.min(INFINITE, problem.rowUpper()[row]);
    if (lower > -INFINITE) {
      int type = lower >= upper ? LpSolve.EQ : LpSolve.GE;
      lp.addConstraintex(values.length, values, columns, type, lower);
    } else {
      lp.addConstraintex(values.length, values, columns, LpSolve.LE, upper);
    }
  }

  private Solution optimum(int iterations) throws LpSolveException {
    double[] values = Arrays.copyOf(lp.getPtrVariables(), problem.variableCount());
    for (double value : values) {
      // lp_solve calls it optimal when a variable in no row runs to its infinite bound.
      if (Math.abs(value) >= INFINITE) {
        return Solution.without(Status.UNBOUNDED, iterations);
      }
    }
    double[] duals = Arrays.copyOfRange(lp.getPtrDualSolution(), 1, problem.rowCount() + 1);
    return new Solution(Status.OPTIMAL, values, duals, problem.objectiveAt(values), iterations);
  }

  @Override
  public void close() {
    synchronized (LIFE_CYCLE) {
      lp.deleteLp();
    }
  }
}
