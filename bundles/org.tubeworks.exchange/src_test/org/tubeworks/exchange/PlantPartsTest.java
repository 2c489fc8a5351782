package org.tubeworks.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tubeworks.exchange.Fixtures.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.Role;
import org.tubeworks.model.LimitedSignal;
import org.tubeworks.model.Output;
import org.tubeworks.model.Signal;
import org.tubeworks.model.Study;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.Total;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.text.MatrixText;
import org.tubeworks.model.values.SignalPaths;

/** Outputs, delays and full weights in an imported plant. */
class PlantPartsTest {
  private static final String PLANT = "A=0.5 0; 0 0.5 & B=1 0; 0 1 & ";

  @TempDir Path folder;

  @Test
  void outputsLimitsAndDelaysGoWhereTheyBelong() throws IOException {
    WholeSystem system =
        system(
            PLANT
                + "C=2 0; 1 -1 & D=0.5 0; 3 4 & ymin=-1 -Inf & y_max=7 & Qy=1 0 & dumax=0.1 & Rdu=2 3 & InputDelay=0 2");
    assertEquals(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <tw:Study xmlns:tw="urn:tubeworks:model:1" name="s" time="discrete" sampleTime="0.1" steps="10">
          <subsystem name="p" a="0.5" b="1" c="2" d="0.5">
            <state name="x1"/>
            <input name="u1" moveMax="0.1" moveWeight="2"/>
            <output name="y1" min="-1" max="7" weight="1"/>
          </subsystem>
          <subsystem name="q" a="0.5" b="1" d="4">
            <state name="x2"/>
            <input name="u2" delay="0.2" moveMax="0.1" moveWeight="3"/>
            <output name="y2_u2"/>
          </subsystem>
          <total name="y2" max="7">
            <term signal="p.x1"/>
            <term signal="q.x2" factor="-1"/>
            <term signal="p.u1" factor="3"/>
            <term signal="q.y2_u2"/>
          </total>
          <controller/>
        </tw:Study>
        """,
        StudyFiles.print(study(system, "p: 1; q: 2")));
  }

  @Test
  void theSignalsOfTheStudyCostWhatTheFullMatricesDo() throws IOException {
    Random random = new Random(10);
    for (int trial = 0; trial < 12; trial++) {
      double[][] q = gram(random, 1 + trial % 4, 4);
      double[][] r = gram(random, 2, 2);
      double[][] qy = gram(random, 1 + trial % 2, 2);
      double[][] c = draw(random, 2, 4);
      double[][] d = draw(random, 2, 2);
      Study study =
          study(
              system(
                  "A=0 0 0 0; 0 0 0 0; 0 0 0 0; 0 0 0 0 & B=1 0; 0 1; 1 0; 0 1 & Q="
                      + MatrixText.print(q)
                      + " & R="
                      + MatrixText.print(r)
                      + " & Qy="
                      + MatrixText.print(qy)
                      + " & C="
                      + MatrixText.print(c)
                      + " & D="
                      + MatrixText.print(d)),
              trial < 6 ? "1-4" : "3 1; 2 4");
      double[] x = draw(random, 1, 4)[0];
      double[] u = draw(random, 1, 2)[0];
      double[] y = {dot(c[0], x) + dot(d[0], u), dot(c[1], x) + dot(d[1], u)};
      double cost = 0;
      for (Signal signal : SignalPaths.all(study)) {
        double weight = Objects.requireNonNullElse(((LimitedSignal) signal).getWeightValue(), 0.0);
        cost += weight * Math.pow(value(signal, x, u), 2);
      }
      assertEquals(form(q, x) + form(r, u) + form(qy, y), cost, 1e-9 * cost);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C=1 2 3|C was left out: it does not fit
          C=1 0 & D=1 2 3|D was left out: it does not fit
          ymax=1|ymax was left out: there is no C
          OutputDelay=0 1|OutputDelay was left out
          Qf=1|Qf was left out
          Q=2 1; 1 2|Q1
          """)
  void whatIsLeftOutOrRestatedIsSaid(String more, String words) throws IOException {
    WholeSystem system = system(PLANT + more);
    String said = system.omissions() + " " + system.gaps();
    assertTrue(said.contains(words), said);
  }

  @Test
  void zeroDelaysAndOtherVariablesNeedNoWarning() throws IOException {
    WholeSystem system = system(PLANT + "C=1 0 & D=0 & OutputDelay=0 & d=4 & mass=3");
    assertEquals(List.of(), system.omissions());
    assertEquals("D", system.roles().get(Role.D));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Q=1 2; 2 1|not positive semidefinite
          Q=0 1; 1 5|not positive semidefinite
          Rdu=2 1; 1 2|not diagonal
          C=1 0 & ymax=1 2|It must have 1 number
          inputDelay=0.5|the study is discrete
          inputDelay=-1|delay
          """)
  void whatNoStudyCanStateIsRefused(String more, String words) {
    assertRefused(words, () -> study(system(PLANT + more), "1 2"));
  }

  /** By the definitions of the study format. */
  private static double value(Signal signal, double[] x, double[] u) {
    double sum = 0;
    if (signal instanceof Total total) {
      for (var term : total.getTerms()) {
        sum +=
            Objects.requireNonNullElse(term.getFactorValue(), 1.0) * value(term.getSource(), x, u);
      }
    } else if (signal instanceof Output output && output.eContainer() instanceof Subsystem part) {
      int row = part.getOutputs().indexOf(output);
      for (int j = 0; part.getC() != null && j < part.getStates().size(); j++) {
        sum += part.getCValue().get(row, j) * value(part.getStates().get(j), x, u);
      }
      for (int j = 0; part.getD() != null && j < part.getInputs().size(); j++) {
        sum += part.getDValue().get(row, j) * value(part.getInputs().get(j), x, u);
      }
    } else {
      sum = (signal.getName().startsWith("x") ? x : u)[signal.getName().charAt(1) - '1'];
    }
    return sum;
  }

  /** G'G, whose rank is at most the number of rows of G. */
  private static double[][] gram(Random random, int rank, int size) {
    double[][] columns = draw(random, size, rank);
    double[][] gram = new double[size][size];
    for (int i = 0; i < size * size; i++) {
      gram[i / size][i % size] = dot(columns[i / size], columns[i % size]);
    }
    return gram;
  }

  private static double[][] draw(Random random, int rows, int columns) {
    double[][] matrix = new double[rows][];
    Arrays.setAll(matrix, i -> random.doubles(columns, -2, 2).toArray());
    return matrix;
  }

  private static double form(double[][] q, double[] x) {
    return dot(x, Arrays.stream(q).mapToDouble(row -> dot(row, x)).toArray());
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  private static Study study(WholeSystem system, String groups) throws ExchangeException {
    ImportTiming timing = new ImportTiming(false, 0.1, 10);
    return PlantImport.study(
        "s", system, timing, Partition.parse(groups, system, new Influence(system, timing)));
  }

  /** Takes NAME=MATRIX, parted by ampersands. */
  private WholeSystem system(String matrices) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String matrix : matrices.split(" & ")) {
      String[] sides = matrix.split("=");
      files.add(Files.writeString(folder.resolve(sides[0] + ".txt"), sides[1].replace(';', '\n')));
    }
    return new WholeSystem(Variables.read(files, CsvOptions.DETECT), Map.of());
  }
}
