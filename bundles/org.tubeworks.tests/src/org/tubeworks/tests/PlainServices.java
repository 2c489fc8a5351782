package org.tubeworks.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.control.costs.AbsoluteCost;
import org.tubeworks.control.costs.PeakCost;
import org.tubeworks.control.costs.QuadraticCost;
import org.tubeworks.control.encodings.CompiledEncoding;
import org.tubeworks.control.encodings.ContainmentEncoding;
import org.tubeworks.control.hierarchical.HierarchicalController;
import org.tubeworks.control.invariant.InvariantController;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.solver.Extension;
import org.tubeworks.solver.builtin.BuiltinSolver;

/** The hierarchical controller's services without a framework, so that a test can add its own. */
public final class PlainServices {
  private PlainServices() {}

  public static Catalog with(Extension... more) {
    List<Extension> services = new ArrayList<>(List.of(more));
    services.addAll(
        List.of(
            new BuiltinSolver(),
            new HierarchicalController(),
            new InvariantController(),
            new CompiledEncoding(),
            new ContainmentEncoding()));
    services.addAll(List.of(new QuadraticCost(), new AbsoluteCost(), new PeakCost()));
    return new Catalog(services);
  }

  /** A run under corner disturbances. */
  public static Run run(Plant plant, Settings settings, Extension... more) throws ControlException {
    return Simulation.run(
        with(more).task(plant, settings), Disturbance.CORNERS, Disturbance.DEFAULT_SEED);
  }

  /** Asserts the promise: the run is whole, every limit is kept, every signal is in its tube. */
  public static void assertGuarantee(Plant plant, Run run, String label) {
    assertEquals(plant.steps(), run.stepsDone(), label);
    assertEquals(0, run.summary().worstViolation(), 1e-6, label);
    assertEquals(0, run.summary().worstExcursion(), 1e-6, label);
  }
}
