package org.tubeworks.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
  private static final int SUBSYSTEMS = 16;
  private static final int STEPS = 1440;
  private static final int GROWTH_SUBSYSTEMS = 8;
  private static final int GROWTH_STEPS = 200;
  private static final int DELAY_STEPS = 1200;
  private static final long MOST_SAMPLES = 2_000_000;

  /** The longest mission of the part posed is 16 times this. */
  private static final int MOST_POSED_STEPS = 60_000;

  /** In the order in which they run. */
  enum Part {
    START,
    COLD,
    RIVAL,
    LOOP,
    LIVE,
    OSQP,
    SOLVERS,
    POSED,
    DELAY,
    GROWTH,
    SURVEY
  }

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "PART",
      description =
          "Some of start, cold, rival, loop, live, osqp, solvers, posed, delay, growth, survey."
              + " Default: all but rival and survey.")
  List<Part> parts = new ArrayList<>();

  @Mixin SurveyOptions survey;

  @Option(
      names = "--chain",
      paramLabel = "KIND",
      description = "The plant to generate: rooms (default) or carts.")
  Chain chain = Chain.ROOMS;

  @Option(
      names = "--subsystems",
      split = ",",
      paramLabel = "N",
      description = "The chain's length; rival takes several. Default: 16, and 8 for growth.")
  List<Integer> subsystems = new ArrayList<>();

  @Option(
      names = "--steps",
      paramLabel = "N",
      description =
          "The mission's length. Default: 1440; 200 for growth and posed, 1200 for delay.")
  Integer steps;

  @Option(
      names = "--study",
      paramLabel = "STUDY",
      description = "A study in place of the chain, for cold, rival, loop, live, osqp and solvers.")
  Path study;

  @Option(
      names = "--python",
      paramLabel = "PROGRAM",
      description = "A Python with the packages osqp and scipy; osqp is left out without one.")
  Path python;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads either controller may use. Default: 1.")
  int threads = 1;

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
    Set<Part> chosen =
        parts.isEmpty()
            ? EnumSet.complementOf(EnumSet.of(Part.RIVAL, Part.SURVEY))
            : EnumSet.copyOf(parts);
    validate(chosen);
    Catalog catalog = Catalog.installed();
    if (!chosen.equals(Set.of(Part.SURVEY))) {
      measure(catalog, chosen);
    }
    boolean passed =
        !chosen.contains(Part.SURVEY) || survey.passes(catalog, BenchmarkCommand::print);
    return passed ? ExitCode.DONE : ExitCode.FAULT;
  }

  private void validate(Set<Part> chosen) throws CommandException {
    int length = steps(STEPS);
    if (length < 1
        || repeats < 1
        || counts(SUBSYSTEMS).stream()
            .anyMatch(count -> count < 1 || (long) count * length > MOST_SAMPLES)) {
      throw CommandException.badInput(
          "--subsystems, --steps and --repeats must be at least 1, and subsystems times steps at"
              + " most "
              + MOST_SAMPLES
              + ".");
    }
    int processors = Runtime.getRuntime().availableProcessors();
    if (threads < 1 || threads > processors) {
      throw CommandException.badInput("--threads must be from 1 to " + processors + " here.");
    }
    if (subsystems.size() > 1 && (study != null || !chosen.equals(Set.of(Part.RIVAL)))) {
      throw CommandException.badInput("Several --subsystems need --only rival, and no --study.");
    }
    if (length > MOST_POSED_STEPS && (chosen.contains(Part.POSED) || chosen.contains(Part.DELAY))) {
      throw CommandException.badInput(
          "posed and delay take at most "
              + MOST_POSED_STEPS
              + " --steps. Leave them out with --only.");
    }
    if (startStudy == null && chosen.equals(Set.of(Part.START))) {
      throw CommandException.badInput("--only start has no study to run. Add --start-study STUDY.");
    }
    if (python == null && parts.contains(Part.OSQP)) {
      throw CommandException.badInput("--only osqp needs an interpreter. Add --python PROGRAM.");
    }
    survey.validate(chosen.contains(Part.SURVEY));
  }

  private void measure(Catalog catalog, Set<Part> chosen)
      throws InvalidStudyException, ControlException, IOException {
    LoadedStudy loaded = study == null ? null : Studies.load(study, List.of(), catalog);
    if (startStudy != null) {
      Studies.load(startStudy, List.of(), catalog);
    }
    List<Plant> plants =
        loaded == null
            ? counts(SUBSYSTEMS).stream().map(count -> chain.plant(count, steps(STEPS))).toList()
            : List.of(loaded.plant());
    Plant plant = plants.get(0);
    Settings settings = loaded == null ? chain.settings() : loaded.settings();
    Benchmark benchmark =
        new Benchmark(catalog, repeats, threads, BenchmarkCommand::print, Interrupt.watch());
    for (Part part : chosen) {
      switch (part) {
        case START -> {
          if (startStudy != null) {
            benchmark.start(home(), startStudy.toAbsolutePath());
          }
        }
        case COLD -> {
          Path file = study == null ? home().resolve("examples/long-rooms.tube") : study;
          benchmark.cold(
              home(), file.toAbsolutePath(), Studies.load(file, List.of(), catalog).plant());
        }
        case RIVAL -> benchmark.rival(plants, settings);
        case LOOP -> benchmark.loop(plant, settings);
        case LIVE -> benchmark.live(plant, settings);
        case OSQP -> {
          if (python != null) {
            benchmark.osqp(python, plant, settings);
          }
        }
        case SOLVERS -> benchmark.solvers(plant, settings);
        case POSED -> benchmark.posed(steps(GROWTH_STEPS));
        case DELAY -> benchmark.delay(steps(DELAY_STEPS));
        case GROWTH ->
            benchmark.growth(chain, counts(GROWTH_SUBSYSTEMS).get(0), steps(GROWTH_STEPS));
        case SURVEY -> {}
      }
    }
  }

  private List<Integer> counts(int otherwise) {
    return subsystems.isEmpty() ? List.of(otherwise) : subsystems;
  }

  private int steps(int otherwise) {
    return Objects.requireNonNullElse(steps, otherwise);
  }

  private static Path home() {
    return Path.of(System.getProperty("tubeworks.home"));
  }

  private static void print(String line) {
    Terminal.OUT.println(line);
    Terminal.OUT.flush();
  }
}
