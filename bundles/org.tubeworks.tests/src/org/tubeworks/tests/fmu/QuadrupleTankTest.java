package org.tubeworks.tests.fmu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tubeworks.tests.fmu.Bench.value;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.Plant;
import org.tubeworks.exchange.ImportTiming;
import org.tubeworks.fmu.FmuImport;
import org.tubeworks.model.Subsystem;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Status;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;

/** The steps of docs/fmu.md, on the FMUs of examples/fmu. */
class QuadrupleTankTest {
  private static final List<String> AIMS =
      List.of(
          "*.h_1.reference=15",
          "*.h_2.reference=11",
          "*.h_1.weight=1",
          "*.h_2.weight=1",
          "*.v_*.moveWeight=0.1",
          "*.h_4.max=2.55");

  @TempDir static Path folder;

  @BeforeAll
  static void build() throws Exception {
    Bench.execute("sh", Bench.ROOT.resolve("examples/fmu/build.sh").toString(), folder.toString());
  }

  @ParameterizedTest
  @CsvSource({"2, central differences", "3, directional derivatives"})
  void theMonitorsBoundsKeepEveryLimitWithoutOffset(int version, String method) throws Exception {
    Path fmu = folder.resolve("quadtank" + version + ".fmu");
    FmuImport.Request request =
        new FmuImport.Request("", List.of("leak"), 0, true, new ImportTiming(true, 5, 100), "", "");
    FmuImport made = FmuImport.of(fmu, "tanks", request, () -> false);
    Bench.assertSays(made.facts().get(0), method);

    // Tank 1 rests where its outflow equals what both pumps send it.
    Subsystem first = made.study().getSubsystems().get(0);
    double level = Math.pow((0.7 * 3.33 * 3 + 0.4 * 3.35 * 3) / 0.071, 2) / (2 * 981);
    assertEquals(level, first.getStates().get(0).getOffsetValue(), 1e-10);
    assertEquals(-0.071 / 28 * Math.sqrt(981 / (2 * level)), first.getAValue().get(0, 0), 1e-10);
    assertEquals(0.7 * 3.33 / 28, first.getBValue().get(0, 0), 1e-10);

    // The rounding of a start at rest must not shrink the scale below half the pump's range.
    LoadedStudy aimed = Studies.load(made.study(), AIMS, Catalog.installed());
    Plant scaled = Catalog.installed().task(aimed.plant(), aimed.settings()).plant();
    assertEquals(3, scaled.inputs().get(0).scale());

    List<String> overrides = new ArrayList<>(AIMS);
    Run unbounded = Bench.run(made.study(), fmu, overrides.toArray(String[]::new));
    assertFalse(unbounded.summary().guarantee().applied());

    overrides.addAll(unbounded.summary().guarantee().coveringBounds());
    Run run = Bench.run(made.study(), fmu, overrides.toArray(String[]::new));
    assertEquals(Status.COMPLETE, run.summary().status());
    assertTrue(run.summary().guarantee().applied(), run.summary().guarantee().toString());
    assertTrue(IntStream.rangeClosed(0, 100).allMatch(k -> value(run, "part1.h_4", k) <= 2.55));
    assertEquals(15, value(run, "part1.h_1", 90), 1e-3);
    assertEquals(11, value(run, "part2.h_2", 90), 1e-3);
  }
}
