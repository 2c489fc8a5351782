package org.tubeworks.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tubeworks.exchange.Fixtures.assertRefused;
import static org.tubeworks.exchange.Fixtures.file;
import static org.tubeworks.exchange.Fixtures.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.Role;
import org.tubeworks.exchange.values.TimeOptions;
import org.tubeworks.model.io.StudyFiles;

class BinaryImportTest {
  private static final double[][] A = {{1, -2, 0}, {0, 3, 0}, {4, 0, 200}};
  private static final double[][] B = {{1, 0}, {0, 0}, {0, 1}};

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain.mat",
        "sparse.mat",
        "integer.mat",
        "single.mat",
        "struct.mat",
        "plain.npz",
        "fortran.npz",
        "integer.npz",
        "half.npz",
        "plain.xlsx"
      })
  void everyFormGivesTheSamePlant(String name) throws ExchangeException {
    WholeSystem system = system(file(name));
    assertEquals(Set.of(Role.A, Role.B), system.roles().keySet());
    assertArrayEquals(A, system.matrix(Role.A));
    assertArrayEquals(B, system.matrix(Role.B));
  }

  @ParameterizedTest
  @ValueSource(strings = {"full.mat", "full.npz"})
  void limitsNamesAndLoadsFollowTheirStates(String name) throws ExchangeException {
    WholeSystem system = system(file(name));
    ImportTiming timing =
        new ImportTiming(
            ImportTiming.isContinuous(system).orElseThrow(),
            ImportTiming.sampleTime(system).orElseThrow(),
            10);
    Partition partition =
        Partition.parse("p: z \"tank level\" u1; q: 1", system, new Influence(system, timing));
    assertEquals(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <tw:Study xmlns:tw="urn:tubeworks:model:1" name="s" time="discrete" sampleTime="0.5" steps="10">
          <load name="d1"/>
          <subsystem name="p" a="200 0; 0 3" b="0 1; 0 0" e="0.25; 0">
            <state name="z" min="-3" max="9" weight="3" initial="3"/>
            <state name="tank level" max="9" initial="2"/>
            <input name="u1" min="-4" max="4" weight="0.1"/>
            <input name="u2" min="-5" weight="0.1"/>
            <load name="d1"/>
          </subsystem>
          <subsystem name="q" a="1" e="0.5">
            <state name="débit" min="-1" max="9" weight="1" initial="1"/>
            <load name="d1"/>
          </subsystem>
          <coupling from="p" to="q" a="0 -2" b="1 0"/>
          <coupling from="q" to="p" a="4; 0"/>
          <controller/>
        </tw:Study>
        """,
        StudyFiles.print(PlantImport.study("s", system, timing, partition)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ss.mat|[A, B, C, D] = ssdata(sys)",
        "version-4.mat|save('plant.mat', 'A', 'B', '-v7')",
        "complex.mat|A is complex",
        "descriptor.mat|descriptor model",
        "two-models.mat|hot.A, cold.A",
        "pickled.npz|A.toarray()",
        "absent.mat|no such file"
      })
  void whatCannotBeImportedComesWithItsRemedy(String name, String words) {
    assertRefused(words, () -> system(file(name)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"big-endian.mat", "version-7.3.mat"})
  void textsLogicalEntriesAndTheLargestIntegerSurvive(String name) throws ExchangeException {
    WholeSystem system = system(file(name));
    assertArrayEquals(A, system.matrix(Role.A));
    assertArrayEquals(B, system.matrix(Role.B));
    assertEquals(List.of("débit", "tank level", "z"), system.names(Role.STATE_NAMES));
    assertEquals(0x1p64, system.value(Role.STATE_MAX, 0).orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({
    "octave-names.mat, x1 x2",
    "octave-spalloc.mat, x1 x2",
    "emoji-note.mat, a bcd",
    "repeated-entries.mat, x1 x2"
  })
  void whatOctaveAndSciPySaveIsRead(String name, String states) throws ExchangeException {
    WholeSystem system = system(file(name));
    assertEquals(0.9, system.matrix(Role.A)[0][0]);
    assertEquals(0.8, system.matrix(Role.A)[1][1]);
    assertEquals(states, String.join(" ", system.names(Role.STATE_NAMES)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"octave-6.mat", "octave-7.mat"})
  void whatFollowsATextOfOverstatedLengthIsRead(String name) throws ExchangeException {
    WholeSystem system = system(file(name));
    assertArrayEquals(A, system.matrix(Role.A));
    assertArrayEquals(B, system.matrix(Role.B));
    assertEquals(List.of("p", "q", "r"), system.names(Role.STATE_NAMES));
    assertEquals(9, system.value(Role.STATE_MAX, 0).orElseThrow());
  }

  @Test
  void aDamagedVariableIsReportedAndSparesTheOthers() throws IOException {
    byte[] bytes = Files.readAllBytes(file("octave-7.mat"));
    bytes[150] ^= 1;
    Path damaged = Files.write(folder.resolve("damaged.mat"), bytes);
    Variables variables = Variables.read(List.of(damaged), CsvOptions.DETECT);
    assertEquals(
        List.of(damaged + ": Its variable number 1 is damaged, and was left out."),
        variables.notes());
    assertArrayEquals(A, new WholeSystem(variables, Map.of()).matrix(Role.A));
  }

  @ParameterizedTest
  @ValueSource(strings = {"octave-6.mat", "octave-7.mat", "version-7.3.mat", "plain.xlsx"})
  void aFileThatIsCutShortIsRefusedSinceLimitsMayBeMissing(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(file(name));
    Path cut = Files.write(folder.resolve(name), Arrays.copyOf(bytes, bytes.length * 2 / 3));
    assertRefused("cut short", () -> system(cut));
  }

  @ParameterizedTest
  @CsvSource({
    "day.mat, room.outside",
    "version-7.3.mat, outside",
    "to-file.mat, 'ans(2,:)'",
    "day.npz, outside",
    "day.npy, 'day(:,2)'",
    "times.xlsx, outside",
    "iso-dates.xlsx, outside"
  })
  void everyFormGivesTheSameProfile(String name, String column) throws ExchangeException {
    assertEquals("0 1.5; 3600 -2; 7200 3", Fixtures.profile(file(name), column));
  }

  @Test
  void aWorkbookOffersItsVisibleSheetsWithNumbers() throws ExchangeException {
    ProfileTable table = new ProfileTable(file("times.xlsx"), CsvOptions.DETECT, "Split");
    assertEquals(List.of("Dates", "Split"), table.sheets());
    assertEquals(
        "Times from \"Date\" + \"Time\": 30 Jan 2025 23:00 to 31 Jan 2025 01:00",
        new ProfileImport(table, TimeOptions.DETECT, Fixtures.SECONDS, Map.of()).describeTimes());
    assertEquals("1.125", Fixtures.profile(file("iso-dates.xlsx"), "stored"));
    assertEquals("0 5.5; 3600 6.5; 7200 7.5; 10800 8.5", Fixtures.profile(file("day.xlsx"), "2"));
  }

  @ParameterizedTest
  @CsvSource({
    "day.mat, room.short, 2 values for 3 times",
    "iso-dates.xlsx, 3, 'sheet Sheet, cell C2: \"=1+1\" is not a number'",
    "iso-dates.xlsx, typed as text, decimals or thousands",
    "plain.mat, 2, No variable is named t or time",
    "ss.mat, 2, no times with values"
  })
  void aFaultyProfileIsLocated(String name, String column, String words) {
    assertRefused(words, () -> Fixtures.profile(file(name), column));
  }

  @Test
  void theIdentityOfADescriptorModelIsNoLoadMatrix() throws ExchangeException {
    WholeSystem system = system(file("descriptor-identity.mat"));
    assertEquals(Set.of(Role.A, Role.B, Role.C, Role.D), system.roles().keySet());
    assertArrayEquals(B, system.matrix(Role.D));
  }

  @Test
  void theOtherMatricesComeFromTheStructOfTheChosenA() throws ExchangeException {
    Variables variables = Variables.read(List.of(file("two-models.mat")), CsvOptions.DETECT);
    assertEquals(
        Map.of(Role.A, "cold.A", Role.B, "cold.B"), variables.assign(Map.of(Role.A, "cold.A")));
    assertRefused(
        "Did you mean \"cold.A\"?", () -> new WholeSystem(variables, Map.of(Role.A, "kold.A")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sparse.mat",
        "struct.mat",
        "full.mat",
        "full.npz",
        "octave-6.mat",
        "version-7.3.mat"
      })
  void aMutatedFileGivesAPlantOrAMessage(String name) throws IOException {
    byte[] clean = Files.readAllBytes(file(name));
    Random random = new Random(6);
    int refused = 0;
    for (int i = 0; i < 400; i++) {
      byte[] bytes =
          Arrays.copyOf(clean, i % 10 == 0 ? 1 + random.nextInt(clean.length) : clean.length);
      // Values near 0 and 255 make likely type codes, and sizes that are just off or negative.
      bytes[random.nextInt(bytes.length)] =
          (byte) (random.nextBoolean() ? random.nextInt(4) : -1 - random.nextInt(4));
      try {
        assertTrue(system(Files.write(folder.resolve(i + name), bytes)).states() > 0);
      } catch (ExchangeException e) {
        assertFalse(e.getMessage().contains("Exception"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 40, "damage must be noticed: " + refused);
  }
}
