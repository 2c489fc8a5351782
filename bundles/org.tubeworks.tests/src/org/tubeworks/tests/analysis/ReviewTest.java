package org.tubeworks.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.control.Catalog;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.review.Review;
import org.tubeworks.review.ReviewRow;
import org.tubeworks.study.values.Finding;
import org.tubeworks.study.values.Severity;

/** Each finding of the design review, with its place and its remedy. */
class ReviewTest {
  private static final String INVARIANT = "tubes=invariant";
  private static final String PLAIN =
      Samples.study(
          10,
          """
          <subsystem name='s' a='0.9' b='1' gain='-0.4'>
            <state name='x' unit='m' min='-2' max='2' initial='0' weight='1'/>
            <input name='u' min='-1' max='1' weight='1'/>
          </subsystem>\
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a='0.9'     | a='0.9 1'        | ERROR   | s a           | 2
          b='1'       | b='NaN'          | ERROR   | s b           | NaN
          min='-2'    | min='3'          | ERROR   | s.x min       | No value is allowed
          min='-1'    | min='1'          | WARNING | s.u max       | flat
          initial='0' | initial='5'      | WARNING | s.x initial   | outside the limits
          initial='0' | initial='5'      | ERROR   | s.x max       | over by 3 m
          gain='-0.4' | gain='0.4'       | WARNING | s gain        | mode of size 1.3, and all must be under 1. Change its sign
          gain='-0.4' | gain='-4'        | WARNING | s gain        | mode of size 3.1, and all must be under 1. Remove the gain
          initial='0' | initial='0'      | INFO    | study         | keeps every limit to the end
          """)
  void findsAtItsPlace(String before, String after, Severity severity, String place, String words)
      throws Exception {
    assertFinds(PLAIN.replace(before, after), severity, place, words);
  }

