package org.tubeworks.exchange.internal;

import java.util.List;
import org.tubeworks.exchange.values.ExchangeException;

/** Columns of data under headings, from whichever kind of file. */
public interface Table {
  /** The headings of the columns; none if there is no header. */
  List<String> header();

  /** The number of columns. */
  int width();

  /** The number of rows in a column; only a file of arrays has columns of unequal length. */
  int height(int column);

  /** The text of a cell; empty if the row ends before it. */
  String cell(int row, int column);

  /** The number in a cell. */
  double number(int row, int column) throws ExchangeException;

  /** An error that names the place of a cell. */
  ExchangeException fault(int row, int column, String message);

  /** A column's heading, or nothing. */
  default String heading(int column) {
    return column < header().size() ? header().get(column) : "";
  }

  /** What a row of units says about a column, or nothing. */
  default String unit(int column) {
    return "";
  }

  /** Whether the first column holds the times when no heading says so. */
  default boolean isOrdered() {
    return true;
  }

  /** Whether times are standard time, and each row has the end of the hour to which it applies. */
  default boolean isWeather() {
    return false;
  }
}
