package org.tubeworks.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tubeworks.exchange.Fixtures.assertRefused;
import static org.tubeworks.exchange.Fixtures.system;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.Role;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.text.ProfileText;
import org.tubeworks.model.text.TextException;

class CsvImportTest {
  private static final double[][] A = {{1, -0.25}, {1500, 2}};

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,-0.25\n1500,2",
        "\ufeff1, -0.25\r\n1.5E+03, 2\r\n\r\n",
        "1,-0.25\r1500,2\r",
        "1;-0,25\n1500;2\n",
        "sep=;\n1;\u22120,25\n1.500,0;2\n",
        "1;-0,25\n1\u202f500;2\n",
        "\"1\",\"-0,25\"\n\"1500\",\"2\"\n",
        "1,-0.25\n\"1,500.00\",2\n",
        "1\t-0,25\n1500\t2\n",
        "   1.0e+00  -2.5e-01\n   1.5e+03   2.0e+00\n",
        "# saved by 3 people\n1 -0.25\n1500 2\n",
        "Plant 7, state matrix\n\n1,-0.25\n,\n1500,2\n\nEnd of table\n",
        "Exported;2024\np;v\n1;-0,25;;\n1500;2;;\n",
        ",,\n,1,-0.25\n,1500,2\n",
        ",p,v\np,1,-0.25\nv,1500,2\n",
        ",0,1\n0,1,-0.25\n1,1500,2\n",
        "A = [1 -0.25\n     1500 2];\n",
        "array([[1, -0.25],\n       [1500, 2]])\n"
      })
  void everyFormGivesTheSameMatrix(String text) throws IOException {
    assertArrayEquals(A, system(write("A.csv", text)).matrix(Role.A));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, 0", "UTF-16, 0", "UTF-16LE, 0", "windows-1252, 1"})
  void namesSurviveEveryEncoding(String charset, int notes) throws IOException {
    Path file =
        Files.write(folder.resolve("A.csv"), "débit;tank level\n1;-0,25\n1500;2".getBytes(charset));
    Variables variables = Variables.read(List.of(file), CsvOptions.DETECT);
    assertEquals(
        List.of("débit", "tank level"),
        new WholeSystem(variables, Map.of()).names(Role.STATE_NAMES));
    assertEquals(notes, variables.notes().size());
  }

  @Test
  void aPrefixedNameCountsOnlyInItsExactSpelling() throws IOException {
    List<Path> files =
        List.of(write("rig_A.csv", "1"), write("rig_B.csv", "1"), write("T_a.csv", "1"));
    assertEquals(
        Map.of(Role.A, "rig_A", Role.B, "rig_B"),
        Variables.read(files, CsvOptions.DETECT).assign(Map.of()));
  }

  @Test
  void aNamedCodePageIsUsed() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    Path file = Files.write(folder.resolve("p.csv"), "t;цена\n0;1".getBytes(cyrillic));
    assertEquals(
        List.of("t", "цена"),
        new ProfileTable(file, new CsvOptions(CsvOptions.Decimal.DETECT, cyrillic), null)
            .columns());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,0.5~3,x|A.csv:2, column 2: \"x\" is not a number",
        "1,O.5~3,4.5|A.csv:1, column 2",
        "title~~1.5,2,3~4,,6~7,8,9|A.csv:4, column 2: The cell is empty",
        "1.5,2~oops~3,4|A.csv:2, column 1",
        "1,250;2~3;4|decimals or thousands",
        "1,5;2~3.5;4|one decimal mark",
        "1.5,2~\"3,4|A.csv:2: A quote",
        "1.5,NaN~3,4|Row 1, column 2 is NaN",
        "1.5,2,3~4,5,6|must be square",
        "only words|no numbers"
      })
  void aFaultIsLocated(String text, String words) {
    assertRefused(words, () -> system(write("A.csv", text.replace('~', '\n'))));
  }

  @Test
  void aLoneCommaIsSettledByTheShapeOrByTheUser() throws IOException {
    Path a = write("A.csv", "1,1\n0,1");
    WholeSystem system = system(a, write("xmax.csv", "0,5\n1,5"), write("xmin.csv", "-Inf\n-2.5"));
    assertArrayEquals(new double[][] {{1, 1}, {0, 1}}, system.matrix(Role.A));
    assertEquals(OptionalDouble.of(1.5), system.value(Role.STATE_MAX, 1));
    assertEquals(OptionalDouble.of(Double.NEGATIVE_INFINITY), system.value(Role.STATE_MIN, 0));
    assertArrayEquals(
        new double[][] {{0.5}, {1}}, system(a, write("B.csv", "0,5\n1")).matrix(Role.B));
    Path b = write("B.csv", "0,5\n1,5");
    assertRefused("two columns or mark decimals", () -> system(a, b));
    Variables told = Variables.read(List.of(a, b), new CsvOptions(CsvOptions.Decimal.POINT, null));
    assertArrayEquals(
        new double[][] {{0, 5}, {1, 5}}, new WholeSystem(told, Map.of()).matrix(Role.B));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,price\n0,1.5\n60,1.5\n3600,-2",
        "Tariff of 2025\n\nt;note;price\ns;-;EUR\n0;night;1,5\n30;none;\n3600;\"day; peak\";-2",
        "T,price,Time (s)\n20,1.5,0\n19,-2,3600",
        "when;price\n-;$\n31.1.2025 23:30;1,5\n1.2.2025 0:30;-2",
        "when,price\n2025/01/31 8:00,1.5\n2025/01/31 9:00,-2",
        "2025-01-31\nwhen,price\n08:00,1.5\n09:00,-2",
        "# time price\n0 1.5\n3600 -2",
        "when,price\n08:00,1.5\n09:00:00,-2",
        "when,price\n2025-12-31 23:30,1.5\n2026-01-01T00:30:00,-2",
        "when,price\n2025-03-30T01:30+01:00,1.5\n2025-03-30T03:30+02:00,-2"
      })
  void everyFormGivesTheSameProfile(String text) throws IOException {
    assertEquals("0 1.5; 3600 -2", Fixtures.profile(write("p.csv", text), "price"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t,price~5,1~5,2|p.csv:3, column 1: The time",
        "t,price~0,1~5,Inf|p.csv:3, column 2",
        "t,price~0,1~5,2~Total,3|p.csv:4, column 1",
        "t,price~01/02/2025,1|day or the month",
        "t,price~2025-01-31,n/a~2025-02-01,1|p.csv:2, column 2",
        "t,price,other~0,,1~5,1,1|p.csv:2, column 2: The cell is empty",
        "t,price~2025-01-31,~2025-02-01,1|p.csv:2, column 2: The cell is empty",
        "t,prize~0,1|Did you mean \"prize\"?"
      })
  void aFaultyProfileIsLocated(String text, String words) throws IOException {
    assertRefused(words, () -> Fixtures.profile(write("p.csv", text.replace('~', '\n')), "price"));
  }

  @Test
  void headingsAndPatternsFindTheirTargets() throws IOException {
    Study study = StudyFiles.read(Fixtures.ROOT.resolve("examples/rooms.tube"));
    ProfileTable table =
        new ProfileTable(
            write("p.csv", "t,outside,room2.outside,room1.T.forecast\n0,1,2,3"),
            CsvOptions.DETECT,
            null);
    assertEquals(
        List.of(
            "room1.T.forecast=3",
            "room1.outside=1",
            "room2.outside=2",
            "room3.outside=1",
            "room4.outside=1"),
        table.matches(ProfileTarget.all(study), List.of(0)).entrySet().stream()
            .map(e -> e.getKey().name() + "=" + e.getValue())
            .toList());
    assertEquals(4, ProfileTarget.named(study, "*.T.reference").size());
    assertRefused("room1.T.max, room1.T.reference", () -> ProfileTarget.named(study, "room1.T"));
  }

  @Test
  void aMutatedTableGivesNumbersOrALocatedMessage() throws IOException {
    String[] seeds = {
      "Title\nt;v\n0;1,5\n\"10\";2\n",
      ",0,1\n0,1,2\n1,3,4\n",
      "# a b\n1 2\n3 4",
      "t,v\n08:00,1\n09:00,2",
      "t,v\n2025-01-01 08:00,1\n2025-01-02,2",
      "Date;v;Time\n13/01/2025;1;11:00 PM\n14 Jan 2025;2;0:30 CET",
      "Year,v,Month,Day,Hour\n2025,1,1,31,24\n2025,2,2,1,1",
      "1,1\n0,1"
    };
    String pieces = ",;.\"'#:\n\r\t -e019\u2212\u00a0[x";
    Random random = new Random(7);
    int read = 0;
    for (int i = 0; i < 2000; i++) {
      StringBuilder text = new StringBuilder(seeds[i % seeds.length]);
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at, at + random.nextInt(3), "" + pieces.charAt(random.nextInt(pieces.length())));
      }
      Path file = write(i + ".csv", text.toString());
      try {
        if (random.nextBoolean()) {
          Variables.read(List.of(file), CsvOptions.DETECT);
        } else {
          ProfileText.parse(Fixtures.profile(file, "2"));
        }
        read++;
      } catch (ExchangeException e) {
        assertTrue(e.getMessage().startsWith(file.toString()), e.getMessage());
      } catch (TextException | RuntimeException e) {
        throw new AssertionError(text.toString(), e);
      }
    }
    assertTrue(read > 200 && read < 1800, "both outcomes must occur: " + read);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
