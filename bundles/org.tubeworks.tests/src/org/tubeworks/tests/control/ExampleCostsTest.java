package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.tests.PlainServices;

/** The example studies on the live services, against independently computed optima. */
class ExampleCostsTest {
  private static final String[] PAPER = {
    "fineIntervals=0", "intersample=interpolation", "encoding=containment"
  };

  @ParameterizedTest
  @CsvSource({
    "pair, 4.48694402, 1.01",
    "skewed, 25.3755022, 1.01",
    "mission, 60.7519651, 1.01",
    "tanks, 10.6222138, 1.01",
    "rooms, 364.535395, 1.01",
    "carts, 54.5716224, 1.01",
    "vehicle, 2296912.90, 1.01",
    "grid, 1.30142962, 1.01"
  })
  void defaultsComeNearTheOptimum(String name, double optimum, double allowed) throws Exception {
    double ratio = cost(name) / optimum;
    assertTrue(ratio >= 1 - 1e-5 && ratio <= allowed, "ratio " + ratio);
  }

  @ParameterizedTest
  @CsvSource({
    "pair, 4.48694402, 1.02",
    "skewed, 25.3755022, 1.02",
    "mission, 60.7519651, 1.02",
    "tanks, 10.6222138, 1.02",
    "rooms, 364.535395, 1.02",
    "carts, 54.5716224, 1.02",
    "vehicle, 2296912.90, 1.02",
    "grid, 1.30142962, 1.10",
    "gusty-rooms, 394.134903, 1.35"
  })
  void invariantTubesComeNearItToo(String name, double optimum, double allowed) throws Exception {
    double ratio = cost(name, "tubes=invariant") / optimum;
    assertTrue(ratio >= 1 - 1e-5 && ratio <= allowed, "ratio " + ratio);
  }

  /** The costs are those of release 0.2.0, under the same disturbances. */
  @ParameterizedTest
  @CsvSource({
    "aircraft, 93970.61",
    "battery, -40250",
    "carts, 54.57162",
    "column, 4.201785",
    "grid, 1.30143",
    "gusty-rooms, 403.7446",
    "headbox, 1.981081",
    "house, 14.4805",
    "long-rooms, 15046.56",
    "mission, 60.75197",
    "observer, 268.2526",
    "overshoot, 400.006",
    "pair, 4.486944",
    "reactor, 4.470176",
    "rooms, 364.5354",
    "skewed, 25.3755",
    "supply, 311.246",
    "surprises, 65.06703",
    "tanks, 10.62221",
    "vehicle, 2296913"
  })
  void noExampleCostsOverOnePercentMoreThanItDid(String name, double released) throws Exception {
    double excess = (cost(name) - released) / Math.abs(released);
    assertTrue(excess <= 0.01, "excess " + excess);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tubes=response", "tubes=invariant"})
  void tubesHalveTheCostOfSurprises(String tubes) throws Exception {
    assertTrue(cost("surprises", tubes) <= cost("surprises", tubes, "flexibilityLimit=0") / 2);
  }

  @ParameterizedTest
  @CsvSource({"pair, 4.48694402", "rooms, 364.535395", "overshoot, 350.001583"})
  void thePapersSettingsKeepEveryLimit(String name, double optimum) throws Exception {
    assertTrue(cost(name, PAPER) >= optimum);
  }

  @ParameterizedTest
  @CsvSource({
    "tanks, cuts off the start of left.upper",
    "skewed, leaves nothing of",
    "grid, does not exist"
  })
  void theInterpolationBoundIsRefusedWhereItCannotServe(String name, String reason) {
    ControlException refusal = assertThrows(ControlException.class, () -> cost(name, PAPER));
    assertEquals(ControlException.Kind.NO_DESIGN, refusal.kind());
    assertTrue(refusal.reason().contains(reason), refusal.reason());
    assertTrue(refusal.remedy().contains("intersample=\"exact\""), refusal.remedy());
  }

  /** A forecast that is off by a hair makes every fast controller solve at every step. */
  @ParameterizedTest
  @ValueSource(strings = {"tanks", "mission"})
  void followingThePlanCostsNoMoreThanSolving(String name) throws Exception {
    LoadedStudy study = ExampleStudies.load(name);
    Plant plant = study.plant();
    List<Subsystem> parts =
        plant.subsystems().stream()
            .map(
                part ->
                    part.toBuilder()
                        .states(part.states().stream().map(ExampleCostsTest::misforecast).toList())
                        .build())
            .toList();
    Run solving =
        PlainServices.run(
            new Plant(name, plant.sampleTime(), plant.steps(), parts, plant.couplings()),
            study.settings());
    assertTrue(
        cost(name) <= 1.002 * solving.summary().cost(),
        "solving costs " + solving.summary().cost());
  }

  private static Signal misforecast(Signal state) {
    double[] values =
        Arrays.stream(state.reference().values()).map(value -> value + 1e-9).toArray();
    return state.toBuilder().forecast(new Profile(state.reference().times(), values)).build();
  }

  private static double cost(String name, String... overrides) throws Exception {
    return ExampleStudies.cost(name, Disturbance.CORNERS, overrides);
  }
}
