package org.tubeworks.model.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A profile read from text: each value holds from its time until the next, and the first also
 * before its time.
 *
 * @param times finite and rising; a constant has the single time 0
 * @param values finite, one per time
 */
public record ProfileText(double[] times, double[] values) {
  private static final Pattern COMMA_PAIR = Pattern.compile("[+-]?\\d++,\\d++([eE][+-]?\\d++)?");

  /** Reads one number, or rows of time and value in any syntax of {@link MatrixText}. */
  public static ProfileText parse(String text) throws TextException {
    String plain = NumberText.plain(text).strip();
    if (COMMA_PAIR.matcher(plain).matches()) {
      throw new TextException(
          Words.quote(plain) + " is ambiguous: it may be one number, or a time and a value.",
          "Write " + plain.replace(',', '.') + " or " + plain.replace(',', ' ') + ".");
    }
    double[][] rows = MatrixText.parse(text);
    if (rows.length == 1 && rows[0].length == 1) {
      rows = new double[][] {{0, rows[0][0]}};
    }
    if (rows.length == 0 || rows[0].length != 2) {
      throw new TextException(
          rows.length == 0
              ? "The profile is empty."
              : "A row of a profile has a time and a value, not "
                  + Words.count(rows[0].length, "number")
                  + ".",
          "Write one number, or rows such as 0 20; 600 22.");
    }
    double[][] columns = MatrixText.transpose(rows);
    return of(columns[0], columns[1]);
  }

  private static ProfileText of(double[] times, double[] values) throws TextException {
    for (int i = 0; i < times.length; i++) {
      if (!Double.isFinite(times[i]) || !Double.isFinite(values[i])) {
        throw new TextException(
            "Row " + (i + 1) + " of the profile is not finite.", "Replace Inf or NaN by a number.");
      }
      if (i > 0 && times[i] <= times[i - 1]) {
        throw new TextException(
            "Row "
                + (i + 1)
                + " has the time "
                + NumberText.print(times[i])
                + ", which is not after "
                + NumberText.print(times[i - 1])
                + ".",
            "Put the time first in each row, and sort the rows by time.");
      }
    }
    return new ProfileText(times, values);
  }

  /** The shortest text of this profile: rows that repeat the value before them are left out. */
  public String print() {
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < times.length; i++) {
      if (i == 0 || values[i] != values[i - 1]) {
        rows.add(new double[] {times[i], values[i]});
      }
    }
    return rows.size() == 1
        ? NumberText.print(values[0])
        : MatrixText.print(rows.toArray(double[][]::new));
  }
}
