package org.tubeworks.model.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts the text of a matrix into rows of cells, and settles what its commas mean. */
final class MatrixCells {
  private static final Pattern CONTINUATION = Pattern.compile("\\.\\.\\.[ \\t]*+\\n");
  private static final Pattern NESTED = Pattern.compile("\\[\\s*+\\[");
  private static final Pattern INNER_ROW = Pattern.compile("\\G[\\s,;]*+\\[([^\\[\\]]*+)\\]");
  private static final Pattern COMMA = Pattern.compile(",");
  private static final Pattern BLANKS = Pattern.compile("\\s++");
  private static final Pattern TIGHT_COMMA = Pattern.compile("\\d,\\d");
  private static final Pattern LOOSE_COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)|,\\d++,");
  private static final Pattern BLANK_BETWEEN_NUMBERS = Pattern.compile("\\d[ \\t]++[-+\\d]");
  private static final Pattern MAYBE_THOUSANDS =
      Pattern.compile("(?<![\\d,])[1-9]\\d{0,2},\\d{3}(?![\\deE])");

  private MatrixCells() {}

  static List<List<String>> split(String text) throws TextException {
    if (NESTED.matcher(text).lookingAt()) {
      return nestedRows(text);
    }
    String body = CONTINUATION.matcher(text).replaceAll(" ");
    boolean bracketed = body.startsWith("[") && body.endsWith("]");
    if (bracketed) {
      body = body.substring(1, body.length() - 1);
    }
    if (body.indexOf('[') >= 0 || body.indexOf(']') >= 0) {
      throw unmatchedBrackets();
    }
    List<String> lines = body.lines().filter(line -> !line.isBlank()).toList();
    if (!bracketed && isTable(lines, ";")) {
      return table(withDecimalPoints(body), ";");
    }
    if (TIGHT_COMMA.matcher(body).find() && BLANK_BETWEEN_NUMBERS.matcher(body).find()) {
      body = withDecimalPoints(body);
    }
    if (!bracketed && isTable(lines, "\t") && !body.contains(";") && !body.contains(",")) {
      List<List<String>> table = table(body, "\t");
      // Tabs that indent every line are layout; any other empty cell is a hole in the matrix.
      if (table.stream().anyMatch(row -> !row.get(0).isEmpty())
          && table.stream().anyMatch(row -> !row.get(row.size() - 1).isEmpty())) {
        return table;
      }
    }
    List<List<String>> rows = rows(body.split("[;\\n]"));
    if (isRagged(rows) && body.contains(";")) {
      List<List<String>> unwrapped = rows(body.split(";"));
      return isRagged(unwrapped) ? rows : unwrapped;
    }
    return rows;
  }

  /** NumPy's form, where only the inner brackets end a row. */
  private static List<List<String>> nestedRows(String text) throws TextException {
    if (text.contains("...")) {
      throw new TextException(
          "NumPy left out part of this matrix (...).", "Copy the output of A.tolist() instead.");
    }
    List<List<String>> rows = new ArrayList<>();
    String inner = text.substring(1);
    Matcher row = INNER_ROW.matcher(inner);
    int end = 0;
    while (row.find()) {
      rows.add(cells(row.group(1)));
      end = row.end();
    }
    if (!inner.substring(end).matches("[\\s,;]*+\\]")) {
      throw unmatchedBrackets();
    }
    return rows.stream().allMatch(List::isEmpty) ? List.of() : rows;
  }

  /** Whether each of several lines has the same number of cells, with one word at most in each. */
  private static boolean isTable(List<String> lines, String separator) {
    if (lines.size() < 2) {
      return false;
    }
    int width = lines.get(0).split(separator, -1).length;
    for (String line : lines) {
      String[] cells = line.split(separator, -1);
      if (width < 2
          || cells.length != width
          || (separator.equals(";") && cells[width - 1].isBlank())
          || Arrays.stream(cells).anyMatch(cell -> BLANKS.matcher(cell.strip()).find())) {
        return false;
      }
    }
    return true;
  }

  private static List<List<String>> table(String body, String separator) {
    return body.lines()
        .filter(line -> !line.isBlank())
        .map(line -> Arrays.stream(line.split(separator, -1)).map(String::strip).toList())
        .toList();
  }

  /** For text whose cells are parted by something other than commas. */
  private static String withDecimalPoints(String body) throws TextException {
    if (!body.contains(",")) {
      return body;
    }
    if (body.contains(".") || LOOSE_COMMA.matcher(body).find()) {
      throw new TextException(
          "The commas are ambiguous: they may part numbers, or mark decimals or thousands.",
          "Use a decimal point, and either spaces or commas between all numbers.");
    }
    if (!MAYBE_THOUSANDS.matcher(body).replaceAll("").contains(",")) {
      throw new TextException(
          "The commas are ambiguous: they may mark decimals or thousands.",
          "Use a decimal point and no thousands separator.");
    }
    return body.replace(',', '.');
  }

  private static List<List<String>> rows(String[] lines) {
    return Arrays.stream(lines).map(MatrixCells::cells).filter(row -> !row.isEmpty()).toList();
  }

  /** Two commas in a row give an empty cell, which is then reported as a missing number. */
  private static List<String> cells(String row) {
    List<String> cells = new ArrayList<>();
    String stripped = row.strip();
    if (!stripped.isEmpty()) {
      for (String part : COMMA.split(stripped)) {
        Collections.addAll(cells, BLANKS.split(part.strip()));
      }
    }
    return cells;
  }

  private static boolean isRagged(List<List<String>> rows) {
    return rows.stream().anyMatch(row -> row.size() != rows.get(0).size());
  }

  private static TextException unmatchedBrackets() {
    return new TextException(
        "The brackets do not enclose a matrix.", "Write [1 2; 3 4] or [[1, 2], [3, 4]].");
  }
}
