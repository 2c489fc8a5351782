package org.tubeworks.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tubeworks.study.TestServices.CATALOG;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tubeworks.control.Catalog;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.study.values.Finding;
import org.tubeworks.study.values.Severity;

/** The rules on outputs, transfers, delays, totals, prices and sensors. */
class PosedRulesTest {
  static final Path POSED =
      Path.of(
          System.getProperty("tubeworks.root"), "bundles/org.tubeworks.model/fixtures/posed.tube");

  @Test
  void theCleanStudyHasNoFindingThoughItStartsOutsideASoftLimit() throws IOException {
    assertEquals(List.of(), findings("softMin=\"19\"", "softMin=\"21\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          timeUnit="h"|timeUnit="hours"|ERROR|3|study timeUnit|ms, s, min, h, d
          numerator="4"|numerator="1 2 4"|ERROR|17|transfer from tank.coil to tank.water numerator|improper
          numerator="4"|numerator="4 s"|ERROR|17|transfer from tank.coil to tank.water numerator|falling powers
          numerator="4"|numerator="4,5"|ERROR|17|transfer from tank.coil to tank.water numerator|ambiguous
          numerator="4"|numerator="0"|WARNING|17|transfer from tank.coil to tank.water numerator|no effect
          [2, 1]|0 0|ERROR|17|transfer from tank.coil to tank.water denominator|is zero
          [2, 1]|1 Inf|ERROR|17|transfer from tank.coil to tank.water denominator|finite
          [2, 1]|1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1|ERROR|17|transfer from tank.coil to tank.water denominator|limit is 20
          delay="1"|delay="-1"|ERROR|17|transfer from tank.coil to tank.water delay|0 or more
          delay="1"|delay="251"|ERROR|17|transfer from tank.coil to tank.water delay|limit is 500
          from="tank.coil"|from="room.air"|ERROR|17|transfer from room.air to tank.water from|not an input or load
          l" to="tank.water"|l" to="water"|ERROR|17|transfer from tank.coil to water to|tank.water
          signal="room.heat"|signal="room.haet"|ERROR|20|power term 1 signal|Did you mean "room.heat"?
          signal="room.heat"|signal="power"|ERROR|20|power term 1 signal|power \u2192 power
          <contr|<total name="none"/><contr|ERROR|23|none|no term
          name="power"|name="outside"|ERROR|19|outside name|Another signal of the study
          name="power"|name="time"|ERROR|19|time name|reserved
          max="12"|finalMax="12"|ERROR|19|power finalMax|no value at the last step
          offset="18.5"|finalWeight="0" finalPrice="x"|ERROR|9|room.felt finalPrice|not a number
          moveWeight="0.1"|finalPrice="1"|ERROR|8|room.heat finalPrice|An input has no value
          max="26"|max="0 26; 30.2 16"|ERROR|6|room.air min|at time 30.5: min 17 is above max 16
          max="26"|max="0 26; 9 -Inf"|ERROR|6|room.air max|-Inf
          max="26"|finalMax="14"|ERROR|6|room.air finalMax|at time 48: min 15
          softMin="19"|softMin="23"|ERROR|6|room.air softMin|soft limits cross
          softMin="19"|softMin="14"|WARNING|6|room.air softMin|no effect
          softPrice="3"|unit="K"|ERROR|6|room.air softPrice|needed
          softPrice="3"|softPrice="0"|ERROR|6|room.air softPrice|above 0
          finalPrice="-1"|softPrice="1"|WARNING|7|room.wall softPrice|no soft limit
          finalPrice="-1"|noise="1"|WARNING|7|room.wall noise|not measured
          finalPrice="-1"|max="17.6"|WARNING|7|room.wall initial|initialUncertainty
          moveMin="-1"|moveMin="3"|ERROR|8|room.heat moveMin|above moveMax 2
          moveMin="-1"|moveMin="1"|WARNING|8|room.heat moveMin|must rise
          initial="1"|initial="11"|WARNING|8|room.heat initial|cannot reach max 9
          measured="true"|measured="yes"|ERROR|14|tank.water measured|true, false
          21" forecast="held"|21" forecast="hold"|ERROR|9|room.felt forecast|the word held
          c="0.5 0.5"|c="1 2 3"|ERROR|5|room c|1 row (one per output)
          c="0.5 0.5" d="0.1"|gain="0 0"|WARNING|9|room.felt|Nothing acts
          name="outside"/>|name="outside" profile="1"/>|ERROR|10|room.outside profile|stands for
          name="outside"/>|name="outdoors"/>|WARNING|4|outside|Nothing uses
          uncertainty="2"|uncertainty="1.5"|WARNING|4|outside uncertainty|At time 6 the profile is 2
          uncertainty="1"|uncertainty="0.5"|WARNING|15|tank.draw uncertainty|from the offset
          horizon="24"|intersample="interpolation"|ERROR|23|controller tubes|for invariant tubes
          name="cold"|name="../cold"|ERROR|24|scenario ../cold name|folder
          "uniform"|"unifrom"|ERROR|24|scenario cold disturbance|"uniform"?
          outside.profile|outsde.profile|ERROR|25|scenario cold, outsde.profile target|"outside"?
          value="3"|value="3 K"|WARNING|25|scenario cold, outside.profile value|cannot run
          signal="heartbeat"|signal="room.air"|ERROR|29|link of room.air signal|earlier link
          opcua" signal="h|fmu" signal="h|ERROR|29|link of heartbeat kind|no heartbeat
          """)
  void oneMistakeGivesOneFinding(
      String right, String wrong, Severity severity, int line, String place, String words)
      throws IOException {
    List<Finding> findings = findings(right, wrong);
    assertEquals(
        1, findings.size(), () -> findings.stream().map(Finding::message).toList().toString());
    Finding finding = findings.get(0);
    assertEquals(
        List.of(severity, line, place),
        List.of(finding.severity(), finding.line(), finding.place()));
    assertTrue(finding.message().contains(words), finding.message());
  }

  @Test
  void aDiscreteStudyTakesWholeStepsOfDelayOnly() throws IOException {
    assertEquals(
        List.of("outside delay", "room.heat delay"),
        findings("continuous", "discrete").stream().map(Finding::place).toList());
  }

  @Test
  void aStudyWithoutWeightOrPriceGetsAWarning() throws IOException {
    String aimless =
        Files.readString(POSED).replaceAll(" (\\w*[wW]eight|\\w*[pP]rice|soft\\w+)=\"[^\"]*\"", "");
    List<Finding> findings = Studies.validate(StudyFiles.parse(aimless), CATALOG);
    assertTrue(findings.get(0).cause().startsWith("Nothing has a weight"), findings.toString());
  }

  @Test
  void emfsDiagnosticianFindsTheSameFaults() throws IOException {
    Study study = StudyFiles.read(POSED);
    study.getSubsystems().get(0).getInputs().get(0).setDelay("-1");
    study.getController().setSolver("absent");
    List<Finding> expected = Studies.validate(study, CATALOG);
    Diagnostic all = Diagnostician.INSTANCE.validate(study, Map.of(Catalog.class, CATALOG));
    assertEquals(2, expected.size());
    assertEquals(expected, all.getChildren().stream().map(d -> d.getData().get(2)).toList());
    assertEquals(
        List.of(Diagnostic.ERROR, Diagnostic.OK),
        study.getSubsystems().stream()
            .map(part -> Diagnostician.INSTANCE.validate(part).getSeverity())
            .toList());
  }

  private static List<Finding> findings(String right, String wrong) throws IOException {
    String clean = Files.readString(POSED);
    assertTrue(clean.contains(right), right);
    return Studies.validate(StudyFiles.parse(clean.replace(right, wrong)), CATALOG);
  }
}
