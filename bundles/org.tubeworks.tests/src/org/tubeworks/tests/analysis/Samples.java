package org.tubeworks.tests.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.simulation.Summary;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;

/** Studies from text, and runs of them. */
final class Samples {
  private Samples() {}

  static String example(String name) throws IOException {
    return Files.readString(
        Path.of(System.getProperty("tubeworks.root"), "examples", name + ".tube"));
  }

  /** A discrete study with steps of one second. */
  static String study(int steps, String content) {
    return "<tw:Study xmlns:tw='urn:tubeworks:model:1' name='test' time='discrete' sampleTime='1'"
        + " steps='"
        + steps
        + "'>\n"
        + content
        + "</tw:Study>";
  }

  /** Two scalar subsystems that drive each other with this strength. */
  static String twins(double coupling, double disturbance) {
    String part =
        """
        <subsystem name='NAME' a='0.5' b='1'>
          <state name='x' min='-1' max='1' weight='1' disturbance='W'/>
          <input name='u' min='-4' max='4' weight='0.1'/>
        </subsystem>
        """
            .replace("W", Double.toString(disturbance));
    return study(
        12,
        part.replace("NAME", "left")
            + part.replace("NAME", "right")
            + "<coupling from='left' to='right' a='"
            + coupling
            + "'/>\n<coupling from='right' to='left' a='"
            + coupling
            + "'/>\n");
  }

  static LoadedStudy load(String text, String... overrides) throws Exception {
    return Studies.load(StudyFiles.parse(text), List.of(overrides), Catalog.installed());
  }

  static ControlTask task(LoadedStudy study, Catalog catalog) throws ControlException {
    return catalog.task(study.plant(), study.settings());
  }

  static Summary run(LoadedStudy study, Catalog catalog) throws ControlException {
    return Simulation.run(task(study, catalog), Disturbance.CORNERS, Disturbance.DEFAULT_SEED)
        .summary();
  }

  static Summary run(String text, String... overrides) throws Exception {
    return run(load(text, overrides), Catalog.installed());
  }
}
