package org.tubeworks.benchmark;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.SolveOptions;
import org.tubeworks.solver.SolverSession;
import org.tubeworks.solver.SparseRows;

/** OSQP in a Python process of its own. The script osqp_server.py states the dialogue. */
final class OsqpProcess implements SolverSession {
  private static final double[] NONE = {};
  private static final List<Solution.Status> OUTCOMES =
      List.of(
          Solution.Status.OPTIMAL, Solution.Status.INFEASIBLE, Solution.Status.NUMERICAL_FAILURE);

  private final Process process;
  private final DataOutputStream requests;
  private final DataInputStream answers;
  private final String version;
  private Problem last;
  private double firstSeconds;
  private double allSeconds;

  OsqpProcess(Path python, Path script) throws IOException {
    ProcessBuilder command = new ProcessBuilder(python.toString(), script.toString());
    command.redirectError(ProcessBuilder.Redirect.INHERIT);
    command.environment().put("OMP_NUM_THREADS", "1");
    process = command.start();
    requests = new DataOutputStream(new BufferedOutputStream(process.getOutputStream()));
    answers = new DataInputStream(new BufferedInputStream(process.getInputStream()));
    try {
      double[] parts = read(2);
      version = (int) parts[0] + "." + (int) parts[1];
    } catch (IOException failure) {
      close();
      throw failure;
    }
  }

  String version() {
    return version;
  }

  /** In OSQP's own calls, up to its first answers, which are at its default tolerance. */
  double firstSeconds() {
    return firstSeconds;
  }

  /** The same with the iterations that bring the answers within the constraints. */
  double allSeconds() {
    return allSeconds;
  }

  @Override
  public Solution solve(Problem problem, SolveOptions options) {
    return solve(problem, options, NONE);
  }

  @Override
  public Solution solve(Problem problem, SolveOptions options, double[] guess) {
    boolean same =
        last != null
            && last.quadratic() == problem.quadratic()
            && last.constraints() == problem.constraints();
    last = problem;
    try {
      for (SparseRows matrix : List.of(problem.quadratic(), problem.constraints())) {
        write(same ? NONE : Arrays.stream(matrix.start()).asDoubleStream().toArray());
        write(same ? NONE : Arrays.stream(matrix.column()).asDoubleStream().toArray());
        write(same ? NONE : matrix.value());
      }
      write(problem.linear());
      write(Vectors.join(problem.rowLower(), problem.lower()));
      write(Vectors.join(problem.rowUpper(), problem.upper()));
      write(guess);
      requests.flush();
      double[] head = read(3);
      firstSeconds += head[1];
      allSeconds += head[2];
      Solution.Status status = OUTCOMES.get((int) head[0]);
      boolean solved = status == Solution.Status.OPTIMAL;
      double[] values = read(solved ? problem.variableCount() : 0);
      return solved
          ? new Solution(status, values, NONE, problem.objectiveAt(values), 0)
          : Solution.without(status, 0);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void write(double[] values) throws IOException {
    requests.writeInt(values.length);
    for (double value : values) {
      requests.writeDouble(value);
    }
  }

  private double[] read(int length) throws IOException {
    if (answers.readInt() != length) {
      throw new IOException("Its answer is not the script's");
    }
    double[] values = new double[length];
    for (int k = 0; k < length; k++) {
      values[k] = answers.readDouble();
    }
    return values;
  }

  @Override
  public void close() {
    process.destroy();
  }
}
