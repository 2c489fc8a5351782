package org.tubeworks.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.control.Signal;

/** Runs in a new process of the product. */
final class StartBenchmark {
  private static final String EMPTY = "-Declipse.application=org.tubeworks.cli.empty";
  private static final int LEAST_REPEATS = 9;

  /** The exit code of a whole run that passed a limit, as the rival's do. */
  private static final int LIMIT_BROKEN = 4;

  private interface Timed {
    double seconds(Path out) throws IOException;
  }

  private final Bench bench;
  private final Path script;

  StartBenchmark(Bench bench, Path home) {
    this.bench = bench;
    script =
        home.resolve(
            System.getProperty("os.name").startsWith("Windows") ? "tubeworks.cmd" : "tubeworks");
  }

  void againstEmptyStart(Path study) throws IOException {
    bench.report().heading("Start: " + study.getFileName() + " in a new process");
    double[] medians =
        inTurns(
            Math.max(LEAST_REPEATS, bench.repeats()),
            out -> seconds(EMPTY, List.of("list")),
            out -> run(study, out, List.of()));
    bench.report().seconds("an empty headless start", medians[0]);
    bench.report().seconds("the run", medians[1]);
    bench.report().ratio("the run over the empty start", medians[1] / medians[0]);
  }

  void againstRival(Path study, Plant plant) throws IOException {
    bench
        .report()
        .heading("Cold: " + plant.name() + ", disturbed, quadratic cost, in a new process");
    List<String> common = new ArrayList<>(List.of("cost=quadratic", "solver=builtin"));
    List<Signal> states = Bench.disturbed(plant).states();
    for (int s = 0; s < states.size(); s++) {
      if (states.get(s).disturbance() != plant.states().get(s).disturbance()) {
        common.add(plant.nameOf(s) + ".disturbance=" + states.get(s).disturbance());
      }
    }
    List<String> own = new ArrayList<>(common);
    own.add("kind=" + Settings.DEFAULTS.controller());
    List<String> rival = new ArrayList<>(common);
    rival.addAll(List.of("kind=centralized", "horizon=" + Bench.RIVAL_HORIZON));
    double[] medians =
        inTurns(bench.repeats(), out -> run(study, out, own), out -> run(study, out, rival));
    bench.report().row("", "hierarchical", "horizon " + Bench.RIVAL_HORIZON, "its multiple");
    bench.report().times("the command, with reading and writing", medians[0], medians[1]);
  }

  /** The median seconds of each. */
  private static double[] inTurns(int repeats, Timed first, Timed second) throws IOException {
    Path out = Files.createTempDirectory("tubeworks-benchmark");
    try {
      List<double[]> pairs = new ArrayList<>();
      while (pairs.size() < repeats) {
        pairs.add(new double[] {first.seconds(out), second.seconds(out)});
      }
      return new double[] {
        Report.median(pairs, pair -> pair[0]), Report.median(pairs, pair -> pair[1])
      };
    } finally {
      try (Stream<Path> files = Files.walk(out)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private double run(Path study, Path out, List<String> overrides) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("run", study.toString(), "--out", out.toString()));
    overrides.forEach(override -> arguments.addAll(List.of("--set", override)));
    return seconds("", arguments);
  }

  private double seconds(String javaOptions, List<String> arguments) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
            Stream.concat(Stream.of(script.toString()), arguments.stream()).toList());
    command.environment().put("TUBEWORKS_JAVA_OPTIONS", javaOptions);
    command.redirectErrorStream(true);
    long begun = System.nanoTime();
    Process process = command.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int exitCode = process.onExit().join().exitValue();
    if (bench.cancelled().getAsBoolean()) {
      throw new CancellationException();
    }
    if (exitCode != 0 && exitCode != LIMIT_BROKEN) {
      throw new IOException(String.join(" ", command.command()) + " failed: " + output.strip());
    }
    return (System.nanoTime() - begun) / 1e9;
  }
}
