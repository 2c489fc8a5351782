package org.tubeworks.model.io;

/**
 * A place in a text file.
 *
 * @param line counted from 1, or 0 if unknown
 * @param column counted from 1, or 0 if unknown
 */
public record Position(int line, int column) {
  /** The position of something that was not read from a file. */
  public static final Position UNKNOWN = new Position(0, 0);

  /** For example {@code tanks.tube:4:12}, the form that editors and terminals can follow. */
  public String in(String file) {
    return line > 0 ? file + ":" + line + ":" + column : file;
  }
}
