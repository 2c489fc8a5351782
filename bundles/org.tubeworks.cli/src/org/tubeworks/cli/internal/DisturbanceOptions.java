package org.tubeworks.cli.internal;

import java.util.Optional;
import java.util.OptionalLong;
import org.tubeworks.experiments.Draws;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.values.InvalidStudyException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** How a simulation draws its disturbances. */
final class DisturbanceOptions {
  @Option(
      names = "--disturbance",
      paramLabel = "corners|uniform|none|worst",
      description =
          "Where disturbances, noise and errors lie within their bounds. Default: corners.")
  Disturbance disturbance = Disturbance.CORNERS;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the disturbances. Default: ${DEFAULT-VALUE}.")
  long seed = Disturbance.DEFAULT_SEED;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  /** What the command line itself chose. */
  Draws chosen() {
    ParseResult given = command.commandLine().getParseResult();
    return new Draws(
        given.hasMatchedOption("--disturbance") ? Optional.of(disturbance) : Optional.empty(),
        given.hasMatchedOption("--seed") ? OptionalLong.of(seed) : OptionalLong.empty());
  }

  /** Takes from the study's scenario what the command line left open. */
  void adopt(LoadedStudy study) throws InvalidStudyException {
    disturbance = chosen().disturbanceOf(study);
    seed = chosen().seedOf(study);
  }
}
