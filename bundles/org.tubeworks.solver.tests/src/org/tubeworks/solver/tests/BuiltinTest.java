package org.tubeworks.solver.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tubeworks.solver.tests.Optimality.assertComplementary;
import static org.tubeworks.solver.tests.Optimality.assertOptimum;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.Solution.Status;
import org.tubeworks.solver.SolveOptions;
import org.tubeworks.solver.SolverSession;
import org.tubeworks.solver.builtin.BuiltinSolver;
import org.tubeworks.solver.highs.HighsSolver;

class BuiltinTest extends QuadraticConformance {
  BuiltinTest() {
    super(new BuiltinSolver());
  }

  @Test
  void reachesThePublishedOptimaOfMarosAndMeszaros() throws IOException {
    assertPublishedOptima(file -> file.endsWith(".qps"));
  }

  @Test
  void findsPlantedOptimaWithSingularCurvature() {
    for (int seed = 0; seed < 300; seed++) {
      PlantedProblem planted = new PlantedProblem(seed, seed % 10 == 0 ? 200 : 20, true, 0);
      Problem problem = planted.problem();
      Solution answer = solve(problem);
      assertOptimum(problem.objectiveAt(planted.solution), problem, answer, "seed " + seed);
      assertComplementary(problem, answer, "seed " + seed);
    }
  }

  @Test
  void findsPlantedOptimaWithCostsOverTwelveDecades() {
    for (int seed = 0; seed < 300; seed++) {
      PlantedProblem planted = new PlantedProblem(seed, 30, seed % 2 == 0, 6);
      Problem problem = planted.problem();
      assertOptimum(problem.objectiveAt(planted.solution), problem, solve(problem), "seed " + seed);
    }
  }

  @Test
  void heedsASmallRewardBesideALargePenaltyAtAnyScale() {
    for (double scale : new double[] {1e-9, 1, 1e9}) {
      ProblemBuilder builder = new ProblemBuilder();
      int state = builder.addVariable("state", -1, 1);
      int tube = builder.addVariable("tube", 0, Problems.INFINITY);
      builder.term(1, state).term(1, tube).endRow("limit", -Problems.INFINITY, 1);
      builder.addAbsoluteCost("start", 1e6 * scale, Expression.of(state).plus(-0.25));
      builder.addSquareCost(scale, Expression.of(state));
      builder.addLinearCost(-1e-6 * scale, tube);
      double[] values = solve(builder.build()).values();
      assertEquals(0.25, values[state], 1e-9);
      assertEquals(0.75, values[tube], 1e-2);
    }
  }

  @Test
  void steersInsideATubeThatIsAlmostClosed() {
    // Prices are far larger than variables, which no fixed regularization suits.
    for (double width : new double[] {1e-5, 1e-7, 1e-9}) {
      ProblemBuilder builder = new ProblemBuilder();
      Expression state = Expression.ZERO;
      for (int step = 0; step < 20; step++) {
        int input = builder.addVariable("input", -width, width);
        int next = builder.addVariable("state", -width, width);
        builder.addRow("dynamics", state.times(0.9).plus(1, input).plus(-1, next), 0, 0);
        builder.addAbsoluteCost("effort", 1e-3, Expression.of(input));
        state = Expression.of(next);
        builder.addAbsoluteCost("error", 1e6, state.plus(-1));
      }
      Problem problem = builder.build();
      Solution answer = solve(problem);
      assertOptimum(2e7 * (1 - width), problem, answer, "width " + width);
      assertEquals(0, problem.violationAt(answer.values()), 1e-9);
    }
  }

  @Test
  void reusesAPatternWhateverItsBoundsAndNumbers() {
    for (int seed = 0; seed < 6; seed++) {
      Problem tracking = Problems.tracking(seed, 3, 4 + seed % 2, false);
      try (SolverSession fresh = new BuiltinSolver().open()) {
        assertArrayEquals(
            fresh.solve(tracking, SolveOptions.UNLIMITED).values(), solve(tracking).values());
      }
      ProblemBuilder builder = Problems.factory();
      int extra = builder.addVariable("extra", seed % 2, 1);
      builder.term(1, 0).term(1, extra).endRow("shared", seed % 3 == 0 ? 2 : -9, 2);
      assertOptimum(seed % 2 == 0 ? -36 : -33, builder.build(), solve(builder.build()), "" + seed);
    }
  }

  @Test
  void tellsARoundingErrorFromInfeasibility() {
    for (int seed = 0; seed < 100; seed++) {
      boolean quadratic = seed % 2 == 0;
      Problem rounded = new PlantedProblem(seed, 20, quadratic, 0).madeInfeasible(1e-10);
      assertEquals(Status.OPTIMAL, solve(rounded).status(), "seed " + seed);
      Problem narrow = new PlantedProblem(seed, 20, quadratic, 0).madeInfeasible(1e-5);
      assertEquals(Status.INFEASIBLE, solve(narrow).status(), "seed " + seed);
    }
  }

  @Test
  void recognisesUnboundedQuadraticProblems() {
    for (int seed = 0; seed < 50; seed++) {
      Problem problem = new PlantedProblem(seed, 20, true, 0).madeUnbounded();
      assertEquals(Status.UNBOUNDED, solve(problem).status(), "seed " + seed);
    }
  }

  @Test
  void agreesWithHighsWhereTheFactorHasDensePanels() {
    try (SolverSession highs = new HighsSolver().open()) {
      for (int states : new int[] {7, 13, 16, 30}) {
        Problem problem = Problems.tracking(states, states, 6, false);
        double expected = highs.solve(problem, SolveOptions.UNLIMITED).objective();
        assertOptimum(expected, problem, solve(problem), states + " states");
      }
    }
  }

  @Test
  void repeatsASeriesBitForBit() {
    try (SolverSession other = new BuiltinSolver().open()) {
      for (int seed = 0; seed < 5; seed++) {
        Problem problem = Problems.tracking(seed, 4, 10, true);
        assertArrayEquals(
            solve(problem).values(), other.solve(problem, SolveOptions.UNLIMITED).values());
      }
    }
  }

  @Test
  void reportsANumberThatIsNotFiniteAsAFailure() {
    ProblemBuilder builder = Problems.factory();
    builder.term(Double.NaN, 0).endRow("broken", 0, 1);
    assertEquals(Status.NUMERICAL_FAILURE, solve(builder.build()).status());
  }
}
