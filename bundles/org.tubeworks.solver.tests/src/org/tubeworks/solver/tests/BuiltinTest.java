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
