package org.tubeworks.tests.loop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Guarantee;
import org.tubeworks.simulation.PlantChoice;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.simulation.Status;
import org.tubeworks.simulation.Summary;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.PlantChoices;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;

/** The default controller against other studies, and against the worst case of its own. */
class MismatchTest {
  private static final String CASCADE = "serve/cascade steps=120 tanks.lower.reference=1.25";

  @TempDir Path folder;

  private Run run(LoadedStudy study, String plantText) throws Exception {
    return run(study, Files.writeString(folder.resolve("plant.tube"), plantText));
  }

  private static Run run(LoadedStudy study, Path plant) throws ControlException {
    PlantChoice choice = PlantChoices.of(study, plant.toString(), Catalog.installed());
    return new Simulation(Examples.task(study), Disturbance.CORNERS, 1, "", choice)
        .execute(step -> {});
  }

  @ParameterizedTest
  @ValueSource(strings = {"observer", "column steps=60", "supply steps=40", "reactor"})
  void studyAsItsOwnPlantChangesNothing(String words) throws Exception {
    LoadedStudy study = Examples.of(words);
    Summary own = Simulation.run(Examples.task(study), Disturbance.CORNERS, 1).summary();
    Summary other = run(study, study.text()).summary();
    assertEquals(own.cost(), other.cost());
    assertEquals(own.guarantee(), other.guarantee());
    assertTrue(other.guarantee().applied());
  }

  @Test
  void suggestedBoundsRestoreTheGuarantee() throws Exception {
    String stronger = Examples.of(CASCADE).text().replace("b=\"1; 0\"", "b=\"1.2; 0\"");
    Guarantee first = run(Examples.of(CASCADE), stronger).summary().guarantee();
    assertFalse(first.applied());
    List<String> words = new ArrayList<>(List.of(CASCADE));
    words.addAll(first.coveringBounds());
    Summary again = run(Examples.of(String.join(" ", words)), stronger).summary();
    assertTrue(again.guarantee().applied(), again.guarantee().toString());
    assertEquals(Status.COMPLETE, again.status());
  }

  @Test
  void startFarOutsideTheLimitsIsSteeredBackWithinTheInputAndMoveLimits() throws Exception {
    Run run = run(Examples.of(CASCADE), Examples.of(CASCADE + " tanks.upper.initial=2.5").text());
    double before = 0.1;
    for (int step = 0; step < 120; step++) {
      double pump = run.value(run.layout().find("tanks.pump").orElseThrow(), step);
      assertEquals(0.1, pump, 0.1 + 1e-8);
      assertEquals(before, pump, 0.04 + 1e-8);
      before = pump;
    }
    Guarantee guarantee = run.summary().guarantee();
    assertEquals(Status.VIOLATED, run.summary().status());
    assertEquals(0, guarantee.firstLapse());
    assertTrue(guarantee.lastLapse() < 40, guarantee.toString());
    assertEquals(1.25, run.value(run.layout().find("tanks.lower").orElseThrow(), 120), 0.05);
  }

  @Test
  void linksOfTheDriversKindGiveThePlantsNames() throws Exception {
    String text = Examples.of(CASCADE).text();
    String links =
        "<link kind='study' signal='tanks.pump' to='tanks.feed'/><link kind='fmu' signal='tanks.upper' to='h'/></tw:Study>";
    Study linked = StudyFiles.parse(text.replace("</tw:Study>", links));
    Run run =
        run(
            Studies.load(linked, List.of(), Catalog.installed()),
            text.replace("\"pump\"", "\"feed\""));
    assertTrue(run.summary().guarantee().applied());
    linked.getLinks().get(0).setKind("sticky");
    InvalidStudyException unknown =
        assertThrows(
            InvalidStudyException.class,
            () -> Studies.load(linked, List.of(), Catalog.installed()));
    assertTrue(unknown.getMessage().contains("kind of plant \"sticky\""), unknown.getMessage());
  }

  @Test
  void plantThatCannotBeReadIsBadInput() throws Exception {
    LoadedStudy study = Examples.of(CASCADE);
    Path faulty =
        Files.writeString(
            folder.resolve("faulty.tube"), study.text().replace("b=\"1; 0\"", "b=\"one\""));
    for (Path plant : List.of(faulty, folder.resolve("absent.tube"), folder.resolve("plant.xyz"))) {
      ControlException refusal = assertThrows(ControlException.class, () -> run(study, plant));
      assertEquals(ControlException.Kind.BAD_INPUT, refusal.kind());
      assertTrue(refusal.getMessage().startsWith(plant.toString()), refusal.getMessage());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"observer", "serve/cascade steps=120 tanks.lower.reference=1.6"})
  void worstCaseComesCloserThanChanceAndBreaksNothing(String words) throws Exception {
    LoadedStudy study = Examples.of(words);
    Summary worst = Simulation.run(Examples.task(study), Disturbance.WORST, 1).summary();
    assertEquals(Status.COMPLETE, worst.status());
    assertTrue(worst.guarantee().applied());
    Summary chance = Simulation.run(Examples.task(study), Disturbance.UNIFORM, 1).summary();
    assertTrue(
        worst.worstResponse().excess() > chance.worstResponse().excess(), worst + " " + chance);
  }
}
