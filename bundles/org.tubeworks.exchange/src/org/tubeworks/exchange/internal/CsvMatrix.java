package org.tubeworks.exchange.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.model.text.MatrixText;
import org.tubeworks.model.text.TextException;

/** A text file or a sheet as one matrix, with the names in its header and its first column. */
final class CsvMatrix {
  private static final Pattern BRACKETED =
      Pattern.compile(
          "(?m)^\\s*+([\\w.]++\\s*+=\\s*+)?+([\\w.]++\\()?+\\[[\\s\\[]*+[-+.\\d\u2212]");

  private CsvMatrix() {}

  static Variable read(Path file, String text, CsvOptions options) throws ExchangeException {
    if (text.indexOf('[') >= 0 && BRACKETED.matcher(text).find()) {
      try {
        return Variable.Numbers.of(MatrixText.parse(text));
      } catch (TextException e) {
        throw new ExchangeException(file, e.getMessage());
      }
    }
    DataBlock table = DataBlock.ofCsv(file, text, options.decimal());
    if (options.decimal() != CsvOptions.Decimal.DETECT || !table.mayBeOneColumn()) {
      return numbers(table, null);
    }
    Variable.Numbers column = numbers(DataBlock.ofCsv(file, text, CsvOptions.Decimal.COMMA), null);
    boolean ragged = IntStream.range(0, table.height(0)).anyMatch(i -> table.cell(i, 1).isEmpty());
    return ragged ? column : numbers(table, column);
  }

  static Variable.Numbers numbers(DataBlock table, Variable.Numbers otherReading)
      throws ExchangeException {
    List<String> header = table.header();
    int width = table.dataWidth();

    int first = 0;
    while (first < width - 1
        && isBlank(table, first)
        && (header.isEmpty() || header.get(first).isEmpty())) {
      first++;
    }
    List<String> labels = column(table, first);
    boolean counted = !header.isEmpty() && header.get(first).isEmpty();
    if (first < width - 1
        && (counted
            || labels.stream()
                .noneMatch(label -> label.isEmpty() || CsvNumbers.looksNumeric(label)))) {
      first++;
    } else {
      labels = List.of();
    }
    double[][] rows = new double[table.height(0)][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[width - first];
      for (int j = first; j < width; j++) {
        rows[i][j - first] = table.number(i, j);
      }
    }
    // The line above a single column is as likely a title as a name.
    List<String> headings =
        header.size() != width || width == 1 ? List.of() : header.subList(first, width);
    return new Variable.Numbers(
        rows.length, width - first, () -> rows, names(labels), names(headings), otherReading);
  }

  private static List<String> names(List<String> labels) {
    return labels.stream().anyMatch(CsvNumbers::looksNumeric) ? List.of() : labels;
  }

  private static boolean isBlank(DataBlock table, int column) {
    return IntStream.range(0, table.height(0)).allMatch(i -> table.cell(i, column).isEmpty());
  }

  private static List<String> column(DataBlock table, int column) {
    return IntStream.range(0, table.height(0)).mapToObj(i -> table.cell(i, column)).toList();
  }
}
