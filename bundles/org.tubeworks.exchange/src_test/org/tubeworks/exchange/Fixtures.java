package org.tubeworks.exchange;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.function.Executable;

/** The files that fixtures/make_fixtures.py wrote, and the examples. */
final class Fixtures {
  static final Path ROOT = Path.of(System.getProperty("tubeworks.root"));

  private Fixtures() {}

  static Path file(String name) {
    return ROOT.resolve("bundles/org.tubeworks.exchange/fixtures").resolve(name);
  }

  static WholeSystem system(Path... files) throws ExchangeException {
    return new WholeSystem(Variables.read(List.of(files), CsvOptions.DETECT), Map.of());
  }

  static void assertRefused(String words, Executable action) {
    String message = assertThrows(ExchangeException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }
}
