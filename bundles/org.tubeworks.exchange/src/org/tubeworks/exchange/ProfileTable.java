package org.tubeworks.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.tubeworks.exchange.internal.InputFiles;
import org.tubeworks.exchange.internal.Table;
import org.tubeworks.exchange.internal.TimeColumns;
import org.tubeworks.exchange.internal.TimeHeadings;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.model.text.Words;

/** A file with times and columns of values, from which profiles are taken. */
public final class ProfileTable {
  /** From the strictest to the most lenient, given a heading and a name. */
  private static final List<BiPredicate<String, String>> SPELLINGS =
      List.of(
          String::equals,
          String::equalsIgnoreCase,
          (heading, name) -> TimeHeadings.withoutUnit(heading).equalsIgnoreCase(name));

  private final Path file;
  private final Table table;
  private final List<String> sheets;
  private final List<String> notes = new ArrayList<>();

  /**
   * Reads the file; its cells are checked when a profile is taken from them.
   *
   * @param sheet the name of a workbook's sheet; null for the first with numbers
   */
  public ProfileTable(Path file, CsvOptions options, String sheet) throws ExchangeException {
    this.file = file;
    Map<String, Table> tables = InputFiles.tables(file, options, notes);
    sheets = tables.containsKey("") ? List.of() : List.copyOf(tables.keySet());
    if (sheet != null && !sheets.contains(sheet)) {
      throw new ExchangeException(
          file,
          "It has no sheet "
              + Words.quote(sheet)
              + " with numbers. "
              + Words.suggest(sheet, sheets));
    }
    if (sheet == null && sheets.size() > 1) {
      notes.add(
          "The sheet "
              + Words.quote(sheets.get(0))
              + " was read. You can choose another (--sheet): "
              + Words.list(sheets.subList(1, sheets.size()))
              + ".");
    }
    table = sheet == null ? tables.values().iterator().next() : tables.get(sheet);
    if (table.width() < 2) {
      throw new ExchangeException(
          file, "There is only one column. Put a column of times before it.");
    }
  }

  /** What was assumed in reading. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  /** The sheets with numbers, if the file is a workbook. */
  public List<String> sheets() {
    return sheets;
  }

  /** The headings; a column without one goes by its number, counted from 1. */
  public List<String> columns() {
    return IntStream.range(0, table.width())
        .mapToObj(j -> table.heading(j).isEmpty() ? Integer.toString(j + 1) : table.heading(j))
        .toList();
  }

  /** Whether a column has neither a heading nor anything in it. */
  public boolean isBlank(int column) {
    return table.heading(column).isEmpty()
        && IntStream.range(0, table.height(column)).allMatch(i -> table.cell(i, column).isEmpty());
  }

  /** The index of the column with this number, or else with this heading. */
  public int column(String name) throws ExchangeException {
    if (name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= table.width()) {
      return Integer.parseInt(name) - 1;
    }
    List<Integer> found = headed(name);
    if (found.size() > 1) {
      throw new ExchangeException(
          file, "Several columns are headed " + Words.quote(name) + ". Give the column's number.");
    }
    if (found.isEmpty()) {
      throw new ExchangeException(
          file, "There is no column " + Words.quote(name) + ". " + Words.suggest(name, columns()));
    }
    return found.get(0);
  }

  /**
   * The columns that together give a row's time.
   *
   * @param names one, or several joined by "+"; null to find them
   */
  public List<Integer> timeColumns(String names) throws ExchangeException {
    TimeColumns finder = new TimeColumns(table);
    List<Integer> columns = new ArrayList<>();
    if (names == null) {
      columns.addAll(finder.find());
    } else if (!names.contains("+") || !headed(names).isEmpty()) {
      columns.addAll(finder.completed(column(names)));
    } else {
      for (String name : names.split("\\+", -1)) {
        columns.add(column(name.strip()));
      }
    }
    if (columns.isEmpty()) {
      throw new ExchangeException(
          file,
          "No variable is named t or time. Choose the times (--time-column) among: "
              + Words.list(columns())
              + ".");
    }
    return columns.stream().distinct().toList();
  }

  /** The profiles that a heading names, each with its column. An exact spelling comes first. */
  public Map<ProfileTarget, Integer> matches(
      List<ProfileTarget> targets, List<Integer> timeColumns) {
    Map<ProfileTarget, Integer> matches = new LinkedHashMap<>();
    List<Integer> spare =
        IntStream.range(0, table.header().size())
            .filter(j -> !timeColumns.contains(j))
            .boxed()
            .toList();
    List<Integer> exact =
        spare.stream()
            .filter(j -> targets.stream().anyMatch(t -> t.names().contains(table.heading(j))))
            .toList();
    for (ProfileTarget target : targets) {
      // Of two columns that fit, the one that names this profile alone wins.
      for (String name : target.names()) {
        spare.stream()
            .filter(
                j ->
                    exact.contains(j)
                        ? name.equals(table.heading(j))
                        : name.equalsIgnoreCase(table.heading(j)))
            .min(Comparator.comparing(j -> !exact.contains(j)))
            .ifPresent(j -> matches.putIfAbsent(target, j));
      }
    }
    return matches;
  }

  Table table() {
    return table;
  }

  private List<Integer> headed(String name) {
    return SPELLINGS.stream()
        .map(
            same ->
                IntStream.range(0, table.width())
                    .filter(j -> same.test(table.heading(j), name) && !name.isEmpty())
                    .boxed()
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
