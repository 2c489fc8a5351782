package org.tubeworks.exchange.internal;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.TimeOptions.Count;
import org.tubeworks.model.text.Words;

/** Puts the stamp of each row together from its cells: a date, and lengths of time that add up. */
final class StampColumns {
  /** Beyond this a number of days is some kind of date, and no count. */
  private static final int MOST_DAYS = 9999;

  private final Table table;
  private final List<Integer> columns;
  private final int dateParts;
  private final Count[] units;
  private final boolean[] stopwatch;

  /** Numbers whose heading names no unit count in the given one, which may be null. */
  StampColumns(Table table, List<Integer> columns, Count numbers) {
    this.table = table;
    this.columns = columns;
    List<Integer> parts =
        columns.stream().map(j -> TimeHeadings.calendarPart(table.heading(j))).toList();
    int day = parts.indexOf(TimeHeadings.DAY);
    dateParts = day > 0 && parts.get(day - 1) == TimeHeadings.DAY - 1 ? day + 1 : 0;
    stopwatch = new boolean[columns.size()];
    for (int k = 0; k < stopwatch.length; k++) {
      stopwatch[k] =
          TimeHeadings.isStopwatch(
              table.heading(columns.get(k)) + " " + table.unit(columns.get(k)));
    }
    units =
        columns.stream()
            .map(table::heading)
            .map(h -> TimeHeadings.isDate(h) ? Count.D : TimeHeadings.unitIn(h).orElse(numbers))
            .toArray(Count[]::new);
  }

  /** A stamp for each row; null for one that is not needed and has none. */
  Stamp[] read(IntPredicate needed) throws ExchangeException {
    Stamp[] stamps = new Stamp[table.height(columns.get(0))];
    for (int row = 0; row < stamps.length; row++) {
      try {
        stamps[row] = stamp(row);
      } catch (ExchangeException e) {
        if (needed.test(row)) {
          throw e;
        }
      }
    }
    return stamps;
  }

  private Stamp stamp(int row) throws ExchangeException {
    DateText date = null;
    if (dateParts > 0) {
      int day = whole(row, dateParts - 1);
      int month = whole(row, dateParts - 2);
      date =
          dateParts == 2
              ? DateText.yearless(month, day)
              : DateText.plain(whole(row, 0), month, day);
    }
    Duration clock = null;
    ZoneOffset offset = null;
    for (int k = dateParts; k < columns.size(); k++) {
      Stamp part = part(row, k);
      if (date != null && part.date() != null) {
        throw table.fault(
            row,
            columns.get(k),
            "The row has a date already. Choose one column of times (--time-column).");
      }
      date = date == null ? part.date() : date;
      offset = part.offset() == null ? offset : part.offset();
      if (part.clock() != null) {
        clock = clock == null ? part.clock() : clock.plus(part.clock());
      }
    }
    return new Stamp(date, clock, offset);
  }

  private Stamp part(int row, int k) throws ExchangeException {
    String cell = table.cell(row, columns.get(k));
    if (stopwatch[k] && cell.matches("[^:]*:[^:]*")) {
      cell = "0:" + (cell.indexOf(':') == 1 ? "0" : "") + cell;
    }
    boolean numeric = CsvNumbers.looksNumeric(cell);
    Optional<Stamp> written =
        numeric && !cell.matches("\\d{8,14}") ? Optional.empty() : Stamp.parse(cell);
    if (written.isPresent()) {
      return written.get();
    }
    if (numeric && columns.size() > 1) {
      if (!Count.UNITS.contains(Optional.ofNullable(units[k]).orElse(Count.STUDY))) {
        throw table.fault(
            row,
            columns.get(k),
            "It is not known what this number counts. Name its unit (--times-in).");
      }
      double number = table.number(row, columns.get(k));
      if (units[k] == Count.D
          && number == Math.rint(number)
          && RowTimes.isRecent(Count.SPREADSHEET, number)) {
        return new Stamp(DateText.of(SheetFormats.DAY_ZERO.plusDays((long) number)), null, null);
      }
      double millis = number * units[k].millis();
      if (millis >= 0 && millis <= MOST_DAYS * Count.D.millis()) {
        return new Stamp(null, Duration.ofMillis(Math.round(millis)), null);
      }
    }
    throw table.fault(
        row,
        columns.get(k),
        (cell.isEmpty()
                ? "The time is missing."
                : Words.quote(cell) + " is not a date or a clock time that can be read.")
            + " Write 08:00:00 or 2025-01-31 08:00.");
  }

  private int whole(int row, int k) throws ExchangeException {
    double number = table.number(row, columns.get(k));
    if (number != (short) number) {
      throw table.fault(row, columns.get(k), "This is no year, month or day. Give a whole number.");
    }
    return (int) number;
  }
}
