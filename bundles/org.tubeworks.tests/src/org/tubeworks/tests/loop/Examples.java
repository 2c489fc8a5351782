package org.tubeworks.tests.loop;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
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

  static ControlTask task(LoadedStudy study) throws ControlException {
    return Catalog.installed().task(study.plant(), study.settings());
  }
}
