package org.tubeworks.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Controller;
import org.tubeworks.control.Cost;
import org.tubeworks.control.Plant;
import org.tubeworks.control.SetEncoding;
import org.tubeworks.control.Settings;
import org.tubeworks.simulation.Run;
import org.tubeworks.solver.Extension;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;

/** The rival's closed loop with OSQP as its solver. Only the time in OSQP's own calls counts. */
final class OsqpBenchmark {
  private static final String ID = "osqp";

  private final Bench bench;
  private final Path python;

  OsqpBenchmark(Bench bench, Path python) {
    this.bench = bench;
    this.python = python;
  }

  void run(Plant stated, Settings given) throws ControlException, IOException {
    requirePackages();
    Path script = Files.createTempFile("tubeworks-benchmark", ".py");
    try (InputStream text = OsqpBenchmark.class.getResourceAsStream("osqp_server.py")) {
      Files.write(script, text.readAllBytes());
      compare(Bench.disturbed(stated), Bench.quadratic(given), new Sessions(script));
    } catch (UncheckedIOException failure) {
      throw unusable(failure.getCause());
    } finally {
      Files.delete(script);
    }
  }

  private void requirePackages() throws IOException {
    ProcessBuilder probe = new ProcessBuilder(python.toString(), "-c", "import osqp, scipy");
    probe.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    int exitCode;
    try {
      exitCode = probe.start().onExit().join().exitValue();
    } catch (IOException failure) {
      throw unusable(failure);
    }
    if (exitCode != 0) {
      throw unusable(null);
    }
  }

  private IOException unusable(IOException cause) {
    return new IOException(
        python + " could not run OSQP. Name a Python 3 that has the packages osqp 1 and scipy.",
        cause);
  }

  private void compare(Plant plant, Settings settings, Sessions osqp) throws ControlException {
    List<Extension> services = new ArrayList<>(List.of(osqp));
    Stream.of(Controller.class, Cost.class, SetEncoding.class)
        .forEach(kind -> services.addAll(bench.catalog().all(kind)));
    Run rival =
        Bench.run(
            new Catalog(services)
                .task(plant, Bench.rival(settings).withSolver(ID))
                .withCancellation(bench.cancelled()));
    Measurement own = bench.measureWarm(bench.task(plant, settings));
    double first = osqp.opened.stream().mapToDouble(OsqpProcess::firstSeconds).sum();
    double all = osqp.opened.stream().mapToDouble(OsqpProcess::allSeconds).sum();
    Report report = bench.report();
    report.heading(
        "OSQP " + osqp.opened.get(0).version() + ": " + LoopBenchmark.title(plant, settings));
    report.row("", "hierarchical", "OSQP", "its multiple");
    report.times("whole run; solves at OSQP's own tolerance", own.total(), first);
    report.times("  and refined to keep the constraints", own.total(), all);
    LoopBenchmark.outcomes(report, own.outcome(), rival.summary());
  }

  /** OSQP as a solver service. */
  private final class Sessions implements Solver {
    private final Path script;
    private final List<OsqpProcess> opened = new ArrayList<>();

    Sessions(Path script) {
      this.script = script;
    }

    @Override
    public String id() {
      return ID;
    }

    @Override
    public String description() {
      return "OSQP, through Python";
    }

    @Override
    public boolean solvesQuadratic() {
      return true;
    }

    @Override
    public SolverSession open(Map<String, String> parameters) {
      try {
        opened.add(new OsqpProcess(python, script));
        return opened.get(opened.size() - 1);
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }
}
