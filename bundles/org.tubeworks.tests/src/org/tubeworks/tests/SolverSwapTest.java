package org.tubeworks.tests;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.ProblemListener;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.SolveOptions;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;
import org.tubeworks.solver.mps.MpsWriter;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;

/** A study gives the same result whichever of the three solvers it names. */
class SolverSwapTest {
  private static final List<String> SOLVERS = List.of("builtin", "lpsolve", "highs");

  private static ControlTask task(String study, String... overrides) throws Exception {
    Catalog catalog = Catalog.installed();
    Path file = Path.of(System.getProperty("tubeworks.root"), "examples", study + ".tube");
    LoadedStudy loaded = Studies.load(file, List.of(overrides), catalog);
    return catalog.task(loaded.plant(), loaded.settings());
  }

  private static Run run(ControlTask task) throws Exception {
    return Simulation.run(task, Disturbance.CORNERS, Disturbance.DEFAULT_SEED);
  }

  private static Problem firstUpperProblem(ControlTask task) throws Exception {
    AtomicReference<Problem> first = new AtomicReference<>();
    run(
        task.withListener(
            (step, subsystem, problem) -> {
              if (step == 0 && subsystem == ProblemListener.WHOLE_PLANT) {
                first.set(problem);
              }
            }));
    return first.get();
  }

  private static double optimum(String solver, Problem problem) {
    try (SolverSession session =
        Catalog.installed().find(Solver.class, solver).orElseThrow().open()) {
      Solution answer = session.solve(problem, SolveOptions.UNLIMITED);
      assertEquals(Solution.Status.OPTIMAL, answer.status(), solver);
      return answer.objective();
    }
  }

  @ParameterizedTest
  @CsvSource({"pair,compiled", "pair,containment", "skewed,compiled", "skewed,containment"})
  void allAgreeOnTheFirstUpperProblem(String study, String encoding) throws Exception {
    Problem problem = firstUpperProblem(task(study, "encoding=" + encoding));
    double expected = optimum("highs", problem);
    for (String solver : List.of("builtin", "lpsolve")) {
      assertEquals(expected, optimum(solver, problem), 1e-6 * Math.abs(expected), solver);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "pair,compiled,4.48694402",
    "pair,containment,4.48694402",
    "skewed,compiled,25.3755022",
    "skewed,containment,25.3755022"
  })
  void eachClosesTheLoopNearTheOptimum(String study, String encoding, double optimum)
      throws Exception {
    for (String solver : SOLVERS) {
      Run run = run(task(study, "encoding=" + encoding, "solver=" + solver));
      assertTrue(run.summary().limitsKept(), solver);
      assertEquals(0, run.summary().fallbacks(), solver);
      double ratio = run.summary().cost() / optimum;
      assertTrue(ratio > 1 - 1e-6 && ratio <= 1.02, solver + " costs " + ratio + " of the optimum");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pair", "skewed"})
  void theLpSolveProgramFindsTheSameOptimumInAnExport(String study, @TempDir Path folder)
      throws Exception {
    Problem problem = firstUpperProblem(task(study));
    Path file = folder.resolve("upper.mps");
    try (Writer writer = Files.newBufferedWriter(file)) {
      MpsWriter.write(problem, study, writer);
    }
    Process process =
        new ProcessBuilder("lp_solve", "-fmps", file.toString(), "-S1")
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), US_ASCII);
    Matcher value = Pattern.compile("Value of objective function: (\\S+)").matcher(output);
    assertTrue(value.find(), output);
    double expected = optimum("builtin", problem);
    assertEquals(expected, Double.parseDouble(value.group(1)), 1e-6 * Math.abs(expected));
  }
}
