package org.tubeworks.tests.control;

import java.util.Map;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.SolverSession;
import org.tubeworks.solver.builtin.BuiltinSolver;
import org.tubeworks.tests.StandInSolver;

/** The built-in solver, until it is told to die. */
final class MortalSolver implements StandInSolver {
  boolean dead;

  @Override
  public SolverSession open(Map<String, String> parameters) {
    SolverSession honest = new BuiltinSolver().open();
    return (problem, options) ->
        dead ? Solution.without(Solution.Status.TIME_LIMIT, 0) : honest.solve(problem, options);
  }
}
