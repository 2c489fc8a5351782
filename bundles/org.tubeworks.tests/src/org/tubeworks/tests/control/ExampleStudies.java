package org.tubeworks.tests.control;

import java.nio.file.Path;
import java.util.List;
import org.tubeworks.control.Catalog;
import org.tubeworks.study.InvalidStudyException;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;

/** The studies in the examples folder. */
final class ExampleStudies {
  private ExampleStudies() {}

  static LoadedStudy load(String name, String... overrides) throws InvalidStudyException {
    Path file = Path.of(System.getProperty("tubeworks.root"), "examples", name + ".tube");
    return Studies.load(file, List.of(overrides), Catalog.installed());
  }
}
