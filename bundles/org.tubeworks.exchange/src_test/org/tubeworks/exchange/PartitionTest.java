package org.tubeworks.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tubeworks.exchange.Fixtures.assertRefused;
import static org.tubeworks.exchange.Fixtures.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tubeworks.control.Plant;
import org.tubeworks.exchange.Partition.Group;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.math.Matrix;
import org.tubeworks.model.text.MatrixText;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;

class PartitionTest {
  private static final ImportTiming DISCRETE = new ImportTiming(false, 1, 10);

  @TempDir Path folder;

  @Test
  void theAreasOfTheGridAreFoundThoughTheirStatesAreInterleaved() throws ExchangeException {
    assertEquals(
        "part1: x1 x5 x9 x13 u1; part2: x2 x6 x10 x14 u2; part3: x3 x7 x11 x15 u3; part4: x4 x8 x12"
            + " x16 u4",
        new Influence(Fixtures.system(file("grid.mat")), new ImportTiming(true, 1, 100))
            .propose()
            .print("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.9 0.01; 0.01 0.9|1 0; 0 1|part1: x1 u1; part2: x2 u2",
        "0.9 1e4; 1e-8 0.9|1e6 0; 0 1|part1: x1 u1; part2: x2 u2",
        "0.5 0.45; 0.45 0.5|1 0; 0 1|part1: x1-x2 u1-u2",
        "0.9 0; 0 0.9|1 0.8; 0 1|part1: x1-x2 u1-u2",
        "0.9 0; 0 0.9|1 0.1 0; 0 0 1|part1: x1 u1-u2; part2: x2 u3",
        "1 0 0; 0 1 1; 0 0 1|1 0; 0 1; 0 0|part1: x1 u1; part2: x2-x3 u2",
        "1 0 0; 0 1 1; 0 0 1|1; 0; 0|part1: x1 u1; part2: x2-x3"
      })
  void strongCouplingsStayInsideWhateverTheUnits(String a, String b, String expected)
      throws IOException {
    assertEquals(expected, new Influence(system(a, b), DISCRETE).propose().print("; "));
  }

  @Test
  void anyPartitionKeepsTheDynamics() throws IOException, InvalidStudyException {
    Random random = new Random(8);
    for (int trial = 0; trial < 60; trial++) {
      int n = 1 + random.nextInt(7);
      Matrix a = Matrix.of(n, n, (i, j) -> random.nextInt(3) == 0 ? random.nextGaussian() : 0);
      Matrix b =
          Matrix.of(
              n,
              1 + random.nextInt(4),
              (i, j) -> random.nextInt(3) == 0 ? random.nextGaussian() : 0);
      WholeSystem system = system(text(a), text(b));
      Influence influence = new Influence(system, DISCRETE);
      List<Integer> order = new ArrayList<>(IntStream.rangeClosed(1, n).boxed().toList());
      Collections.shuffle(order, random);
      String typed =
          order.stream()
              .map(i -> i + (random.nextBoolean() ? ";" : " "))
              .collect(Collectors.joining());
      Partition partition =
          trial % 2 == 0 ? influence.propose() : Partition.parse(typed, system, influence);
      assertEquals(partition, Partition.parse(partition.print("\n"), system, influence));
      double[] x = random.doubles(n).toArray();
      double[] u = random.doubles(b.columns()).toArray();
      double[] next = a.times(x);
      b.addProduct(u, 0, next, 0);
      Plant plant = Studies.plant(PlantImport.study("s", system, DISCRETE, partition));
      assertArrayEquals(
          ordered(next, partition, Group::states),
          plant.next(0, ordered(x, partition, Group::states), ordered(u, partition, Group::inputs)),
          1e-13);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1; 3|No subsystem has x2",
        "1:2; 2-3|x2 is already in part1",
        "0 1 2|counted from 1",
        "1-3 u3|2 inputs",
        "a: 1; a: 2 3|Two subsystems",
        "1-3; b: u1|b has no state",
        "1 2 y3|Did you mean \"x3\"?"
      })
  void aFaultyPartitionIsExplained(String text, String words) throws ExchangeException {
    WholeSystem system = Fixtures.system(file("plain.mat"));
    assertRefused(words, () -> Partition.parse(text, system, new Influence(system, DISCRETE)));
  }

  private static double[] ordered(
      double[] whole, Partition partition, Function<Group, List<Integer>> members) {
    return partition.groups().stream()
        .flatMap(g -> members.apply(g).stream())
        .mapToDouble(i -> whole[i])
        .toArray();
  }

  private static String text(Matrix matrix) {
    return MatrixText.print(
        IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toArray(double[][]::new));
  }

  private WholeSystem system(String a, String b) throws IOException {
    return Fixtures.system(
        Files.writeString(folder.resolve("A.txt"), "[" + a + "]"),
        Files.writeString(folder.resolve("B.txt"), "[" + b + "]"));
  }
}
