package org.tubeworks.exchange;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.function.Executable;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.Mission;
import org.tubeworks.exchange.values.TimeOptions;
import org.tubeworks.model.StudyFactory;
import org.tubeworks.model.StudyPackage;

/** The files in fixtures, most of which its scripts wrote, and the examples. */
final class Fixtures {
  static final Path ROOT = Path.of(System.getProperty("tubeworks.root"));

  static final Mission SECONDS = new Mission(TimeOptions.Count.S, 21_600);
  static final ProfileTarget TARGET =
      new ProfileTarget(StudyFactory.eINSTANCE.createLoad(), StudyPackage.Literals.LOAD__PROFILE);

  private Fixtures() {}

  static Path file(String name) {
    return ROOT.resolve("bundles/org.tubeworks.exchange/fixtures").resolve(name);
  }

  static WholeSystem system(Path... files) throws ExchangeException {
    return new WholeSystem(Variables.read(List.of(files), CsvOptions.DETECT), Map.of());
  }

  /** The profile in a column, for a study of six hours that counts in seconds. */
  static String profile(Path file, String column) throws ExchangeException {
    return imported(file, column, TimeOptions.DETECT, SECONDS).profile(TARGET).print();
  }

  static ProfileImport imported(Path file, String column, TimeOptions options, Mission mission)
      throws ExchangeException {
    ProfileTable table = new ProfileTable(file, CsvOptions.DETECT, null);
    return new ProfileImport(table, options, mission, Map.of(TARGET, table.column(column)));
  }

  static void assertRefused(String words, Executable action) {
    String message = assertThrows(ExchangeException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }
}
