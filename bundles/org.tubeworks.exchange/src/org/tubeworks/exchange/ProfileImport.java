package org.tubeworks.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.tubeworks.exchange.internal.RowTimes;
import org.tubeworks.exchange.internal.Table;
import org.tubeworks.exchange.internal.TimeColumns;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.Mission;
import org.tubeworks.exchange.values.TimeOptions;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.ProfileText;
import org.tubeworks.model.text.TextException;
import org.tubeworks.model.text.Words;

/** The profiles in the chosen columns of a table, on the clock of a study. */
public final class ProfileImport {
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)|#?n[/.]?a\\.?|nan|null|none|-+|\\?");

  private final ProfileTable source;
  private final Table table;
  private final Mission mission;
  private final TimeOptions options;
  private final Map<ProfileTarget, Integer> sources;
  private final List<Integer> timeColumns;
  private final RowTimes times;
  private final Map<Integer, ProfileText> byColumn = new TreeMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /**
   * Reads and checks the columns. The study is not touched, so any thread may do this.
   *
   * @param sources the column for each target
   */
  public ProfileImport(
      ProfileTable source,
      TimeOptions options,
      Mission mission,
      Map<ProfileTarget, Integer> sources)
      throws ExchangeException {
    this.source = source;
    this.options = options;
    this.mission = mission;
    this.sources = sources;
    table = source.table();
    timeColumns = source.timeColumns(options.columns());
    Collection<Integer> columns = new LinkedHashSet<>(sources.values());
    checkLengths(columns);
    checkLengths(timeColumns);
    times =
        new RowTimes(
            table,
            timeColumns,
            options,
            mission,
            row -> row == 0 || columns.stream().anyMatch(j -> hasValue(row, j)));
    warnings.addAll(times.warnings());
    new TimeColumns(table)
        .overlooked(timeColumns)
        .filter(j -> !columns.contains(j))
        .ifPresent(
            j ->
                warnings.add(
                    "The column "
                        + quoted(j)
                        + " was not used for the times. If it is part of them, join the two with + (--time-column)."));
    for (int column : columns) {
      boolean limit =
          sources.keySet().stream().allMatch(t -> sources.get(t) != column || t.isLimit());
      byColumn.put(column, read(column, limit));
    }
    long size = 0;
    for (int column : columns) {
      size +=
          (long) byColumn.get(column).print().length()
              * sources.values().stream().filter(j -> j == column).count();
    }
    if (size > StudyFiles.MAX_BYTES / 2) {
      throw new ExchangeException(
          "The profiles would take "
              + (size >> 20)
              + " MB, too much for a study. Cut the table down to the mission, or share one load among the subsystems.");
    }
  }

  /** The profile of one of the targets. */
  public ProfileText profile(ProfileTarget target) {
    return byColumn.get(sources.get(target));
  }

  /** Which columns gave the times, and how they were understood. */
  public String describeTimes() {
    return "Times from "
        + String.join(" + ", timeColumns.stream().map(this::quoted).toList())
        + ": "
        + times.description();
  }

  /** The extent of a profile in words, by which a wrong column or unit shows. */
  public String describe(ProfileTarget target) {
    ProfileText profile = profile(target);
    double[] at = profile.times();
    var values = Arrays.stream(profile.values()).summaryStatistics();
    return Words.count(at.length, "row")
        + ", time "
        + NumberText.brief(at[0])
        + " to "
        + mission.print(at[at.length - 1])
        + ", values "
        + NumberText.brief(values.getMin())
        + " to "
        + NumberText.brief(values.getMax());
  }

  /** What was assumed, and what looks wrong. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Writes the profiles, and their unit of time, into the study that the targets are of. */
  public void fill(Study study) {
    sources
        .keySet()
        .forEach(target -> target.signal().eSet(target.feature(), profile(target).print()));
    if (mission.unit() != Mission.of(study).unit()) {
      study.setTimeUnit(mission.unit().toString());
    }
  }

  private void checkLengths(Collection<Integer> columns) throws ExchangeException {
    int expected = table.height(timeColumns.get(0));
    for (int column : columns) {
      if (table.height(column) != expected) {
        throw table.fault(
            Math.min(expected, table.height(column)),
            column,
            "There are "
                + table.height(column)
                + " values for "
                + expected
                + " times. Save a value for each time, or choose other times (--time-column).");
      }
    }
  }

  /** After the first row, a row without a value keeps the one above it. */
  private ProfileText read(int column, boolean mayBeInfinite) throws ExchangeException {
    NavigableMap<Double, Double> rows = new TreeMap<>();
    List<Integer> marked = new ArrayList<>();
    for (int row = 0; row < table.height(column); row++) {
      // Without a start, the first row is time 0, and so must have a value.
      boolean given = hasValue(row, column) || (row == 0 && options.start() == null);
      double value = given ? table.number(row, column) : Double.NaN;
      if (Double.isNaN(value) && (row > 0 || options.start() != null)) {
        if (!table.cell(row, column).isEmpty()) {
          marked.add(row);
        }
        continue;
      }
      if (Double.isNaN(value)) {
        throw table.fault(
            row, column, "The first value is missing. Give a number, or a later start (--start).");
      }
      if (Double.isInfinite(value) && !mayBeInfinite) {
        throw table.fault(row, column, "Only a limit can be infinite. Give a finite number.");
      }
      // Adding zero makes -0 and 0 the same time.
      double time = times.at(row) + 0.0;
      if (!rows.isEmpty() && time <= rows.lastKey()) {
        throw times.outOfOrder(row);
      }
      rows.put(time, value + 0.0);
    }
    if (rows.isEmpty()) {
      throw table.fault(0, column, "The column has no value. Choose another.");
    }
    if (!marked.isEmpty()) {
      String first = Words.quote(table.cell(marked.get(0), column));
      warnings.add(
          table
              .fault(
                  marked.get(0),
                  column,
                  first
                      + " marks a missing value, so the one above it holds on"
                      + (marked.size() == 1
                          ? "."
                          : "; so too in " + Words.count(marked.size() - 1, "more row") + "."))
              .brief());
    }
    return profile(column, options.start() == null ? rows : fromStart(rows));
  }

  /** Drops what precedes the start, but for the value in force; a typical year goes round. */
  private NavigableMap<Double, Double> fromStart(NavigableMap<Double, Double> rows)
      throws ExchangeException {
    NavigableMap<Double, Double> later = new TreeMap<>(rows.tailMap(0.0));
    if (Double.isFinite(times.period())) {
      rows.headMap(0.0).forEach((time, value) -> later.put(time + times.period(), value));
    }
    if (later.isEmpty()) {
      throw new ExchangeException(
          "The start (--start) "
              + Words.quote(options.start())
              + " is after the last row. Choose one within the table: "
              + times.description()
              + ".");
    }
    if (rows.firstKey() < 0) {
      later.put(0.0, rows.floorEntry(0.0).getValue());
    }
    return later;
  }

  private ProfileText profile(int column, NavigableMap<Double, Double> rows)
      throws ExchangeException {
    double period = period();
    if (Double.isFinite(period)) {
      // A schedule often ends by stating its first value again.
      rows.remove(period, rows.firstEntry().getValue());
      if (rows.isEmpty() || rows.firstKey() < 0 || rows.lastKey() >= period) {
        throw new ExchangeException(
            "The rows of "
                + quoted(column)
                + " do not lie within one period (--repeat) from 0 to "
                + mission.print(period)
                + ". Give a longer period in the study's unit, or cut the table down.");
      }
    } else if (rows.size() > 1) {
      warnOfAMisfit(rows);
    }
    return new ProfileText(unboxed(rows.keySet()), unboxed(rows.values()), period);
  }

  private double period() throws ExchangeException {
    if (options.period() == null) {
      return Double.POSITIVE_INFINITY;
    }
    try {
      double period = NumberText.parse(options.period());
      if (period > 0 && Double.isFinite(period)) {
        return period;
      }
      throw new TextException("It is not a length of time.", "Give a finite number above 0.");
    } catch (TextException e) {
      throw new ExchangeException("The period (--repeat) cannot be used. " + e.getMessage());
    }
  }

  private void warnOfAMisfit(NavigableMap<Double, Double> rows) {
    String extent =
        "The rows run from time "
            + NumberText.brief(rows.firstKey())
            + " to "
            + mission.print(rows.lastKey())
            + ", and the mission from 0 to "
            + mission.print(mission.length());
    if (mission.isSliver(rows.firstKey(), rows.lastKey())) {
      warnings.add(
          extent
              + ", so they cover at most a sliver of it. Check the units of time, and the start.");
    } else if (rows.subMap(
            0.0, false, mission.length() > 0 ? mission.length() : Double.POSITIVE_INFINITY, true)
        .isEmpty()) {
      warnings.add(extent + ", so it sees one value only. Check the units of time.");
    }
  }

  private boolean hasValue(int row, int column) {
    return !NO_VALUE.matcher(NumberText.plain(table.cell(row, column))).matches();
  }

  private String quoted(int column) {
    return Words.quote(source.columns().get(column));
  }

  private static double[] unboxed(Collection<Double> numbers) {
    return numbers.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
