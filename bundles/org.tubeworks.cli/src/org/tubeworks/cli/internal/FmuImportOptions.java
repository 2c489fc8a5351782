package org.tubeworks.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tubeworks.exchange.ImportTiming;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.fmu.FmuImport;
import org.tubeworks.model.Study;
import picocli.CommandLine.Option;

/** The part of {@code import} that linearizes an FMU. */
final class FmuImportOptions {
  @Option(
      names = "--at",
      paramLabel = "NAME=VALUE",
      description = "An FMU's input, parameter or start value. Default: its own.")
  List<String> values = new ArrayList<>();

  @Option(
      names = "--settle",
      paramLabel = "T",
      description = "Run the FMU for this long before it is linearized.")
  double settle;

  @Option(names = "--steady", description = "Move the FMU's states to where it rests.")
  boolean steady;

  @Option(
      names = "--load",
      paramLabel = "NAME",
      description = "An FMU's input that the controller cannot set.")
  List<String> loads = new ArrayList<>();

  boolean isUsed() {
    return !values.isEmpty() || settle != 0 || steady || !loads.isEmpty();
  }

  /** Makes the study, and prints what went into it. The unit of time may be null. */
  Study study(List<Path> files, PlantImportOptions plant, String timeUnit, String name)
      throws CommandException, ExchangeException {
    if (files.size() > 1 || plant.time != null || !plant.uses.isEmpty()) {
      throw CommandException.badInput("Import an FMU by itself, without --time and --use.");
    }
    if (plant.sampleTime == null) {
      throw CommandException.badInput("Give the length of the controller's step: --sample-time.");
    }
    String steps =
        Objects.requireNonNullElse(plant.steps, Integer.toString(ImportTiming.DEFAULT_STEPS));
    FmuImport.Request request =
        new FmuImport.Request(
            String.join("; ", values),
            loads,
            settle,
            steady,
            ImportTiming.parse(true, plant.sampleTime, steps),
            Objects.requireNonNullElse(timeUnit, ""),
            Objects.requireNonNullElse(plant.partition, ""));
    FmuImport made = FmuImport.of(files.get(0), name, request, Interrupt.watch());
    made.facts().forEach(Terminal.OUT::println);
    made.notes().forEach(note -> Terminal.ERR.println("note: " + note));
    return made.study();
  }
}
