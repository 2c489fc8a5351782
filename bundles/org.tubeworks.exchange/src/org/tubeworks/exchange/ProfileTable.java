package org.tubeworks.exchange;

import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tubeworks.exchange.internal.CsvTable;
import org.tubeworks.exchange.internal.InputFiles;
import org.tubeworks.model.Study;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.ProfileText;
import org.tubeworks.model.text.Words;

/** A CSV file with a column of times and columns of values, from which profiles are taken. */
public final class ProfileTable {
  private static final Pattern TIME_HEADING =
      Pattern.compile("(?i)(t|time|timestamp|zeit|temps)\\b.*");
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?");
  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*");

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

  /** The profile in a column. A row whose value is empty changes nothing, so it is skipped. */
  public ProfileText profile(int timeColumn, int valueColumn) throws ExchangeException {
    double[] times = new double[table.height()];
    double[] values = new double[table.height()];
    int count = 0;
    for (int row = 0; row < table.height(); row++) {
      if (!table.cell(row, valueColumn).isEmpty()) {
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
    if (count == 0) {
      throw table.fault(0, valueColumn, "The column is empty. Choose another.");
    }
    return new ProfileText(Arrays.copyOf(times, count), Arrays.copyOf(values, count));
  }

  /** A number as it is; a clock time or a date as the seconds since the first row. */
  private double time(int row, int column) throws ExchangeException {
    String first = table.cell(0, column);
    if (!CLOCK.matcher(first).matches() && !ISO_DATE.matcher(first).matches()) {
      if (first.matches("\\d{1,4}[./-]\\d{1,2}[./-]\\d{2,4}\\b.*")) {
        throw table.fault(
            0,
            column,
            Words.quote(first)
                + " is ambiguous: the day or the month may come first. Write dates as 2025-01-31"
                + " 08:00, or give seconds.");
      }
      return finite(row, column);
    }
    Duration since = Duration.between(instant(0, column), instant(row, column));
    return since.getSeconds() + since.getNano() / 1e9;
  }

  private OffsetDateTime instant(int row, int column) throws ExchangeException {
    String cell = table.cell(row, column).replaceFirst(" ", "T");
    Matcher clock = CLOCK.matcher(cell);
    try {
      if (CLOCK.matcher(table.cell(0, column)).matches()) {
        if (!clock.matches()) {
          throw notATime(row, column);
        }
        String seconds = Objects.requireNonNullElse(clock.group(3), "0");
        return OffsetDateTime.MIN.plus(
            Duration.parse("PT" + clock.group(1) + "H" + clock.group(2) + "M" + seconds + "S"));
      }
      String whole = cell.contains("T") ? cell : cell + "T00:00";
      return OffsetDateTime.parse(whole.matches(".*T.*[Z+-].*") ? whole : whole + "Z");
    } catch (DateTimeParseException e) {
      throw notATime(row, column);
    }
  }

  private ExchangeException notATime(int row, int column) {
    return table.fault(
        row,
        column,
        Words.quote(table.cell(row, column))
            + " is not a time like that of the first row. Write 08:00:00 or 2025-01-31 08:00.");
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
