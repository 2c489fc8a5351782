package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;
import org.tubeworks.tests.PlainServices;

/** The studies in the examples folder, and the hard ones among the fixtures. */
final class ExampleStudies {
  private ExampleStudies() {}

  static LoadedStudy load(String name, String... overrides) throws InvalidStudyException {
    Path root = Path.of(System.getProperty("tubeworks.root"));
    Path example = root.resolve("examples/" + name + ".tube");
    Path hard = root.resolve("bundles/org.tubeworks.tests/fixtures/hard/" + name + ".tube");
    return Studies.load(
        Files.exists(example) ? example : hard, List.of(overrides), Catalog.installed());
  }

  static ControlTask task(String name, String... overrides)
      throws InvalidStudyException, ControlException {
    LoadedStudy study = load(name, overrides);
    return Catalog.installed().task(study.plant(), study.settings());
  }

  /** A run that has kept the guarantee without a fallback. */
  static Run run(String name, Disturbance disturbance, String... overrides)
      throws InvalidStudyException, ControlException {
    ControlTask task = task(name, overrides);
    Run run = Simulation.run(task, disturbance, Disturbance.DEFAULT_SEED);
    PlainServices.assertGuarantee(task.plant(), run, name);
    assertEquals(0, run.summary().fallbacks(), name);
    return run;
  }

  static double cost(String name, Disturbance disturbance, String... overrides)
      throws InvalidStudyException, ControlException {
    return run(name, disturbance, overrides).summary().cost();
  }
}
