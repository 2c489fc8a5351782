package org.tubeworks.cli.internal;

import org.tubeworks.simulation.Disturbance;
import picocli.CommandLine.Option;

/** How a simulation draws its disturbances. */
final class DisturbanceOptions {
  @Option(
      names = "--disturbance",
      paramLabel = "corners|uniform|none",
      description = "Where disturbances lie within their bounds. Default: corners.")
  Disturbance disturbance = Disturbance.CORNERS;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the disturbances. Default: ${DEFAULT-VALUE}.")
  long seed = Disturbance.DEFAULT_SEED;
}
