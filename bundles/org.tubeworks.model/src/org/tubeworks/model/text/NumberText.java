package org.tubeworks.model.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as people type them, whatever the system's locale. */
public final class NumberText {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[+-]?+\\d*+,\\d++([eE][+-]?+\\d++)?+");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern INFINITE =
      Pattern.compile("(?i)[+-]?((np|numpy|math)\\.)?(inf|infinity|\u221e)");
  private static final Pattern NOT_A_NUMBER = Pattern.compile("(?i)[+-]?((np|numpy|math)\\.)?nan");

  private NumberText() {}

  /**
   * Reads a decimal number, a fraction such as {@code 1/62}, {@code Inf} or {@code NaN}. A decimal
   * comma is taken unless it could separate thousands.
   */
  public static double parse(String text) throws TextException {
    String plain = plain(text).strip();
    if (MAYBE_THOUSANDS.matcher(plain).matches()) {
      throw new TextException(
          Words.quote(plain) + " is ambiguous: its comma may mark decimals or thousands.",
          "Write " + plain.replace(',', '.') + " or " + plain.replace(",", "") + ".");
    }
    return parsePlain(DECIMAL_COMMA.matcher(plain).matches() ? plain.replace(',', '.') : plain);
  }

  /** Reads a whole number, also when it is written as {@code 1e5} or {@code 20.0}. */
  public static long parseWhole(String text) throws TextException {
    double value = parse(text);
    if (!Double.isFinite(value) || value != Math.rint(value)) {
      throw new TextException(
          Words.quote(text) + " is not a whole number.", "Write a whole number such as 10.");
    }
    return (long) value;
  }

  /** Short text that reads back as exactly this number. */
  public static String print(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
    }
    double size = Math.abs(value);
    if (size == 0 || (size >= 1e-5 && size < 1e12)) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
    return Double.toString(value).replace(".0E", "E").replace('E', 'e');
  }

  /** The number to six significant digits, for messages and labels. */
  public static String brief(double value) {
    return print(
        Double.isFinite(value)
            ? new BigDecimal(value).round(new MathContext(6)).doubleValue()
            : value);
  }

  /** The text with typographic dashes, spaces and full-width forms replaced by those of ASCII. */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x80) {
        plain.append(c);
      } else if (c == 0x2212 || (c >= 0x2010 && c <= 0x2014)) {
        plain.append('-');
      } else if (c >= 0xff01 && c <= 0xff5e) {
        plain.append((char) (c - 0xff01 + '!'));
      } else if (Character.isSpaceChar(c)) {
        plain.append(' ');
      } else if (Character.getType(c) != Character.FORMAT) {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  /** Reads ASCII text whose decimal mark is a point. */
  static double parsePlain(String text) throws TextException {
    if (DECIMAL.matcher(text).matches()) {
      return Double.parseDouble(text);
    }
    if (INFINITE.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (NOT_A_NUMBER.matcher(text).matches()) {
      return Double.NaN;
    }
    String[] fraction = text.split("/", 2);
    if (fraction.length == 2
        && DECIMAL.matcher(fraction[0].strip()).matches()
        && DECIMAL.matcher(fraction[1].strip()).matches()) {
      return Double.parseDouble(fraction[0]) / Double.parseDouble(fraction[1]);
    }
    throw new TextException(
        text.isEmpty() ? "A number is missing." : Words.quote(text) + " is not a number.",
        "Write a number such as -0.25 or 1e-3, with no unit and no thousands separator.");
  }
}
