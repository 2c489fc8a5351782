package org.tubeworks.exchange.internal;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.TimeOptions;
import org.tubeworks.model.text.Words;

/** The time that has passed at each row of a column of dates or clock times. */
final class StampTimes {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final Duration DAY = Duration.ofDays(1);

  /** Clocks go forward in the small hours. */
  private static final int LATEST_CHANGE = 4;

  private final Table table;
  private final int column;
  private final ZoneId zone;
  private final boolean isHeadedUtc;
  private final Stamp[] stamps;
  private final int[] rows;
  private final ColumnDates dates;
  private final LocalDateTime[] locals;
  private final Instant[] instants;
  private final Instant start;
  private final List<String> warnings = new ArrayList<>();

  /** Takes a stamp or null for each row. */
  StampTimes(Table table, List<Integer> columns, TimeOptions options, Stamp[] stamps)
      throws ExchangeException {
    this.table = table;
    this.stamps = stamps;
    column = columns.get(columns.size() - 1);
    zone = options.zone();
    isHeadedUtc = TimeHeadings.isUtc(table.heading(column));
    rows = IntStream.range(0, stamps.length).filter(row -> stamps[row] != null).toArray();
    checkAlike();
    dates =
        first().date() == null
            ? null
            : new ColumnDates(table, columns.get(0), options.order(), stamps);
    if (zone != null && (dates == null || dates.isYearless() || table.isWeather())) {
      throw table.fault(
          rows[0],
          column,
          (table.isWeather() ? "A weather file is in standard time" : "The times belong to no year")
              + ", so leave the time zone open (--time-zone).");
    }
    locals = new LocalDateTime[stamps.length];
    instants = new Instant[stamps.length];
    placeOnTheCalendar(!TimeHeadings.isDate(table.heading(columns.get(0))) || columns.size() == 1);
    for (int k = 0; k < rows.length; k++) {
      instants[rows[k]] = instant(k);
    }
    start = options.start() == null ? instants[rows[0]] : start(options.start());
    if (isLocal()) {
      warnOfAClockChange();
    }
  }

  Optional<Duration> sinceStart(int row) {
    return Optional.ofNullable(instants[row]).map(instant -> Duration.between(start, instant));
  }

  /** The length of the year, if the rows fill one that is no year in particular. */
  Optional<Duration> typicalYear() {
    if (dates == null || !dates.isYearless()) {
      return Optional.empty();
    }
    LocalDateTime first = locals[rows[0]];
    Duration rest = Duration.between(locals[last()], first.plusYears(1));
    return rest.compareTo(DAY) <= 0 && rest.compareTo(Duration.ZERO) > 0
        ? Optional.of(Duration.between(first, first.plusYears(1)))
        : Optional.empty();
  }

  /** Whether a clock change would go unnoticed. */
  boolean isLocal() {
    return dates != null
        && !dates.isYearless()
        && !table.isWeather()
        && zone == null
        && offset(rows[0]) == null;
  }

  String description() {
    if (dates == null) {
      long days = locals[last()].toLocalDate().toEpochDay();
      return "clock times from "
          + print(rows[0])
          + " to "
          + print(last())
          + (days == 0 ? "" : ", " + Words.count(days, "day") + " later");
    }
    return print(rows[0])
        + " to "
        + print(last())
        + (zone == null ? "" : " in " + zone)
        + (typicalYear().isPresent() ? " of a typical year" : "");
  }

  List<String> warnings() {
    return warnings;
  }

  private void checkAlike() throws ExchangeException {
    for (int k = 0; k < rows.length; k++) {
      Stamp stamp = stamps[rows[k]];
      if ((stamp.date() == null) != (first().date() == null)) {
        throw fault(
            rows[k],
            (stamp.date() == null ? " has no" : " has a")
                + " date, unlike the first row. Write all times alike.");
      }
      if (zone == null && (offset(rows[k]) == null) != (offset(rows[0]) == null)) {
        throw fault(
            rows[k],
            " and the first row do not both say how far they are from UTC. Write all times alike, or name the time zone (--time-zone).");
      }
      if (k >= 2 && changesOffsetWithinADay(k) && changesOffsetWithinADay(k - 1)) {
        throw fault(
            rows[k],
            " looks like an interval, and would be read as an offset from UTC. Give only its start.");
      }
    }
  }

  private boolean changesOffsetWithinADay(int k) {
    Stamp stamp = stamps[rows[k]];
    Stamp before = stamps[rows[k - 1]];
    return Objects.equals(stamp.date(), before.date())
        && !Objects.equals(stamp.offset(), before.offset());
  }

