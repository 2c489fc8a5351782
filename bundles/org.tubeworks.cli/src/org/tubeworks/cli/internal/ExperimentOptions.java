package org.tubeworks.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tubeworks.control.Catalog;
import org.tubeworks.experiments.Experiment;
import org.tubeworks.experiments.ExperimentException;
import org.tubeworks.experiments.Grid;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The study and the grid of a comparison or a sweep. */
final class ExperimentOptions {
  @Mixin StudyOptions study;
  @Mixin DisturbanceOptions draws;

  @Option(
      names = "--vary",
      paramLabel = "ATTRIBUTE[=VALUES]",
      description =
          "What to vary: seed=1..20, or any name that --set takes, as in slowRatio=2,5,10. Alone,"
              + " kind, solver, encoding, cost or scenario takes all there are. Repeat it for a grid.")
  List<String> axes = new ArrayList<>();

  @Option(names = "--all-scenarios", description = "Short for --vary scenario, as the first axis.")
  boolean allScenarios;

  /** The axes in order, as text. */
  List<String> axes() {
    return allScenarios ? Stream.concat(Stream.of(Studies.SCENARIO), axes.stream()).toList() : axes;
  }

  /** Loads the study, checks the grid and prints the warnings of both. */
  Experiment load(Catalog catalog) throws InvalidStudyException, ExperimentException {
    Experiment experiment =
        new Experiment(
            study.load(catalog),
            catalog,
            Grid.parse(axes(), catalog),
            draws.chosen(),
            study.plants());
    if (experiment.variesSeedInVain()) {
      Terminal.ERR.println("warning: Nothing is disturbed, so every seed gives the same run.");
    }
    return experiment;
  }
}
