package org.tubeworks.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Decision;
import org.tubeworks.control.Plant;
import org.tubeworks.control.baselines.MissionPlanner;
import org.tubeworks.control.estimation.Knowledge;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.simulation.Status;
import org.tubeworks.simulation.Summary;
import org.tubeworks.solver.Extension;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;
import org.tubeworks.solver.SparseRows;
import org.tubeworks.study.LoadedStudy;

/** The baselines on outputs, totals, moves, prices, estimates and a horizon. */
class PosedBaselinesTest {
  private static final String CENTRALIZED = "kind=centralized";
  private static final String DECENTRALIZED = "kind=decentralized";

  /** Both want more than the fuse gives. Their pumps start at 1 and 2, which leaves 3. */
  private static final String FUSE =
      Samples.study(
          12,
          """
          <subsystem name='left' a='0.8' b='0.5' e='1' c='2' d='0.1'>
            <state name='x' weight='1' reference='0 20; 6 3' max='0 30; 8 9'/>
            <input name='u' min='0' max='9' initial='1' moveMax='2' moveWeight='0.1'/>
            <output name='y' weight='0.01' reference='4'/>
            <load name='rain' profile='0 0; 4 0.5'/>
          </subsystem>
          <subsystem name='right' a='0.9' b='0.2'>
            <state name='x' weight='1' reference='20'/>
            <input name='u' min='0' max='9' initial='2'/>
          </subsystem>
          <total name='fuse' max='6' price='0 0.1; 5 0.3'>
            <term signal='left.u'/><term signal='right.u'/>
          </total>\
          """);

  private static final String SCALAR =
      Samples.study(
          20,
          """
          <subsystem name='s' a='1.2' b='0.5'>
            <state name='x' initial='1' weight='2'/>
            <input name='u' weight='3'/>
          </subsystem>\
          """);

  /** From an independent model of each study. */
  @ParameterizedTest
  @CsvSource({
    "aircraft, 93970.611",
    "battery, -40250",
    "column, 0.31313975",
    "headbox, 1.831319",
    "house, 14.379051",
    "observer, 255.33177",
    "reactor, 0.020424856",
    "supply, 288.66469"
  })
  void theOptimumHasForesight(String name, double optimum) throws Exception {
    ControlTask task = task(Samples.example(name), CENTRALIZED);
    assertEquals(optimum, MissionPlanner.optimum(task), 1e-6 * Math.abs(optimum));
  }

