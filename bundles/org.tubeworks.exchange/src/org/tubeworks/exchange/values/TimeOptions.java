package org.tubeworks.exchange.values;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import org.tubeworks.model.text.Words;

/**
 * What a column of times cannot always say about itself. Null leaves a part to the table.
 *
 * @param columns a heading or a number, or several joined by "+" as in Date+Time
 * @param numbers what plain numbers count
 * @param zone where local times were read
 * @param start the table's time at which the mission starts
 * @param period after how long, in the study's unit, the profiles start again
 */
public record TimeOptions(
    String columns, Count numbers, DateOrder order, ZoneId zone, String start, String period) {
  /** Leaves everything to be found from the table. */
  public static final TimeOptions DETECT = new TimeOptions(null, null, null, null, null, null);

  /** What the numbers in a column of times count. */
  public enum Count {
    STUDY("the study's unit", 0),
    MS("milliseconds", 1),
    S("seconds", 1000),
    MIN("minutes", 60_000),
    H("hours", 3_600_000),
    D("days", 86_400_000),
    SPREADSHEET("a spreadsheet's day numbers", 86_400_000),
    DATENUM("MATLAB's day numbers", 86_400_000),
    UNIX("Unix seconds", 1000),
    UNIX_MS("Unix milliseconds", 1);

    /** Those that a study can have as its unit of time. */
    public static final List<Count> UNITS = List.of(MS, S, MIN, H, D);

    private final String label;
    private final long millis;

    Count(String label, long millis) {
      this.label = label;
      this.millis = millis;
    }

    /** The unit of time that a study names so. */
    public static Optional<Count> unit(String id) {
      return UNITS.stream().filter(unit -> unit.toString().equals(id)).findFirst();
    }

    /** In words. */
    public String label() {
      return label;
    }

    /** The length of one; 0 for the study's unit, which may be unknown. */
    public long millis() {
      return millis;
    }

    /** As in commands and studies. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The order of day, month and year in dates such as 01/02/03. */
  public enum DateOrder {
    DMY,
    MDY,
    YMD
  }

  /** The zone with a name such as Europe/Berlin, UTC or +01:00, whatever its case. */
  public static ZoneId zone(String name) throws ExchangeException {
    TreeSet<String> known = new TreeSet<>(ZoneId.getAvailableZoneIds());
    String typed = name.strip().replace(' ', '_');
    try {
      return ZoneId.of(known.stream().filter(typed::equalsIgnoreCase).findFirst().orElse(typed));
    } catch (DateTimeException e) {
      String likely =
          known.stream()
              .filter(id -> Arrays.stream(id.split("/")).skip(1).anyMatch(typed::equalsIgnoreCase))
              .findFirst()
              .or(() -> Words.nearest(typed, known))
              .orElse("Europe/Berlin");
      throw new ExchangeException(
          "There is no time zone " + Words.quote(name) + ". Name one such as " + likely + ".");
    }
  }
}
