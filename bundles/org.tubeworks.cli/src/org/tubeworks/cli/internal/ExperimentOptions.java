package org.tubeworks.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.tubeworks.control.Catalog;
import org.tubeworks.experiments.Experiment;
import org.tubeworks.experiments.ExperimentException;
import org.tubeworks.experiments.Grid;
import org.tubeworks.study.InvalidStudyException;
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
          "What to vary, as in slowRatio=2,5,10 or seed=1..20. Alone, kind, solver, encoding or"
              + " cost takes all that are installed. Repeat it for a grid.")
  List<String> axes = new ArrayList<>();

  /** Loads the study, checks the grid and prints the warnings of both. */
  Experiment load(Catalog catalog) throws InvalidStudyException, ExperimentException {
    Experiment experiment =
        new Experiment(
            study.load(catalog), catalog, Grid.parse(axes, catalog), draws.disturbance, draws.seed);
    if (experiment.variesSeedInVain()) {
      Terminal.ERR.println("warning: Nothing is disturbed, so every seed gives the same run.");
    }
    return experiment;
  }
}
