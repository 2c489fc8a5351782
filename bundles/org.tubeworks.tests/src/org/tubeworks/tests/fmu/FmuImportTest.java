package org.tubeworks.tests.fmu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.tubeworks.tests.fmu.Bench.FMI2;
import static org.tubeworks.tests.fmu.Bench.FMI3;
import static org.tubeworks.tests.fmu.Bench.assertSays;
import static org.tubeworks.tests.fmu.Bench.value;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tubeworks.control.Catalog;
import org.tubeworks.exchange.ImportTiming;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.fmu.FmuImport;
import org.tubeworks.model.Input;
import org.tubeworks.model.Study;
import org.tubeworks.model.Subsystem;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;

/** Linearizing the FMU of fixtures/bench.c, against its equations. */
class FmuImportTest {
  private static final String WITH_EXCHANGE =
      FMI2.replace("<TypeD", "<ModelExchange modelIdentifier='bench'/><TypeD");

  @TempDir static Path folder;
  private static Bench bench;

  @BeforeAll
  static void compile() throws Exception {
    bench = new Bench(folder);
  }

  @Test
  void aPointThatIsNotSteadyKeepsItsDriftItsLoadsAndItsOutputs() throws Exception {
    FmuImport made = linearize(FMI2, "p=3; k=2; d=1", 0, false, "ms");
    assertSays(made.notes().get(0), "not steady", "der(p) = -14");
    Input u = made.study().getSubsystems().get(0).getInputs().get(0);
    assertEquals(List.of("l/s", "0", "4"), List.of(u.getUnit(), u.getMin(), u.getOffset()));
    assertNull(u.getMax());
    List<String> held =
        List.of("kind=centralized", "a.u.weight=1", "b.w.weight=1", "d.profile=1.5");
    LoadedStudy study = Studies.load(made.study(), held, Catalog.installed());
    Run model =
        Simulation.run(
            Catalog.installed().task(study.plant(), study.settings()), Disturbance.NONE, 1);
    // After 100 ms, p' = -14 - 12 (p - 3) and q' = 2.5 - q have led to:
    double p = 3 - 14.0 / 12 * (1 - Math.exp(-1.2));
    double q = 2.5 - 1.5 * Math.exp(-0.1);
    assertEquals(p, value(model, "a.p", 1), 1e-6);
    assertEquals(3 + (p - 3) + 3 * (q - 1) + 2 * 1.5, value(model, "y", 1), 1e-6);
    assertEquals(q + 3 * 1.5 + 4, value(model, "b.z", 1), 1e-6);

    Run real = Bench.run(made.study(), bench.fmu(FMI2), held.toArray(String[]::new));
    assertEquals(3 - 0.1 * 14, value(real, "a.p", 1), 1e-6);
    assertEquals(3 + 2 * 1.5, value(real, "y", 0), 1e-6);
  }

  @Test
  void modelExchangeServesWhereCoSimulationKeepsItsStates() throws Exception {
    String boastful = WITH_EXCHANGE.replace("canH", "providesDirectionalDerivative='true' canH");
    Study study = linearize(boastful, "fault=7; u=9", 0, true, "").study();
    Subsystem part = study.getSubsystems().get(0);
    assertEquals(3, part.getStates().get(0).getOffsetValue(), 1e-12);
    assertEquals(-6, part.getAValue().get(0, 0), 1e-8);
    assertEquals(2, part.getStates().get(0).getInitialValue());
    assertEquals(2, value(Bench.run(study, bench.fmu(FMI2), "kind=centralized"), "a.p", 0));
  }

  @Test
  void aSettledFmuStartsItsRunWhereItWasLinearized() throws Exception {
    String boastful = FMI2.replace("canH", "providesDirectionalDerivative='true' canH");
    FmuImport made = linearize(boastful, "u=9", 0.1, false, "");
    assertSays(made.facts().get(0), "central differences");
    assertEquals(-5, made.study().getSubsystems().get(0).getAValue().get(0, 0), 1e-8);
    assertEquals(
        2.5, value(Bench.run(made.study(), bench.fmu(FMI2), "kind=centralized"), "a.p", 0));
  }

  @Test
  void whatCannotBeDoneIsSaid() {
    assertSays(refusal(FMI2, "fault=7", false), "does not let its state p be set", "exchange");
    assertSays(refusal(FMI3, "", false), "no continuous states");
    assertSays(refusal(WITH_EXCHANGE, "k=0", true), "No steady state");
  }

  private static String refusal(String description, String values, boolean steady) {
    return assertThrows(
            ExchangeException.class, () -> linearize(description, values, 0, steady, ""))
        .getMessage();
  }

  private static FmuImport linearize(
      String description, String values, double settle, boolean steady, String unit)
      throws Exception {
    ImportTiming timing = new ImportTiming(true, unit.isEmpty() ? 0.1 : 100, 3);
    FmuImport.Request request =
        new FmuImport.Request(
            values, List.of("d"), settle, steady, timing, unit, "a: x1 u1; b: x2 u2");
    return FmuImport.of(bench.fmu(description), "bench", request, () -> false);
  }
}
