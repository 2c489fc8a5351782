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
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
        "descriptor-identity.mat",
        "plain.npz",
        "fortran.npz",
        "integer.npz"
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
    Timing timing =
        new Timing(
            Timing.isContinuous(system).orElseThrow(), Timing.sampleTime(system).orElseThrow(), 10);
    Partition partition =
        Partition.parse("p: z \"tank level\" u1; q: 1", system, new Influence(system, timing));
    assertEquals(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <tw:Study xmlns:tw="urn:tubeworks:model:1" name="s" time="discrete" sampleTime="0.5" steps="10">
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
        "ss.mat|[A, B] = ssdata(sys)",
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

  @Test
  void versionSevenThreeNamesTheCommandThatSavesAReadableFile() throws IOException {
    Path file =
        Files.writeString(folder.resolve("new.mat"), "MATLAB 7.3 MAT-file, HDF5 schema 1.00");
    assertRefused("7.3 (HDF5)", () -> system(file));
    assertRefused("'-v7')", () -> system(file));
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
  @ValueSource(strings = {"sparse.mat", "struct.mat", "full.mat", "full.npz"})
  @Timeout(120)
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
