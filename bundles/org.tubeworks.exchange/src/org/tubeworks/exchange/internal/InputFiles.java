package org.tubeworks.exchange.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.files.WholeFiles;
import org.tubeworks.model.io.DecodedText;

/** Reads the files of an import within the stated limits. */
public final class InputFiles {
  /** The most bytes in a binary file, before and after decompression. */
  static final int MAX_BYTES = 512 << 20;

  /** The most bytes in a text file. */
  static final int MAX_TEXT_BYTES = 64 << 20;

  /** The deepest nesting of structs and cells. */
  static final int MAX_NESTING = 32;

  private static final String OLD_OFFICE = "\u00d0\u00cf\u0011\u00e0";

  private interface Reading<S, T> {
    T of(S content) throws ExchangeException;
  }

  private InputFiles() {}

  /** The variables of a file, whose kind is told from its content. */
  public static Map<String, Variable> variables(Path file, CsvOptions options, List<String> notes)
      throws ExchangeException {
    return read(
        file,
        options,
        notes,
        arrays -> arrays,
        workbook -> workbook.variables(stem(file)),
        text -> Map.of(stem(file), CsvMatrix.read(file, text, options)));
  }

  /** The tables of a file: one for each sheet of a workbook, and otherwise one without a name. */
  public static Map<String, Table> tables(Path file, CsvOptions options, List<String> notes)
      throws ExchangeException {
    return read(
        file,
        options,
        notes,
        arrays -> Map.of("", new ArrayTable(file, arrays)),
        Workbook::tables,
        text -> Map.of("", WeatherTable.orPlain(file, text, options.decimal())));
  }

  private static <T> T read(
      Path file,
      CsvOptions options,
      List<String> notes,
      Reading<Map<String, Variable>, T> ofArrays,
      Reading<Workbook, T> ofWorkbook,
      Reading<String, T> ofText)
      throws ExchangeException {
    try {
      byte[] bytes = bytes(file, MAX_BYTES);
      String head = new String(bytes, 0, Math.min(bytes.length, 128), StandardCharsets.ISO_8859_1);
      if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
        Map<String, byte[]> parts = Archive.read(file);
        return Workbook.isOne(parts)
            ? ofWorkbook.of(new Workbook(file, parts, options.decimal()))
            : ofArrays.of(NpyReader.readAll(file, parts));
      }
      if (head.startsWith(NpyReader.MAGIC)) {
        return ofArrays.of(Map.of(stem(file), NpyReader.read(bytes, file.toString())));
      }
      if (head.startsWith("MATLAB 7")) {
        return ofArrays.of(Mat73Reader.read(file, bytes));
      }
      if (head.startsWith("MATLAB 5")
          || file.toString().toLowerCase(Locale.ROOT).endsWith(".mat")) {
        return ofArrays.of(Mat5Reader.read(file, head, bytes, notes));
      }
      if (head.startsWith(OLD_OFFICE)) {
        throw new ExchangeException(
            file, "This is an old .xls workbook, or one with a password. Save it as plain .xlsx.");
      }
      return ofText.of(text(file, bytes, options, notes));
    } catch (OutOfMemoryError e) {
      // A damaged header can ask a library for an array of any size.
      throw new ExchangeException(
          file, "It is damaged, or too large for the memory. Save only what the import needs.");
    }
  }

  private static String stem(Path file) {
    return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
  }

  static ExchangeException tooLarge(Path file, int limit) {
    return new ExchangeException(
        file,
        "It holds more than "
            + (limit >> 20)
            + " MB, the limit for an import. Save only what the import needs.");
  }

  private static String text(Path file, byte[] bytes, CsvOptions options, List<String> notes)
      throws ExchangeException {
    if (bytes.length > MAX_TEXT_BYTES) {
      throw tooLarge(file, MAX_TEXT_BYTES);
    }
    DecodedText decoded = DecodedText.of(bytes, options.codePage());
    if (decoded.text().indexOf(0) >= 0) {
      throw new ExchangeException(file, "This is not a text file. Save the table as CSV or .xlsx.");
    }
    if (decoded.assumed()) {
      notes.add(
          file
              + " is not Unicode and was read as Windows-1252. If names look wrong, save it as"
              + " UTF-8 or name its encoding.");
    }
    return decoded.text();
  }

  private static byte[] bytes(Path file, int limit) throws ExchangeException {
    if (file.toFile().length() > limit) {
      throw tooLarge(file, limit);
    }
    try {
      return WholeFiles.read(file, limit);
    } catch (IOException e) {
      throw new ExchangeException(file, "It cannot be read: " + WholeFiles.reason(e) + ".");
    }
  }
}
