package org.tubeworks.ui.editor.internal.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tubeworks.model.Assignment;
import org.tubeworks.model.Load;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.values.SignalPaths;
import org.tubeworks.study.values.Targets;
import org.tubeworks.ui.editor.internal.document.StudyDocument;

class MentionsTest {
  private static final String TEXT =
      """
      <tw:Study xmlns:tw="urn:tubeworks:model:1" sampleTime="1" steps="10">
        <load name="outside" profile="5"/>
        <subsystem name="room" a="0.9 0; 0 0.8" b="1 2; 3 4" e="5 6; 7 8" c="1 2; 3 4" d="5 6; 7 8">
          <state name="air"/><state name="wall"/>
          <input name="heat"/><input name="fan"/>
          <output name="felt"/><output name="noise"/>
          <load name="out"/><load name="outside"/>
        </subsystem>
        <subsystem name="tank"><input name="heat"/><output name="water"/></subsystem>
        <transfer from="room.heat" to="tank.water" numerator="1"/>
        <transfer from="outside" to="tank.water" numerator="2"/>
        <transfer from="tank.heat" to="tank.water" numerator="3"/>
        <total name="power"><term signal="room.heat"/><term signal="tank.heat"/></total>
        <scenario name="cold">
          <set target="outside.profile" value="0"/>
          <set target="room.templateDepth" value="1"/>
          <set target="room.*.max" value="9"/>
          <set target="*.heat.min" value="0"/>
          <set target="*.air.min" value="0"/>
          <set target="room.heat:tank.water.delay" value="1"/>
          <set target="power:room.heat.factor" value="2"/>
          <set target="slowRatio" value="2"/>
        </scenario>
        <link kind="fmu" signal="room.air" to="T"/>
      </tw:Study>
      """;

  private final StudyDocument document = new StudyDocument(TEXT);
  private final Study study = document.study();
  private final Subsystem room = study.getSubsystems().get(0);

  @ParameterizedTest
  @CsvSource({"room,hall", "tank,boiler", "air,gas", "outside,weather", "water,oil", "power,fuse"})
  void renamingIsLikeReplacingTheWord(String before, String after) throws Exception {
    Names.rename(named(before), after);
    assertEquals(
        StudyFiles.print(StudyFiles.parse(TEXT.replace(before, after))), StudyFiles.print(study));
  }

  @Test
  void aPatternStaysWhileItMatchesAnother() {
    Names.rename(room.getInputs().get(0), "stove");
    assertEquals(
        List.of(
            "*.heat.min", "*.air.min", "room.stove:tank.water.delay", "power:room.stove.factor"),
        targets().subList(3, 7));
  }

  @Test
  void aNameThatIsOnlyTypedOnTheWayCapturesNothing() throws Exception {
    Load shared = study.getLoads().get(0);
    for (String typed : List.of("o", "ou", "out", "outd", "outdoors")) {
      document.retype("Rename", () -> Names.rename(shared, typed));
    }
    assertEquals(List.of("out", "outdoors"), room.getLoads().stream().map(Load::getName).toList());
    document.undo();
    assertTrue(EcoreUtil.equals(StudyFiles.parse(TEXT), study));
  }

  @Test
  void aSharedLoadTakesItsColumnsAndTransfersWithIt() {
    Elements.remove(study.getLoads().get(0));
    assertEquals("5; 7", room.getE());
    assertEquals(
        List.of("1", "3"), study.getTransfers().stream().map(t -> t.getNumerator()).toList());
    assertFalse(targets().contains("outside.profile"));
  }

  @Test
  void theRowsAndColumnsOfOutputsFollow() {
    Elements.move(room.getOutputs().get(0), 1);
    Elements.remove(room.getInputs().get(0));
    Elements.add(room, Literals.SUBSYSTEM__STATES, 1);
    assertEquals("3 4 0; 1 2 0", room.getC());
    assertEquals("8; 6", room.getD());
  }

  @Test
  void aSubsystemTakesOnlyWhatMentionsIt() {
    Elements.remove(room);
    assertEquals(List.of("outside.profile", "*.heat.min", "slowRatio"), targets());
    assertEquals(2, study.getTransfers().size());
    assertEquals("tank.heat", study.getTotals().get(0).getTerms().get(0).getSignal());
    assertEquals(List.of(), study.getLinks());
  }

  @Test
  void noRemovalLeavesALooseEndAndEachIsOneStep() throws Exception {
    List<EObject> all = new ArrayList<>(SignalPaths.all(study));
    all.addAll(study.getSubsystems());
    all.addAll(study.getTransfers());
    for (EObject element : all) {
      document.edit("Remove", () -> Elements.remove(element));
      study.getTransfers().forEach(t -> assertTrue(t.getSource() != null && t.getTarget() != null));
      study.getLinks().forEach(link -> assertNotNull(link.getSource()));
      study.getTotals().forEach(t -> t.getTerms().forEach(term -> assertNotNull(term.getSource())));
      for (String target : targets()) {
        Targets.resolve(StudyFiles.copy(study), target);
      }
      document.undo();
      assertTrue(EcoreUtil.equals(StudyFiles.parse(TEXT), study));
    }
  }

  @Test
  void aCopyGetsTheTransfersThatInvolveNoOtherSubsystem() {
    Subsystems.duplicate(study.getSubsystems().get(1));
    assertEquals(
        List.of("outside → tank1.water", "tank1.heat → tank1.water"),
        study.getTransfers().stream().skip(3).map(Names::of).toList());
  }

  private EObject named(String name) {
    return Stream.<EObject>concat(study.getSubsystems().stream(), SignalPaths.all(study).stream())
        .filter(element -> Names.of(element).equals(name))
        .findFirst()
        .orElseThrow();
  }

  private List<String> targets() {
    return study.getScenarios().get(0).getAssignments().stream()
        .map(Assignment::getTarget)
        .toList();
  }
}
