package org.tubeworks.exchange.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tubeworks.exchange.values.TimeOptions.Count;
import org.tubeworks.exchange.values.TimeOptions.DateOrder;
import org.tubeworks.model.text.NumberText;

/** What the heading of a column says about its times. */
public final class TimeHeadings {
  static final List<String> CALENDAR_PARTS =
      List.of(
          "year|yr|yyyy|jahr",
          "month|mo|mon|monat",
          "day|tag",
          "hour|hr|stunde",
          "minute",
          "second|sec");

  /** The place of the day among them. */
  static final int DAY = 2;

  private static final String END = "(?![\\p{L}\\d]).*";
  private static final Pattern TIME =
      Pattern.compile(
          "(?isu)(.*\\.(?=time$|tout$))?((date|local|utc|elapsed)[ _/-]?)?"
              + "(time|times|tout|time[ _]?stamp|(uhr)?zeit|zeitstempel|temps|tiempo|tijd|heure|hora|ora)"
              + END);
  private static final Pattern DATE =
      Pattern.compile("(?isu)(date|datum|fecha|day|tag|jour|dag)" + END);
  private static final Pattern BRACKETED =
      Pattern.compile("(?s)(.*?)\\s*[(\\[](?!:,|\\d+,:)(.*)[)\\]]");
  private static final Pattern SUFFIX =
      Pattern.compile("(?s)(.*?)(?:\\s+in\\s+|[\\s_/,]+)(\\p{L}+)");
  private static final Map<Count, String> UNIT_WORDS =
      Map.of(
          Count.MS, "ms|msecs?|millis(econds?)?",
          Count.S, "s|se[ck]s?|seconds?|sekunden?",
          Count.MIN, "mins?|minute[sn]?",
          Count.H, "h|hrs?|hours?|std|stunden?|heures?",
          Count.D, "d|days?|tage?|jours?");

  private TimeHeadings() {}

  /** Whether it is "time", "t (s)" or the like. A "T" is a temperature, and so is "t_out". */
  static boolean isTime(String heading) {
    Matcher suffix = SUFFIX.matcher(heading);
    boolean united = suffix.matches() && unit(suffix.group(2)).isPresent();
    String name = united ? suffix.group(1) : withoutUnit(heading);
    return TIME.matcher(heading).matches()
        || name.equals("t")
        || name.endsWith(".t")
        || (name.equals("T") && !name.equals(heading) && unitIn(heading).isPresent());
  }

  static boolean isDate(String heading) {
    return DATE.matcher(heading).matches();
  }

  /** The place of a heading among year, month, day, hour, minute and second; or -1. */
  static int calendarPart(String heading) {
    return IntStream.range(0, CALENDAR_PARTS.size())
        .filter(part -> heading.matches("(?i)" + CALENDAR_PARTS.get(part)))
        .findFirst()
        .orElse(-1);
  }

  static boolean isUtc(String heading) {
    return heading.matches("(?is)(.*[^a-z])?(utc|gmt)[)\\]]?");
  }

  /** Whether it shows how times are written, as hh:mm and dd/mm/yyyy do. */
  static boolean isPattern(String text) {
    return text.matches("(?i).*(h:mm|yyyy).*") || isStopwatch(text) || order(text).isPresent();
  }

  /** Whether it says that 01:30 is a minute and a half. */
  static boolean isStopwatch(String text) {
    return text.matches("(?is)(.*[^:a-z])?(mm?|min):(ss?|sec)\\b.*");
  }

  /** The heading without a unit in brackets at its end. */
  public static String withoutUnit(String heading) {
    Matcher bracketed = BRACKETED.matcher(NumberText.plain(heading));
    return bracketed.matches() ? bracketed.group(1) : heading;
  }

  /** What stands in brackets at the end; else nothing. */
  static String bracketed(String heading) {
    Matcher bracketed = BRACKETED.matcher(NumberText.plain(heading));
    return bracketed.matches() ? bracketed.group(2).strip() : "";
  }

  /** The unit in "hours", "time (h)", "t/h", "time_h" or "time in hours". */
  static Optional<Count> unitIn(String heading) {
    Matcher suffix = SUFFIX.matcher(heading);
    return unit(heading)
        .or(() -> unit(bracketed(heading)))
        .or(() -> unit(bracketed(heading).split("\\s")[0]))
        .or(() -> unit(withoutUnit(heading)))
        .or(() -> suffix.matches() ? unit(suffix.group(2)) : Optional.empty());
  }

  /** The unit of which this is a name. */
  static Optional<Count> unit(String word) {
    String folded = word.toLowerCase(Locale.ROOT);
    return Count.UNITS.stream().filter(unit -> folded.matches(UNIT_WORDS.get(unit))).findFirst();
  }

  /** The order that a pattern such as MM/DD/YYYY gives. */
  static Optional<DateOrder> order(String heading) {
    Matcher pattern =
        Pattern.compile("(?i)([dmy])\\1+[-/.]([dmy])\\2+[-/.]([dmy])\\3").matcher(heading);
    String letters = pattern.find() ? pattern.group(1) + pattern.group(2) + pattern.group(3) : "";
    for (DateOrder order : DateOrder.values()) {
      if (order.name().equalsIgnoreCase(letters)) {
        return Optional.of(order);
      }
    }
    return Optional.empty();
  }
}
