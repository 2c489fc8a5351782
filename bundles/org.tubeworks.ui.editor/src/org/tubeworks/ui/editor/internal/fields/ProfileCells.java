package org.tubeworks.ui.editor.internal.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.tubeworks.model.text.MatrixText;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.ProfileText;
import org.tubeworks.model.text.TextException;
import org.tubeworks.ui.editor.internal.edit.Values;
import org.tubeworks.ui.editor.internal.widgets.Hint;

/** The rows of a profile, and a blank one below them that adds a row when typed into. */
final class ProfileCells extends ModelCells {
  private final Set<Integer> emptied = new TreeSet<>(Comparator.reverseOrder());
  private Binding binding;
  private double[][] table = {};
  private Hint hint = Hint.help("");

  ProfileCells(Surface surface) {
    super(surface);
  }

  /** Shows a profile, or none for null. */
  void show(Binding next) {
    binding = next;
    table = next == null ? new double[0][] : rowsOf(next.text());
    if (next != null) {
      hint = surface.hint(next.owner().get(), next.feature());
    }
  }

  @Override
  public int rows() {
    return table.length + 1;
  }

  @Override
  public int columns() {
    return 2;
  }

  @Override
  public String rowLabel(int row) {
    return row < table.length ? Integer.toString(row + 1) : "+";
  }

  @Override
  public String columnLabel(int column) {
    return column == 0 ? "From time" : "Value       ";
  }

  @Override
  public String text(int row, int column) {
    return row < table.length ? NumberText.print(table[row][column]) : "";
  }

  @Override
  public Hint hint(int row, int column) {
    return hint.isProblem()
        ? hint
        : Hint.help(
            "Each value holds until the next time. Type into the last row to add one, empty a"
                + " time to remove its row, or paste two columns.");
  }

  @Override
  public void type(int row, int column, String text) throws TextException {
    List<double[]> changed = copy();
    if (text.isBlank() && row >= table.length) {
      return;
    }
    if (text.isBlank() && column == 0) {
      // The row goes only when typing ends: until then the cell is merely being rewritten.
      emptied.add(row);
      return;
    }
    emptied.remove(row);
    if (row == table.length) {
      changed.add(nextRow());
    }
    changed.get(row)[column] = text.isBlank() ? 0 : NumberText.parse(text);
    surface.document().type("Profile", () -> write(changed));
  }

  @Override
  public void endTyping(boolean keep) {
    if (keep && !emptied.isEmpty()) {
      List<double[]> changed = copy();
      emptied.stream()
          .filter(row -> row < table.length)
          .forEach(row -> changed.remove(row.intValue()));
      surface.document().type("Profile", () -> write(changed));
    }
    emptied.clear();
    super.endTyping(keep);
  }

  /** Pasted rows replace those from the cursor down. */
  @Override
  public void paste(int row, int column, String text) throws TextException {
    if (!isBlock(column, text)) {
      type(row, column, text);
      endTyping(true);
      return;
    }
    ProfileText pasted = ProfileText.parse(text);
    List<double[]> changed = new ArrayList<>(copy().subList(0, row));
    changed.removeIf(kept -> kept[0] >= pasted.times()[0]);
    changed.addAll(
        Arrays.asList(MatrixText.transpose(new double[][] {pasted.times(), pasted.values()})));
    surface.document().edit("Paste", () -> write(changed));
  }

  private double[] nextRow() {
    if (table.length == 0) {
      return new double[2];
    }
    double[] last = table[table.length - 1];
    return new double[] {last[0] + Values.number(surface.study().getSampleTime(), 1), last[1]};
  }

  private List<double[]> copy() {
    return Arrays.stream(table)
        .map(double[]::clone)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private void write(List<double[]> rows) {
    boolean constant = rows.size() == 1 && rows.get(0)[0] == 0;
    binding
        .write()
        .accept(
            constant
                ? NumberText.print(rows.get(0)[1])
                : MatrixText.print(rows.toArray(double[][]::new)));
  }

  private static double[][] rowsOf(String text) {
    double[][] rows = Values.matrix(text).orElse(new double[0][]);
    if (rows.length == 1 && rows[0].length == 1) {
      return new double[][] {{0, rows[0][0]}};
    }
    return rows.length > 0 && rows[0].length == 2 ? rows : new double[0][];
  }
}
