package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tubeworks.tests.control.UnusualPlantsTest.INPUT;
import static org.tubeworks.tests.control.UnusualPlantsTest.scalar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.benchmark.Chain;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Coupling;
import org.tubeworks.control.Load;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Settings;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.baselines.MissionPlanner;
import org.tubeworks.control.estimation.Filtered;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.hierarchical.HierarchicalLaw;
import org.tubeworks.control.runtime.estimator.Estimator;
import org.tubeworks.math.Matrix;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.tests.PlainServices;

/** Missions that are long enough to be planned only a short way ahead. */
class LongMissionsTest {
  @Test
  void aPlanIsNoLongerInALongerMissionAndStillReachesItsEnd() throws ControlException {
    int[] lengths = new int[2];
    for (int k = 0; k < lengths.length; k++) {
      int steps = 2000 + 18_000 * k;
      ControlTask task =
          PlainServices.with()
              .task(Chain.ROOMS.plant(8, steps), Chain.ROOMS.settings().withCost("quadratic"));
      try (HierarchicalLaw law = (HierarchicalLaw) task.controller().design(task)) {
        double[] state = task.plant().initialState();
        for (int step = 0; step <= 100; step++) {
          state = task.plant().next(step, state, law.decide(step, state).input());
        }
        lengths[k] = law.plan().path().end() - law.plan().firstStep();
        assertEquals(steps, law.plan().reach());
      }
    }
    assertEquals(lengths[0], lengths[1]);
  }

  /**
   * The stores take 160 steps to fill, and the first plans look 25 ahead. With a first target of -4
   * they begin with a long run at their limit, in which the end of a plan sways nothing. Held
   * inputs alone cost up to 4 %; beginning late doubles the cost.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, -4})
  void slowStoresBeginInTimeForAFarTarget(double firstTarget) throws ControlException {
    Profile target = new Profile(new double[] {0, 240}, new double[] {firstTarget, 4});
    Signal level = Signal.named("x").min(-50).max(50).weight(1).reference(target).build();
    List<Subsystem> stores =
        IntStream.range(0, 60).mapToObj(i -> scalar("store" + i, level, 1, 0.025)).toList();
    Settings settings = Settings.DEFAULTS.withSlowRatio(5);
    Plant one = new Plant("store", 1, 600, stores.subList(0, 1), List.of());
    double optimum =
        stores.size() * MissionPlanner.optimum(PlainServices.with().task(one, settings));
    Plant all = new Plant("stores", 1, 600, stores, List.of());
    Run run = PlainServices.run(all, settings);
    PlainServices.assertGuarantee(all, run, "");
    assertEquals(1, run.summary().cost() / optimum, 0.05);
  }

  @ParameterizedTest
  @CsvSource({"1, false, 0", "3, false, 0.5", "4, false, 1", "10, false, 0.2", "3, true, 0.5"})
  void everyLimitHoldsWhenTheSolverFailsAndLies(int seed, boolean posed, double faultRate)
      throws Exception {
    LoadedStudy study =
        RandomStudies.load(RandomStudies.lengthy(seed, posed, 450), "fineIntervals=1");
    UnreliableSolver solver = new UnreliableSolver(seed, faultRate);
    ControlTask task = PlainServices.with(solver).task(study.plant(), study.settings());
    Run run = Simulation.run(task.withListener(solver.trigger()), Disturbance.WORST, seed);
    PlainServices.assertGuarantee(task.plant(), run, "");
    assertTrue(run.summary().guarantee().applied());
    assertEquals(faultRate > 0, solver.faults() > 0);
  }

  /** The gale is stronger than the input, so the state must give way long before it. */
  @Test
  void aNewForecastReplacesTheFarPlan() throws ControlException {
    Signal pressed =
        Signal.named("x").min(-1).max(1).weight(1).reference(Profile.constant(2)).build();
    Load calm = new Load("wind", Profile.constant(0), new double[] {0.02});
    Subsystem part = scalar("a", pressed, 1, 0.02).toBuilder().loads(List.of(calm)).build();
    ControlTask task =
        PlainServices.with()
            .task(
                new Plant("gale", 1, 1200, List.of(part), List.of()),
                Settings.DEFAULTS.withSlowRatio(2).withFineIntervals(1));
    Profile gale = Profile.parse("0 0; 500 1.5; 650 0");
    try (HierarchicalLaw law = (HierarchicalLaw) task.controller().design(task)) {
      Estimator estimator = new Estimator(Filtered.filterFor(law, task.plant()));
      double state = 0;
      for (int step = 0; step < 700; step++) {
        if (step == 40) {
          estimator.replaceLoadForecast(0, gale);
        }
        double[] readings =
            Arrays.copyOf(new double[] {state, gale.at(step)}, estimator.sensors().size());
        double[] input = law.decide(estimator.observe(step, readings)).input();
        estimator.applied(input);
        state += 0.02 * (input[0] + gale.at(step));
        assertTrue(Math.max(Math.abs(state), Math.abs(input[0])) <= 1 + 1e-6, "step " + step);
        assertTrue(law.assurance().orElseThrow().holds(), "step " + step);
        if (step == 30 || step == 60) {
          assertTrue(law.plan().path().end() < 1200, "a near plan at step " + step);
        }
      }
    }
  }

