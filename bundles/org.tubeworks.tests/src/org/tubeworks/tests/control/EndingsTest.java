package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.hierarchical.HierarchicalLaw;
import org.tubeworks.control.runtime.estimator.Estimator;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Guarantee;
import org.tubeworks.simulation.PlantChoice;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.tests.PlainServices;

/**
 * Every plan ends near a safe course, so its guarantee outlasts it, whatever the solver does later.
 */
class EndingsTest {
  private static final double TOLERANCE = 1e-6;

  /** A store that is pressed against a ceiling, which falls faster than the input can follow. */
  private static final String STORE =
      """
      <subsystem name='s' a='1' b='0.1' e='0.1'>
        <state name='x' min='-2' max='0 1; 14 0.2; repeat 20' weight='1' reference='3' disturbance='0.01'/>
        <input name='u' min='-1' max='1' weight='0.01'/>
        <load name='d' profile='0 0; 4 0.4; 7 -0.3; repeat 10' uncertainty='0.05'/>
      </subsystem>
      <controller slowRatio='3' horizon='8'/>
      """;

  /**
   * Two lags behind a delay, with one noisy sensor, limited moves, and a total that holds a load.
   */
  private static final String LAGS =
      """
      <subsystem name='s' a='0.8 0.2; 0 0.7' b='0; 0.4' e='0.1; 0'>
        <state name='x' min='-2' max='0 1; 9 0.5; repeat 16' weight='1' reference='3' noise='0.02'/>
        <state name='v' measured='false' initialUncertainty='0.05' disturbance='0.01'/>
        <input name='u' min='-1' max='1' moveMin='-0.4' moveMax='0.4' delay='1' weight='0.01'/>
        <load name='d' profile='0 0; 3 0.5; repeat 8' uncertainty='0.05'/>
      </subsystem>
      <total name='sum' max='1.1'><term signal='s.u'/><term signal='s.d'/></total>
      <controller slowRatio='3' horizon='8'/>
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {"observer", "self-use", "unannounced s1.x0.finalMin= s1.x0.finalMax=", "column"})
  void aPlanIsNoLongerInALongerMission(String words) throws Exception {
    int[] longest = new int[2];
    for (int k = 0; k < longest.length; k++) {
      int steps = 4000 + 16_000 * k;
      ControlTask task = ExampleStudies.task(ExampleStudies.of(words + " steps=" + steps));
      Random random = new Random(1);
      TruePlant truth = new TruePlant(task.plant(), random);
      try (HierarchicalLaw law = (HierarchicalLaw) task.controller().design(task)) {
        Estimator estimator = new Estimator(law.filter());
        for (int step = 0; step < 25; step++) {
          double[] input =
              law.decide(estimator.observe(step, truth.read(any -> TruePlant.corner(random))))
                  .input();
          estimator.applied(input);
          truth.apply(input);
          longest[k] = Math.max(longest[k], law.plan().path().inputs().length);
          assertEquals(steps, law.assurance().orElseThrow().reach(), "step " + step);
        }
      }
    }
    assertEquals(longest[0], longest[1]);
  }

  @ParameterizedTest
  @CsvSource({"store, WORST", "store, CORNERS", "lags, WORST", "lags, CORNERS"})
  void theFirstPlanAloneKeepsRepeatingLimitsForEver(String name, Disturbance disturbance)
      throws Exception {
    LoadedStudy study = study(name, 100);
    MortalSolver solver = new MortalSolver();
    AtomicInteger done = new AtomicInteger();
    ControlTask task =
        PlainServices.with(solver)
            .task(study.plant().withSteps(Plant.ENDLESS), study.settings())
            .withCancellation(() -> done.get() >= 2000);
    Run run =
        new Simulation(task, disturbance, 1, "", PlantChoice.MODEL, true)
            .execute(
                steps -> {
                  solver.dead = steps > 0;
                  done.set(steps);
                });
    Guarantee guarantee = run.summary().guarantee();
    assertEquals(2000, run.stepsDone());
    assertTrue(guarantee.applied(), guarantee.cause());
    assertEquals(Plant.ENDLESS, guarantee.reach());
    assertEquals(0, run.summary().worstViolation(), TOLERANCE);
    assertTrue(run.summary().fallbacks() >= 2000 / 3, "no plan came");
  }

  @ParameterizedTest
  @CsvSource({"store, 0", "store, 9", "lags, 0", "lags, 6"})
  void theWorstCaseBesideAPeriodicCourseKeepsEveryLimit(String name, int stop) throws Exception {
    LoadedStudy study = study(name, 100, "flexibilityLimit=0");
    assertKeptAndMet(
        new ImpulseRuns(study.plant().withSteps(Plant.ENDLESS), study.settings(), 64, stop, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "store, s.x.max=0 1; 50 -1",
    "store, s.x.finalMax=-1",
    "store, s.d.profile=0 0; 45 1.3; 55 0",
    "lags, s.x.finalMax=-0.3"
  })
  void theWorstCaseKeepsALimitThatLiesBehindTheHorizon(String name, String change)
      throws Exception {
    assertKeptAndMet(new ImpulseRuns(study(name, 64, "flexibilityLimit=0", change), 3, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 0; 45 1.3; 55 0", "0 0; 20 0.8; repeat 30", "0.6"})
  void theWorstCaseAfterANewForecastKeepsEveryLimit(String forecast) throws Exception {
    LoadedStudy study = study("store", 100, "flexibilityLimit=0", "s.d.profile=0");
    assertKeptAndMet(
        new ImpulseRuns(study.plant().withSteps(Plant.ENDLESS), study.settings(), 70, 4, 1)
            .withNewForecast(Profile.parse(forecast)));
  }

  /** The room's moves too, which the fast controllers need no solver for. */
  @ParameterizedTest
  @ValueSource(
      strings = {"s.x.max=0 1; 50 -1", "s.x.finalMax=-1", "s.x.max=0 1; 14 0.2; repeat 20"})
  void theWorstCaseWithRoomKeepsEveryLimitBeyondThePlan(String change) throws Exception {
    ControlTask task =
        ExampleStudies.task(study("store", 120, "s.d.uncertainty=0", "s.x.forecast=0.5", change));
    try (HierarchicalLaw law = (HierarchicalLaw) task.controller().design(task)) {
      law.decide(0, task.plant().initialState());
      Superposition sum = new Superposition(task, law, task.plant().initialState());
      assertTrue(sum.hasRoom() && law.plan().path().end() < 40);
      assertEquals(0, sum.worstExcess(), TOLERANCE);
    }
  }

  /** The load outweighs the input for so long that the store must overflow. */
  @ParameterizedTest
  @ValueSource(ints = {200, Plant.ENDLESS})
  void aRunThatHasNoSafeCourseSaysSoAtItsStart(int steps) throws Exception {
    LoadedStudy study = study("store", 200, "s.d.profile=0 0; 100 2");
    ControlTask task = PlainServices.with().task(study.plant().withSteps(steps), study.settings());
    try (ControlLaw law = task.controller().design(task)) {
      assertTrue(
          law.notes().stream()
              .anyMatch(
                  note ->
                      note.isWarning()
                          && note.title().equals("The guarantee covers part of the mission")),
          law.notes().toString());
      law.decide(0, task.plant().initialState());
      assertTrue(law.assurance().orElseThrow().reach() < 130);
    }
  }

  private static void assertKeptAndMet(ImpulseRuns runs) throws ControlException {
    double worst = runs.worstExcess();
    assertTrue(worst <= TOLERANCE && worst > -1e-2, "the worst case passes a limit by " + worst);
  }

  private static LoadedStudy study(String name, int steps, String... overrides) throws Exception {
    return ExampleStudies.around(steps, name.equals("store") ? STORE : LAGS, overrides);
  }
}
