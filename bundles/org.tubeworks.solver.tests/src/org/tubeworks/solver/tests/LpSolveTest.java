package org.tubeworks.solver.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.lpsolve.LpSolveSolver;

class LpSolveTest extends SolverConformance {
  LpSolveTest() {
    super(new LpSolveSolver());
  }

  @Test
  void refusesAQuadraticCostRatherThanIgnoreIt() {
    assertFalse(new LpSolveSolver().solvesQuadratic());
    Problem quadratic = Problems.tracking(1, 2, 2, true);
    assertThrows(IllegalArgumentException.class, () -> solve(quadratic));
  }
}
