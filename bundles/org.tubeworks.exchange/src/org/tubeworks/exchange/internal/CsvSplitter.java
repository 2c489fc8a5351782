package org.tubeworks.exchange.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.ExchangeException;

/** Cuts text into rows of cells, at whichever separator brings out the most numbers. */
final class CsvSplitter {
  /** In order of preference: "0,5;1,5" has two numbers whether cut at commas or at semicolons. */
  private static final String SEPARATORS = "\t;|, ";

  private static final Pattern HINT = Pattern.compile("\"?sep=(.)\"?\\R");
  private static final int SAMPLE_ROWS = 200;

  /**
   * The cells of a line that is not blank, without the empty ones at its end.
   *
   * @param stored the cells that a workbook holds as numbers, whose marks are in no doubt
   */
  record Row(int line, List<String> cells, BitSet stored) {
    Row(int line, List<String> cells) {
      this(line, cells, new BitSet(0));
    }

    Stream<String> typed() {
      return IntStream.range(0, cells.size()).filter(j -> !stored.get(j)).mapToObj(cells::get);
    }

    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  private CsvSplitter() {}

  /** The separator that the text names, or else the best one that the decimal mark leaves. */
  static char separator(String text, CsvOptions.Decimal decimal) {
    Matcher hint = HINT.matcher(text);
    if (hint.lookingAt() && SEPARATORS.contains(hint.group(1))) {
      return hint.group(1).charAt(0);
    }
    char best = ';';
    long most = 0;
    for (char separator : SEPARATORS.toCharArray()) {
      if (separator == ',' && decimal == CsvOptions.Decimal.COMMA && !text.contains("\",")) {
        continue;
      }
      long numbers =
          text.lines()
              .filter(line -> !line.isBlank())
              .limit(SAMPLE_ROWS)
              .mapToLong(line -> numbers(line, separator))
              .sum();
      if (numbers > most) {
        most = numbers;
        best = separator;
      }
    }
    return best;
  }

  static List<Row> split(Path file, String text, char separator) throws ExchangeException {
    List<Row> rows = new ArrayList<>();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format(separator))) {
      for (CSVRecord record : parser) {
        List<String> cells = cells(record, separator);
        if (!cells.isEmpty()) {
          rows.add(new Row(line, cells));
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new ExchangeException(
          file + ":" + line, "A quote is never closed. Close or remove it.");
    }
    return rows;
  }

  /** Spaces part cells only in lines that have nothing but numbers and times: names hold them. */
  private static long numbers(String line, char separator) {
    try (CSVParser parser = CSVParser.parse(line, format(separator))) {
      List<String> cells = cells(parser.iterator().next(), separator);
      long numbers = cells.stream().filter(CsvNumbers::looksNumeric).count();
      boolean words =
          separator == ' '
              && numbers + cells.stream().filter(Stamp::looksLike).count() < cells.size();
      return words ? 0 : numbers;
    } catch (IOException | UncheckedIOException openQuote) {
      return 0;
    }
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setTrailingData(true)
        .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
        .get();
  }

  private static List<String> cells(CSVRecord record, char separator) {
    List<String> cells = new ArrayList<>(record.size());
    for (String cell : record) {
      String bare = cell.replace('\u00a0', ' ').strip();
      if (separator != ' ' || !bare.isEmpty()) {
        cells.add(
            cell.indexOf('\u00a0') < 0 ? bare : cell.strip().replaceAll("^\u00a0+|\u00a0+$", ""));
      }
    }
    return trimmed(cells);
  }

  /** The same list without the empty cells at its end. */
  static List<String> trimmed(List<String> cells) {
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
