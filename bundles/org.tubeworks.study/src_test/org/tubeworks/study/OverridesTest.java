package org.tubeworks.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tubeworks.study.TestServices.CATALOG;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.study.values.InvalidStudyException;
import org.tubeworks.study.values.Targets;

/** Targets, scenarios, and the changes that they make. */
class OverridesTest {
  private static final String ROOMS =
      """
      <tw:Study xmlns:tw="urn:tubeworks:model:1" sampleTime="1" steps="20">
        <subsystem name="room1" a="0.9" b="0.2">
          <state name="T" min="16" max="24" initial="19" weight="1" reference="0 19; 5 21; 10 20; 15 19.5"/>
          <input name="steam1" min="0" max="14" weight="0.1"/>
        </subsystem>
        <subsystem name="room2" a="0.8" b="0.2">
          <state name="T" min="16" max="24" initial="19" weight="1"/>
          <input name="steam2" min="0" max="14" weight="0.1"/>
        </subsystem>
        <coupling from="room1" to="room2" a="0.01"/>
        <scenario name="tight" disturbance="none" seed="4">
          <set target="*.T.max" value="22"/>
          <set target="slowRatio" value="2"/>
        </scenario>
        <scenario name="broken" plant="other.tube">
          <set target="room1.T.weight" value="-1"/>
        </scenario>
      </tw:Study>
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          room2.steam2.weight=5|steam2 weight 0.1 \u2192 5
          *.T.max=23|room1.T max 24 \u2192 23, room2.T max 24 \u2192 23
          room1.*.min=|room1.T min 16 \u2192 none, steam1 min 0 \u2192 none
          room*.moveMax=1|steam1 moveMax none \u2192 1, steam2 moveMax none \u2192 1
          *.weight=2|room1.T weight 1 \u2192 2, steam1 weight 0.1 \u2192 2, room2.T weight 1 \u2192 2, steam2 weight 0.1 \u2192 2
          steps=30|steps 20 \u2192 30
          slowRatio=3|slowRatio 5 \u2192 3
          room1.a=0.5|room1 a 0.9 \u2192 0.5
          room1:room2.a=0|coupling from room1 to room2 a 0.01 \u2192 0
          room1.T.reference=0 19; 5 22; 10 20; 15 19.5|room1.T reference at 5: 21 \u2192 22
          room1.T.reference=20|room1.T reference changed
          org.tariff.fee=2|org.tariff.fee default \u2192 2
          room1.T.max=2.4e1|''
          slowRatio=5|''
          """)
  void anOverrideMakesExactlyTheseChanges(String override, String expected) throws Exception {
    Study study = StudyFiles.parse(ROOMS);
    Study changed = overridden(study, List.of(override));
    assertEquals(expected, changes(study, changed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          room1.T.wieght=1|Did you mean "weight"?
          room1.t.weight=1|Did you mean "room1.T"?
          T.weight=1|Write room1.T, or *.T
          room1.T=1|is a signal
          *.X.max=1|matches "*.X"
          *.T.moveMax=1|has no attribute "moveMax"
          weight=1|SUBSYSTEM.SIGNAL.weight
          *.T.weight=-1|room2.T weight: "-1" is out of range
          room1.T.maxValue=1|has no attribute
          """)
  void aBadOverrideIsBlamed(String override, String words) {
    String message = refusal(override);
    assertTrue(message.startsWith("--set " + override + ": ") && message.contains(words), message);
  }

  @Test
  void aLoadThatStandsForASharedOneLeadsThere() throws Exception {
    Study study = Studies.read(PosedRulesTest.POSED);
    List<String> overrides = List.of("room.outside.noise=1", "*.delay=2", "*:*.delay=1");
    assertEquals(
        List.of(
            "outside noise",
            "outside delay",
            "heat delay",
            "coil delay",
            "draw delay",
            "transfer from tank.draw to tank.water delay"),
        StudyChanges.between(study, overridden(study, overrides)).stream()
            .map(StudyChange::label)
            .toList());
  }

  @Test
  void everyListedTargetIsOneAttribute() throws Exception {
    Study study = Studies.read(PosedRulesTest.POSED);
    for (String name : Targets.all(study)) {
      assertEquals(1, Targets.resolve(study, name).size(), name);
    }
    assertEquals(
        List.of("heat moveMax", "every T max", "slowRatio"),
        Stream.of("room.heat.moveMax", "*.T.max", "slowRatio")
            .map(name -> Targets.label(study, name))
            .toList());
  }

  @Test
  void aWholeThatCameOrWentIsOneChange() throws IOException {
    Study before = StudyFiles.parse(ROOMS);
    Study after = StudyFiles.parse(ROOMS.replaceAll("<coupling.*", "").replace("room2", "hall"));
    assertEquals(
        "hall added, room2 removed, coupling from room1 to room2 removed", changes(before, after));
  }

  @Test
  void aScenarioAppliesFirstAndTheOptionsOverIt() throws Exception {
    LoadedStudy loaded =
        Studies.load(StudyFiles.parse(ROOMS), List.of("room2.T.max=23", "scenario=tight"), CATALOG);
    assertEquals(List.of(22.0, 23.0), loaded.plant().states().stream().map(s -> s.max()).toList());
    assertEquals(2, loaded.settings().slowRatio());
    assertEquals(
        new ScenarioChoice("tight", Optional.of("none"), OptionalLong.of(4), Optional.empty()),
        loaded.scenario().orElseThrow());
  }

  @Test
  void aScenarioThatCannotRunIsBlamedAtItsAssignment() {
    assertTrue(refusal("scenario=broken").startsWith("scenario broken, room1.T.weight value: "));
    assertTrue(refusal("scenario=tigth").contains("Did you mean \"tight\"?"));
  }

  private static String changes(Study before, Study after) {
    return StudyChanges.between(before, after).stream()
        .map(StudyChange::text)
        .collect(Collectors.joining(", "));
  }

  private static String refusal(String override) {
    return assertThrows(
            InvalidStudyException.class,
            () -> Studies.load(StudyFiles.parse(ROOMS), List.of(override), CATALOG))
        .getMessage();
  }

  private static Study overridden(Study study, List<String> overrides) throws Exception {
    Study copy = StudyFiles.copy(study);
    Studies.override(copy, overrides, CATALOG);
    return copy;
  }
}
