package org.tubeworks.simulation.files;

/** Writes the cells of a CSV file so that text stays text and numbers read back exactly. */
public final class CsvCells {
  private CsvCells() {}

  /**
   * A user's text. What a spreadsheet would take for a formula gets an apostrophe in front, and so
   * does a leading apostrophe, so that dropping one always restores the text.
   */
  public static String text(String text) {
    String visible = text.stripLeading();
    boolean guarded = !visible.isEmpty() && "=+-@'".indexOf(visible.charAt(0)) >= 0;
    String cell = guarded ? "'" + text : text;
    for (int i = 0; i < cell.length(); i++) {
      if (",;\"\t\r\n".indexOf(cell.charAt(i)) >= 0) {
        return '"' + cell.replace("\"", "\"\"") + '"';
      }
    }
    return cell;
  }

  /** A number; empty for NaN. */
  public static String number(double value) {
    return Double.isNaN(value) ? "" : Double.toString(value);
  }

  static double parseNumber(String cell) {
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }
}
