package org.tubeworks.exchange.internal;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tubeworks.exchange.values.CsvOptions.Decimal;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.TextException;
import org.tubeworks.model.text.Words;

/** Reads the numbers of one table, whose cells together tell the decimal mark. */
final class CsvNumbers {
  private static final Pattern NUMERIC =
      Pattern.compile(
          "(?i)[+-]?+((\\d++|\\d{1,3}+([.,'\u2019"
              + " ]\\d{3}(?!\\d))++)([.,]\\d*+)?+|[.,]\\d++)(e[+-]?+\\d++)?+"
              + "|[+-]?+(inf|infinity|nan|\u221e)");
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?+[1-9]\\d{0,2}+([,'\u2019 ]\\d{3})++(\\.\\d*+)?+");

  private final Decimal mark;

  private CsvNumbers(Decimal mark) {
    this.mark = mark;
  }

  static boolean looksNumeric(String cell) {
    return NUMERIC.matcher(NumberText.plain(cell)).matches();
  }

  /** Takes the mark from the first cell that shows it, unless the user has named it. */
  static CsvNumbers of(Stream<String> cells, char separator, Decimal given) {
    if (given != Decimal.DETECT) {
      return new CsvNumbers(given);
    }
    return new CsvNumbers(
        cells
            .filter(CsvNumbers::looksNumeric)
            .map(cell -> shown(NumberText.plain(cell), separator))
            .filter(mark -> mark != Decimal.DETECT)
            .findFirst()
            .orElse(Decimal.DETECT));
  }

  private static Decimal shown(String cell, char separator) {
    int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    if (last < 0) {
      return Decimal.DETECT;
    }
    boolean point = cell.charAt(last) == '.';
    if (EITHER.matcher(cell).matches()) {
      // Points group thousands only where semicolons part the cells.
      return point && separator != ';' ? Decimal.POINT : Decimal.DETECT;
    }
    boolean repeated = cell.indexOf(cell.charAt(last)) < last;
    return point != repeated ? Decimal.POINT : Decimal.COMMA;
  }

  double parse(String cell) throws TextException {
    String plain = NumberText.plain(cell);
    if (!NUMERIC.matcher(plain).matches()) {
      throw new TextException(
          cell.isEmpty() ? "The cell is empty." : Words.quote(cell) + " is not a number.",
          "Put a number there, without a unit.");
    }
    if (mark == Decimal.DETECT && EITHER.matcher(plain).matches()) {
      throw new TextException(
          Words.quote(cell) + " is ambiguous: its mark may part decimals or thousands.",
          "Say whether the decimal mark is a point or a comma.");
    }
    if (mark == Decimal.COMMA) {
      plain = plain.replace('.', '\0').replace(',', '.').replace('\0', ',');
    }
    if (GROUPED.matcher(plain).matches()) {
      plain = plain.replaceAll("[,'\u2019 ]", "");
    }
    if (plain.contains(",")) {
      throw new TextException(
          Words.quote(cell)
              + " does not have the decimal "
              + (mark == Decimal.COMMA ? "comma" : "point")
              + " that applies to this file.",
          "Use one decimal mark throughout.");
    }
    return NumberText.parse(plain);
  }
}
