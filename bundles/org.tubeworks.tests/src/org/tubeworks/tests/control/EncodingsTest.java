package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.Containment;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.SetEncoding;
import org.tubeworks.control.Settings;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.TubeShape;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.Zonotope;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.SolveOptions;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;
import org.tubeworks.tests.EncodingContract;
import org.tubeworks.tests.PlainServices;
import org.tubeworks.tests.RandomPlants;

class EncodingsTest {
  @ParameterizedTest
  @ValueSource(strings = {"compiled", "containment"})
  void keepsTheContract(String id) throws ControlException {
    EncodingContract.verify(Catalog.installed().find(SetEncoding.class, id).orElseThrow());
  }

  @Test
  void anEncodingThatProvesNothingGetsNoPlan() {
    SetEncoding careless =
        new SetEncoding() {
          @Override
          public String id() {
            return "careless";
          }

          @Override
          public String description() {
            return "Leaves invariance out";
          }

          @Override
          public TubeShape shape(
              Subsystem part, Matrix gain, int depth, Map<String, String> parameters) {
            return PlainServices.with()
                .find(SetEncoding.class, "compiled")
                .orElseThrow()
                .shape(part, gain, depth, parameters);
          }

          @Override
          public Function<double[], Matrix> require(ProblemBuilder problem, Containment condition) {
            return values -> Matrix.zeros(condition.outer().columns(), condition.inner().columns());
          }
        };
    Settings settings =
        Settings.DEFAULTS.withEncoding("careless").withTubes(Settings.TubeKind.INVARIANT);
    assertThrows(
        ControlException.class,
        () -> PlainServices.run(RandomPlants.plant(1, true), settings, careless));
  }

  /** Sadraddini and Tedrake (2019), example 1; the centres' difference is one more inner column. */
  @ParameterizedTest
  @CsvSource({"6, 1", "5, 1.8"})
  void onlineCertificatesReachThePublishedBound(int outerColumns, double bound) {
    Matrix inner = Matrix.of(new double[][] {{1, 0, 0, 1, 1, 1}, {0, -1, 0, -1, -3, -1}});
    double[][] all = {{1, 0, 1, 1, 1, 2}, {0, 1, 1, -1, 3, -2}};
    Matrix outer = Matrix.of(2, outerColumns, (i, j) -> all[i][j]);
    ProblemBuilder problem = new ProblemBuilder();
    int size = problem.addFreeVariable("bound");
    problem.addLinearCost(1, size);
    Expression[] outerSizes = new Expression[outerColumns];
    Arrays.fill(outerSizes, Expression.of(size));
    Containment condition =
        new Containment(
            "inside", inner, Expressions.constants(Vectors.filled(6, 1)), outer, outerSizes, null);
    Catalog catalog = Catalog.installed();
    Function<double[], Matrix> certificate =
        catalog.find(SetEncoding.class, "containment").orElseThrow().require(problem, condition);
    try (SolverSession session = catalog.find(Solver.class, "builtin").orElseThrow().open()) {
      Solution solution = session.solve(problem.build(), SolveOptions.UNLIMITED);
      assertEquals(bound, solution.objective(), 1e-7);
      assertEquals(
          0, outer.times(certificate.apply(solution.values())).minus(inner).maxAbs(), 1e-7);
    }
  }

  /** The minimal robust invariant set of this double integrator has the area 0.24904953. */
  @ParameterizedTest
  @ValueSource(strings = {"compiled", "containment"})
  void theErrorTubeIsLittleLargerThanTheMinimalInvariantSet(String id) throws ControlException {
    Signal.Builder position = Signal.named("position").min(-10).max(10).weight(1).disturbance(0.1);
    Signal.Builder speed = Signal.named("speed").min(-10).max(10).weight(1).disturbance(0.1);
    Subsystem mass =
        Subsystem.named("mass")
            .states(List.of(position.build(), speed.build()))
            .inputs(List.of(Signal.named("force").min(-10).max(10).weight(1).build()))
            .dynamics(
                Matrix.of(new double[][] {{1, 1}, {0, 1}}), Matrix.of(new double[][] {{0.5}, {1}}))
            .gain(Matrix.of(new double[][] {{-0.434483243, -1.028465933}}))
            .build();
    ControlTask task =
        PlainServices.with()
            .task(
                new Plant("mass", 1, 10, List.of(mass), List.of()),
                Settings.DEFAULTS.withEncoding(id).withTubes(Settings.TubeKind.INVARIANT));
    try (ControlLaw law = task.controller().design(task)) {
      Matrix error = law.decide(0, new double[2]).tubes().get(0).error();
      double area = new Zonotope(new double[3], error).project(0, 1).area();
      assertTrue(area >= 0.24904953 && area < 1.25 * 0.24904953, "area " + area);
    }
  }
}
