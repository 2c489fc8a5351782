package org.tubeworks.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tubeworks.control.Catalog;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.ScenarioPlants;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The study that a command works on. */
final class StudyOptions {
  @Parameters(index = "0", paramLabel = "STUDY", description = "The study, a .tube file.")
  Path file;

  @Option(
      names = "--set",
      paramLabel = "ATTRIBUTE=VALUE",
      description =
          "Override an attribute of the controller, the study or a signal, as in slowRatio=2 or"
              + " '*.T.max=23', or a plug-in's ID.NAME. Repeatable.")
  List<String> overrides = new ArrayList<>();

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "Apply a scenario of the study. Other options prevail over it.")
  String scenario;

  @Option(
      names = "--trust-plants",
      description = "Let scenarios start the FMUs that they name, which are native code.")
  boolean trustPlants;

  ScenarioPlants plants() {
    return new ScenarioPlants(file, trustPlants);
  }

  /** The options as overrides, the scenario among them. */
  List<String> overrides() {
    List<String> all = new ArrayList<>(overrides);
    if (scenario != null) {
      all.add(Studies.SCENARIO + "=" + scenario);
    }
    return all;
  }

  /** Loads the study and prints its warnings. */
  LoadedStudy load(Catalog catalog) throws InvalidStudyException {
    LoadedStudy study = Studies.load(file, overrides(), catalog);
    study.warnings().forEach(warning -> Terminal.ERR.println(warning.describe(file.toString())));
    return study;
  }
}
