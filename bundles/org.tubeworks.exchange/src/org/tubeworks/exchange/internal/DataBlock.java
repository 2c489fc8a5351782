package org.tubeworks.exchange.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tubeworks.exchange.internal.CsvSplitter.Row;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.TextException;

/** The block of data in a CSV file or a sheet, without the titles above and the notes below. */
final class DataBlock implements Table {
  private static final Pattern UNIT =
      Pattern.compile("(?i)[\\[(].*[\\])]|[^\\p{L}\\d]+|\u00b0.*|s|sec|seconds|min");

  /** The most rows above a header that may hold numbers. */
  private static final int LONGEST_PREAMBLE = 200;

  private final BiFunction<Integer, Integer, String> places;
  private final char separator;
  private final List<Row> data;
  private final int width;
  private final CsvNumbers numbers;
  private List<String> header = List.of();
  private List<String> units = List.of();

  private DataBlock(
      List<Row> rows,
      BiFunction<Integer, Integer, String> places,
      char separator,
      CsvOptions.Decimal decimal) {
    this.places = places;
    this.separator = separator;
    int last = rows.size() - 1;
    while (!isData(rows.get(last))) {
      last--;
    }
    int first = firstData(rows, last);
    data = rows.subList(first, last + 1).stream().filter(row -> !isComment(row)).toList();
    width = data.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    rows.subList(0, first).forEach(this::considerAsHeader);
    numbers =
        CsvNumbers.of(data.stream().flatMap(Row::typed), width == 1 ? '\t' : separator, decimal);
  }

  /** Finds the separator, the header, the data and the decimal mark. */
  static DataBlock ofCsv(Path file, String text, CsvOptions.Decimal decimal)
      throws ExchangeException {
    char separator = CsvSplitter.separator(text, decimal);
    return ofRows(file, CsvSplitter.split(file, text, separator), separator, decimal);
  }

  static DataBlock ofRows(Path file, List<Row> rows, char separator, CsvOptions.Decimal decimal)
      throws ExchangeException {
    if (!hasData(rows)) {
      throw new ExchangeException(
          file + ":1", "There are no numbers. Part them by commas, semicolons, tabs or spaces.");
    }
    return new DataBlock(
        rows, (line, column) -> file + ":" + line + ", column " + (column + 1), separator, decimal);
  }

  /**
   * Takes rows that have data.
   *
   * @param places names a cell by the row's number and the column's index
   */
  static DataBlock ofCells(
      List<Row> rows, BiFunction<Integer, Integer, String> places, CsvOptions.Decimal decimal) {
    // As between semicolons, either mark may part thousands in a number that was typed as text.
    return new DataBlock(rows, places, ';', decimal);
  }

