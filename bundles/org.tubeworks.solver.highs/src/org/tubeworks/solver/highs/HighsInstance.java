package org.tubeworks.solver.highs;

import com.sun.jna.Pointer;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.function.BooleanSupplier;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.Solution.Status;
import org.tubeworks.solver.SolveOptions;
import org.tubeworks.solver.SparseRows;

/** One native Highs object. It is freed on close, or else once it is unreachable. */
final class HighsInstance implements AutoCloseable {
  private static final Cleaner CLEANER = Cleaner.create();

  private final HighsApi api;
  private final Pointer highs;
  private final Cleaner.Cleanable release;
  private final Interrupter interrupter = new Interrupter();

  /** Called at each iteration. JNA holds it weakly, so the instance keeps it alive. */
  private static final class Interrupter implements HighsApi.Poll {
    BooleanSupplier cancelled;

    @Override
    public void invoke(int type, Pointer message, Pointer output, Pointer input, Pointer user) {
      input.setInt(0, cancelled.getAsBoolean() ? 1 : 0);
    }
  }

  HighsInstance(HighsApi api, double tolerance) {
    Pointer created = api.create();
    this.api = api;
    highs = created;
    release = CLEANER.register(this, () -> api.destroy(created));
    api.setBoolOptionValue(highs, "output_flag", 0);
    // Callers run sessions in parallel; HiGHS would start a pool for each of their threads.
    api.setIntOptionValue(highs, "threads", 1);
    api.setDoubleOptionValue(highs, "primal_feasibility_tolerance", tolerance);
    // Smaller entries are dropped, which must not use up the tolerance.
    api.setDoubleOptionValue(highs, "small_matrix_value", Math.max(1e-12, tolerance / 100));
    api.setCallback(highs, interrupter, null);
  }

  Solution solve(Problem problem, SolveOptions options) {
    try {
      limit(problem, options);
      if (pass(problem) == HighsApi.ERROR) {
        return Solution.without(Status.NUMERICAL_FAILURE, 0);
      }
      Status status = run("choose");
      if (status == Status.INFEASIBLE || status == Status.NUMERICAL_FAILURE) {
        // At tight tolerances presolve now and then rejects a problem that has no interior.
        pass(problem);
        Status second = run("off");
        status = second == Status.NUMERICAL_FAILURE ? status : second;
      }
      return read(problem, status);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  private void limit(Problem problem, SolveOptions options) {
    api.zeroAllClocks(highs);
    api.setDoubleOptionValue(highs, "time_limit", options.timeLimitSeconds());
    if (problem.isQuadratic()) {
      // The active-set method can cycle for ever.
      int size = problem.variableCount() + problem.rowCount();
      api.setIntOptionValue(highs, "qp_iteration_limit", 1000 + 20 * size);
    }
    interrupter.cancelled = options.cancelled();
    if (options == SolveOptions.UNLIMITED) {
      api.stopCallback(highs, HighsApi.SIMPLEX_INTERRUPT);
    } else {
      api.startCallback(highs, HighsApi.SIMPLEX_INTERRUPT);
    }
  }

  /** The upper triangle by rows is the lower triangle by columns that HiGHS takes. */
  private int pass(Problem problem) {
    SparseRows a = problem.constraints();
    SparseRows p = diagonalFirst(problem.quadratic());
    return api.passModel(
        highs,
        problem.variableCount(),
        problem.rowCount(),
        a.value().length,
        p.value().length,
        HighsApi.ROW_WISE,
        HighsApi.TRIANGULAR,
        HighsApi.MINIMIZE,
        problem.constant(),
        problem.linear(),
        problem.lower(),
        problem.upper(),
        problem.rowLower(),
        problem.rowUpper(),
        a.start(),
        a.column(),
        a.value(),
        p.start(),
        p.column(),
        p.value(),
        null);
  }

  /** HiGHS silently misreads a Hessian unless each column begins with its diagonal entry. */
  private static SparseRows diagonalFirst(SparseRows p) {
    int[] column = p.column().clone();
    double[] value = p.value().clone();
    for (int i = 0; i < p.rows(); i++) {
      int first = p.start()[i];
      for (int k = first + 1; k < p.start()[i + 1]; k++) {
        if (column[k] == i) {
          column[k] = column[first];
          value[k] = value[first];
          column[first] = i;
          value[first] = p.value()[k];
        }
      }
    }
    return new SparseRows(p.start(), column, value);
  }

  private Status run(String presolve) {
    api.setStringOptionValue(highs, "presolve", presolve);
    api.run(highs);
    return switch (api.getModelStatus(highs)) {
      case HighsApi.OPTIMAL, HighsApi.EMPTY -> Status.OPTIMAL;
      case HighsApi.INFEASIBLE -> Status.INFEASIBLE;
      case HighsApi.UNBOUNDED -> Status.UNBOUNDED;
      case HighsApi.TIME_LIMIT -> Status.TIME_LIMIT;
      case HighsApi.INTERRUPTED -> Status.CANCELLED;
      default -> Status.NUMERICAL_FAILURE;
    };
  }

  private Solution read(Problem problem, Status status) {
    int[] count = new int[1];
    String counter = problem.isQuadratic() ? "qp_iteration_count" : "simplex_iteration_count";
    api.getIntInfoValue(highs, counter, count);
    int iterations = Math.max(0, count[0]);
    if (status != Status.OPTIMAL) {
      return Solution.without(status, iterations);
    }
    double[] values = new double[problem.variableCount()];
    double[] duals = new double[problem.rowCount()];
    api.getSolution(highs, values, null, null, duals);
    if (values.length == 0 && problem.violationAt(values) > 0) {
      return Solution.without(Status.INFEASIBLE, 0);
    }
    return new Solution(status, values, duals, problem.objectiveAt(values), iterations);
  }

  @Override
  public void close() {
    release.clean();
  }
}
