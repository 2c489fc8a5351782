package org.tubeworks.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tubeworks.product.tests.Product.BUILT;
import static org.tubeworks.product.tests.Product.example;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The product keeps every limit of the example studies, at a cost near the optimum. */
class StudiesTest {
  @TempDir Path folder;

  /** The optima are those of the undisturbed centralized problems. */
  @ParameterizedTest
  @CsvSource({
    "pair, builtin, 4.48694402, 1.02",
    "skewed, builtin, 25.3755022, 1.02",
    "mission, builtin, 60.7519651, 1.02",
    "tanks, builtin, 10.6222138, 1.02",
    "rooms, builtin, 364.535395, 1.02",
    "carts, builtin, 54.5716224, 1.02",
    "vehicle, builtin, 2296912.90, 1.02",
    "grid, builtin, 1.30142962, 1.10",
    "gusty-rooms, builtin, 394.134903, 1.35",
    "pair, lpsolve, 4.48694402, 1.02",
    "pair, highs, 4.48694402, 1.02"
  })
  void costIsNearTheOptimum(String study, String solver, double optimum, double bound)
      throws Exception {
    double ratio = guaranteedCost(study, "solver=" + solver) / optimum;
    assertTrue(ratio <= bound, "the cost is " + ratio + " of the optimum");
  }

  @Test
  void overshootKeepsItsLimits() throws Exception {
    assertTrue(
        guaranteedCost("overshoot") >= 350.001583 * (1 - 1e-5),
        "nothing within the limits beats the optimum");
  }

  @Test
  void openTubesHalveTheCostOfSurprises() throws Exception {
    double ratio = guaranteedCost("surprises") / guaranteedCost("surprises", "flexibilityLimit=0");
    assertTrue(ratio <= 0.5, "open tubes cost " + ratio + " of closed ones");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pair", "rooms", "overshoot"})
  void thePapersSettingsKeepEveryLimit(String study) throws Exception {
    guaranteedCost(study, "fineIntervals=0", "intersample=interpolation", "encoding=containment");
  }

  @Test
  void thePapersSettingsAreRefusedOnTanksWithTheRemedy() throws Exception {
    BUILT
        .start(
            folder,
            "run",
            example("tanks"),
            "--out",
            "out",
            "--set",
            "fineIntervals=0",
            "--set",
            "intersample=interpolation",
            "--set",
            "encoding=containment")
        .expect(3)
        .saying("interpolation", "exact");
  }

  private double guaranteedCost(String study, String... settings) throws Exception {
    Results results = BUILT.run(folder, example(study), settings);
    StudyXml xml = StudyXml.read(example(study));
    xml.assertGuarantee(results);
    double cost = xml.cost(results);
    assertEquals("complete", results.status());
    assertEquals(cost, results.number("cost"), 1e-9 * cost);
    return cost;
  }
}
