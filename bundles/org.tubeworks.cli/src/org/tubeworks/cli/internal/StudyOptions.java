package org.tubeworks.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tubeworks.control.Catalog;
import org.tubeworks.study.InvalidStudyException;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The study that a command works on. */
final class StudyOptions {
  @Parameters(index = "0", paramLabel = "STUDY", description = "The study, a .tube file.")
  Path file;

  @Option(
      names = "--set",
      paramLabel = "ATTRIBUTE=VALUE",
      description = "Override an attribute of the controller, or a plug-in's ID.NAME. Repeatable.")
  List<String> overrides = new ArrayList<>();

  /** Loads the study and prints its warnings. */
  LoadedStudy load(Catalog catalog) throws InvalidStudyException {
    LoadedStudy study = Studies.load(file, overrides, catalog);
    study.warnings().forEach(warning -> Terminal.ERR.println(warning.describe(file.toString())));
    return study;
  }
}
