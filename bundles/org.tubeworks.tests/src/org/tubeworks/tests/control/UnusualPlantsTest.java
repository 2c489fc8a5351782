package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Coupling;
import org.tubeworks.control.Load;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Settings;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.baselines.MissionPlanner;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.invariant.offline.InvariantDesign;
import org.tubeworks.control.invariant.offline.TubeLimit;
import org.tubeworks.math.Matrix;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.tests.PlainServices;

/** Plants at the edges of the method. */
class UnusualPlantsTest {
  private static final Signal STATE =
      Signal.named("x").min(-1).max(1).weight(1).reference(Profile.parse("0 2; 9 -2")).build();
  private static final Signal SHAKEN = STATE.toBuilder().disturbance(0.01).build();
  static final Signal INPUT = Signal.named("u").min(-1).max(1).weight(0.01).build();
  private static final Settings INVARIANT =
      Settings.DEFAULTS.withTubes(Settings.TubeKind.INVARIANT);

  @ParameterizedTest
  @CsvSource({"1, 5", "7, 1", "7, 50", "23, 5", "21, 5"})
  void anyLengthOfMissionAndInterval(int steps, int slowRatio) throws ControlException {
    for (Settings.Intersample mode : Settings.Intersample.values()) {
      Settings settings = Settings.DEFAULTS.withSlowRatio(slowRatio).withIntersample(mode);
      run(
          plant(steps, 0.02, scalar("a", SHAKEN, 0.9, 0.2), scalar("b", SHAKEN, 1.05, 0.2)),
          settings);
    }
  }

  @Test
  void aSubsystemWithoutInputsIsKeptInItsLimitsByItsNeighbour() throws ControlException {
    Signal narrow = Signal.named("x").min(-0.3).max(0.3).disturbance(0.002).build();
    Subsystem passive =
        Subsystem.named("passive")
            .states(List.of(narrow))
            .dynamics(Matrix.diagonal(0.8), null)
            .build();
    Run run = run(plant(20, 0.1, scalar("active", SHAKEN, 0.9, 0.5), passive), Settings.DEFAULTS);
    assertTrue(run.value(run.layout().find("passive.x").orElseThrow(), 8) > 0.25);
  }

  /** The load turns every two intervals; under the stronger one no input can be held for four. */
  @ParameterizedTest
  @CsvSource({"0.02", "0.3"})
  void aLongMissionUnderATurningLoadComesNearTheOptimum(double strength) throws ControlException {
    Profile turning =
        new Profile(
            IntStream.range(0, 25).mapToDouble(k -> 8 * k).toArray(),
            IntStream.range(0, 25).mapToDouble(k -> k % 2 * 2 - 1).toArray());
    Signal narrow =
        Signal.named("x")
            .min(-0.3)
            .max(0.3)
            .weight(1)
            .reference(Profile.parse("0 1; 90 -0.1"))
            .build();
    Subsystem part =
        scalar("a", narrow, 0.9, 0.5).toBuilder()
            .loads(List.of(new Load("wind", turning, new double[] {strength})))
            .build();
    Plant plant = plant(199, 0.02, part, scalar("b", STATE, 0.8, 0.5));
    Settings settings = Settings.DEFAULTS.withSlowRatio(4);
    double optimum = MissionPlanner.optimum(PlainServices.with().task(plant, settings));
    assertEquals(1, run(plant, settings).summary().cost() / optimum, 0.02);
  }

  @Test
  void manyStatesPressedAgainstTheirLimitsKeepThem() throws ControlException {
    List<Subsystem> parts =
        IntStream.range(0, 13).mapToObj(i -> scalar("part" + i, SHAKEN, 0.9, 0.5)).toList();
    Run run = run(new Plant("many", 1, 20, parts, List.of()), Settings.DEFAULTS);
    assertEquals(0, run.summary().worstMargin(), 1e-3);
  }