  /** With x⁺ = 0.5 x + w, errors add up to 2 w, and the input answers with 0.4 of them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s.x.disturbance=0.1 | INFO    | s.x max | 10 % of the range from min to max: 0.2 m on each side
          s.x.disturbance=0.1 | INFO    | s.u max | 8 % of the range from min to max: 0.08 on each side
          s.x.disturbance=0.6 | WARNING | s.x max | 60 % of the range
          s.gain=             | INFO    | s gain  | The designed gain is [-0.
          slowRatio=5         | INFO    | study   | The loop gain is 0.5:
          """)
  void invariantTubes(String edit, Severity severity, String place, String words) throws Exception {
    assertFinds(edited(PLAIN, INVARIANT, edit), severity, place, words);
  }

  @Test
  void theMarginOfResponseTubesIsWhatTheMissionCanPileUp() throws Exception {
    // In three steps of one interval: 0.1 × (1 + 0.5 + 0.25).
    String study = edited(PLAIN, "steps=3", "s.x.disturbance=0.1");
    assertFinds(study, Severity.INFO, "s.x max", "8.7 % of the range from min to max: 0.175 m");
    for (String absent : List.of("", "1e9")) {
      assertFinds(
          edited(study, "s.x.max=" + absent), Severity.INFO, "s.x min", "0.175 m from this limit");
    }
  }

  @Test
  void aMarginOnAMoveIsPlacedAtItsInput() throws Exception {
    // The input answers w, and then what is left of it: it moves by 0.4 × (1 + 0.5) × 0.1.
    String study = edited(PLAIN, "steps=3", "s.x.disturbance=0.1", "s.u.moveMax=0.5");
    assertFinds(study, Severity.INFO, "s.u moveMax", "0.06 from this limit");
  }

  @Test
  void theEstimateOfAStateThatNothingSeesIsAsWideAsItsDisturbanceGoes() throws Exception {
    String study = edited(PLAIN, "s.a=0.5", "s.gain=", "s.x.measured=false", "s.x.disturbance=0.1");
    assertFinds(study, Severity.INFO, "s.x", "The estimate of s.x is within 0.2 m");
  }

  @Test
  void theGuaranteeOfAHorizonEndsOnlyAtALimitThatCannotBeKept() throws Exception {
    String study = edited(PLAIN, "steps=40", "horizon=10");
    assertFinds(study, Severity.INFO, "study", "keeps every limit to the end");
    assertFinds(
        edited(study, "s.x.min=0 -2; 30 1"),
        Severity.INFO,
        "study",
        "keeps every limit to the end");
    String jump = edited(study, "s.x.min=0 -2; 31 1.5", "s.x.max=0 2; 30 -1.5; 31 2");
    assertFinds(jump, Severity.WARNING, "controller horizon", "step 29 of 40");
  }

  @Test
  void aModeThatTheInputsDoNotReach() throws Exception {
    String study =
        Samples.study(
            5,
            """
            <subsystem name='s' a='1.1 0; 0 0.5' b='0; 1'><state name='p'/><state name='q'/><input name='u' weight='1'/></subsystem>
            <subsystem name='t' a='1'><state name='p'/></subsystem>\
            """);
    assertFinds(study, Severity.WARNING, "s.p", "a mode of size 1.1");
    assertFinds(edited(study, INVARIANT), Severity.WARNING, "s b", "s cannot be stabilized");
    assertFinds(edited(study, INVARIANT), Severity.WARNING, "t a", "it has no inputs");
    String sound = edited(study, "s.b=1; 0", "t.a=0.9");
    assertEquals(List.of(), atLeast(Severity.WARNING, sound));
    assertEquals(List.of(), atLeast(Severity.WARNING, edited(sound, INVARIANT)));
  }

  @Test
  void responseTubesBearAGainThatLeavesAModeAsItIs() throws Exception {
    String study = edited(PLAIN, "s.a=1", "s.gain=0");
    assertEquals(List.of(), atLeast(Severity.WARNING, study));
    assertFinds(edited(study, INVARIANT), Severity.WARNING, "s gain", "mode of size 1,");
  }

  @Test
  void theLoopGainNamesItsCouplings() throws Exception {
    // Each side keeps nothing of its own error, so the loop gain is √(2 × 0.72).
    String study =
        edited(
            Samples.twins(2, 0),
            INVARIANT,
            "*.gain=-0.5",
            "right:left.a=0.72",
            "*.x.forecast=held");
    assertFinds(study, Severity.WARNING, "right", "The loop gain is 1.2");
    assertFinds(study, Severity.WARNING, "right", "left to right (2) and right to left (0.72)");
    assertFinds(study, Severity.WARNING, "left", "No limit takes it");
  }

  @ParameterizedTest
  @ValueSource(strings = {INVARIANT, "tubes=response"})
  void lackOfRoomIsNamedWithItsLimitOnlyWhereNewsCouldUseIt(String tubes) throws Exception {
    String open = edited(PLAIN, tubes, "s.x.forecast=held");
    String pinned = edited(open, "s.x.finalMin=0.5", "s.x.finalMax=0.5", "steps=1");
    assertFinds(pinned, Severity.WARNING, "s.x finalMin", "s has no room in the first plan");
    assertFinds(pinned, Severity.WARNING, "s.x finalMin", "s.x finalMin at step 1");
    for (String study : List.of(open, edited(pinned, "s.x.forecast="))) {
      assertFalse(
          review(study).stream().anyMatch(finding -> finding.cause().contains("has no room")));
    }
    assertFinds(
        edited(open, "flexibilityLimit=0"),
        Severity.INFO,
        "controller flexibilityLimit",
        "No subsystem has room");
  }

  @Test
  void rowsFoldRepeatsAndPutTheWorstFirst() throws Exception {
    String study = edited(Samples.twins(0.1, 0.01), "right.x.disturbance=0.05", "left.u.min=4");
    List<ReviewRow> rows =
        Review.of(Samples.load(study, "left.b=0"), Catalog.installed(), Refused.UNHURRIED).rows();
    assertEquals(Severity.WARNING, rows.get(0).severity());
    List<ReviewRow> margins =
        rows.stream().filter(row -> row.title().startsWith("Margins")).toList();
    assertEquals(1, margins.size());
    assertTrue(margins.get(0).place().matches("right.x max and \\d more"), margins.get(0).place());
  }

  @Test
  void aSettingThatTheControllerDoesNotReadIsNamed() throws Exception {
    String study = edited(PLAIN, "slowRatio=2");
    assertFalse(review(study).stream().anyMatch(finding -> finding.place().contains("slowRatio")));
    assertFinds(
        edited(study, "kind=centralized"), Severity.INFO, "controller slowRatio", "does not use");
  }

  @Test
  void theBaselinesGiveNoGuarantee() throws Exception {
    String study = Samples.twins(0.1, 0.01);
    assertFinds(
        Samples.load(study, "kind=decentralized").text(),
        Severity.WARNING,
        "controller kind",
        "the couplings and the disturbances");
    assertFinds(
        Samples.load(study, "kind=centralized").text(),
        Severity.WARNING,
        "controller kind",
        "ignores the disturbances");
  }

  @Test
  void aPlantThatOverflowsWhenSampledIsAnErrorInTheGivenModel() throws Exception {
    assertFalse(
        atLeast(
                Severity.ERROR,
                PLAIN.replace("discrete", "continuous").replace("a='0.9'", "a='1e4'"))
            .isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pair",
        "skewed",
        "mission",
        "tanks",
        "rooms",
        "carts",
        "vehicle",
        "grid",
        "gusty-rooms",
        "surprises",
        "overshoot",
        "aircraft",
        "battery",
        "column",
        "headbox",
        "house",
        "observer",
        "reactor",
        "supply"
      })
  void theExamplesHaveNoErrors(String name) throws Exception {
    assertEquals(List.of(), atLeast(Severity.ERROR, Samples.example(name)));
  }

  private static String edited(String study, String... edits) throws Exception {
    return Samples.load(study, edits).text();
  }

  private static void assertFinds(String study, Severity severity, String place, String words)
      throws Exception {
    List<Finding> findings = review(study);
    assertTrue(
        findings.stream()
            .anyMatch(
                finding ->
                    finding.severity() == severity
                        && finding.place().equals(place)
                        && finding.message().contains(words)),
        findings.stream()
            .map(finding -> finding.describe("test"))
            .collect(Collectors.joining("\n")));
  }

  private static List<String> atLeast(Severity severity, String study) throws Exception {
    return review(study).stream()
        .filter(finding -> finding.severity().compareTo(severity) <= 0)
        .map(Finding::message)
        .toList();
  }

  /** Every finding must have a remedy, and a line in the model that was given. */
  private static List<Finding> review(String text) throws Exception {
    Study study = StudyFiles.parse(text);
    List<Finding> findings = Review.of(study, Catalog.installed(), Refused.UNHURRIED).findings();
    for (Finding finding : findings) {
      assertTrue(
          EcoreUtil.isAncestor(study, finding.element()) && finding.line() > 0, finding.message());
      assertFalse(finding.remedy().isBlank(), finding.message());
    }
    return findings;
  }
}
