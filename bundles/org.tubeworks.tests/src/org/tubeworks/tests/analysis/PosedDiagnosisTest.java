package org.tubeworks.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tubeworks.tests.analysis.Refused.causes;
import static org.tubeworks.tests.analysis.Refused.remedies;
import static org.tubeworks.tests.analysis.Refused.verified;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tubeworks.control.Catalog;
import org.tubeworks.review.Review;
import org.tubeworks.review.ReviewRow;
import org.tubeworks.review.infeasibility.Diagnosis;
import org.tubeworks.review.infeasibility.Diagnosis.Verdict;
import org.tubeworks.study.values.Severity;

/** Refusals that come of outputs, totals, moves, moving limits, sensors and the horizon. */
class PosedDiagnosisTest {
  /** Two tanks that keep what is pumped into them. */
  private static final String TANKS =
      Samples.study(
          4,
          """
          <subsystem name='p' a='1' b='1' c='10'>
            <state name='level' unit='m' weight='1'/>
            <input name='pump' unit='l' min='0' max='9' weight='1'/>
            <output name='head' unit='kPa'/>
          </subsystem>
          <subsystem name='q' a='1' b='1'>
            <state name='level' unit='m' weight='1'/>
            <input name='pump' unit='l' min='0' max='9' weight='1'/>
          </subsystem>
          <total name='main' unit='l'><term signal='p.pump'/><term signal='q.pump'/></total>
          <controller slowRatio='1'/>\
          """);

  @Test
  void aMoveLimitIsNamedAsItsInputs() throws Exception {
    // The pump ramps through 1, 2, 3 and 4.
    Diagnosis found = impossible("p.pump.moveMax=1", "p.head.finalMin=130");
    assertEquals(
        List.of(
            "p.head cannot reach finalMin 130 kPa at 4 s, short by 30 kPa.",
            "p.pump is at its moveMax 1 l from 0 s to 3 s."),
        causes(found));
    assertEquals(
        List.of("Set p.head finalMin to 99 kPa.", "Set p.pump moveMax to 1.31 l."),
        remedies(found));
  }

  @Test
  void aTotalIsNamedAloneAndInTheStudysUnitOfTime() throws Exception {
    Diagnosis found =
        impossible(
            "main.max=2", "p.level.finalMin=9", "q.pump.min=", "q.level.min=0", "timeUnit=h");
    assertEquals("p.level cannot reach finalMin 9 m at 4 h, short by 1 m.", causes(found).get(0));
    assertTrue(causes(found).contains("main is at its max 2 l from 0 h to 3 h."), found.text());
    assertEquals(List.of("main.max=2.26"), found.remedies().get(1).edits());
  }

  @Test
  void aMovingLimitIsQuotedWhereItPressesAndGivesAsAWhole() throws Exception {
    Diagnosis found = impossible("p.level.min=0 0; 2 21; 3 0");
    assertEquals("p.level cannot keep to min 21 m at 2 s, short by 3 m.", causes(found).get(0));
    assertEquals("Set p.level min 3.1 m lower at all times.", remedies(found).get(0));
    assertEquals(List.of("p.level.min=0 -3.1; 2 17.9; 3 -3.1"), found.remedies().get(0).edits());
  }

  @Test
  void theStatesOfADelayAreNeverNamed() throws Exception {
    Diagnosis found = impossible("p.pump.delay=3", "p.level.finalMin=10");
    assertEquals(
        List.of(
            "p.level cannot reach finalMin 10 m at 4 s, short by 1 m.",
            "p.pump is at its max 9 l at 0 s."),
        causes(found));
  }

  @Test
  void aFinalLimitThatAWiderLimitUncoversGivesWithIt() throws Exception {
    Diagnosis found = impossible("p.level.initial=5", "p.level.max=2", "p.level.finalMax=2");
    assertEquals("Set p.level max to 5.1 m and p.level finalMax to 5.1 m.", remedies(found).get(0));
  }

  @Test
  void aPlantThatCannotBeObservedGetsTheOneSensorItNeeds() throws Exception {
    Diagnosis found =
        verified(
            text("*.level.measured=false", "q.level.disturbance=0.1"), Verdict.BEYOND_CONTROLLER);
    assertEquals("Measure q.level.", remedies(found).get(0));
    assertEquals(List.of("q.level.measured=true"), found.remedies().get(0).edits());
  }

  @Test
  void noiseThatIsTooLoudGetsItsFactor() throws Exception {
    Diagnosis found =
        verified(
            text(
                "p.level.disturbance=0.4",
                "p.level.noise=3",
                "p.pump.min=-9",
                "p.level.min=-1",
                "p.level.max=1"),
            Verdict.BEYOND_CONTROLLER);
    assertTrue(found.advice().contains("Multiply every noise by 0."), found.text());
  }

  @Test
  void aStartThatMayLieBeyondALimitDefeatsAnyController() throws Exception {
    Diagnosis found =
        impossible("p.level.initialUncertainty=0.5", "p.head.min=-2", "p.level.noise=1");
    assertEquals(
        List.of(
            "p.head may start up to 5 kPa from its stated value, which is only 2 kPa from a limit."),
        causes(found));
    assertEquals("p.level initialUncertainty", found.causes().get(0).place().toString());
    assertTrue(
        remedies(found).stream().noneMatch(text -> text.matches("Measure.*|.*noise.*")),
        "no sensor moves the true start: " + found.text());
    // An exact reading of the stated start lets the controller begin, and the review still warns.
    ReviewRow row = firstRow("p.level.initialUncertainty=0.5", "p.head.min=-2");
    assertEquals(causes(found).get(0), row.findings().get(0).cause());
  }

  @Test
  void aLoadThatNobodyMeasuresCanBeTooUncertain() throws Exception {
    String study =
        Samples.study(
            6,
            """
            <subsystem name='tank' a='0' b='1' e='2'>
              <state name='level' min='-1' max='1' weight='1'/>
              <input name='pump' min='-9' max='9'/>
              <load name='rain' profile='0' uncertainty='1' measured='false'/>
            </subsystem>\
            """);
    Diagnosis found = verified(study, Verdict.IMPOSSIBLE);
    assertEquals("tank.rain uncertainty", found.causes().get(0).place().toString());
    assertTrue(
        found.advice().matches("(?s).*Multiply every uncertainty by 0\\.(4\\d|5)\\..*"),
        found.text());
  }

  @Test
  void aMissionThatFailsBeyondTheHorizonGetsAWarning() throws Exception {
    ReviewRow row = firstRow("horizon=1", "p.level.finalMin=40");
    assertEquals(Severity.WARNING, row.severity());
    assertEquals("p.level finalMin", row.place());
    assertTrue(row.findings().get(0).cause().contains("short by 4 m"), row.toString());
  }

  private static ReviewRow firstRow(String... overrides) throws Exception {
    return Review.of(Samples.load(TANKS, overrides), Catalog.installed(), Refused.UNHURRIED)
        .rows()
        .get(0);
  }

  private static Diagnosis impossible(String... overrides) throws Exception {
    return verified(text(overrides), Verdict.IMPOSSIBLE);
  }

  private static String text(String... overrides) throws Exception {
    return Samples.load(TANKS, overrides).text();
  }
}