  /**
   * With K = 0 the margin after j steps is 0.01 (1 − 0.9^j) / 0.1, and the widest holds throughout.
   */
  @Test
  void anUndisturbedPlantRidesItsLimitWithoutSawing() throws ControlException {
    Signal pressed = SHAKEN.toBuilder().reference(Profile.constant(2)).build();
    Subsystem part = scalar("a", pressed, 0.9, 0.5).toBuilder().gain(Matrix.diagonal(0)).build();
    Run run =
        Simulation.run(
            PlainServices.with().task(plant(60, 0, part), Settings.DEFAULTS), Disturbance.NONE, 1);
    for (int step = 16; step < 50; step++) {
      assertEquals(
          1 - 0.1 * (1 - Math.pow(0.9, 5)),
          run.value(run.layout().find("a.x").orElseThrow(), step),
          1e-6,
          "step " + step);
    }
  }

  @Test
  void anExactFinalStateIsReached() throws ControlException {
    Signal pinned = STATE.toBuilder().finalMin(0.25).finalMax(0.25).build();
    Run run =
        run(
            plant(20, 0.02, scalar("a", pinned, 1, 0.2), scalar("b", STATE, 0.5, 0.2)),
            Settings.DEFAULTS);
    assertEquals(0.25, run.value(run.layout().find("a.x").orElseThrow(), 20), 1e-6);
  }

  @Test
  void aPlantWithoutWeightsOrLimitsRuns() throws ControlException {
    Subsystem bare =
        scalar("bare", Signal.named("x").initial(3).build(), 0.5, 1).toBuilder()
            .inputs(List.of(Signal.named("u").build()))
            .build();
    assertEquals(0, run(plant(10, 0, bare), Settings.DEFAULTS).summary().cost());
  }

  @Test
  void strongCouplingsCloseTheTubesOfAnUnstablePlantForALongMission() throws ControlException {
    Plant plant = plant(150, 1.3, scalar("a", STATE, 0.2, 2), scalar("b", STATE, 0.2, 2));
    InvariantDesign design = InvariantDesign.of(PlainServices.with().task(plant, INVARIANT));
    assertEquals(1.3, design.errors().loopGain(), 0.21);
    assertFalse(design.canOpen(design.geometry().layout().stateDeviation(0)[0]));
    run(plant, INVARIANT);
    run(plant, Settings.DEFAULTS);
  }

  @Test
  void aDisturbanceUnderStrongCouplingsNeedsResponseTubes() throws ControlException {
    Plant plant = plant(10, 1.3, scalar("a", SHAKEN, 0.2, 2), scalar("b", STATE, 0.2, 2));
    run(plant, Settings.DEFAULTS);
    ControlException refusal = assertThrows(ControlException.class, () -> run(plant, INVARIANT));
    assertEquals(ControlException.Kind.NO_DESIGN, refusal.kind());
    assertTrue(
        refusal.reason().contains("a to b (1.30), b to a")
            || refusal.reason().contains("b to a (1.30), a to b"),
        refusal.reason());
  }

  @Test
  void aDisturbanceWiderThanALimitIsRefusedByName() {
    Signal pinned = SHAKEN.toBuilder().finalMin(0).finalMax(0.01).build();
    Subsystem part = scalar("a", pinned, 0.9, 0.2).toBuilder().gain(Matrix.diagonal(-2)).build();
    ControlException refusal =
        assertThrows(ControlException.class, () -> run(plant(10, 0, part), INVARIANT));
    assertEquals(
        "The disturbance needs 0.0200 on each side of a.x, whose final range is 0.0100.",
        refusal.reason());
  }

  @Test
  void theLoopGainOfGivenGainsIsTheirSpectralRadius() throws ControlException {
    Subsystem left = scalar("a", SHAKEN, 0.9, 0.2).toBuilder().gain(Matrix.diagonal(-2)).build();
    Subsystem right = scalar("b", SHAKEN, 0.9, 0.2).toBuilder().gain(Matrix.diagonal(-2)).build();
    ControlTask task = PlainServices.with().task(plant(10, 0.05, left, right), INVARIANT);
    InvariantDesign design = InvariantDesign.of(task);
    assertEquals(0.55, design.errors().loopGain(), 1e-3);
    TubeLimit limit = TubeLimit.all(new Form(task.plant()), design.geometry()).get(0);
    assertEquals(0.01 / (1 - 0.55), limit.tightening(design.errors().disturbanceSizes()), 1e-8);
  }

