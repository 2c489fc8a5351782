package org.tubeworks.benchmark;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.tubeworks.solver.Parameter;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.SolveOptions;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;

/** Counts the problems that another solver is given. */
final class CountingSolver implements Solver {
  private final Solver solver;
  private final AtomicInteger solves = new AtomicInteger();

  CountingSolver(Solver solver) {
    this.solver = solver;
  }

  int solves() {
    return solves.get();
  }

  @Override
  public String id() {
    return solver.id();
  }

  @Override
  public String description() {
    return solver.description();
  }

  @Override
  public List<Parameter> parameters() {
    return solver.parameters();
  }

  @Override
  public boolean solvesQuadratic() {
    return solver.solvesQuadratic();
  }

  @Override
  public SolverSession open(Map<String, String> parameters) {
    SolverSession session = solver.open(parameters);
    return new SolverSession() {
      @Override
      public Solution solve(Problem problem, SolveOptions options) {
        solves.incrementAndGet();
        return session.solve(problem, options);
      }

      @Override
      public void close() {
        session.close();
      }
    };
  }
}
