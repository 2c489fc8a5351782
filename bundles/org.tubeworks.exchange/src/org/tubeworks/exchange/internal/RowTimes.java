package org.tubeworks.exchange.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.Mission;
import org.tubeworks.exchange.values.TimeOptions;
import org.tubeworks.exchange.values.TimeOptions.Count;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.TextException;
import org.tubeworks.model.text.Words;

/** The time of each row of a table, in a study's unit and counted from the mission's start. */
public final class RowTimes {
  private static final String NO_UNIT = "The study has no unit of time (--time-unit), so ";

  /** A log of seconds or minutes has longer steps than a calendar has days in a month. */
  private static final int LONGEST_STEP_IN_DAYS = 31;

  /** Numbers are taken for dates only from 1980 to 2100. */
  private static final LocalDate EARLIEST = LocalDate.of(1980, 1, 1);

  private static final LocalDate LATEST = LocalDate.of(2100, 1, 1);

  private final Table table;
  private final List<Integer> columns;
  private final TimeOptions options;
  private final Mission mission;
  private final List<String> warnings = new ArrayList<>();
  private final double[] times;
  private double period = Double.POSITIVE_INFINITY;
  private boolean local;
  private String description;

  /**
   * Reads the whole column, since its rows together settle what each means.
   *
   * @param needed the rows that hold a value; any other may lack a readable time
   */
  public RowTimes(
      Table table, List<Integer> columns, TimeOptions options, Mission mission, IntPredicate needed)
      throws ExchangeException {
    this.table = table;
    this.columns = columns;
    this.options = options;
    this.mission = mission;
    times = new double[table.height(columns.get(0))];
    if (columns.size() > 1 || Stamp.looksLike(cell(0)) || isCompactDates()) {
      if (options.numbers() != null && columns.size() == 1) {
        throw table.fault(
            0,
            columns.get(0),
            "The times are no plain numbers, so leave their unit open (--times-in).");
      }
      count(new StampColumns(table, columns, options.numbers()).read(needed));
    } else {
      readNumbers(needed);
    }
  }

  /** The time of a row; NaN if it has none. */
  public double at(int row) {
    return times[row];
  }

  /** The length of a typical year, after which it starts again; infinite for other tables. */
  public double period() {
    return period;
  }

  /** How the column was understood. */
  public String description() {
    return description;
  }

  /** What was assumed. */
  public List<String> warnings() {
    return warnings;
  }

  /** The error for a row that is not later than the one before. */
  public ExchangeException outOfOrder(int row) {
    return table.fault(
        row,
        columns.get(columns.size() - 1),
        "The time "
            + Words.quote(String.join(" ", columns.stream().map(j -> table.cell(row, j)).toList()))
            + " is not after the one above it. Sort the rows by time, and give each time once."
            + (local ? " If the clocks went back, name the time zone (--time-zone)." : ""));
  }

  private void readNumbers(IntPredicate needed) throws ExchangeException {
    int column = columns.get(0);
    for (int row = 0; row < times.length; row++) {
      boolean skipped = !needed.test(row) && !CsvNumbers.looksNumeric(cell(row));
      times[row] = skipped ? Double.NaN : table.number(row, column);
      if (!Double.isFinite(times[row]) && needed.test(row)) {
        throw table.fault(
            row, column, "A time must be a finite number. Correct it, or remove the row.");
      }
    }
    Count count =
        Optional.ofNullable(options.numbers())
            .or(this::calendarCount)
            .or(this::statedUnit)
            .orElse(Count.STUDY);
    if (dayZero(count) != null) {
      if (options.numbers() == null) {
        warnings.add(
            "Times such as "
                + cell(0)
                + " were read as "
                + count.label()
                + ". If they are not, say what they count (--times-in).");
      }
      count(stamps(count));
    } else if (options.zone() != null) {
      throw table.fault(
          0, column, "The times have no dates, so leave the time zone open (--time-zone).");
    } else {
      convert(count);
    }
  }

  private void convert(Count count) throws ExchangeException {
    boolean asTheyAre = count == Count.STUDY || mission.unit() == null;
    String unknown = TimeHeadings.bracketed(table.heading(columns.get(0)));
    if (count != Count.STUDY && asTheyAre) {
      warnings.add(NO_UNIT + "the " + count.label() + " were taken as they are.");
    } else if (asTheyAre && options.numbers() == null && !unknown.isEmpty()) {
      warnings.add(
          "The unit " + Words.quote(unknown) + " is unknown, so the times were taken as they are.");
    }
    BigDecimal start = options.start() == null ? BigDecimal.ZERO : startNumber();
    for (int row = 0; row < times.length; row++) {
      if (Double.isFinite(times[row])) {
        // In decimals, so that 0.1 h is 360 s and not a hair more.
        BigDecimal time = BigDecimal.valueOf(times[row]).subtract(start);
        times[row] =
            asTheyAre
                ? time.doubleValue()
                : inUnit(time.multiply(BigDecimal.valueOf(count.millis())));
      }
    }
    description = asTheyAre ? "numbers as they are" : count.label();
  }

