package org.tubeworks.tests.loop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.PlantChoice;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.simulation.Status;
import org.tubeworks.simulation.Summary;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.PlantChoices;
import org.tubeworks.study.values.InvalidStudyException;

/** The bound by which a plant of transfers owns up to its model's error. */
class OutputDisturbanceTest {
  private static final String LAG =
      """
      <subsystem name='p' a='0.8' b='0.2' c='1'>
        <state name='x'/>
        <input name='u' min='-3' max='3'/>
        <output name='y' disturbance='0.1' weight='1' reference='2'/>
      </subsystem>
      <total name='twice' max='2'><term signal='p.y' factor='2'/></total>
      """;

  private static final String COLUMN = "column steps=70 top.purity.max=0.85";

  private static double value(Run run, String name, int step) {
    return run.value(run.layout().find(name).orElseThrow(), step);
  }

  private static String stronger() throws InvalidStudyException {
    return Examples.of(COLUMN)
        .text()
        .replace("\"12.8\"", "\"15.36\"")
        .replace("\"-18.9\"", "\"-22.68\"")
        .replace("\"6.6\"", "\"7.92\"")
        .replace("\"-19.4\"", "\"-23.28\"");
  }

  private static LoadedStudy following(List<String> advice) throws InvalidStudyException {
    assertFalse(advice.isEmpty());
    advice.forEach(text -> assertTrue(text.matches("\\w+\\.purity\\.disturbance=.*"), text));
    return Examples.of(COLUMN + " " + String.join(" ", advice));
  }

  @ParameterizedTest
  @EnumSource(names = {"CORNERS", "WORST"})
  void itIsAddedAfreshAtEachStepAndTheLimitsOfItsTotalsAllowForIt(Disturbance draws)
      throws Exception {
    Run run = Simulation.run(Examples.task(Examples.parse(30, LAG)), draws, 1);
    for (int step = 0; step <= 30; step++) {
      double y = value(run, "p.y", step);
      assertEquals(0.1, Math.abs(y - value(run, "p.x", step)), 1e-12);
      assertEquals(2 * y, value(run, "twice", step), 1e-12);
    }
    assertEquals(0.9, value(run, "p.x", 20), 1e-3);
    assertEquals(Status.COMPLETE, run.summary().status());
    assertTrue(run.summary().guarantee().applied(), run.summary().guarantee().toString());
  }

  @Test
  void itIsValidatedAndRefusedWhereItWouldBeIgnored() throws Exception {
    InvalidStudyException negative =
        assertThrows(
            InvalidStudyException.class, () -> Examples.parse(9, LAG, "p.y.disturbance=-1"));
    assertTrue(negative.getMessage().contains("p.y.disturbance=-1"), negative.getMessage());
    LoadedStudy invariant = Examples.parse(9, LAG, "tubes=invariant", "twice.max=", "p.y.weight=");
    ControlException refusal = assertThrows(ControlException.class, () -> Examples.task(invariant));
    assertEquals("p.y disturbance", refusal.place().toString());
    assertTrue(refusal.getMessage().contains("a disturbance on an output"), refusal.getMessage());
  }

  @Test
  void patternThatReachesStatesGivesOutputsNoNewOne() throws Exception {
    assertEquals(
        List.of(0.5, 0.0), bounds(Examples.parse(9, LAG, "p.y.disturbance=", "*.disturbance=0.5")));
    assertEquals(List.of(0.5, 0.5), bounds(Examples.parse(9, LAG, "*.disturbance=0.5")));
    assertEquals(List.of(0.5, 0.5), bounds(Examples.of("column *.disturbance=0.5")));
  }

  private static List<Double> bounds(LoadedStudy study) {
    List<Signal> signals = new ArrayList<>(study.plant().signals());
    signals.removeIf(
        signal -> !List.of("x", "y", "purity").contains(signal.name()) || signal.isHidden());
    return signals.stream().map(Signal::disturbance).toList();
  }

  @Test
  void adviceOfARunKeepsTheLimitOnTheStrongerColumn(@TempDir Path folder) throws Exception {
    Path plant = Files.writeString(folder.resolve("plant.tube"), stronger());
    Summary first = runOn(Examples.of(COLUMN), plant);
    Summary again = runOn(following(first.guarantee().coveringBounds()), plant);
    assertTrue(again.guarantee().applied(), again.guarantee().toString());
    assertEquals(Status.COMPLETE, again.status());
  }

  private static Summary runOn(LoadedStudy study, Path plant) throws ControlException {
    PlantChoice choice = PlantChoices.of(study, plant.toString(), Catalog.installed());
    return new Simulation(Examples.task(study), Disturbance.CORNERS, 1, "", choice)
        .execute(step -> {})
        .summary();
  }

  @Test
  void adviceFromReadingsAloneDoesSoToo() throws Exception {
    Plant plant = Examples.ofText(stronger()).plant();
    Rig first = new Rig(Examples.of(COLUMN), plant, Rig.EXACT);
    Rig again = new Rig(following(first.guarantee.coveringBounds()), plant, Rig.EXACT);
    assertEquals(List.of(), again.lapses());
    assertTrue(Arrays.stream(again.truth("top.purity")).max().orElseThrow() <= 0.85);
  }

  @Test
  void modelsErrorOnANoisyStateIsNotCalledNoise() throws Exception {
    LoadedStudy study = Examples.fault("at-rest");
    Rig rig = new Rig(study, Examples.fault("at-rest", "t.b=0.12").plant(), Rig.EXACT);
    assertEquals(
        List.of("t.h.disturbance"),
        rig.guarantee.coveringBounds().stream().map(text -> text.split("=")[0]).toList());
  }
}
