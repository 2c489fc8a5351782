package org.tubeworks.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tubeworks.exchange.internal.CsvTable;
import org.tubeworks.exchange.internal.CsvTimes;
import org.tubeworks.exchange.internal.InputFiles;
import org.tubeworks.model.Study;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.ProfileText;
import org.tubeworks.model.text.TextException;
import org.tubeworks.model.text.Words;

/** A CSV file with a column of times and columns of values, from which profiles are taken. */
public final class ProfileTable {
  private static final Pattern TIME_HEADING =
      Pattern.compile("(?i)(t|time|timestamp|zeit|temps)\\b.*");

  private final Path file;
  private final CsvTable table;
  private final List<String> notes = new ArrayList<>();

  /** Reads the file; its cells are checked when a profile is taken from them. */
  public ProfileTable(Path file, CsvOptions options) throws ExchangeException {
    this.file = file;
    table = new CsvTable(file, InputFiles.text(file, options, notes), options.decimal());
    if (table.width() < 2) {
      throw new ExchangeException(
          file, "There is only one column. Put a column of times before it.");
    }
  }

  /** What was assumed in reading. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  /** The headings; a column without one goes by its number, counted from 1. */
  public List<String> columns() {
    List<String> header = table.header();
    return IntStream.range(0, table.width())
        .mapToObj(
            j ->
                j < header.size() && !header.get(j).isEmpty()
                    ? header.get(j)
                    : Integer.toString(j + 1))
        .toList();
  }

  /** The index of the column with this heading or number. */
  public int column(String name) throws ExchangeException {
    List<String> columns = columns();
    if (columns.indexOf(name) != columns.lastIndexOf(name)) {
      throw new ExchangeException(
          file, "Several columns are headed " + Words.quote(name) + ". Give the column's number.");
    }
    int index =
        columns.contains(name) || !name.matches("\\d{1,6}")
            ? columns.indexOf(name)
            : Integer.parseInt(name) - 1;
    if (index < 0 || index >= columns.size()) {
      throw new ExchangeException(
          file, "There is no column " + Words.quote(name) + ". " + Words.suggest(name, columns));
    }
    return index;
  }

  /**
   * The column headed "time" or "t", else the first with anything in it. A "T" is a temperature.
   */
  public int timeColumn() {
    List<String> columns = columns();
    return IntStream.range(0, columns.size())
        .filter(
            j ->
                TIME_HEADING.matcher(columns.get(j)).matches() && !columns.get(j).matches("T\\b.*"))
        .findFirst()
        .orElseGet(
            () ->
                IntStream.range(0, columns.size())
                    .filter(j -> !table.cell(0, j).isEmpty())
                    .findFirst()
                    .orElse(0));
  }

  /** The profiles of a study that a heading names, each with its column. */
  public Map<ProfileTarget, Integer> matches(Study study) {
    List<String> header = table.header();
    Map<ProfileTarget, Integer> matches = new LinkedHashMap<>();
    for (ProfileTarget target : ProfileTarget.all(study)) {
      IntStream.range(0, header.size())
          .filter(j -> target.answersTo(header.get(j)))
          .boxed()
          .min(Comparator.comparing(j -> !header.get(j).equals(target.name())))
          .ifPresent(j -> matches.put(target, j));
    }
    return matches;
  }

  /** The profile for each target, from the column given for it. */
  public Map<ProfileTarget, ProfileText> profiles(
      int timeColumn, Map<ProfileTarget, Integer> columns) throws ExchangeException {
    Map<ProfileTarget, ProfileText> profiles = new LinkedHashMap<>();
    for (Map.Entry<ProfileTarget, Integer> entry : columns.entrySet()) {
      profiles.put(entry.getKey(), profile(timeColumn, entry.getValue()));
    }
    return profiles;
  }

  /** The extent of a profile in words, by which a wrong column or unit shows. */
  public static String describe(ProfileText profile) {
    double[] times = profile.times();
    var values = Arrays.stream(profile.values()).summaryStatistics();
    return Words.count(times.length, "row")
        + ", time "
        + NumberText.brief(times[0])
        + " to "
        + NumberText.brief(times[times.length - 1])
        + ", values "
        + NumberText.brief(values.getMin())
        + " to "
        + NumberText.brief(values.getMax());
  }

  /** The profile in a column. After the first row, an empty cell keeps the value above it. */
  public ProfileText profile(int timeColumn, int valueColumn) throws ExchangeException {
    double[] times = new double[table.height()];
    double[] values = new double[table.height()];
    int count = 0;
    for (int row = 0; row < table.height(); row++) {
      if (row == 0 || !table.cell(row, valueColumn).isEmpty()) {
        times[count] = time(row, timeColumn);
        values[count] = finite(row, valueColumn);
        if (count > 0 && times[count] <= times[count - 1]) {
          throw table.fault(
              row,
              timeColumn,
              "The time "
                  + Words.quote(table.cell(row, timeColumn))
                  + " is not after the one above it. Sort the rows by time, and give each time"
                  + " once.");
        }
        count++;
      }
    }

    return new ProfileText(Arrays.copyOf(times, count), Arrays.copyOf(values, count));
  }

  /** A number as it is; a clock time or a date as the seconds since the first row. */
  private double time(int row, int column) throws ExchangeException {
    String first = table.cell(0, column);
    try {
      return CsvTimes.looksLikeTime(first)
          ? CsvTimes.secondsBetween(first, table.cell(row, column))
          : finite(row, column);
    } catch (TextException e) {
      throw table.fault(row, column, e.getMessage());
    }
  }

  private double finite(int row, int column) throws ExchangeException {
    double number = table.number(row, column);
    if (!Double.isFinite(number)) {
      throw table.fault(
          row,
          column,
          "A profile cannot hold " + NumberText.print(number) + ". Give a finite number.");
    }
    return number;
  }
}
