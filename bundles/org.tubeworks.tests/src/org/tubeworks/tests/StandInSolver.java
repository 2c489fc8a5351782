package org.tubeworks.tests;

import org.tubeworks.solver.Solver;

/** A test's solver that takes the place of the built-in one. */
public interface StandInSolver extends Solver {
  @Override
  default String id() {
    return "builtin";
  }

  @Override
  default String description() {
    return "For a test";
  }

  @Override
  default boolean solvesQuadratic() {
    return true;
  }
}
