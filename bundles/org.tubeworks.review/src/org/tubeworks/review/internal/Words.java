package org.tubeworks.review.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import org.tubeworks.model.text.NumberText;

/** Numbers, times and lists as a sentence shows them. */
public final class Words {
  private static final int LONGEST_LIST = 6;

  private Words() {}

  /** A number that the user gave or is to type, in full. */
  public static String exact(double value, String unit) {
    return NumberText.print(value) + (unit.isEmpty() ? "" : " " + unit);
  }

  /** A computed number, to three digits. */
  public static String about(double value, String unit) {
    return exact(round(value, 3, RoundingMode.HALF_EVEN), unit);
  }

  public static String about(double value) {
    return about(value, "");
  }

  public static String percent(double share) {
    return exact(round(100 * share, share < 1 ? 2 : 3, RoundingMode.HALF_EVEN), "%");
  }

  public static double round(double value, int digits, RoundingMode mode) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits, mode)).doubleValue()
        : value;
  }

  /** When something is so, given the steps at which it is: at least one. */
  public static String when(BitSet steps, double sampleTime) {
    int first = steps.nextSetBit(0);
    int last = steps.length() - 1;
    if (first == last) {
      return "at " + time(first, sampleTime);
    }
    return steps.cardinality() == last - first + 1
        ? "from " + time(first, sampleTime) + " to " + time(last, sampleTime)
        : "at "
            + steps.cardinality()
            + " steps between "
            + time(first, sampleTime)
            + " and "
            + time(last, sampleTime);
  }

  /** "a, b and c". */
  public static String all(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** As {@link #all}, with the end of a long list counted rather than named. */
  public static String some(List<String> items) {
    if (items.size() <= LONGEST_LIST) {
      return all(items);
    }
    int shown = LONGEST_LIST - 1;
    return String.join(", ", items.subList(0, shown)) + " and " + (items.size() - shown) + " more";
  }

  public static String time(int step, double sampleTime) {
    return exact(round(step * sampleTime, 12, RoundingMode.HALF_EVEN), "s");
  }
}