  /**
   * The references are the costs with every plan made to the mission's end. The platoon's far plan
   * drifts away from where it should be, and the column's knows nothing of its set points.
   */
  @ParameterizedTest
  @CsvSource({"platoon, 1500, 773.7473", "column-unannounced, 1000, 0.7145705"})
  void theFarPlanCostsNothing(String name, int steps, double reference) throws Exception {
    double ratio = ExampleStudies.cost(name, Disturbance.NONE, "steps=" + steps) / reference;
    assertTrue(ratio <= 1.01, "ratio " + ratio);
  }

  /** A recycle: the state comes back through a pipe of five steps. */
  @Test
  void aDelayInsideALoopIsPlannedOverManyHeldIntervals() throws ControlException {
    List<Signal> states = new ArrayList<>();
    states.add(
        Signal.named("x").min(-1).max(1).weight(1).reference(Profile.parse("0 2; 300 -2")).build());
    IntStream.rangeClosed(1, 5).forEach(k -> states.add(Signal.named("pipe" + k).build()));
    Matrix a =
        Matrix.of(6, 6, (i, j) -> i > 0 ? (j == i - 1 ? 1 : 0) : j == 0 ? 0.7 : j == 5 ? 0.25 : 0);
    Subsystem loop =
        Subsystem.named("loop")
            .states(states)
            .inputs(List.of(INPUT))
            .dynamics(a, Matrix.of(6, 1, (i, j) -> i == 0 ? 0.1 : 0))
            .build();
    Plant plant = new Plant("recycle", 1, 600, List.of(loop), List.of());
    Settings settings = Settings.DEFAULTS.withSlowRatio(8).withFineIntervals(2);
    Run run = PlainServices.run(plant, settings);
    PlainServices.assertGuarantee(plant, run, "");
    double optimum = MissionPlanner.optimum(PlainServices.with().task(plant, settings));
    assertEquals(1, run.summary().cost() / optimum, 0.01);
  }

  @Test
  void aConstantThatNoInputReachesLeavesAnUnstableModeItsGain() throws ControlException {
    Signal unstable = Signal.named("x").scale(1).weight(1).build();
    Subsystem constant =
        Subsystem.named("bias")
            .states(List.of(Signal.named("x").initial(0.1).weight(1).build()))
            .dynamics(Matrix.diagonal(1), null)
            .build();
    Plant plant =
        new Plant(
            "biased",
            1,
            300,
            List.of(scalar("a", unstable, 1.07, 0.1), constant),
            List.of(new Coupling(1, 0, Matrix.diagonal(0.01), Matrix.zeros(1, 0))));
    ControlTask task = PlainServices.with().task(plant, Settings.DEFAULTS);
    try (HierarchicalLaw law = (HierarchicalLaw) task.controller().design(task)) {
      law.decide(0, plant.initialState());
      Form form = new Form(task.plant());
      double pole = form.a().plus(1, form.b().times(law.design().policy().handOver(), 0)).get(0, 0);
      assertTrue(Math.abs(pole) < 1, "pole " + pole);
    }
  }

  /** The reference is `centralized` with a horizon of 40, which breaks limits. */
  @Test
  void fewFineStepsDoNotHideWhatAFirmGainCosts() throws Exception {
    double cost = ExampleStudies.cost("long-rooms", Disturbance.CORNERS, "*.T.disturbance=0.03");
    assertTrue(cost <= 1.03 * 15163.08, "cost " + cost);
  }
}
