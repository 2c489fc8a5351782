package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Remark;
import org.tubeworks.control.estimation.Filter;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.hierarchical.HierarchicalLaw;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Guarantee;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.simulation.Summary;

/** Studies on which the default controller once did worse than an ordinary MPC. */
class PastFaultsTest {
  @ParameterizedTest
  @EnumSource(
      value = Disturbance.class,
      names = {"NONE", "WORST"})
  void aLimitThatFallsBehindTheHorizonIsKept(Disturbance disturbance) throws Exception {
    Guarantee guarantee = ExampleStudies.run("falling-limit", disturbance).summary().guarantee();
    assertTrue(guarantee.applied(), guarantee.cause());
    assertEquals(Guarantee.NEVER, guarantee.leastAhead(), "every step covers the whole mission");
  }

  /**
   * The floor holds the state up until the ceiling falls below it, by more than a step can make up.
   */
  @Test
  void aLimitThatCannotBeKeptIsLessenedAndTheStepsSayWhy() throws Exception {
    String floor = "s.p.min=0 -3; 50 -0.5; 68 -3";
    Summary ours = summary("falling-limit", floor);
    Summary theirs = summary("falling-limit", floor, "kind=centralized");
    assertTrue(theirs.worstViolation() > 0.05);
    assertTrue(
        ours.worstViolation() <= theirs.worstViolation() + 0.05,
        ours.worstViolation() + " against " + theirs.worstViolation());
    Guarantee guarantee = ours.guarantee();
    assertTrue(
        guarantee.firstLapse() <= 70 - 30 + 5 && guarantee.lastLapse() < 80, guarantee.toString());
    assertTrue(guarantee.cause().contains("no plan could keep s.p"), guarantee.cause());
    assertEquals(List.of("The guarantee covers part of the mission"), titles(guarantee));
  }

  @Test
  void aRecoveryHeedsALoadThatLasts() throws Exception {
    Summary ours = summary("lasting-load");
    assertTrue(ours.guarantee().firstLapse() >= 0, "no plan keeps the margins");
    assertTrue(summary("lasting-load", "kind=centralized").limitsKept());
    assertTrue(ours.limitsKept(), "passed by " + ours.worstViolation());
  }

  @ParameterizedTest
  @EnumSource(
      value = Disturbance.class,
      names = {"NONE", "WORST"})
  void aShortHorizonIsLengthenedWithANote(Disturbance disturbance) throws Exception {
    Guarantee guarantee = ExampleStudies.run("short-horizon", disturbance).summary().guarantee();
    assertTrue(guarantee.applied(), guarantee.cause());
    assertEquals(List.of("The horizon was lengthened"), titles(guarantee));
    String advised = guarantee.notices().notes().get(0).advice().replaceAll("\\D", "");
    assertEquals(List.of(), titles(summary("short-horizon", "horizon=" + advised).guarantee()));
  }

  @ParameterizedTest
  @CsvSource({
    "far-soft p.glucose.softMin=-1000 p.glucose.softMax=1000, CORNERS",
    "soft-unreached, CORNERS",
    "self-use, NONE"
  })
  void whatCanCostNothingCostsNothing(String words, Disturbance disturbance) throws Exception {
    Summary summary =
        Simulation.run(ExampleStudies.task(ExampleStudies.of(words)), disturbance, 1).summary();
    assertEquals(0, summary.cost(), 1e-6);
    assertTrue(summary.limitsKept());
  }

  @ParameterizedTest
  @CsvSource({"canal, CORNERS, 1.25", "unannounced, NONE, 1.15"})
  void noTuningIsNeededToComeNearTheCentralizedCost(
      String name, Disturbance disturbance, double allowed) throws Exception {
    double centralized =
        Simulation.run(ExampleStudies.task(name, "kind=centralized", "horizon=40"), disturbance, 1)
            .summary()
            .cost();
    double ratio = ExampleStudies.cost(name, disturbance) / centralized;
    assertTrue(ratio <= allowed, "ratio " + ratio);
  }

  @Test
  void theCanalCostsTheSameWithoutItsUnreachedLimits() throws Exception {
    double without =
        ExampleStudies.cost("canal", Disturbance.CORNERS, "steps=50", "*.h.min=", "*.h.max=");
    assertEquals(1, ExampleStudies.cost("canal", Disturbance.CORNERS, "steps=50") / without, 0.01);
  }

  @Test
  void theOscillatorBearsFourFifthsOfWhatALinearPolicyCan() throws Exception {
    Run run = ExampleStudies.run("oscillator", Disturbance.WORST, "s.x*.disturbance=0.088967");
    assertTrue(run.summary().guarantee().applied());
  }

  /** A peak of 6.7 would do, and one that ignores the price lets it go to 16.7. */
  @Test
  void aFinalPriceBehindTheHorizonActs() throws Exception {
    Run run = ExampleStudies.run("final-price", Disturbance.CORNERS);
    double peak = run.value(run.layout().find("pk.peak").orElseThrow(), run.stepsDone());
    assertTrue(peak <= 6.7, "peak " + peak);
  }

  @ParameterizedTest
  @CsvSource({
    "soft-unreached s.x.weight=1 s.x.softMin= s.x.softMax= s.x.softPrice=, s.x.softMin=-1000 s.x.softMax=1000 s.x.softPrice=100, false",
    "far-soft p.glucose.weight=1 p.glucose.reference=110 p.glucose.softMin= p.glucose.softMax= p.glucose.softPrice=, p.glucose.min=-1e4 p.glucose.max=1e4, false",
    "oscillator, s.x0.softMin=-1000 s.x0.softMax=1000 s.x0.softPrice=100, true",
    "idle-mass, m2.v.max=1e6 m2.v.min=-1e6, false",
    "observer, mass.y.max=1e4 mass.y.min=-1e4, true"
  })
  void farLimitsLeaveTheGainsAndTheFilterAsTheyWere(String plain, String far, boolean steers)
      throws Exception {
    List<Matrix> before = gains(plain);
    List<Matrix> after = gains(plain + " " + far);
    assertEquals(steers, before.get(1).maxAbs() > 0);
    for (int k = 0; k < before.size(); k++) {
      assertEquals(
          0,
          after.get(k).minus(before.get(k)).maxAbs(),
          1e-4 * before.get(k).maxAbs(),
          List.of("K", "K_c", "the filter").get(k));
    }
  }

  /** K, K_c and the filter's gain on the states, in the user's units. */
  private static List<Matrix> gains(String words) throws Exception {
    ControlTask task = ExampleStudies.task(ExampleStudies.of(words));
    try (HierarchicalLaw law = (HierarchicalLaw) task.controller().design(task)) {
      Form form = law.design().form();
      Filter filter = law.filter();
      int n = form.states();
      Function<SparseMatrix, Matrix> unscaled =
          gain ->
              Matrix.of(
                  form.inputs(), n, (j, s) -> gain.get(j, s) * form.scale(n + j) / form.scale(s));
      return List.of(
          unscaled.apply(law.design().policy().local()),
          unscaled.apply(law.design().policy().handOver()),
          Matrix.of(
              n,
              filter.readings(),
              (s, k) ->
                  filter.gain().get(s, k)
                      * form.scale(s)
                      / form.scale(filter.sensors().get(k).index())));
    }
  }

  private static Summary summary(String name, String... overrides) throws Exception {
    return Simulation.run(ExampleStudies.task(name, overrides), Disturbance.NONE, 1).summary();
  }

  private static List<String> titles(Guarantee guarantee) {
    return guarantee.notices().notes().stream().map(Remark::title).toList();
  }
}
