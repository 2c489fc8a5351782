package org.tubeworks.exchange.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tubeworks.exchange.CsvOptions;
import org.tubeworks.exchange.ExchangeException;
import org.tubeworks.exchange.internal.CsvRows.Row;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.TextException;

/** The block of data in a CSV file, without the titles above it and the notes below it. */
public final class CsvTable {
  private static final Pattern UNIT =
      Pattern.compile("(?i)[\\[(].*[\\])]|[^\\p{L}\\d]+|\u00b0.*|s|sec|seconds|min");

  private final Path file;
  private final char separator;
  private final List<Row> data;
  private final List<String> header;
  private final int width;
  private final CsvNumbers numbers;

  /** Finds the separator, the header, the data and the decimal mark. */
  public CsvTable(Path file, String text, CsvOptions.Decimal decimal) throws ExchangeException {
    this.file = file;
    separator = CsvRows.separator(text, decimal);
    List<Row> rows = CsvRows.split(file, text, separator);
    List<Row> numeric = rows.stream().filter(CsvTable::isData).toList();
    if (numeric.isEmpty()) {
      throw new ExchangeException(
          file + ":1", "There are no numbers. Part them by commas, semicolons, tabs or spaces.");
    }
    int first = firstData(rows, numeric);
    data =
        rows.subList(first, rows.indexOf(numeric.get(numeric.size() - 1)) + 1).stream()
            .filter(row -> !isComment(row))
            .toList();
    width = data.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    header = header(rows.subList(0, first));
    numbers =
        CsvNumbers.of(
            data.stream().flatMap(row -> row.cells().stream()),
            width == 1 ? '\t' : separator,
            decimal);
  }

  /** The headings of the columns; none if the file has no header. */
  public List<String> header() {
    return header;
  }

  /** The number of columns. */
  public int width() {
    return Math.max(width, header.size());
  }

  /** The number of columns up to the last that holds anything below the header. */
  int dataWidth() {
    return width;
  }

  /** The number of rows of data. */
  public int height() {
    return data.size();
  }

  /** The text of a cell; empty if the row ends before it. */
  public String cell(int row, int column) {
    return data.get(row).cell(column);
  }

  /** The number in a cell. */
  public double number(int row, int column) throws ExchangeException {
    try {
      return numbers.parse(cell(row, column));
    } catch (TextException e) {
      throw fault(row, column, e.getMessage());
    }
  }

  /** An error that names the line and the column of a cell. */
  public ExchangeException fault(int row, int column, String message) {
    return new ExchangeException(
        file + ":" + data.get(row).line() + ", column " + (column + 1), message);
  }

  /** Whether each line may also be a single number with a decimal comma, as "0,5" may. */
  public boolean mayBeOneColumn() {
    return separator == ','
        && width == 2
        && header.isEmpty()
        && data.stream()
            .allMatch(
                row ->
                    NumberText.plain(String.join(",", row.cells()))
                        .matches("[+-]?\\d+(,\\d+([eE][+-]?\\d+)?)?"));
  }

  /** The first row with numbers that is not a title such as "Exported;2024". */
  private static int firstData(List<Row> rows, List<Row> numeric) {
    Row last = numeric.get(numeric.size() - 1);
    int first = rows.indexOf(numeric.get(0));
    for (int i = first; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (!isData(row)) {
        first = i + 1;
      } else if (row == last || !(isTitle(row, last) || isDateAboveHeader(row, rows.get(i + 1)))) {
        break;
      } else if (row.cells().size() < last.cells().size()) {
        first = i + 1;
      }
    }
    return isCountingHeader(rows, first) ? first + 1 : first;
  }

  /** Whether a row starts with words or with a date where the data do not. */
  private static boolean isTitle(Row row, Row data) {
    if (CsvTimes.looksLikeTime(row.cell(0))) {
      return !CsvTimes.looksLikeTime(data.cell(0));
    }
    return row.cell(0).matches("\\p{L}{2}.*")
        && !CsvNumbers.looksNumeric(row.cell(0))
        && data.cell(0).matches("[^\\p{L}].*");
  }

  private static boolean isDateAboveHeader(Row row, Row next) {
    return row.cells().size() == 1 && CsvTimes.looksLikeTime(row.cell(0)) && !isData(next);
  }

  /** Whether this is ",0,1,2", which pandas writes above a table without names. */
  private static boolean isCountingHeader(List<Row> rows, int index) {
    List<String> cells = rows.get(index).cells();
    return index + 1 < rows.size()
        && rows.get(index + 1).cell(0).equals("0")
        && cells.get(0).isEmpty()
        && IntStream.range(1, cells.size())
            .allMatch(j -> cells.get(j).equals(Integer.toString(j - 1)));
  }

  private List<String> header(List<Row> above) {
    List<String> found = List.of();
    for (Row row : above) {
      List<String> cells = new ArrayList<>(row.cells());
      cells.set(0, cells.get(0).replaceFirst("^[#%]\\s*", ""));
      if (separator == ' ' && cells.get(0).isEmpty()) {
        cells.remove(0);
      }
      boolean units = !found.isEmpty() && cells.stream().anyMatch(UNIT.asMatchPredicate());
      if (cells.size() >= width && !units) {
        found = List.copyOf(cells);
      }
    }
    return found;
  }

  private static boolean isData(Row row) {
    return !isComment(row)
        && (row.cells().stream().anyMatch(CsvNumbers::looksNumeric)
            || CsvTimes.looksLikeTime(row.cell(0)));
  }

  private static boolean isComment(Row row) {
    return row.cell(0).matches("(?s)(#(?![A-Z/]+[!?0]|N/A)|%).*");
  }
}