  @Test
  void theUsersTemplatesShapeTheTube() throws ControlException {
    Signal surprised =
        STATE.toBuilder()
            .reference(Profile.parse("0 0; 1 2; 9 -2"))
            .forecast(Profile.constant(0))
            .build();
    Subsystem part =
        Subsystem.named("twin")
            .states(List.of(surprised, Signal.named("y").min(-4).max(4).build()))
            .inputs(List.of(INPUT))
            .dynamics(Matrix.diagonal(0.8, 0.8), Matrix.of(new double[][] {{0.2}, {0.4}}))
            .stateTemplate(Matrix.of(new double[][] {{1}, {2}}))
            .inputTemplate(Matrix.diagonal(5))
            .build();
    ControlTask task =
        PlainServices.with().task(plant(10, 0, part), INVARIANT.withFlexibilityLimit(0.4));
    try (ControlLaw law = task.controller().design(task)) {
      Matrix deviation = law.decide(0, new double[2]).tubes().get(0).deviation();
      assertEquals(2, deviation.columns());
      assertEquals(2, deviation.get(1, 0) / deviation.get(0, 0), 1e-9);
      assertEquals(0.4, deviation.get(2, 1), 1e-6);
    }
  }

  @Test
  void theUsersTemplatesAndGainShapeResponseTubes() throws ControlException {
    Signal surprised =
        SHAKEN.toBuilder().forecast(Profile.constant(0)).reference(Profile.constant(0)).build();
    Subsystem part =
        Subsystem.named("twin")
            .states(List.of(surprised, Signal.named("y").min(-4).max(4).build()))
            .inputs(List.of(INPUT))
            .dynamics(Matrix.diagonal(0.8, 0.8), Matrix.of(new double[][] {{0.2}, {0.4}}))
            .stateTemplate(Matrix.of(new double[][] {{1}, {2}}))
            .gain(Matrix.of(new double[][] {{-1.5, 0}}))
            .build();
    Run run = run(plant(10, 0, part), Settings.DEFAULTS);
    Channel x = run.layout().find("twin.x").orElseThrow();
    Channel y = run.layout().find("twin.y").orElseThrow();
    double room = run.roomUpper(x, 3) - run.plan(x, 3);
    assertTrue(room > 0.1);
    assertEquals(2, (run.roomUpper(y, 3) - run.plan(y, 3)) / room, 1e-9);
    // Three disturbances of 0.01 under A + BK = 0.5.
    assertEquals(0.0175, run.upper(x, 3) - run.roomUpper(x, 3), 1e-9);
  }

  private static Run run(Plant plant, Settings settings) throws ControlException {
    Run run = PlainServices.run(plant, settings);
    PlainServices.assertGuarantee(plant, run, "");
    assertEquals(0, run.summary().fallbacks());
    return run;
  }

  static Subsystem scalar(String name, Signal state, double a, double b) {
    return Subsystem.named(name)
        .states(List.of(state))
        .inputs(List.of(INPUT))
        .dynamics(Matrix.diagonal(a), Matrix.diagonal(b))
        .build();
  }

  /** Two subsystems drive each other. */
  private static Plant plant(int steps, double strength, Subsystem... parts) {
    List<Coupling> couplings =
        IntStream.range(0, parts.length == 2 ? 2 : 0)
            .mapToObj(
                from ->
                    new Coupling(
                        from,
                        1 - from,
                        Matrix.diagonal(strength),
                        Matrix.zeros(1, parts[from].inputs().size())))
            .toList();
    return new Plant("unusual", 1, steps, List.of(parts), couplings);
  }
}
