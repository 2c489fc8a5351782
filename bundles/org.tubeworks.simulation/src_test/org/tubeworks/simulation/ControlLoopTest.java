package org.tubeworks.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tubeworks.control.Signal.named;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tubeworks.control.Assurance;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.Decision;
import org.tubeworks.control.Place;
import org.tubeworks.control.PlannerFaults;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Remark;
import org.tubeworks.control.Signal;
import org.tubeworks.control.estimation.Filter;
import org.tubeworks.control.estimation.Filtered;
import org.tubeworks.control.form.Form;
import org.tubeworks.math.Matrix;
import org.tubeworks.simulation.files.RunFolder;

/** What the loop takes from a law, and what it says of each step. */
class ControlLoopTest {
  /** Rests, and vouches for that. */
  private static class Resting implements ControlLaw {
    @Override
    public Decision decide(int step, double[] state) throws ControlException {
      return Loops.apply(0).decide(step, state);
    }

    @Override
    public Optional<Assurance> assurance() {
      return Optional.of(Loops.promise(true, 99));
    }
  }

  private static final class Heedless extends Resting implements Filtered {
    private final Filter filter;

    Heedless(Plant plant) throws ControlException {
      filter = new Filter(new Form(Loops.task(plant, this).plant()), Set.of(0));
    }

    @Override
    public Filter filter() {
      return filter;
    }
  }

  private static final class Troubled extends Resting {
    @Override
    public Optional<Assurance> assurance() {
      return Optional.of(Loops.promise(false, 0));
    }

    @Override
    public Optional<String> whyNotAssured() {
      return Optional.of("s.x could not be kept below its max");
    }

    @Override
    public List<Remark> notes() {
      return List.of(
          new Remark(false, Place.controller("horizon"), "Longer", "It is now 9.", "Set it so."));
    }

    @Override
    public PlannerFaults plannerFaults() {
      return PlannerFaults.NONE
          .plus(new IllegalStateException("It broke."))
          .plus(new ArithmeticException());
    }
  }

  /** x⁺ = x / 2 + u. */
  private static Plant lag(Signal.Builder state) {
    return Loops.plant(
        60,
        Loops.integrator("s", state.scale(1), named("u"))
            .dynamics(Matrix.diagonal(0.5), Matrix.identity(1)));
  }

  private static double step(ControlLoop loop, double reading) throws ControlException {
    double estimate = loop.observe(new double[] {reading}).state()[0];
    loop.applied(loop.decide().input());
    return estimate;
  }

  @Test
  void lawsOwnFilterFeedsItAndTheUnheededSensorIsStillMonitored() throws Exception {
    Plant plant = lag(named("x").disturbance(0.1));
    try (ControlLoop loop = new ControlLoop(Loops.task(plant, new Heedless(plant)))) {
      assertEquals(0, step(loop, 0));
      assertEquals(0, step(loop, 0.1));
      assertTrue(loop.isGuaranteed());
      assertEquals(0, step(loop, 0.5));
      assertEquals(
          "s.x needed disturbance 0.45, and the study gives 0.1", loop.lapse().orElseThrow());
    }
  }

  @Test
  void successorWithAnotherFilterGuaranteesNothingUntilTheOldErrorIsGone() throws Exception {
    Plant plant = lag(named("x").disturbance(0.1).noise(0.1));
    try (ControlLoop loop = new ControlLoop(Loops.task(plant, new Resting()))) {
      step(loop, 0);
      double before = step(loop, 0.1);
      loop.continueWith(Loops.task(plant, new Heedless(plant)));
      assertEquals(before / 2, step(loop, 0), 1e-12);
      assertTrue(loop.lapse().orElseThrow().contains("estimator had changed"));
      for (int k = 0; k < 30; k++) {
        step(loop, 0);
      }
      // An error of about 0.17 halves 21 times before it is under 1e-7.
      assertEquals(21, loop.guarantee().lapses());
      assertTrue(loop.isGuaranteed());
    }
  }

  @Test
  void readingBeyondALimitIsAlwaysReportedAndALapseUnlessNoiseExplainsIt() throws Exception {
    Plant plant = lag(named("x").max(1).initial(0.9).disturbance(1).noise(0.1));
    try (ControlLoop loop = new ControlLoop(Loops.task(plant, new Resting()))) {
      step(loop, 0.95);
      assertEquals(Optional.empty(), loop.readingBeyondLimit());
      step(loop, 1.05);
      assertTrue(loop.isGuaranteed());
      assertEquals(
          "s.x read 1.05, above its max 1, by less than its noise",
          loop.readingBeyondLimit().orElseThrow());
      step(loop, 1.2);
      assertFalse(loop.isGuaranteed());
      assertEquals("s.x read 1.2, above its max 1", loop.lapse().orElseThrow());
      assertTrue(
          loop.guarantee()
              .notices()
              .readingsBeyondLimits()
              .contains("at 2 steps, first at step 1"));
    }
  }

  @Test
  void lawsReasonNotesAndFaultsAreReportedAndStored(@TempDir Path folder) throws Exception {
    Simulation simulation =
        new Simulation(Loops.task(lag(named("x")), new Troubled()), Disturbance.NONE, 1, "");
    Run run =
        simulation.execute(
            step ->
                assertEquals(
                    1, RunNotes.atStart(simulation.results().summary().guarantee()).size()));
    RunFolder.write(run, folder);
    Summary stored = RunFolder.read(folder).summary();
    assertEquals(run.summary().guarantee(), stored.guarantee());
    assertEquals(
        List.of(
            "guarantee: did NOT apply at 60 steps, first at step 0: s.x could not be kept below its max",
            "planner: failed 2 times, first with: It broke",
            "note: controller horizon: It is now 9. Set it so"),
        RunNotes.of(stored.guarantee(), 60, 60).stream().map(RunNotes.Note::line).toList());
  }
}
