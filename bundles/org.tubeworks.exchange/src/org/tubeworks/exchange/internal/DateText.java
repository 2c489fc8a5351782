package org.tubeworks.exchange.internal;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tubeworks.exchange.values.TimeOptions.DateOrder;

/**
 * A date as it is written, before the whole column has settled the order of its parts.
 *
 * @param readings the date under each order in which it exists; the same for all if it is plain
 * @param usual the order that its marks suggest; or null
 * @param hasYear if not, the readings are in a leap year
 */
record DateText(Map<DateOrder, LocalDate> readings, DateOrder usual, boolean hasYear) {
  private static final int LEAP_YEAR = 2000;

  /** As in POSIX, two-digit years from 69 are in the last century. */
  private static final int PIVOT = 69;

  private static final Pattern SHAPE = Pattern.compile("[\\p{L}\\d\\s,./-]*+");
  private static final Pattern PART = Pattern.compile("(?i)(\\d++)(?:st|nd|rd|th|er)?+|\\p{L}++");
  private static final Set<String> FILLERS = Set.of("de", "of", "at", "\u5e74", "\u6708", "\u65e5");

  /** Loaded only for a file with words in its dates. */
  private static final class Names {
    static final Map<String, Integer> MONTHS = new HashMap<>();
    static final Set<String> WEEKDAYS = new HashSet<>();

    static {
      // An abbreviation that two months share, as "jui" in French, means neither.
      for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl")) {
        Locale locale = Locale.forLanguageTag(language);
        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
          for (Month month : Month.values()) {
            String name = folded(month.getDisplayName(style, locale));
            for (int end = Math.min(3, name.length()); end <= name.length(); end++) {
              MONTHS.merge(name.substring(0, end), month.getValue(), (a, b) -> a.equals(b) ? a : 0);
            }
          }
          for (DayOfWeek day : DayOfWeek.values()) {
            WEEKDAYS.add(folded(day.getDisplayName(style, locale)));
          }
        }
      }
      MONTHS.put("mrz", Month.MARCH.getValue());
      MONTHS.values().removeIf(month -> month == 0);
    }
  }

  static DateText of(LocalDate date) {
    return plain(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
  }

  /** A date whose parts are known; it has no reading if there is no such day. */
  static DateText plain(int year, int month, int day) {
    Map<DateOrder, LocalDate> readings = new EnumMap<>(DateOrder.class);
    for (DateOrder order : DateOrder.values()) {
      add(readings, order, year, month, day);
    }
    return new DateText(readings, null, true);
  }

  static DateText yearless(int month, int day) {
    return new DateText(plain(LEAP_YEAR, month, day).readings, null, false);
  }

  /** Empty unless the text has the shape of a date. */
  static Optional<DateText> parse(String text) {
    String bare = text.strip().replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
    if (!SHAPE.matcher(bare).matches()) {
      return Optional.empty();
    }
    List<String> numbers = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (Matcher part = PART.matcher(bare); part.find(); ) {
      if (part.group(1) != null) {
        numbers.add(part.group(1));
      } else if (!FILLERS.contains(part.group())) {
        words.add(folded(part.group()));
      }
    }
    if (numbers.isEmpty()
        || numbers.size() > 3
        || numbers.stream().anyMatch(n -> !n.matches("\\d\\d?|\\d{4}"))) {
      return Optional.empty();
    }
    boolean weekday = words.size() == 2 || (words.size() == 1 && numbers.size() == 3);
    if (weekday && Names.WEEKDAYS.contains(words.get(0))) {
      words.remove(0);
    }
    if (words.isEmpty()) {
      return bare.matches(".*\\d[-/.\u5e74] ?\\d.*") ? ofNumbers(numbers, bare) : Optional.empty();
    }
    Integer month = words.size() == 1 ? Names.MONTHS.get(words.get(0)) : null;
    return month == null ? Optional.empty() : ofMonth(month, numbers);
  }

  private static Optional<DateText> ofMonth(int month, List<String> numbers) {
    int day = numbers.get(0).length() == 4 ? 1 : 0;
    if (numbers.size() > 2 || day == numbers.size()) {
      return Optional.empty();
    }
    int dayOfMonth = Integer.parseInt(numbers.get(day));
    return Optional.of(
        numbers.size() == 1
            ? yearless(month, dayOfMonth)
            : plain(year(numbers.get(1 - day)), month, dayOfMonth));
  }

  private static Optional<DateText> ofNumbers(List<String> numbers, String text) {
    boolean hasYear = numbers.size() == 3;
    if (numbers.size() < 2
        || numbers.get(1).length() > 2
        || (!hasYear && numbers.get(0).length() > 2)) {
      return Optional.empty();
    }
    int first = Integer.parseInt(numbers.get(0));
    int second = Integer.parseInt(numbers.get(1));
    if (numbers.get(0).length() == 4) {
      return Optional.of(plain(first, second, Integer.parseInt(numbers.get(2))));
    }
    int year = hasYear ? year(numbers.get(2)) : LEAP_YEAR;
    Map<DateOrder, LocalDate> readings = new EnumMap<>(DateOrder.class);
    add(readings, DateOrder.DMY, year, second, first);
    add(readings, DateOrder.MDY, year, first, second);
    if (hasYear && numbers.get(0).length() == 2 && numbers.get(2).length() <= 2) {
      add(readings, DateOrder.YMD, year(numbers.get(0)), second, Integer.parseInt(numbers.get(2)));
    }
    // Dates with dots have the day first wherever they are used; 07-15 is ISO's, less the year.
    DateOrder usual = !hasYear && text.contains("-") ? DateOrder.MDY : null;
    return Optional.of(
        new DateText(readings, text.matches(".*\\d\\. ?\\d.*") ? DateOrder.DMY : usual, hasYear));
  }

  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() > 2 ? year : year + (year < PIVOT ? 2000 : 1900);
  }

  private static void add(
      Map<DateOrder, LocalDate> readings, DateOrder order, int year, int month, int day) {
    try {
      readings.put(order, LocalDate.of(year, month, day));
    } catch (DateTimeException noSuchDay) {
      readings.remove(order);
    }
  }

  private static String folded(String word) {
    return Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
        .replaceAll("[\\p{M}.]", "");
  }
}
