package org.tubeworks.tests.control;

import java.util.Map;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;
import org.tubeworks.solver.builtin.BuiltinSolver;

/** The built-in solver, until it is told to die. */
final class MortalSolver implements Solver {
  boolean dead;

  @Override
  public String id() {
    return "builtin";
  }

  @Override
  public String description() {
    return "Dies when told";
  }

  @Override
  public boolean solvesQuadratic() {
    return true;
  }

  @Override
  public SolverSession open(Map<String, String> parameters) {
    SolverSession honest = new BuiltinSolver().open();
    return (problem, options) ->
        dead ? Solution.without(Solution.Status.TIME_LIMIT, 0) : honest.solve(problem, options);
  }
}
