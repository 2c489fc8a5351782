package org.tubeworks.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tubeworks.study.TestServices.CATALOG;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.model.State;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyFactory;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.ZonotopeSet;
import org.tubeworks.model.io.Features;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.text.MatrixText;
import org.tubeworks.study.values.Finding;
import org.tubeworks.study.values.InvalidStudyException;
import org.tubeworks.study.values.Severity;

class RulesTest {
  private static final String CLEAN =
      """
      <tw:Study xmlns:tw="urn:tubeworks:model:1" time="discrete" sampleTime="1" steps="20">
        <subsystem name="room" a="0.9" b="0.2" e="0.1">
          <state name="T" min="16" max="24" initial="19" weight="1" reference="0 19; 5 21"/>
          <input name="heat" min="0" max="14" weight="0.1"/>
          <load name="outside" profile="5"/>
        </subsystem>
        <subsystem name="cart" a="1 1; 0 1" b="0.5; 1">
          <state name="p" initial="0.5"/>
          <state name="v"/>
          <input name="f"/>
          <stateSet center="0 0" generators="1 1; -1 1"/>
        </subsystem>
        <coupling from="room" to="cart" a="0; 0.01"/>
        <controller slowRatio="4" cost="quadratic">
          <parameter plugin="org.tariff" name="fee" value="2"/>
        </controller>
      </tw:Study>
      """;