  @ParameterizedTest
  @CsvSource({"aircraft, 93970.611", "battery, -40250", "column, 4.2017852", "supply, 288.66469"})
  void theCentralizedLoopReplansAtEachPieceOfNews(String name, double cost) throws Exception {
    Summary run = calmRun(task(Samples.example(name), CENTRALIZED));
    assertEquals(Status.COMPLETE, run.status());
    assertEquals(0, run.fallbacks());
    assertEquals(cost, run.cost(), 1e-5 * Math.abs(cost));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void aHorizonGivesTheGainOfThatManyRiccatiSteps(int horizon) throws Exception {
    double cost = 2;
    double gain = 0;
    for (int k = 0; k < horizon; k++) {
      gain = -1.2 * 0.5 * cost / (3 + 0.25 * cost);
      cost = 2 + 1.2 * cost * (1.2 + 0.5 * gain);
    }
    List<Decision> decisions = loop(task(SCALAR, CENTRALIZED, "horizon=" + horizon), 0, 4);
    for (Decision decision : decisions) {
      assertEquals(gain * decision.plannedState()[0], decision.input()[0], 1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {CENTRALIZED, DECENTRALIZED})
  void anUpdatedProblemEqualsOneThatIsPosedAnew(String kind) throws Exception {
    LoadedStudy study = Samples.load(FUSE, kind, "horizon=3");
    Set<SparseRows> matrices = new HashSet<>();
    ControlTask task =
        watching(matrices).task(study.plant(), study.settings().withSolver("watched"));
    List<Decision> updated = loop(task, 0, 9);
    assertEquals(kind.equals(CENTRALIZED) ? 1 : 2, matrices.size());
    List<Decision> posed = loop(task.withListener((step, part, problem) -> {}), 0, 9);
    assertTrue(matrices.size() > 9);
    for (int step = 0; step < 9; step++) {
      assertArrayEquals(posed.get(step).input(), updated.get(step).input(), 1e-5);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {CENTRALIZED, DECENTRALIZED})
  void withoutAnEndItStartsAtAnyStep(String kind) throws Exception {
    LoadedStudy study = Samples.load(SCALAR, kind, "horizon=5", "s.x.reference=0 1; 3 2; repeat 8");
    ControlTask task =
        Catalog.installed().task(study.plant().withSteps(Plant.ENDLESS), study.settings());
    List<Decision> early = loop(task, 1, 10);
    List<Decision> late = loop(task, 1 + 8 * 10_000_000, 10);
    for (int step = 0; step < 10; step++) {
      assertArrayEquals(early.get(step).input(), late.get(step).input(), 1e-6);
    }
  }

  @Test
  void aRunningPlantIsSteeredBackWithinItsMoveLimits() throws Exception {
    ControlTask task =
        task(SCALAR, CENTRALIZED, "s.a=0.9", "s.x.max=0.2", "s.u.moveMin=-0.25", "s.u.min=-0.6");
    assertEquals(
        ControlException.Kind.INFEASIBLE,
        assertThrows(ControlException.class, () -> loop(task, 0, 1)).kind());
    List<Decision> decisions = loop(task.withPace(ControlTask.Pace.SERVED), 0, 6);
    assertEquals(-0.25, decisions.get(0).input()[0], 1e-5);
    assertEquals(-0.5, decisions.get(1).input()[0], 1e-5);
    assertEquals(1, decisions.get(0).effort().fallbacks());
    assertEquals(0, decisions.get(5).effort().fallbacks());
  }

  @Test
  void aLimitThatDropsFasterThanTheInputMayMoveDoesNotStopTheRun() throws Exception {
    ControlTask task =
        task(
            SCALAR,
            CENTRALIZED,
            "horizon=1",
            "s.a=0.5",
            "s.u.reference=5",
            "s.u.max=0 5; 10 0",
            "s.u.moveMin=-1");
    List<Decision> decisions = loop(task, 0, 12);
    assertTrue(decisions.get(9).input()[0] > 1.5);
    assertEquals(0, decisions.get(10).input()[0], 1e-5);
  }

  @Test
  void beyondTheLastPlanItsInputIsHeldWithinItsLimits() throws Exception {
    Catalog failing =
        TamperedSolver.catalog(
            (call, answer) -> call == 0 ? answer : Solution.without(Solution.Status.TIME_LIMIT, 0));
    LoadedStudy study = Samples.load(SCALAR, CENTRALIZED, "horizon=2", "s.u.min=0 -9; 4 -0.01");
    List<Decision> decisions = loop(Samples.task(TamperedSolver.solving(study), failing), 0, 6);
    assertTrue(decisions.get(1).input()[0] < -0.1);
    assertEquals(decisions.get(1).input()[0], decisions.get(3).input()[0]);
    assertEquals(-0.01, decisions.get(5).input()[0]);
  }

  @Test
  void aNoisyReadingOfAStartAtALimitIsNoReasonToRefuse() throws Exception {
    ControlTask task = task(SCALAR, CENTRALIZED, "s.x.max=1", "s.x.noise=0.1");
    try (ControlLaw law = task.controller().design(task)) {
      assertTrue(law.decide(0, new double[] {1.05}).plannedNextState()[0] <= 1 + 1e-6);
    }
  }

  @Test
  void eachSubsystemGetsAnEqualShareOfTheRoomInATotal() throws Exception {
    List<Decision> decisions = loop(task(FUSE, DECENTRALIZED), 0, 12);
    assertArrayEquals(new double[] {2.5, 3.5}, decisions.get(1).input(), 1e-5);
    decisions.forEach(made -> assertTrue(Arrays.stream(made.input()).sum() <= 6 + 1e-5));
  }

  @Test
  void aPriceOnATotalIsTheSumOfItsParts() throws Exception {
    assertEquals(
        calmRun(task(FUSE, CENTRALIZED, "fuse.max=")).cost(),
        calmRun(task(FUSE, DECENTRALIZED, "fuse.max=")).cost(),
        1e-3);
  }

  @Test
  void aWeightOnASharedTotalIsRefusedByName() throws Exception {
    ControlTask task = task(FUSE, DECENTRALIZED, "fuse.weight=1");
    ControlException refusal = assertThrows(ControlException.class, () -> loop(task, 0, 1));
    assertEquals(ControlException.Kind.BAD_INPUT, refusal.kind());
    assertEquals("fuse weight", refusal.place().toString());
  }

  @Test
  void neighboursAreTakenToBeAtTheirOperatingPoints() throws Exception {
    String study =
        Samples.study(
            8,
            """
            <subsystem name='room' a='0.8' b='1'>
              <state name='T' offset='20' initial='18' weight='1'/>
              <input name='heat' offset='3' weight='1'/>
            </subsystem>
            <subsystem name='wall' a='0.5'><state name='T' offset='15'/></subsystem>
            <subsystem name='valve' d='1'>
              <input name='flow' offset='7' weight='1e9' delay='2'/><output name='seen' max='4'/>
            </subsystem>
            <coupling from='wall' to='room' a='0.1'/>
            <subsystem name='gauge'><output name='level' offset='2' weight='1'/></subsystem>
            <transfer from='valve.flow' to='gauge.level' numerator='1' denominator='1 -0.5'/>
            <coupling from='valve' to='room' b='0.2'/>\
            """);
    assertEquals(
        calmRun(task(study, CENTRALIZED)).cost(), calmRun(task(study, DECENTRALIZED)).cost(), 1e-5);
  }

  @ParameterizedTest
  @CsvSource({"centralized, 1e9", "centralized, 1e20", "decentralized, 1e9", "decentralized, 1e20"})
  void farLimitsChangeNothing(String kind, String far) throws Exception {
    double cost = calmRun(task(FUSE, "kind=" + kind)).cost();
    ControlTask limited =
        task(
            FUSE,
            "kind=" + kind,
            "*.x.min=-" + far,
            "right.x.max=" + far,
            "left.y.max=" + far,
            "left.u.moveMin=-" + far,
            "fuse.min=-" + far);
    assertEquals(cost, calmRun(limited).cost(), 1e-7 * cost);
  }

  private static ControlTask task(String study, String... overrides) throws Exception {
    return Samples.task(Samples.load(study, overrides), Catalog.installed());
  }

  private static Summary calmRun(ControlTask task) throws ControlException {
    return Simulation.run(task, Disturbance.NONE, 0).summary();
  }

  /** Runs the law against its own model, from the study's start. */
  private static List<Decision> loop(ControlTask task, int first, int steps) throws Exception {
    Plant plant = task.plant();
    List<Decision> decisions = new ArrayList<>();
    try (ControlLaw law = task.controller().design(task)) {
      double[] state = plant.initialState();
      for (int step = first; step < first + steps; step++) {
        Decision decision = law.decide(Knowledge.exact(plant, step, state));
        decisions.add(decision);
        state = plant.next(step, state, decision.input());
      }
    }
    return decisions;
  }

  /** With a solver "watched" that collects the constraint matrices, which compare by identity. */
  private static Catalog watching(Set<SparseRows> matrices) {
    Solver builtin = Catalog.installed().find(Solver.class, "builtin").orElseThrow();
    List<Extension> services = new ArrayList<>(Catalog.installed().all(Extension.class));
    services.add(
        new Solver() {
          @Override
          public String id() {
            return "watched";
          }

          @Override
          public String description() {
            return "Records what it is given";
          }

          @Override
          public boolean solvesQuadratic() {
            return true;
          }

          @Override
          public SolverSession open(Map<String, String> parameters) {
            SolverSession real = builtin.open();
            return (problem, options) -> {
              synchronized (matrices) {
                matrices.add(problem.constraints());
              }
              return real.solve(problem, options);
            };
          }
        });
    return new Catalog(services);
  }
}
