package org.tubeworks.tests.loop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tubeworks.control.Catalog;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Guarantee;
import org.tubeworks.simulation.PlantChoice;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.PlantChoices;

class WildReadingsTest {
  /** Everything is read exactly. */
  private static final String TANKS =
      """
      <subsystem name='p' a='0.9 0; 0.1 0.9' b='0.1; 0' e='0.1; 0'>
        <state name='a' min='-3' max='3' disturbance='0.01'/>
        <state name='b' min='-3' max='3' disturbance='0.01' weight='1' reference='1'/>
        <input name='u' min='-4' max='4' weight='0.01'/>
        <load name='d' uncertainty='0.2' forecast='held'/>
      </subsystem>
      """;

  private static LoadedStudy study(String name) throws Exception {
    return name.equals("tanks") ? Examples.parse(40, TANKS) : Examples.fault(name, "steps=40");
  }

  private static Rig.Sensing replacing(List<String> sensors, List<Integer> steps, double wild) {
    return (step, sensor, value) -> steps.contains(step) && sensors.contains(sensor) ? wild : value;
  }

  @ParameterizedTest
  @CsvSource({
    "spike, t.y, 20, 100",
    "spike, t.y, 20, 32767",
    "spike, t.y, 0, -100",
    "spike, t.y, 10 12 30, 100",
    "tanks, p.b, 20, 2.5",
    "tanks, p.a, 0, 32767",
    "tanks, p.d, 0 20, 100",
    "tanks, p.a p.b p.d, 5 7, -9999"
  })
  void spikeIsAsGoodAsMissing(String name, String names, String when, double wild)
      throws Exception {
    List<String> sensors = List.of(names.split(" "));
    List<Integer> steps = Arrays.stream(when.split(" ")).map(Integer::valueOf).toList();
    Rig spiked = new Rig(study(name), replacing(sensors, steps, wild));
    Rig missing = new Rig(study(name), replacing(sensors, steps, Double.NaN));
    Rig clean = new Rig(study(name), Rig.EXACT);
    assertArrayEquals(missing.inputs.toArray(), spiked.inputs.toArray());
    String limited = name.equals("tanks") ? "p.b" : "t.p";
    assertArrayEquals(clean.truth(limited), spiked.truth(limited), 0.02);
    assertEquals(steps, spiked.lapses());
    for (int step : steps) {
      String reason = spiked.reasons.get(step);
      assertTrue(
          reason.contains("set aside") && sensors.stream().allMatch(reason::contains), reason);
      assertFalse(spiked.guaranteed.get(step));
    }
    assertEquals(List.of(), spiked.guarantee.coveringBounds());
  }

  @Test
  void jumpThatLastsIsBelievedAtItsSecondReadingAndCovered() throws Exception {
    LoadedStudy study = study("tanks");
    LoadedStudy kicked = Examples.parse(40, TANKS, "p.d.profile=0 0; 19 15; 20 0");
    Rig rig = new Rig(study, kicked.plant(), replacing(List.of("p.d"), List.of(19), 0));
    assertTrue(rig.reasons.get(20).contains("set aside"), rig.reasons.get(20));
    assertEquals(rig.truth("p.a")[20] - 1.5, rig.estimates.get(20)[0], 1e-9);
    assertEquals(rig.truth("p.a")[21], rig.estimates.get(21)[0], 1e-9);
    assertEquals(rig.truth("p.b")[21], rig.estimates.get(21)[1], 1e-9);
    assertEquals("p.a needed disturbance 1.5, and the study gives 0.01", rig.reasons.get(21));
    assertEquals(List.of("p.a.disturbance=1.9"), rig.guarantee.coveringBounds());
  }

  @Test
  void lastingJumpIsBelievedEvenWhereTheGainIsZero() throws Exception {
    LoadedStudy study = Examples.fault("at-rest", "t.a=1");
    Rig rig = new Rig(study, (step, sensor, value) -> value + (step >= 10 ? 0.3 : 0));
    assertEquals(rig.truth("t.h")[10], rig.estimates.get(10)[0], 1e-9);
    assertEquals(rig.last("t.h") + 0.3, rig.estimates.get(19)[0], 0.01);
  }

  @Test
  void jumpALittleOutsideTheBoundsIsBelievedAtOnce() throws Exception {
    Rig rig =
        new Rig(
            study("tanks"),
            (step, sensor, value) -> value + (step >= 30 && sensor.equals("p.b") ? 0.04 : 0));
    assertEquals(rig.truth("p.b")[30] + 0.04, rig.estimates.get(30)[1], 1e-9);
    assertEquals("p.b needed disturbance 0.04, and the study gives 0.01", rig.reasons.get(30));
  }

  @Test
  void anyPlausibleStartIsBelievedAtOnce() throws Exception {
    Rig rig =
        new Rig(study("tanks"), Examples.parse(40, TANKS, "p.b.initial=2.5").plant(), Rig.EXACT);
    assertEquals(List.of(), rig.lapses());
  }

  @Test
  void spikeThatThePlantItselfTellsIsNotCovered(@TempDir Path folder) throws Exception {
    LoadedStudy study = study("spike");
    String glitch =
        "<load name='glitch' profile='0 0; 20 100; 21 0'/><transfer from='glitch' to='t.y' numerator='1'/>";
    Path plant =
        Files.writeString(
            folder.resolve("plant.tube"),
            study.text().replace("<controller", glitch + "<controller"));
    PlantChoice choice = PlantChoices.of(study, plant.toString(), Catalog.installed());
    Guarantee guarantee =
        new Simulation(Examples.task(study), Disturbance.CORNERS, 1, "", choice)
            .execute(step -> {})
            .summary()
            .guarantee();
    assertEquals(20, guarantee.firstLapse());
    assertTrue(guarantee.cause().matches("the reading of t.y .* set aside.*"), guarantee.cause());
    assertEquals(List.of(), guarantee.coveringBounds());
  }
}
