package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.model.io.StudyFormatException;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.solver.Extension;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;
import org.tubeworks.tests.PlainServices;

/**
 * The studies in the examples folder, and the hard ones and those of past faults among the
 * fixtures.
 */
final class ExampleStudies {
  private ExampleStudies() {}

  static LoadedStudy load(String name, String... overrides) throws InvalidStudyException {
    Path root = Path.of(System.getProperty("tubeworks.root"));
    String fixtures = "bundles/org.tubeworks.tests/fixtures/";
    Path file =
        Stream.of("examples", fixtures + "hard", fixtures + "faults")
            .map(folder -> root.resolve(folder).resolve(name + ".tube"))
            .filter(Files::exists)
            .findFirst()
            .orElseThrow();
    return Studies.load(file, List.of(overrides), Catalog.installed());
  }

  static ControlTask task(String name, String... overrides)
      throws InvalidStudyException, ControlException {
    LoadedStudy study = load(name, overrides);
    return Catalog.installed().task(study.plant(), study.settings());
  }

  /** Takes the name and the overrides, with spaces between them. */
  static LoadedStudy of(String words) throws InvalidStudyException {
    String[] all = words.split(" ");
    return load(all[0], Arrays.copyOfRange(all, 1, all.length));
  }

  /** A discrete study with a sampleTime of 1, around some elements. */
  static LoadedStudy around(int steps, String elements, String... overrides)
      throws InvalidStudyException, StudyFormatException {
    return RandomStudies.load(
        "<tw:Study xmlns:tw='urn:tubeworks:model:1' sampleTime='1' steps='%d'>%s</tw:Study>"
            .formatted(steps, elements),
        overrides);
  }

  static ControlTask task(LoadedStudy study, Extension... more) throws ControlException {
    return PlainServices.with(more).task(study.plant(), study.settings());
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
