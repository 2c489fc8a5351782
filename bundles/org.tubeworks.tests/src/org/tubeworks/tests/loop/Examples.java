package org.tubeworks.tests.loop;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;

/** The example studies, with overrides. */
final class Examples {
  private Examples() {}

  static LoadedStudy load(String name, String... overrides) throws InvalidStudyException {
    Path file = Path.of(System.getProperty("tubeworks.root"), "examples", name + ".tube");
    return Studies.load(file, List.of(overrides), Catalog.installed());
  }

  /** Takes the name and the overrides, with spaces between them. */
  static LoadedStudy of(String words) throws InvalidStudyException {
    String[] all = words.split(" ");
    return load(all[0], Arrays.copyOfRange(all, 1, all.length));
  }

  /** One of the studies that once showed a fault. */
  static LoadedStudy fault(String name, String... overrides) throws InvalidStudyException {
    String folder = "bundles/org.tubeworks.tests/fixtures/faults";
    Path file = Path.of(System.getProperty("tubeworks.root"), folder, name + ".tube");
    return Studies.load(file, List.of(overrides), Catalog.installed());
  }

  /** A discrete study with a sampleTime of 1, around some elements. */
  static LoadedStudy parse(int steps, String elements, String... overrides)
      throws InvalidStudyException {
    return ofText(
        "<tw:Study xmlns:tw='urn:tubeworks:model:1' sampleTime='1' steps='%d'>%s</tw:Study>"
            .formatted(steps, elements),
        overrides);
  }

  static LoadedStudy ofText(String text, String... overrides) throws InvalidStudyException {
    try {
      return Studies.load(StudyFiles.parse(text), List.of(overrides), Catalog.installed());
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  static ControlTask served(LoadedStudy study) throws ControlException {
    return task(study).withPace(ControlTask.Pace.SERVED);
  }

  static ControlTask task(LoadedStudy study) throws ControlException {
    return Catalog.installed().task(study.plant(), study.settings());
  }
}
