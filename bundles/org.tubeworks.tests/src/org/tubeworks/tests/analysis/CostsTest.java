package org.tubeworks.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.Cost;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Stage;
import org.tubeworks.control.StageCost;
import org.tubeworks.control.Subsystem;
import org.tubeworks.math.Matrix;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.SolveOptions;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;

/** The three costs against sums worked out by hand, in any units. */
class CostsTest {
  /** Errors of 3 and -4, with weights 2 and 5, when x = 4 and u = -6 in units of this size. */
  private static Plant plant(double unit, int power) {
    double perUnit = Math.pow(unit, -power);
    Signal state =
        Signal.named("x")
            .scale(10 * unit)
            .weight(2 * perUnit)
            .finalWeight(7 * perUnit)
            .reference(Profile.constant(unit))
            .build();
    Signal input =
        Signal.named("u")
            .scale(2 * unit)
            .weight(5 * perUnit)
            .reference(Profile.constant(-2 * unit))
            .build();
    Subsystem part =
        Subsystem.named("s")
            .states(List.of(state))
            .inputs(List.of(input, Signal.named("free").build()))
            .dynamics(Matrix.identity(1), Matrix.zeros(1, 2))
            .build();
    return new Plant("test", 1, 10, List.of(part), List.of());
  }

  @ParameterizedTest
  @CsvSource({"quadratic, 2, 98, 63", "absolute, 1, 26, 21", "peak, 1, 20, 21"})
  void theValueAndTheOptimumOfItsRowsAreTheDefinition(
      String id, int power, double step, double last) throws Exception {
    for (double unit : new double[] {1, 1e-6, 1e6}) {
      Plant plant = plant(unit, power);
      StageCost cost = Catalog.installed().find(Cost.class, id).orElseThrow().bind(plant, Map.of());
      assertCosts(step, cost, Stage.actual(plant, 0, 0), 4 * unit, -6 * unit, 99);
      assertCosts(3 * step, cost, Stage.forecast(plant, 0, 0, 3), 4 * unit, -6 * unit, 99);
      assertCosts(last, cost, Stage.actual(plant, 0, 10), 4 * unit);
    }
  }

  private static void assertCosts(double expected, StageCost cost, Stage stage, double... values) {
    assertEquals(expected, cost.valueAt(stage, values), 1e-12 * expected);
    ProblemBuilder problem = new ProblemBuilder();
    Expression[] signals = new Expression[values.length];
    for (int s = 0; s < values.length; s++) {
      double scale = stage.signals().get(s).scale();
      signals[s] =
          Expression.of(problem.addVariable("fixed", values[s] / scale, values[s] / scale))
              .times(scale);
    }
    cost.addTo(problem, stage, signals);
    try (SolverSession solver =
        Catalog.installed().find(Solver.class, "builtin").orElseThrow().open()) {
      assertEquals(
          expected,
          solver.solve(problem.build(), SolveOptions.UNLIMITED).objective(),
          1e-6 * expected);
    }
  }
}