  /** A clock that goes back by half a day or more has passed midnight; less is a fault of order. */
  private void placeOnTheCalendar(boolean mayPassMidnight) {
    LocalDate day = LocalDate.EPOCH;
    Duration before = Duration.ZERO;
    for (int row : rows) {
      Duration clock = Objects.requireNonNullElse(stamps[row].clock(), Duration.ZERO);
      if (dates != null) {
        day = dates.at(row);
      } else if (mayPassMidnight
          && before.compareTo(DAY) <= 0
          && before.minus(clock).compareTo(DAY.dividedBy(2)) >= 0) {
        day = day.plusDays(1);
      }
      locals[row] = day.atStartOfDay().plus(clock).minus(table.isWeather() ? HOUR : Duration.ZERO);
      before = clock;
    }
  }

  /** Of the two readings of an hour that comes twice, takes the first that keeps the order. */
  private Instant instant(int k) throws ExchangeException {
    int row = rows[k];
    if (offset(row) != null || zone == null) {
      return locals[row].toInstant(Objects.requireNonNullElse(offset(row), ZoneOffset.UTC));
    }
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(locals[row]);
    if (offsets.isEmpty() && stamps[row].clock() != null) {
      throw fault(
          row,
          " does not exist in "
              + zone
              + ", where the clocks went forward. If the table is in standard time, leave the time zone open (--time-zone).");
    }
    Instant earlier = locals[row].atZone(zone).toInstant();
    return k > 0 && !earlier.isAfter(instants[rows[k - 1]])
        ? locals[row].atZone(zone).withLaterOffsetAtOverlap().toInstant()
        : earlier;
  }

  private ZoneOffset offset(int row) {
    return stamps[row].offset() == null && isHeadedUtc ? ZoneOffset.UTC : stamps[row].offset();
  }

  private Instant start(String text) throws ExchangeException {
    Optional<Stamp> given = Stamp.parse(text);
    Optional<LocalDate> day =
        given.flatMap(
            stamp ->
                stamp.date() == null
                    ? Optional.of(locals[rows[0]].toLocalDate())
                    : Optional.ofNullable(dates).flatMap(known -> known.read(stamp.date())));
    if (day.isEmpty()) {
      throw new ExchangeException(
          "The start (--start) "
              + Words.quote(text)
              + " is no time of this table. Write "
              + (dates == null
                  ? "06:00."
                  : dates.isYearless()
                      ? "07-15 or 07-15 06:00."
                      : "2025-07-15 or 2025-07-15 06:00."));
    }
    LocalDateTime local =
        day.get()
            .atStartOfDay()
            .plus(Objects.requireNonNullElse(given.get().clock(), Duration.ZERO));
    int near =
        IntStream.of(rows).filter(row -> !locals[row].isBefore(local)).findFirst().orElse(last());
    ZoneId where =
        given.get().offset() != null ? given.get().offset() : zone != null ? zone : offset(near);
    return local.atZone(Objects.requireNonNullElse(where, ZoneOffset.UTC)).toInstant();
  }

  /** Looks for a step that is an hour longer than one beside it, just when some clocks changed. */
  private void warnOfAClockChange() {
    for (int k = 1; k < rows.length; k++) {
      LocalDateTime after = locals[rows[k]];
      Duration usual = step(k).minus(HOUR);
      boolean longer =
          (k > 1 && usual.equals(step(k - 1)))
              || (k + 1 < rows.length && usual.equals(step(k + 1)));
      if (longer
          && after.getHour() <= LATEST_CHANGE
          && isSkippedSomewhere(after.minusMinutes(after.getMinute() + 1))) {
        warnings.add(
            "An hour is missing before "
                + print(rows[k])
                + ", when some clocks went forward. If these are local times, name the time zone (--time-zone).");
        return;
      }
    }
  }

  private static boolean isSkippedSomewhere(LocalDateTime time) {
    return ZoneId.getAvailableZoneIds().stream()
        .map(id -> ZoneId.of(id).getRules().getTransition(time))
        .filter(Objects::nonNull)
        .anyMatch(ZoneOffsetTransition::isGap);
  }

  private Duration step(int k) {
    return Duration.between(locals[rows[k - 1]], locals[rows[k]]);
  }

  private String print(int row) {
    String day = dates == null ? "" : dates.isYearless() ? "d MMM " : "d MMM uuuu ";
    String clock = locals[row].getSecond() == 0 ? "HH:mm" : "HH:mm:ss";
    return locals[row].format(DateTimeFormatter.ofPattern(day + clock, Locale.ENGLISH));
  }

  private Stamp first() {
    return stamps[rows[0]];
  }

  private int last() {
    return rows[rows.length - 1];
  }

  private ExchangeException fault(int row, String message) {
    return table.fault(row, column, Words.quote(table.cell(row, column)) + message);
  }
}
