package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.benchmark.Benchmark;
import org.tubeworks.benchmark.Chain;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.tests.PlainServices;

/** The benchmark works on a tiny plant. No time is judged here. */
class BenchmarkTest {
  @ParameterizedTest
  @ValueSource(strings = {"ROOMS", "CARTS"})
  void chainsKeepTheirLimits(Chain chain) throws ControlException {
    Plant plant = chain.plant(3, 50);
    assertEquals(4, plant.couplings().size());
    PlainServices.assertGuarantee(plant, PlainServices.run(plant, chain.settings()), chain.name());
  }

  @Test
  void everyFigureIsMeasured() throws ControlException {
    List<String> lines = new ArrayList<>();
    Benchmark benchmark = new Benchmark(Catalog.installed(), 1, 1, lines::add, () -> false);
    Plant plant = Chain.ROOMS.plant(2, 30);
    benchmark.loop(plant, Chain.ROOMS.settings());
    benchmark.solvers(plant, Chain.ROOMS.settings());
    benchmark.growth(Chain.CARTS, 1, 7);
    String text = String.join("\n", lines);
    List<String> violations =
        lines.stream().filter(line -> line.contains("violation, in")).toList();
    assertEquals(6, violations.size(), text);
    assertTrue(
        violations.subList(0, 4).stream().allMatch(line -> line.matches(".*scale +0 .*")), text);
    assertTrue(
        text.matches("(?s).*undisturbed, quadratic.*? cost +[\\d.]+ +[\\d.]+ +1\\.00.*"), text);
    assertTrue(
        text.matches("(?s).*99\\.9 %.*\\b29 steps after the first.* 1 +10 +100 .*420.*"), text);
    assertFalse(text.contains("none") || text.contains("not "), text);
  }

  @Test
  void thePartsThatRunAloneGiveTheirFigures() throws ControlException {
    List<String> lines = new ArrayList<>();
    Benchmark benchmark = new Benchmark(Catalog.installed(), 1, 1, lines::add, () -> false);
    Settings settings = Chain.ROOMS.settings();
    benchmark.rival(List.of(Chain.ROOMS.plant(2, 30), Chain.ROOMS.plant(4, 30)), settings);
    benchmark.live(Chain.ROOMS.plant(2, 30), settings);
    benchmark.posed(8);
    String text = String.join("\n", lines);
    assertTrue(text.matches("(?s).*processor time +[1-9].*hierarchical +2 +4 +times.*"), text);
    assertTrue(text.matches("(?s).*over that of a simulated run +\\d\\.\\d{4}.*"), text);
    assertTrue(text.matches("(?s).*hierarchical +8 +32 +128 .*?scale +0 +0 +0\n.*"), text);
    assertFalse(text.contains("none"), text);
  }

  @Test
  void aMissingPythonIsNamed(@TempDir Path folder) {
    Benchmark benchmark = new Benchmark(Catalog.installed(), 1, 1, line -> {}, () -> false);
    Path python = folder.resolve("python");
    IOException failure =
        assertThrows(
            IOException.class,
            () -> benchmark.osqp(python, Chain.ROOMS.plant(2, 30), Chain.ROOMS.settings()));
    assertTrue(failure.getMessage().startsWith(python + " could not run OSQP"));
  }
}
