package org.tubeworks.exchange.values;

import java.nio.charset.Charset;

/**
 * What a text file cannot always say about itself.
 *
 * @param decimal the decimal mark
 * @param codePage the encoding of a file that is not Unicode; null to assume Windows-1252
 */
public record CsvOptions(Decimal decimal, Charset codePage) {
  /** Leaves everything to be found from the file. */
  public static final CsvOptions DETECT = new CsvOptions(Decimal.DETECT, null);

  /** The character between a number's whole part and its fraction. */
  public enum Decimal {
    DETECT,
    POINT,
    COMMA
  }
}
