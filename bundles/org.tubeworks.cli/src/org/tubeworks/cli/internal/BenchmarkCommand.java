package org.tubeworks.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.tubeworks.benchmark.Benchmark;
import org.tubeworks.benchmark.Chain;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures speed and memory. */
@Command(
    name = "benchmark",
    description = "Measure speed and memory beside the rivals; takes minutes.")
final class BenchmarkCommand implements Callable<Integer> {
  private static final int GROWTH_SUBSYSTEMS = 8;
  private static final int GROWTH_STEPS = 200;
  private static final long MOST_SAMPLES = 2_000_000;

  enum Part {
    LOOP,
    SOLVERS,
    GROWTH,
    START,
    SURVEY
  }

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PART",
      description = "Some of loop, solvers, growth, start, survey. Default: all but survey.")
  List<Part> parts = List.of(Part.LOOP, Part.SOLVERS, Part.GROWTH, Part.START);

  @Mixin SurveyOptions survey;

  @Option(
      names = "--chain",
      paramLabel = "KIND",
      description = "The plant to generate: rooms (default) or carts.")
  Chain chain = Chain.ROOMS;

  @Option(
      names = "--subsystems",
      paramLabel = "N",
      description = "The chain's length. Default: 16, and 8 for growth.")
  Integer subsystems;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The mission's length. Default: 1440, and 200 for growth.")
  Integer steps;

  @Option(
      names = "--study",
      paramLabel = "STUDY",
      description = "A study in place of the chain, for loop and solvers.")
  Path study;

  @Option(
      names = "--start-study",
      paramLabel = "STUDY",
      description = "The study for start, which is left out without one.")
  Path startStudy;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Measurements per median. Default: 3.")
  int repeats = 3;

  @Override
  public Integer call()
      throws InvalidStudyException, ControlException, CommandException, IOException {
    int count = Objects.requireNonNullElse(subsystems, 16);
    int length = Objects.requireNonNullElse(steps, 1440);
    if (count < 1 || length < 1 || repeats < 1 || (long) count * length > MOST_SAMPLES) {
      throw CommandException.badInput(
          "--subsystems, --steps and --repeats must be at least 1, and subsystems times steps at"
              + " most "
              + MOST_SAMPLES
              + ".");
    }
    if (startStudy == null && parts.equals(List.of(Part.START))) {
      throw CommandException.badInput("--only start has no study to run. Add --start-study STUDY.");
    }
    survey.validate(parts.contains(Part.SURVEY));
    Catalog catalog = Catalog.installed();
    if (!parts.stream().allMatch(Part.SURVEY::equals)) {
      measure(catalog, count, length);
    }
    boolean passed =
        !parts.contains(Part.SURVEY) || survey.passes(catalog, BenchmarkCommand::print);
    return passed ? ExitCode.DONE : ExitCode.FAULT;
  }

  private void measure(Catalog catalog, int count, int length)
      throws InvalidStudyException, ControlException, IOException {
    LoadedStudy loaded = study == null ? null : Studies.load(study, List.of(), catalog);
    if (startStudy != null) {
      Studies.load(startStudy, List.of(), catalog);
    }
    Plant plant = loaded == null ? chain.plant(count, length) : loaded.plant();
    Settings settings = loaded == null ? chain.settings() : loaded.settings();
    Benchmark benchmark =
        new Benchmark(catalog, repeats, BenchmarkCommand::print, Interrupt.watch());
    if (parts.contains(Part.START) && startStudy != null) {
      benchmark.start(Path.of(System.getProperty("tubeworks.home")), startStudy.toAbsolutePath());
    }
    if (parts.contains(Part.LOOP)) {
      benchmark.loop(plant, settings);
    }
    if (parts.contains(Part.SOLVERS)) {
      benchmark.solvers(plant, settings);
    }
    if (parts.contains(Part.GROWTH)) {
      benchmark.growth(
          chain,
          Objects.requireNonNullElse(subsystems, GROWTH_SUBSYSTEMS),
          Objects.requireNonNullElse(steps, GROWTH_STEPS));
    }
  }

  private static void print(String line) {
    Terminal.OUT.println(line);
    Terminal.OUT.flush();
  }
}