  static boolean hasData(List<Row> rows) {
    return rows.stream().anyMatch(DataBlock::isData);
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public String unit(int column) {
    return column < units.size() ? units.get(column) : "";
  }

  @Override
  public int width() {
    return Math.max(width, header.size());
  }

  /** The number of columns up to the last that holds anything below the header. */
  int dataWidth() {
    return width;
  }

  @Override
  public int height(int column) {
    return data.size();
  }

  @Override
  public String cell(int row, int column) {
    return data.get(row).cell(column);
  }

  @Override
  public double number(int row, int column) throws ExchangeException {
    try {
      String cell = cell(row, column);
      return data.get(row).stored().get(column) && CsvNumbers.looksNumeric(cell)
          ? NumberText.parse(cell)
          : numbers.parse(cell);
    } catch (TextException e) {
      throw fault(row, column, e.getMessage());
    }
  }

  @Override
  public ExchangeException fault(int row, int column, String message) {
    return new ExchangeException(places.apply(data.get(row).line(), column), message);
  }

  /** Whether each line may also be a single number with a decimal comma, as "0,5" may. */
  boolean mayBeOneColumn() {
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
  private static int firstData(List<Row> rows, int last) {
    int first = endOfPreamble(rows, last);
    for (int i = first; i <= last; i++) {
      Row row = rows.get(i);
      if (!isData(row)) {
        first = i + 1;
      } else if (i == last
          || !(isTitle(row, rows.get(last)) || isDateAboveHeader(row, rows.get(i + 1)))) {
        break;
      } else if (row.cells().size() < rows.get(last).cells().size()
          || TimeHeadings.isTime(row.cell(0))) {
        first = i + 1;
      }
    }
    return isCountingHeader(rows, first) ? first + 1 : first;
  }

  /**
   * The place of a header that has other numbers above it, such as a station's; else 0. Rows that
   * look like the data below are data too, and words in their midst are a fault.
   */
  private static int endOfPreamble(List<Row> rows, int last) {
    List<BitSet> above = new ArrayList<>();
    boolean headed = false;
    for (int i = 0; i < Math.min(last, LONGEST_PREAMBLE); i++) {
      Row row = rows.get(i);
      if (isData(row)) {
        above.add(values(row));
      } else if (row.cells().size() >= Math.max(2, rows.get(last).cells().size())
          && !isComment(row)) {
        boolean timed = row.cells().stream().anyMatch(TimeHeadings::isTime);
        Row below = rows.stream().skip(i).filter(DataBlock::isData).findFirst().orElseThrow();
        if (!above.isEmpty()
            && !headed
            && (timed || (!above.contains(values(below)) && above.size() <= last - i))) {
          return i;
        }
        headed |= timed;
      }
    }
    return 0;
  }

  private static BitSet values(Row row) {
    BitSet values = new BitSet();
    for (int j = 0; j < row.cells().size(); j++) {
      values.set(j, CsvNumbers.looksNumeric(row.cell(j)) || Stamp.looksLike(row.cell(j)));
    }
    return values;
  }

  /** Whether a row starts with words or with a date where the data do not. */
  private static boolean isTitle(Row row, Row data) {
    if (Stamp.looksLike(row.cell(0))) {
      return !Stamp.looksLike(data.cell(0));
    }
    return (row.cell(0).matches("\\p{L}{2}.*") || TimeHeadings.isTime(row.cell(0)))
        && !CsvNumbers.looksNumeric(row.cell(0))
        && (data.cell(0).matches("[^\\p{L}].*") || Stamp.looksLike(data.cell(0)));
  }

  private static boolean isDateAboveHeader(Row row, Row next) {
    return row.cells().size() == 1 && Stamp.looksLike(row.cell(0)) && !isData(next);
  }

  /** Whether this is ",0,1,2", which pandas writes above a table without names. */
  private static boolean isCountingHeader(List<Row> rows, int index) {
    List<String> cells = rows.get(index).cells();
    return index + 1 < rows.size()
        && isData(rows.get(index + 1))
        && rows.get(index + 1).cell(0).equals("0")
        && cells.get(0).isEmpty()
        && IntStream.range(1, cells.size())
            .allMatch(j -> cells.get(j).equals(Integer.toString(j - 1)));
  }

  /** The last full row above the data is the header, unless it gives the units of another. */
  private void considerAsHeader(Row row) {
    List<String> cells = new ArrayList<>(row.cells());
    cells.set(0, cells.get(0).replaceFirst("^[#%]\\s*", ""));
    if (separator == ' ' && cells.get(0).isEmpty()) {
      cells.remove(0);
    }
    boolean timed = cells.stream().anyMatch(TimeHeadings::isTime);
    boolean timeUnit =
        IntStream.range(0, Math.min(cells.size(), header.size()))
            .anyMatch(
                j ->
                    TimeHeadings.isTime(header.get(j))
                        && (TimeHeadings.unitIn(cells.get(j)).isPresent()
                            || TimeHeadings.isPattern(cells.get(j))));
    if (!header.isEmpty()
        && !timed
        && (timeUnit || cells.stream().anyMatch(UNIT.asMatchPredicate()))) {
      units = List.copyOf(cells);
    } else if (cells.size() >= width) {
      header = List.copyOf(cells);
      units = List.of();
    }
  }

  private static boolean isData(Row row) {
    return !isComment(row)
        && (row.cells().stream().anyMatch(CsvNumbers::looksNumeric)
            || row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .limit(1)
                .anyMatch(Stamp::looksLike));
  }

  private static boolean isComment(Row row) {
    String first = row.cell(0);
    return (first.startsWith("#") || first.startsWith("%"))
        && first.matches("(?s)(#(?![A-Z/]+[!?0]|N/A)|%).*");
  }
}
