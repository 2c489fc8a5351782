package org.tubeworks.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tubeworks.tests.analysis.Refused.causes;
import static org.tubeworks.tests.analysis.Refused.diagnose;
import static org.tubeworks.tests.analysis.Refused.remedies;
import static org.tubeworks.tests.analysis.Refused.verified;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.control.Catalog;
import org.tubeworks.review.infeasibility.Diagnosis;
import org.tubeworks.review.infeasibility.Diagnosis.Verdict;
import org.tubeworks.simulation.Status;
import org.tubeworks.solver.Solution;

/** Refusals are explained, and every remedy does what it says. */
class DiagnosisTest {
  /** Ten steps at the greatest input reach 19 + 10 × 0.1 × 1.6 = 20.6. */
  static final String COLD =
      Samples.study(
          10,
          """
          <subsystem name='room2' a='1' b='0.1'>
            <state name='T' unit='degC' min='16' max='24' initial='19' finalMin='22' weight='1' reference='20'/>
            <input name='heat' unit='kW' min='0' max='1.6'/>
          </subsystem>\
          """);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind=hierarchical",
        "kind=centralized",
        "encoding=containment",
        "solver=highs",
        "solver=lpsolve"
      })
  void namesTheLimitTheTimeTheAmountAndTheSaturatedInput(String setting) throws Exception {
    Diagnosis found =
        verified(Samples.load(COLD, "cost=absolute", setting).text(), Verdict.IMPOSSIBLE);
    assertEquals(
        List.of(
            "room2.T cannot reach finalMin 22 degC at 10 s, short by 1.4 degC.",
            "room2.heat is at its max 1.6 kW from 0 s to 9 s."),
        causes(found));
    assertEquals(
        List.of("Set room2.T finalMin to 20.59 degC.", "Set room2.heat max to 3.01 kW."),
        remedies(found));
  }

  @Test
  void theAnswerFollowsTheUnits() throws Exception {
    String tiny =
        COLD.replace("b='0.1'", "b='1e-13'")
            .replace("max='1.6'", "max='1.6e6'")
            .replaceAll("='(16|24|19|22|20)'", "='$1e-6'")
            .replace("weight='1'", "weight='1e12'");
    assertTrue(causes(verified(tiny, Verdict.IMPOSSIBLE)).get(0).contains("short by 1.4e-6"));
  }

  @Test
  void aLoadThatPassesALimitInMidMission() throws Exception {
    Diagnosis found =
        verified(
            Samples.study(
                20,
                """
                <subsystem name='tank' a='0' b='1' e='1'>
                  <state name='level' min='-1' max='1'/>
                  <input name='pump' min='-1' max='1' weight='1'/>
                  <load name='rain' profile='0 0; 5 2.5; 8 0'/>
                </subsystem>
                <controller slowRatio='1'/>\
                """),
            Verdict.IMPOSSIBLE);
    assertEquals(
        List.of(
            "tank.level cannot keep to max 1 from 6 s to 8 s, over by 0.5.",
            "tank.pump is at its min -1 from 5 s to 7 s."),
        causes(found));
  }

  @Test
  void aStartOutsideTheLimits() throws Exception {
    Diagnosis found =
        verified(
            COLD.replace("initial='19'", "initial='15'").replace("finalMin='22'", ""),
            Verdict.IMPOSSIBLE);
    assertEquals(
        List.of("room2.T cannot keep to min 16 degC at 0 s, short by 1 degC."), causes(found));
  }

  @Test
  void aZonotopeThatIsOutOfReach() throws Exception {
    String study =
        Samples.example("skewed")
            .replace("<terminalSet center=\"0 0\"", "<terminalSet center=\"0 2.2\"");
    assertTrue(
        verified(study, Verdict.IMPOSSIBLE)
            .text()
            .contains("delay cannot reach its terminalSet at 40 s"));
  }

  @Test
  void anUnstablePlantThatEscapesBlamesItsInput() throws Exception {
    Diagnosis found =
        verified(
            Samples.study(
                100,
                """
                <subsystem name='rod' a='2' b='1'>
                  <state name='angle' min='-2' max='2' initial='1' weight='1'/>
                  <input name='torque' min='-0.5' max='0.5'/>
                </subsystem>\
                """),
            Verdict.IMPOSSIBLE);
    assertTrue(
        causes(found).get(0).matches("rod.torque cannot keep to min -0.5 .*short by 0.5."),
        found.text());
  }

  @Test
  void theRelaxationLeavesRoomForTheDisturbance() throws Exception {
    verified(
        COLD.replace("finalMin='22'", "finalMin='20.61' disturbance='0.02'"), Verdict.IMPOSSIBLE);
  }

  @Test
  void aDisturbanceWiderThanTheRangeDefeatsAnyController() throws Exception {
    assertTrue(
        causes(verified(Samples.twins(0.1, 1.5), Verdict.IMPOSSIBLE))
            .get(0)
            .startsWith("left.x is disturbed by up to 1.5"));
  }

  @Test
  void heldInputsThatAreTooCoarse() throws Exception {
    Diagnosis found =
        verified(
            Samples.study(
                16,
                """
                <subsystem name='tank' a='0' b='1' e='1'>
                  <state name='level' min='-0.5' max='0.5'/>
                  <input name='pump' min='-3' max='3' weight='1'/>
                  <load name='rain' profile='0 0; 14 2'/>
                </subsystem>
                <controller tubes='invariant' slowRatio='4' fineIntervals='2'/>\
                """),
            Verdict.BEYOND_CONTROLLER);
    assertTrue(
        remedies(found)
            .containsAll(
                List.of(
                    "Set tubes to response.", "Set slowRatio to 2.", "Set fineIntervals to 4.")),
        found.text());
    assertTrue(found.advice().contains("Set tank.level max"), found.text());
  }

  @Test
  void theInterpolationBoundOnTheTanks() throws Exception {
    String study =
        Samples.load(
                Samples.example("tanks").replace("steps=\"180\"", "steps=\"40\""),
                "fineIntervals=0",
                "intersample=interpolation")
            .text();
    assertEquals(
        List.of(
            "Set tubes to response and intersample to exact.",
            "Set intersample to exact and tubes to invariant."),
        remedies(verified(study, Verdict.BEYOND_CONTROLLER)).subList(0, 2));
  }

  @Test
  void aDisturbanceThatIsTooStrongGetsItsFactor() throws Exception {
    // With any gain the error passes w / (1 - 0.5), which must stay under 1: w = 0.8 needs 0.625.
    Diagnosis found =
        verified(
            Samples.load(Samples.twins(0.5, 0.8), "tubes=invariant").text(),
            Verdict.BEYOND_CONTROLLER);
    assertTrue(
        found.text().matches("(?s).*Multiply every disturbance by 0\\.(5\\d|6[012]?)\\..*"),
        found.text());
  }

  @Test
  void couplingsThatAreTooStrongSuggestAMerge() throws Exception {
    Diagnosis found =
        verified(
            Samples.load(Samples.twins(1.2, 0.01), "tubes=invariant").text(),
            Verdict.BEYOND_CONTROLLER);
    assertTrue(remedies(found).contains("Remove every disturbance."), found.text());
    assertEquals(List.of("tubes=response"), found.remedies().get(0).edits());
    assertTrue(remedies(found).contains("Merge left and right into one subsystem."), found.text());
    assertEquals(
        Status.COMPLETE,
        Samples.run(
                Samples.study(
                    12,
                    """
                    <subsystem name='both' a='0.5 1.2; 1.2 0.5' b='1 0; 0 1'>
                      <state name='x1' min='-1' max='1' weight='1' disturbance='0.01'/>
                      <state name='x2' min='-1' max='1' weight='1' disturbance='0.01'/>
                      <input name='u1' min='-4' max='4' weight='0.1'/>
                      <input name='u2' min='-4' max='4' weight='0.1'/>
                    </subsystem>\
                    """))
            .status());
  }

  @Test
  void anImpossibleMissionWithABadGainNamesBoth() throws Exception {
    String study =
        COLD.replace("b='0.1'", "b='0.1' gain='1'")
            .replace("initial=", "disturbance='0.001' initial=");
    assertTrue(
        verified(Samples.load(study, "tubes=invariant").text(), Verdict.IMPOSSIBLE)
            .text()
            .matches("(?s).*short by 1.4.*the gain does not stabilize.*"));
  }

  @Test
  void aBadGainIsToBeRemoved() throws Exception {
    Diagnosis found =
        verified(
            Samples.load(Samples.twins(0.1, 0.01), "*.gain=4").text(), Verdict.BEYOND_CONTROLLER);
    assertTrue(remedies(found).get(0).startsWith("Remove every gain"), found.text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"NUMERICAL_FAILURE", "INFEASIBLE"})
  void aSolversFailureIsNotCalledInfeasibility(String status) throws Exception {
    Catalog catalog =
        TamperedSolver.catalog(
            (call, answer) -> Solution.without(Solution.Status.valueOf(status), 0));
    Diagnosis found =
        diagnose(
            TamperedSolver.solving(Samples.load(Samples.example("pair"))),
            catalog,
            Refused.UNHURRIED);
    assertEquals(Verdict.SOLVER_FAILURE, found.verdict());
    assertTrue(remedies(found).contains("Set solver to builtin."), found.text());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void randomPlantsWithAGoalOutOfReach(int seed) throws Exception {
    Random random = new Random(seed);
    StringBuilder parts = new StringBuilder();
    int count = 1 + random.nextInt(3);
    for (int i = 0; i < count; i++) {
      parts.append(
          String.format(
              Locale.ROOT,
              """
              <subsystem name='s%d' a='%.2f %.2f; %.2f 0.6' b='0; %.2f'>
                <state name='p' min='-20' max='20' finalMin='%d' weight='1' disturbance='%.3f'/>
                <state name='v' min='-1' max='1'/>
                <input name='u' min='-1' max='1' weight='0.1'/>
              </subsystem>
              <coupling from='s%1$d' to='s%d' a='0 0.02; 0 0'/>
              """,
              i,
              random.nextDouble(0.7, 1),
              random.nextDouble(0.1, 0.5),
              random.nextDouble(-0.02, 0.02),
              random.nextDouble(0.2, 1),
              i == 0 ? 12 : -1,
              seed % 2 * 0.005,
              (i + 1) % count));
    }
    String content =
        count == 1 ? parts.toString().replaceAll("<coupling .*/>", "") : parts.toString();
    verified(
        Samples.study(
            15,
            content
                + "<controller slowRatio='"
                + (2 + random.nextInt(3))
                + "' fineIntervals='"
                + random.nextInt(3)
                + "'/>"),
        Verdict.IMPOSSIBLE);
  }
}
