package org.tubeworks.exchange.internal;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.TimeOptions.DateOrder;
import org.tubeworks.model.text.Words;

/**
 * The days of a column of dates, which together settle the order of day and month, and the year.
 */
final class ColumnDates {
  private static final MonthDay LEAP_DAY = MonthDay.of(Month.FEBRUARY, 29);
  private static final int LEAP_YEAR = 2004;
  private static final int COMMON_YEAR = 2001;

  private final Table table;
  private final int column;
  private final Stamp[] stamps;
  private final int[] rows;
  private final LocalDate[] dates;
  private final Set<DateOrder> orders = EnumSet.allOf(DateOrder.class);
  private final boolean yearless;

  /** Takes stamps that each have a date, or are null. */
  ColumnDates(Table table, int column, DateOrder given, Stamp[] stamps) throws ExchangeException {
    this.table = table;
    this.column = column;
    this.stamps = stamps;
    rows = IntStream.range(0, stamps.length).filter(row -> stamps[row] != null).toArray();
    dates = new LocalDate[stamps.length];
    Optional.ofNullable(given)
        .or(() -> TimeHeadings.order(table.heading(column) + " " + table.unit(column)))
        .ifPresent(order -> orders.retainAll(Set.of(order)));
    settleOrder();
    boolean leap = Arrays.stream(rows).anyMatch(row -> MonthDay.from(dates[row]).equals(LEAP_DAY));
    int year = leap ? LEAP_YEAR : COMMON_YEAR;
    yearless =
        Arrays.stream(rows).anyMatch(row -> !stamps[row].date().hasYear())
            || (table.isWeather() && !leap)
            || IntStream.range(1, rows.length)
                .anyMatch(k -> joinsYears(rows[k - 1], rows[k], year));
    if (yearless) {
      moveInto(year);
    }
  }

  LocalDate at(int row) {
    return dates[row];
  }

  /** Whether the years are missing or mean nothing, as in a typical year. */
  boolean isYearless() {
    return yearless;
  }

  /** Another date, read as the column's are; empty if that does not settle it. */
  Optional<LocalDate> read(DateText text) {
    List<LocalDate> readings = distinct(text, orders);
    if (!text.hasYear() && text.usual() != null) {
      readings = distinct(text, Set.of(text.usual()));
    }
    if (readings.isEmpty()) {
      readings = distinct(text, text.readings().keySet());
    }
    if (readings.size() != 1) {
      return Optional.empty();
    }
    if (text.hasYear() && !yearless) {
      return Optional.of(readings.get(0));
    }
    LocalDate first = dates[rows[0]];
    LocalDate date = readings.get(0).withYear(first.getYear());
    boolean next = date.isBefore(first) && !date.plusYears(1).isAfter(dates[rows[rows.length - 1]]);
    return Optional.of(next ? readings.get(0).withYear(first.getYear() + 1) : date);
  }

  private void settleOrder() throws ExchangeException {
    for (int row : rows) {
      Set<DateOrder> possible = stamps[row].date().readings().keySet();
      if (orders.stream().noneMatch(possible::contains)) {
        throw fault(
            row,
            possible.isEmpty()
                ? " is no day of the calendar. Correct it."
                : " does not fit the order "
                    + names(orders)
                    + " of the other dates. Write them all alike, or name their order (--date-order).");
      }
      orders.retainAll(possible);
    }
    DateOrder usual = stamps[rows[0]].date().usual();
    if (usual != null && orders.contains(usual)) {
      orders.retainAll(Set.of(usual));
    }
    for (int row : rows) {
      List<LocalDate> readings = distinct(stamps[row].date(), orders);
      if (readings.size() > 1) {
        throw fault(
            row,
            " is ambiguous: "
                + (orders.contains(DateOrder.YMD)
                    ? "the year may come first or last"
                    : "the day or the month may come first")
                + ", and no other row tells. Name the order (--date-order): "
                + names(orders)
                + ".");
      }
      dates[row] = readings.get(0);
    }
  }

  /** A typical year takes each month from another year, and otherwise runs on hour by hour. */
  private boolean joinsYears(int before, int row, int year) {
    if (dates[before].getYear() == dates[row].getYear() || stamps[row].clock() == null) {
      return false;
    }
    Duration step = Duration.between(time(before, year), time(row, year));
    return !step.isNegative()
        && !step.isZero()
        && step.compareTo(Duration.ofHours(1)) <= 0
        && dates[row].getDayOfMonth() == 1;
  }

  private LocalDateTime time(int row, int year) {
    return dates[row]
        .withYear(year)
        .atStartOfDay()
        .plus(Objects.requireNonNullElse(stamps[row].clock(), Duration.ZERO));
  }

  /** Counts the years so that a 29 February, if there is one, falls in the given year. */
  private void moveInto(int year) {
    int[] passed = new int[rows.length];
    int untilLeapDay = 0;
    for (int k = 0; k < rows.length; k++) {
      boolean newYear =
          k > 0
              && dates[rows[k - 1]].getMonth() == Month.DECEMBER
              && dates[rows[k]].getMonth() == Month.JANUARY;
      passed[k] = k == 0 ? 0 : passed[k - 1] + (newYear ? 1 : 0);
      untilLeapDay = MonthDay.from(dates[rows[k]]).equals(LEAP_DAY) ? passed[k] : untilLeapDay;
    }
    for (int k = 0; k < rows.length; k++) {
      dates[rows[k]] = dates[rows[k]].withYear(year + passed[k] - untilLeapDay);
    }
  }

  private static List<LocalDate> distinct(DateText text, Set<DateOrder> orders) {
    return orders.stream().map(text.readings()::get).filter(Objects::nonNull).distinct().toList();
  }

  private static String names(Set<DateOrder> orders) {
    return String.join(" or ", orders.stream().map(DateOrder::name).toList())
        .toLowerCase(Locale.ROOT);
  }

  private ExchangeException fault(int row, String message) {
    return table.fault(row, column, "The date " + Words.quote(table.cell(row, column)) + message);
  }
}
