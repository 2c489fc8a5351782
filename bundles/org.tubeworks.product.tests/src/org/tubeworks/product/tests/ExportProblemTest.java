package org.tubeworks.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tubeworks.product.tests.Product.BUILT;
import static org.tubeworks.product.tests.Product.example;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exported problems are the ones asked for, and another solver can read them. */
class ExportProblemTest {
  @TempDir Path folder;

  @Test
  void lpSolveFindsTheKnownOptimumOfTheCentralizedProblem() throws Exception {
    export("pair", "--set", "kind=centralized").expect(0);
    assertEquals(4.48694402, optimum(), 1e-6);
  }

  @Test
  void theUpperProblemCoversThePlantFromItsStep() throws Exception {
    export("pair", "--step", "5").expect(0);
    assertTrue(optimum() > 0);
    assertTrue(text().contains("left.") && text().contains("right."));
    assertTrue(text().contains("@5 ") && !text().contains("@4 "));
  }

  @Test
  void aLowerProblemCoversOneSubsystem() throws Exception {
    export("surprises", "--step", "21", "--subsystem", "cart2", "--set", "cost=absolute").expect(0);
    // The set point has just jumped. Its cost is reckoned against the plan that this brought.
    // The problem comes scaled, and lp_solve's own scaling is upset by costs that are zero but for
    // rounding.
    assertTrue(optimum("-s0") > 0.1);
    assertTrue(text().contains("cart2.") && text().contains("@21 "));
    assertFalse(text().contains("cart1."));
  }

  @Test
  void aQuadraticCostGivesQps() throws Exception {
    assertTrue(export("tanks").expect(0).out().contains("QPS"));
    assertTrue(text().contains("QUADOBJ"));
  }

  @Test
  void aProblemThatDoesNotExistIsRefused() throws Exception {
    export("pair", "--step", "3").expect(2).saying("last at step 0");
    export("pair", "--step", "30").expect(2).saying("0 to 29");
    export("pair", "--subsystem", "middle").expect(2).saying("left, right");
    assertFalse(Files.exists(folder.resolve("problem.mps")));
  }

  private Launched export(String study, String... options) throws Exception {
    List<String> arguments =
        new ArrayList<>(List.of("export-problem", example(study), "--out", "problem.mps"));
    arguments.addAll(List.of(options));
    return BUILT.start(folder, Map.of(), arguments);
  }

  private String text() throws Exception {
    return Files.readString(folder.resolve("problem.mps"));
  }

  private double optimum(String... options) throws Exception {
    List<String> command = new ArrayList<>(List.of("lp_solve", "-S1", "-fmps", "problem.mps"));
    command.addAll(List.of(options));
    String printed = Launched.output(folder, command.toArray(String[]::new));
    return Double.parseDouble(printed.substring(printed.indexOf(':') + 1));
  }
}
