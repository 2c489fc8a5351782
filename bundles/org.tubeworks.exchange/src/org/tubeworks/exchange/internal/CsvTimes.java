package org.tubeworks.exchange.internal;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tubeworks.model.text.TextException;
import org.tubeworks.model.text.Words;

/** Clock times and dates in the cells of a table. */
public final class CsvTimes {
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d{1,9})?))?");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:[ T](.+))?");

  /** Dates with dots have the day first wherever they are used; those with slashes do not. */
  private static final Pattern DOTTED =
      Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})(?:[ T](.+))?");

  private static final Pattern ANY_DATE =
      Pattern.compile(
          "(\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}|\\d\\d?[- ]\\p{L}{3,9}[- ]\\d{2,4})([ T]\\d.*)?");
  private static final String REMEDY = "Write 08:00:00 or 2025-01-31 08:00, or give seconds.";

  private CsvTimes() {}

  /** Whether a cell is meant as a clock time or a date, readable or not. */
  public static boolean looksLikeTime(String cell) {
    return CLOCK.matcher(cell).matches()
        || (ANY_DATE.matcher(cell).matches() && !CsvNumbers.looksNumeric(cell));
  }

  /** The seconds from one cell to another; both are clock times, or both are dates. */
  public static double secondsBetween(String first, String cell) throws TextException {
    Duration since =
        CLOCK.matcher(first).matches()
            ? clock(cell).minus(clock(first))
            : Duration.between(date(first), date(cell));
    return since.getSeconds() + since.getNano() / 1e9;
  }

  private static Duration clock(String cell) throws TextException {
    Matcher clock = CLOCK.matcher(cell);
    if (!clock.matches()) {
      throw new TextException(
          Words.quote(cell) + " is not a clock time, as the first row's is.", REMEDY);
    }
    String seconds = Objects.requireNonNullElse(clock.group(3), "0");
    return Duration.parse("PT" + clock.group(1) + "H" + clock.group(2) + "M" + seconds + "S");
  }

  private static OffsetDateTime date(String cell) throws TextException {
    Matcher date = YEAR_FIRST.matcher(DOTTED.matcher(cell).replaceFirst("$3-$2-$1 $4").strip());
    if (!date.matches()) {
      throw new TextException(
          Words.quote(cell)
              + (cell.matches("\\d\\d?[-/]\\d\\d?[-/].*")
                  ? " is ambiguous: the day or the month may come first."
                  : " is not a date that can be read."),
          REMEDY);
    }
    String time = Objects.requireNonNullElse(date.group(4), "00:00");
    String iso = date.group(1) + "-" + date.group(2) + "-" + date.group(3) + "T" + time;
    try {
      return OffsetDateTime.parse(
          iso.replaceAll("(?<=[-T])(\\d)(?!\\d)", "0$1") + (time.matches(".*[Z+-].*") ? "" : "Z"));
    } catch (DateTimeParseException e) {
      throw new TextException(Words.quote(cell) + " is not a date that can be read.", REMEDY);
    }
  }
}
