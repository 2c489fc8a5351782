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

/** A small run in a new process against a start of the same product that does nothing. */
final class StartBenchmark {
  private static final String EMPTY = "-Declipse.application=org.tubeworks.cli.empty";
  private static final int LEAST_REPEATS = 9;

  private final Bench bench;
  private final Path script;

  StartBenchmark(Bench bench, Path home) {
    this.bench = bench;
    script =
        home.resolve(
            System.getProperty("os.name").startsWith("Windows") ? "tubeworks.cmd" : "tubeworks");
  }

  void run(Path study) throws IOException {
    bench.report().heading("Start: " + study.getFileName() + " in a new process");
    Path out = Files.createTempDirectory("tubeworks-benchmark");
    try {
      List<double[]> pairs = new ArrayList<>();
      while (pairs.size() < Math.max(LEAST_REPEATS, bench.repeats())) {
        pairs.add(
            new double[] {
              seconds(EMPTY, "list"), seconds("", "run", study.toString(), "--out", out.toString())
            });
      }
      double empty = Report.median(pairs, pair -> pair[0]);
      double run = Report.median(pairs, pair -> pair[1]);
      bench.report().seconds("an empty headless start", empty);
      bench.report().seconds("the run", run);
      bench.report().ratio("the run over the empty start", run / empty);
    } finally {
      try (Stream<Path> files = Files.walk(out)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private double seconds(String javaOptions, String... arguments) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
            Stream.concat(Stream.of(script.toString()), Stream.of(arguments)).toList());
    command.environment().put("TUBEWORKS_JAVA_OPTIONS", javaOptions);
    command.redirectErrorStream(true);
    long begun = System.nanoTime();
    Process process = command.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int exitCode = process.onExit().join().exitValue();
    if (bench.cancelled().getAsBoolean()) {
      throw new CancellationException();
    }
    if (exitCode != 0) {
      throw new IOException(String.join(" ", command.command()) + " failed: " + output.strip());
    }
    return (System.nanoTime() - begun) / 1e9;
  }
}
