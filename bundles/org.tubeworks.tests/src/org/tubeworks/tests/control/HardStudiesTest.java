package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.baselines.MissionPlanner;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;

/** Published benchmarks and awkward studies, at default settings, against a centralized MPC. */
class HardStudiesTest {
  /**
   * The references are those of `centralized` in release 1.0, or with `Inf` for a far limit. The
   * README claims 1.012 for the five published plants.
   */
  @ParameterizedTest
  @CsvSource({
    "gusty-rooms, 400.4545, 1.03",
    "surprises, 54.57162, 1.40",
    "headbox-gusts, 2.809398, 1.012",
    "power-gusts, 1.646138, 1.012",
    "column-gusts, 0.5612645, 1.012",
    "three-masses-gusts, 11.90676, 1.012",
    "six-masses-gusts, 158.9529, 1.012",
    "idle-mass, 86.45061, 1.02",
    "jackets, 833.8158, 1.01",
    "fixed-input, 2.248651, 1.02",
    "three-masses, 11.70889, 1.01",
    "six-masses, 152.6087, 1.02",
    "uneven-weights, 0.0007838779, 1.01",
    "column-unannounced, 4.2018, 1.15",
    "far-bounds, 115.7745, 1.01",
    "far-heater, 124.6134, 1.01",
    "far-ceiling, 3154.132, 1.01"
  })
  void costIsNearTheReferenceAndRoomNeverHurts(String name, double reference, double allowed)
      throws Exception {
    double cost = ExampleStudies.cost(name, Disturbance.CORNERS);
    assertTrue(cost <= allowed * reference, "ratio " + cost / reference);
    double closed = ExampleStudies.cost(name, Disturbance.CORNERS, "flexibilityLimit=0");
    assertTrue(cost <= 1.02 * closed, "against closed tubes " + cost / closed);
  }

  /** Too large for an input at every step, so their far inputs are held. */
  @ParameterizedTest
  @CsvSource({
    "many-masses, 200",
    "platoon, 300",
    "batteries, 288",
    "pendulum, 500",
    "long-delay, 600"
  })
  void largerPlantsOfOtherKindsComeNearTheOptimum(String name, int steps) throws Exception {
    double optimum = MissionPlanner.optimum(ExampleStudies.task(name, "steps=" + steps));
    double cost = ExampleStudies.cost(name, Disturbance.NONE, "steps=" + steps);
    assertEquals(0, (cost - optimum) / Math.abs(optimum), 0.01);
  }

  /** A held stretch that is priced at its mean can hide an oscillation from the planner. */
  @Test
  void heldInputsDoNotHideAnOscillation() throws Exception {
    double ratio =
        ExampleStudies.cost("six-masses", Disturbance.NONE, "fineIntervals=2") / 152.6087;
    assertTrue(ratio <= 1.10, "ratio " + ratio);
  }

  @Test
  void aFarCeilingDoesNotLetTheRoomFallUnderItsFloor() throws Exception {
    Run run = ExampleStudies.run("far-ceiling", Disturbance.NONE);
    Channel room = run.layout().find("room.T").orElseThrow();
    assertEquals(
        18,
        IntStream.rangeClosed(0, 30).mapToDouble(k -> run.value(room, k)).min().orElseThrow(),
        1e-5);
  }

  @Test
  void aFarBrimDoesNotHideAnImpossibleMission() {
    ControlException refusal =
        assertThrows(
            ControlException.class, () -> ExampleStudies.run("far-brim", Disturbance.NONE));
    assertEquals(ControlException.Kind.INFEASIBLE, refusal.kind());
  }

  @ParameterizedTest
  @CsvSource({
    "jackets, *.Tj*.max=1e6, *.Tj*.min=-1e20",
    "headbox-gusts, level.H2.max=1e9, consistency.N2.min=-1e12",
    "idle-mass, m2.v.max=1e9, m2.v.min=-1e9"
  })
  void aLimitThatIsNeverReachedChangesNothing(String name, String one, String other)
      throws Exception {
    double plain = ExampleStudies.cost(name, Disturbance.CORNERS);
    assertEquals(1, ExampleStudies.cost(name, Disturbance.CORNERS, one, other) / plain, 1e-6);
  }

  /** A slow-rate saw would show as a difference from the optimal input, which has none. */
  @Test
  void undisturbedInputsAreTheOptimalOnes() throws Exception {
    Run run = ExampleStudies.run("jackets", Disturbance.NONE);
    ControlTask task = ExampleStudies.task("jackets");
    try (MissionPlanner planner = MissionPlanner.centralized(task)) {
      var best = planner.plan(0, task.plant().initialState());
      List<Channel> inputs = run.layout().channels().stream().filter(Channel::isInput).toList();
      for (int step = 0; step < run.stepsDone(); step++) {
        for (int j = 0; j < inputs.size(); j++) {
          assertEquals(best.input(step)[j], run.value(inputs.get(j), step), 2e-3, "step " + step);
        }
      }
    }
  }

  /** Of half of each limit, of the given scale, or of 1. Invariant tubes reach 0.049. */
  @Test
  void theGridBearsEightPercentOnEveryState() throws Exception {
    String[] gusts = {
      "*.angle.disturbance=0.008",
      "*.frequency.disturbance=0.004",
      "*.power.disturbance=0.08",
      "*.valve.disturbance=0.08"
    };
    assertTrue(
        ExampleStudies.run("grid", Disturbance.WORST, gusts).summary().guarantee().applied());
  }

  @ParameterizedTest
  @CsvSource({
    "aircraft, 93970.611, 1.01",
    "battery, -40250, 1.01",
    "house, 14.379051, 1.03",
    "column, 4.2017852, 1.10",
    "supply, 288.66469, 1.10"
  })
  void posedStudiesComeNearTheirOptimum(String name, double optimum, double allowed)
      throws Exception {
    double excess = (ExampleStudies.cost(name, Disturbance.NONE) - optimum) / Math.abs(optimum);
    assertTrue(excess >= -1e-5 && excess <= allowed - 1, "excess " + excess);
  }

  @ParameterizedTest
  @CsvSource({"headbox, NONE", "headbox, CORNERS", "observer, NONE", "observer, CORNERS"})
  void estimatedStudiesComeNearTheCentralizedCost(String name, Disturbance disturbance)
      throws Exception {
    double centralized =
        Simulation.run(ExampleStudies.task(name, "kind=centralized"), disturbance, 1)
            .summary()
            .cost();
    double ratio = ExampleStudies.cost(name, disturbance) / centralized;
    assertTrue(ratio <= 1.10, "ratio " + ratio);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"slowRatio=2", "horizon=15", "reactor.T.measured=false", "reactor.T.noise=1e-9"})
  void anUnmeasuredLoadLeavesNoOffset(String variant) throws Exception {
    Run run = ExampleStudies.run("reactor", Disturbance.NONE, variant);
    assertEquals(0.659, run.value(run.layout().find("reactor.h").orElseThrow(), 58), 1e-3);
    assertEquals(0.877825, run.value(run.layout().find("reactor.c").orElseThrow(), 58), 1e-4);
  }

  @Test
  void aPlantThatItsSensorsCannotFollowIsRefusedByName() {
    ControlException refusal =
        assertThrows(
            ControlException.class,
            () -> ExampleStudies.run("observer", Disturbance.NONE, "mass.c=0 1"));
    assertEquals(ControlException.Kind.NO_DESIGN, refusal.kind());
    assertEquals(
        "The sensors cannot tell mass.x1, and an error there never dies away.", refusal.reason());
    assertTrue(refusal.remedy().startsWith("Measure mass.x1"), refusal.remedy());
  }
}
