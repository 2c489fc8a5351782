package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tubeworks.control.Capability;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Controller;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.hierarchical.HierarchicalController;
import org.tubeworks.control.invariant.InvariantController;
import org.tubeworks.math.Matrix;
import org.tubeworks.solver.Extension;
import org.tubeworks.tests.PlainServices;

/** How the paper's controller is chosen, and what it does where it can promise nothing. */
class InvariantControllerTest {
  private static final Settings INVARIANT =
      Settings.DEFAULTS.withTubes(Settings.TubeKind.INVARIANT);

  private static final Plant TANK =
      new Plant(
          "tank",
          1,
          30,
          List.of(
              Subsystem.named("tank")
                  .states(
                      List.of(Signal.named("x").min(-1).max(1).weight(1).disturbance(0.01).build()))
                  .inputs(List.of(Signal.named("u").min(-1).max(1).weight(0.01).build()))
                  .dynamics(Matrix.diagonal(1), Matrix.diagonal(0.2))
                  .build()),
          List.of());

  @Test
  void theCatalogShowsOneHierarchyWhoseSettingsChooseTheMethod() {
    Controller both = PlainServices.with().all(Controller.class).get(0);
    assertEquals(List.of(both), PlainServices.with(both).all(Controller.class));
    assertEquals(new HierarchicalController().description(), both.description());
    assertTrue(both.capabilities(Settings.DEFAULTS).contains(Capability.HORIZON));
    for (Settings settings :
        List.of(
            INVARIANT,
            Settings.DEFAULTS.withEncoding("containment"),
            Settings.DEFAULTS.withIntersample(Settings.Intersample.INTERPOLATION))) {
      assertEquals(new InvariantController().capabilities(settings), both.capabilities(settings));
      assertFalse(both.usedSettings(settings).contains("horizon"));
    }
  }

  @Test
  void aControllerThatOutranksTheHierarchyReplacesBothMethods() throws ControlException {
    Controller first = new HierarchicalController();
    assertSame(first, PlainServices.with(first).task(TANK, INVARIANT).controller());
  }

  @Test
  void withoutItsBundleInvariantTubesAreRefusedRatherThanIgnored() {
    List<Extension> services = new ArrayList<>(PlainServices.with().all(Extension.class));
    services.add(0, new HierarchicalController());
    ControlException refusal =
        assertThrows(
            ControlException.class,
            () -> {
              ControlTask task = new Catalog(services).task(TANK, INVARIANT);
              task.controller().design(task).close();
            });
    assertEquals("tubes", refusal.place().attribute());
  }

  /** From 1.9 a full input takes five steps to bring the level under 1. */
  @Test
  void aRunningPlantOutsideItsLimitsComesBackAtFullSpeed() throws ControlException {
    ControlTask task = PlainServices.with().task(TANK, INVARIANT).withPace(ControlTask.Pace.SERVED);
    double[] state = {1.9};
    try (ControlLaw law = task.controller().design(task)) {
      for (int step = 0; step < TANK.steps(); step++) {
        double[] input = law.decide(step, state).input();
        assertEquals(step >= 5, law.assurance().orElseThrow().holds(), "step " + step);
        assertEquals(step < 5 ? -1 : 0, input[0], step < 5 ? 1e-6 : 1 + 1e-6, "step " + step);
        state = TANK.next(step, state, input);
      }
    }
    assertEquals(0, state[0], 1e-3);
  }
}
