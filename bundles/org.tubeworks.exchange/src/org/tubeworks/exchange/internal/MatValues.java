package org.tubeworks.exchange.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.tubeworks.exchange.values.ExchangeException;

/** What MATLAB's arrays become as variables, in whichever version of file they were stored. */
final class MatValues {
  static final String SAVE = "In MATLAB or Octave: save('plant.mat', 'A', 'B', '-v7')";

  static final Variable COMPLEX =
      new Variable.Unusable("complex", "Use a real form of the model, such as that of cdf2rdf.");

  static final Variable UNREADABLE =
      new Variable.Unusable("damaged or of an unknown kind", "Save it again. " + SAVE);

  private static final Set<String> STATE_SPACE = Set.of("ss", "sparss", "idss", "tf", "zpk");

  private MatValues() {}

  static ExchangeException damaged(Path file) {
    return new ExchangeException(file, "It is damaged or cut short. Save it again. " + SAVE);
  }

  static Variable object(String name, String type) {
    String convert =
        switch (type) {
          case "string", "datetime" -> name + " = cellstr(" + name + ")";
          case "duration" -> name + " = seconds(" + name + ")";
          case "table" -> name + " = table2struct(" + name + ", 'ToScalar', true)";
          default -> "A = double(" + name + ")";
        };
    return new Variable.Unusable(
        "an object of class " + type,
        STATE_SPACE.contains(type)
            ? "In MATLAB: [A, B, C, D] = ssdata("
                + name
                + "); Ts = "
                + name
                + ".Ts; save('plant.mat', 'A', 'B', 'C', 'D', 'Ts')"
            : "Convert it to a plain array, as in " + convert + ", and save that.");
  }

  /** The number of elements of an array of this size. */
  static int count(int[] size) {
    int count = 1;
    for (int length : size) {
      count = Math.multiplyExact(count, Objects.checkIndex(length, Integer.MAX_VALUE));
    }
    return count;
  }

  /** An array whose elements are stored column by column. */
  static Variable dense(String name, int[] size, IntToDoubleFunction elements) {
    if (size.length > 2) {
      return new Variable.Unusable(
          "an array of " + size.length + " dimensions",
          "Save one page of it, such as " + name + "(:, :, 1).");
    }
    return Variable.Numbers.of(size[0], size[1], (i, j) -> elements.applyAsDouble(j * size[0] + i));
  }

  /**
   * A matrix in compressed columns. Entries at the same place add up, as in {@code sparse(i, j,
   * v)}.
   *
   * @param starts where each column's entries start, and where the last ends
   */
  static Variable sparse(int rows, int[] starts, int[] rowOf, IntToDoubleFunction values) {
    int columns = starts.length - 1;
    // Walked once here, so that damage shows while it can still be reported.
    for (int j = 0; j < columns; j++) {
      Objects.checkFromToIndex(starts[j], starts[j + 1], rowOf.length);
      for (int k = starts[j]; k < starts[j + 1]; k++) {
        Objects.checkIndex(rowOf[k], rows);
        values.applyAsDouble(k);
      }
    }
    return new Variable.Numbers(
        rows,
        columns,
        () -> {
          double[][] entries = new double[rows][columns];
          for (int j = 0; j < columns; j++) {
            for (int k = starts[j]; k < starts[j + 1]; k++) {
              entries[rowOf[k]][j] += values.applyAsDouble(k);
            }
          }
          return entries;
        });
  }

  /** The rows of a character array, which is stored column by column. */
  static Variable texts(int[] size, int[] characters) {
    if (size.length > 2) {
      return new Variable.Unusable("text of " + size.length + " dimensions", "Save a cell array.");
    }
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < Math.min(size[0], characters.length); i++) {
      StringBuilder row = new StringBuilder();
      for (int k = i; k < characters.length; k += size[0]) {
        row.appendCodePoint(characters[k]);
      }
      rows.add(row.toString());
    }
    return new Variable.Texts(rows);
  }

  static String cellName(String name, int index) {
    return name + "{" + (index + 1) + "}";
  }

  static String fieldName(String name, int index, int count, String field) {
    return (count == 1 ? name : name + "(" + (index + 1) + ")") + "." + field;
  }

  /** One list if every item is a line of text, and otherwise the items' own variables. */
  static Map<String, Variable> cell(String name, List<Map<String, Variable>> items) {
    Map<String, Variable> each = new LinkedHashMap<>();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      each.putAll(items.get(i));
      if (items.get(i).get(cellName(name, i)) instanceof Variable.Texts item
          && item.texts().size() <= 1) {
        lines.add(String.join("", item.texts()));
      }
    }
    return lines.size() == items.size() ? Map.of(name, new Variable.Texts(lines)) : each;
  }
}