  @Test
  void theCleanStudyHasNoFinding() throws IOException {
    assertEquals(List.of(), findings(CLEAN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          max="24"|max="24 C"|ERROR|3|room.T max|not a number
          max="24"|max="1,240"|ERROR|3|room.T max|decimals or thousands
          5 21|0 21|ERROR|3|room.T reference|not after
          discrete|discreet|ERROR|1|study time|Did you mean "discrete"?
          slowRatio="4"|intersample="exakt"|ERROR|14|controller intersample|"exact"?
          a="0.9"|a="NaN"|ERROR|2|room a|column 1 is NaN
          min="16"|min="Inf"|ERROR|3|room.T min|leave it out
          initial="19"|initial="1e999"|ERROR|3|room.T initial|Inf
          weight="1"|weight="-1"|ERROR|3|room.T weight|0 or more
          slowRatio="4"|slowRatio="0"|ERROR|14|controller slowRatio|from 1 to
          steps="20"|steps="1e30"|ERROR|1|study steps|to 1000000
          steps="20"|steps="2.5"|ERROR|1|study steps|whole number
          sampleTime="1"|sampleTime=" "|ERROR|1|study sampleTime|needed
          e="0.1"|e="[]"|ERROR|2|room e|needed
          name="v"|unit="m"|ERROR|9|cart.state 2 name|needed
          name="v"|name="p"|ERROR|9|cart.p name|Another signal
          name="v"|name="p.plan"|ERROR|9|cart.p.plan name|two columns
          to="cart" a="0; 0.01"|to="room"|ERROR|13|coupling from room to room to|itself
          to="cart"|b="0"|ERROR|13|coupling from room to ? to|Name one
          a="1 1; 0 1"|a="1 1"|ERROR|7|cart a|needs 2 rows (one per state)
          a="0.9"|a="0,9"|ERROR|2|room a|with a point
          b="0.5; 1"|b="0,5"|ERROR|7|cart b|with a point
          0; 0.01|0 0; 0 1|ERROR|13|coupling from room to cart a|one per state of room
          center="0 0"|center="0"|ERROR|11|cart stateSet center|needs 2 rows
          1 1; -1 1|1,5;2,5|ERROR|11|cart stateSet generators|ambiguous
          min="0"|min="15"|ERROR|4|room.heat min|No value is allowed
          weight="1"|finalMin="25"|ERROR|3|room.T finalMin|above max 24
          weight="1"|finalMax="15"|ERROR|3|room.T finalMax|min 16 is above
          "quadratic"|"quadradic"|ERROR|14|controller cost|Did you mean "quadratic"?
          slowRatio="4"|solver="gurobi"|ERROR|14|controller solver|builtin, lpsolve
          slowRatio="4"|solver="lpsolve"|ERROR|14|controller solver|another cost (absolute
          name="fee"|name="fees"|ERROR|15|parameter org.tariff.fees name|"fee"?
          org.tariff|org.tarif|ERROR|15|parameter org.tarif.fee plugin|"org.tariff"?
          value="2"|value="two"|ERROR|15|parameter org.tariff.fee value|not a number
          org.tariff|elsewhere|WARNING|15|parameter elsewhere.fee plugin|kept but not used
          min="0"|min="14"|WARNING|4|room.heat max|flat
          1 1; -1 1|1 1; 0 0|WARNING|11|cart stateSet generators|span 1 of 2
          initial="19"|initial="25"|WARNING|3|room.T initial|max is 24
          initial="19"|unit="C"|WARNING|3|room.T initial|(the default)
          name="v"|name="v" initial="1.9"|WARNING|11|cart stateSet|outside
          name="v"|name="v" max="-1"|WARNING|9|cart.v max|not used
          0 19; 5 21|600 19; 900 21|WARNING|3|room.T reference|mission ends at 20
          b="0.2"|gain="-1"|WARNING|2|room b|no effect
          <contr|<coupling from="room" to="cart" a="0 1"/><contr|WARNING|14|coupling from room to cart a|add up
          """)
  void oneMistakeGivesOneFinding(
      String right, String wrong, Severity severity, int line, String place, String words)
      throws IOException {
    List<Finding> findings = findings(CLEAN.replace(right, wrong));
    assertEquals(
        1, findings.size(), () -> findings.stream().map(Finding::message).toList().toString());
    Finding finding = findings.get(0);
    assertEquals(
        List.of(severity, line, place),
        List.of(finding.severity(), finding.line(), finding.place()));
    assertTrue(finding.message().contains(words), finding.message());
  }

  @Test
  void subsystemsNeedDistinctNames() throws IOException {
    Study study = StudyFiles.parse(CLEAN);
    study.getSubsystems().get(1).setName(" room");
    assertTrue(Studies.validate(study, CATALOG).get(0).cause().contains("Another subsystem"));
  }

  @Test
  void aSetWithTooManyFacetsIsRefused() {
    Study study = chain(1, 10, 5);
    ZonotopeSet set = StudyFactory.eINSTANCE.createZonotopeSet();
    Random random = new Random(4);
    set.setGenerators(
        MatrixText.print(
            Stream.generate(() -> random.doubles(30).toArray())
                .limit(10)
                .toArray(double[][]::new)));
    study.getSubsystems().get(0).setStateSet(set);
    assertTrue(Studies.validate(study, CATALOG).get(0).cause().contains("facets"));
  }

  @Test
  void theStatedSizesAreAcceptedAndLargerOnesRefused() {
    assertEquals(List.of(), Studies.validate(chain(1000, 1, 100), CATALOG));
    assertEquals(List.of(), Studies.validate(chain(2, 1, 100_000), CATALOG));
    assertTrue(
        Studies.validate(chain(5001, 1, 10), CATALOG).get(0).cause().contains("limit is 5000"));
    assertTrue(
        Studies.validate(chain(5000, 1, 1_000_000), CATALOG)
            .get(0)
            .cause()
            .contains("MB of memory"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMutatedValueGivesAPlantOrALocatedMessage(boolean posed) throws IOException {
    String[] texts = {
      null,
      "",
      "0",
      "-1",
      "1e308",
      "-1e308",
      "1e-320",
      "Inf",
      "NaN",
      "[]",
      "x",
      "1 2",
      "1; 2",
      "0 0; 0 0",
      "1e200 1; 1 1e200",
      "3",
      "continuous",
      "room",
      "held",
      "power",
      "1 0",
      "1e-320 1",
      "0 1; 1e-9 2; repeat 1e-8"
    };
    Study clean = posed ? StudyFiles.read(PosedRulesTest.POSED) : StudyFiles.parse(CLEAN);
    Random random = new Random(5);
    int loaded = 0;
    for (int i = 0; i < 1500; i++) {
      Study study = StudyFiles.copy(clean);
      study.setTime(i % 2 == 0 ? "discrete" : "continuous");
      List<EObject> elements = new ArrayList<>(List.of(study));
      study.eAllContents().forEachRemaining(elements::add);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        EObject element = elements.get(random.nextInt(elements.size()));
        List<EAttribute> features = Features.texts(element.eClass());
        element.eSet(
            features.get(random.nextInt(features.size())), texts[random.nextInt(texts.length)]);
        if (random.nextInt(10) == 0) {
          EcoreUtil.remove(element);
        }
      }
      try {
        assertTrue(Studies.load(study, List.of(), CATALOG).plant().steps() > 0);
        loaded++;
      } catch (InvalidStudyException e) {
        assertTrue(e.findings().get(0).line() > 0, e.getMessage());
      }
    }
    assertTrue(loaded > 50 && loaded < 1450, "both outcomes must occur: " + loaded);
  }

  private static List<Finding> findings(String text) throws IOException {
    return Studies.validate(StudyFiles.parse(text), CATALOG);
  }

  private static Study chain(int subsystems, int states, int steps) {
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setSampleTime("1");
    study.setSteps(Integer.toString(steps));
    for (int i = 0; i < subsystems; i++) {
      Subsystem part = StudyFactory.eINSTANCE.createSubsystem();
      part.setName("s" + i);
      part.setA(MatrixText.print(new double[states][states]));
      for (int j = 0; j < states; j++) {
        State state = StudyFactory.eINSTANCE.createState();
        state.setName("x" + j);
        state.setWeight("1");
        part.getStates().add(state);
      }
      study.getSubsystems().add(part);
    }
    return study;
  }
}
