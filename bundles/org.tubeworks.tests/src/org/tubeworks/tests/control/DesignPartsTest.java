package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.hierarchical.HierarchicalLaw;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.District;
import org.tubeworks.control.runtime.Plan;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;

/** The parts of a design and a plan, each against its defining equations. */
class DesignPartsTest {
  private static final String PAIR =
      """
      <subsystem name='s' a='1.02 0.2; 0 0.7' b='0.05; 0.4'>
        <state name='x' min='-1' max='1' weight='3' finalWeight='7' reference='2' disturbance='0.01'/>
        <state name='v' min='-1' max='1' disturbance='0.02'/>
        <input name='u' min='-1' max='1' weight='0.5'/>
      </subsystem>
      <subsystem name='t' a='0.9' b='0.3'>
        <state name='x' min='-1' max='1' weight='1' reference='-2' disturbance='0.03'/>
        <input name='u' min='-1' max='1' weight='0.1'/>
      </subsystem>
      <coupling from='t' to='s' a='0.05; 0.1'/>
      <controller slowRatio='3'/>
      """;

  private static final int AGES = 20;

  /**
   * While the filter settles, a later start has other margins. One table serves a run of starts, so
   * it is wider than some of them need.
   */
  @ParameterizedTest
  @CsvSource({
    "false, 0, 1",
    "true, 0, 1",
    "true, 1, 1.1",
    "true, 3, 1.25",
    "true, 12, 1.1",
    "true, 70, 1.01"
  })
  void marginsAreTheOneNormsOfTheResponses(boolean estimated, int start, double allowed)
      throws Exception {
    Design design =
        estimated
            ? design("s.v.measured=false", "s.v.initialUncertainty=0.2", "s.x.noise=0.02")
            : design();
    Plant plant = design.form().plant();
    double[][] sums = new double[AGES][plant.signals().size()];
    int unknowns = TruePlant.bounds(plant).length;
    for (int when = -1; when < start + AGES; when++) {
      for (int unknown = 0; unknown < (when < 0 ? plant.states().size() : unknowns); unknown++) {
        double[][] response = response(design, start, when, unknown);
        for (int age = 0; age < AGES; age++) {
          Vectors.add(sums[age], 1, Arrays.stream(response[age]).map(Math::abs).toArray());
        }
      }
    }
    for (int age = 0; age < AGES; age++) {
      for (int side = 0; side < 2 * sums[age].length; side++) {
        double margin = design.marginsFrom(start).at(age)[side];
        double norm = sums[age][side / 2];
        String label = "age " + age + ", side " + side + ": " + margin + " for " + norm;
        assertTrue(margin >= norm - 1e-10, label);
        assertTrue(margin <= allowed * norm + 1e-10, label);
      }
    }
    assertEquals(estimated, design.margins().size() > 1);
  }

  @Test
  void theRegulatorsAreThoseOfTheRiccatiRecursion() throws Exception {
    Design design = design();
    District district = design.districts().get(0);
    Matrix a = design.form().a().pick(district.states(), district.states());
    Matrix b = design.form().b().pick(district.states(), district.inputs());
    // Every scale is 1, so these are the study's own weights.
    Matrix q = Matrix.diagonal(3, 0, 1);
    Matrix r = Matrix.diagonal(0.5, 0.1);
    Matrix p = Matrix.diagonal(7, 0, 1);
    for (int left = 1; left <= 100; left++) {
      Matrix curvature = r.plus(b.transpose().times(p).times(b));
      Matrix gain = curvature.solve(b.transpose().times(p).times(a)).orElseThrow().times(-1);
      assertEquals(
          0,
          district.regulator(left).feedback().block(0, 2, 0, 3).minus(gain).maxAbs(),
          1e-4 * gain.maxAbs(),
          left + " steps left");
      p = q.plus(a.transpose().times(p).times(a.plus(b.times(gain))));
    }
  }

  @Test
  void theRoomFitsIntoWhatThePlanAndItsMarginsLeave() throws Exception {
    ControlTask task =
        ExampleStudies.task(
            ExampleStudies.around(
                100, PAIR, "t.x.forecast=-0.5", "t.x.initial=-0.8", "flexibilityLimit=1"));
    try (HierarchicalLaw law = (HierarchicalLaw) task.controller().design(task)) {
      Plan plan = law.plan();
      double[][] loads = plan.room().orElseThrow().loads();
      double least = Double.POSITIVE_INFINITY;
      for (int age = 0; age < law.design().interval(); age++) {
        double[] values = Vectors.join(plan.path().state(age), plan.path().input(age));
        for (int side = 0; side < 2 * values.length; side++) {
          double left =
              1
                  - (side % 2 == 0 ? -1 : 1) * values[side / 2]
                  - plan.margins()[age][side]
                  - loads[age][side];
          assertTrue(left >= -1e-6, "age " + age + ", side " + side);
          least = loads[age][side] > 1e-3 ? Math.min(least, left) : least;
        }
      }
      assertEquals(0, least, 1e-3, "some room takes all that is left");
    }
  }

  /**
   * The signals' distance from a plan that is made at a step, after one unknown at its bound: at a
   * step, or at -1 in the start. Before the plan no input moves, which changes no estimation error.
   */
  private static double[][] response(Design design, int start, int when, int unknown) {
    Form form = design.form();
    Plant plant = form.plant();
    int n = form.states();
    double[] bounds = TruePlant.bounds(plant);
    double[] none = new double[n];
    double[] state = none.clone();
    if (when < 0) {
      state[unknown] = plant.states().get(unknown).initialUncertainty();
    }
    double[] estimate = none;
    double[] handed = none;
    double[][] response = new double[AGES][];
    for (int step = 0; step < start + AGES; step++) {
      double[] errors =
          Vectors.scaled(step == when ? bounds[unknown] : 0, Vectors.unit(bounds.length, unknown));
      double[] surprises = new double[design.filter().readings()];
      for (int k = 0; k < surprises.length; k++) {
        int read = design.filter().sensors().get(k).index();
        surprises[k] = state[read] + errors[n + k] - estimate[read];
      }
      estimate = Vectors.sum(estimate, 1, design.filter().gain().times(surprises));
      if (step <= start) {
        state = Vectors.sum(state, -1, estimate);
        estimate = none;
      }
      handed = (step - start) % design.interval() == 0 ? estimate : handed;
      double[] steered = design.policy().handOver().times(handed);
      double[] input =
          Vectors.sum(steered, 1, design.policy().local().times(Vectors.sum(estimate, -1, handed)));
      if (step >= start) {
        response[step - start] = Vectors.join(state, input);
      }
      state = form.next(state, input, Vectors.part(errors, 0, n));
      estimate = form.next(estimate, input, none);
      handed = form.next(handed, steered, none);
    }
    return response;
  }

  private static Design design(String... overrides) throws Exception {
    ControlTask task = ExampleStudies.task(ExampleStudies.around(100, PAIR, overrides));
    try (HierarchicalLaw law = (HierarchicalLaw) task.controller().design(task)) {
      return law.design();
    }
  }
}