  private BigDecimal startNumber() throws ExchangeException {
    try {
      return BigDecimal.valueOf(NumberText.parse(options.start()));
    } catch (TextException | NumberFormatException e) {
      throw new ExchangeException(
          "The start (--start) "
              + Words.quote(options.start())
              + " must be a number, as the table's times are.");
    }
  }

  private void count(Stamp[] stamps) throws ExchangeException {
    StampTimes read = new StampTimes(table, columns, options, stamps);
    for (int row = 0; row < times.length; row++) {
      times[row] = read.sinceStart(row).map(this::inUnit).orElse(Double.NaN);
    }
    period = read.typicalYear().map(this::inUnit).orElse(period);
    local = read.isLocal();
    description = read.description();
    warnings.addAll(read.warnings());
    if (mission.unit() == null) {
      warnings.add(NO_UNIT + "dates and clock times became seconds.");
    }
  }

  private double inUnit(Duration time) {
    return inUnit(
        BigDecimal.valueOf(time.getSeconds(), -3).add(BigDecimal.valueOf(time.getNano(), 6)));
  }

  private double inUnit(BigDecimal millis) {
    Count unit = mission.unit() == null ? Count.S : mission.unit();
    return millis.divide(BigDecimal.valueOf(unit.millis()), MathContext.DECIMAL128).doubleValue();
  }

  private Optional<Count> statedUnit() {
    int column = columns.get(0);
    return TimeHeadings.unitIn(table.heading(column))
        .or(() -> TimeHeadings.unitIn(table.unit(column)));
  }

  /** Numbers that fall on recent dates, and as they are would all but miss the mission. */
  private Optional<Count> calendarCount() {
    double[] known = Arrays.stream(times).filter(Double::isFinite).toArray();
    double first = known[0];
    double last = known[known.length - 1];
    boolean dated = table.heading(columns.get(0)).matches("(?is)dat[eu].*");
    Optional<Count> stated = statedUnit();
    if (!dated && !mission.isSliver(first, last)) {
      return Optional.empty();
    }
    return Arrays.stream(Count.values())
        .filter(count -> dayZero(count) != null && isRecent(count, first) && isRecent(count, last))
        .filter(count -> stated.isEmpty() || stated.get().millis() == count.millis())
        .filter(
            count ->
                count.millis() < Count.D.millis()
                    || dated
                    || last - first <= LONGEST_STEP_IN_DAYS * (known.length - 1.0))
        .findFirst();
  }

  static boolean isRecent(Count count, double number) {
    double day = dayZero(count).toEpochDay() + number * count.millis() / Count.D.millis();
    return day >= EARLIEST.toEpochDay() && day < LATEST.toEpochDay();
  }

  private static LocalDate dayZero(Count count) {
    return switch (count) {
      case SPREADSHEET -> SheetFormats.DAY_ZERO;
      case DATENUM -> LocalDate.of(-1, 12, 31);
      case UNIX, UNIX_MS -> LocalDate.EPOCH;
      default -> null;
    };
  }

  private Stamp[] stamps(Count count) throws ExchangeException {
    boolean days = count.millis() == Count.D.millis();
    // A day number is printed with too few digits for anything below a second, unless it must be.
    boolean fine =
        !days
            || IntStream.range(1, times.length)
                .anyMatch(i -> Math.abs(times[i] - times[i - 1]) * count.millis() < 2000);
    long tick = fine ? 1 : 1000;
    Stamp[] stamps = new Stamp[times.length];
    for (int row = 0; row < times.length; row++) {
      if (Math.abs(times[row] * count.millis()) > Duration.ofDays(4_000_000).toMillis()) {
        throw table.fault(
            row,
            columns.get(0),
            "This is no date in " + count.label() + ". Say what the times count (--times-in).");
      }
      if (!Double.isNaN(times[row])) {
        long millis = Math.round(times[row] * count.millis() / tick) * tick;
        stamps[row] =
            new Stamp(
                DateText.of(dayZero(count).plusDays(Math.floorDiv(millis, Count.D.millis()))),
                Duration.ofMillis(Math.floorMod(millis, Count.D.millis())),
                days ? null : ZoneOffset.UTC);
      }
    }
    return stamps;
  }

  /** Whether every number spells a date, as 20250131 and 2025013108 do. */
  private boolean isCompactDates() {
    return options.numbers() == null
        && statedUnit().filter(unit -> unit != Count.D).isEmpty()
        && !cell(0).isEmpty()
        && IntStream.range(0, times.length)
            .mapToObj(this::cell)
            .allMatch(
                cell ->
                    cell.isEmpty()
                        || (cell.matches("(19|20)\\d{6,12}")
                            && Stamp.parse(cell)
                                .filter(s -> !s.date().readings().isEmpty())
                                .isPresent()));
  }

  private String cell(int row) {
    return table.cell(row, columns.get(0));
  }
}
