package org.tubeworks.ui.editor.internal.widgets;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** The geometry and the looks of a {@link CellGrid}. The labels stay put while the cells scroll. */
final class GridSheet {
  /** The room at the right of a cell for the arrow that opens its list. */
  static final int ARROW = 16;

  private static final int PAD = 6;
  private static final int MIN_WIDTH = 52;
  private static final int MAX_WIDTH = 150;
  private static final int MEASURED_ROWS = 12;
  private static final int MOST_REMEMBERED = 50_000;

  private final Cells cells;
  private final Map<String, Integer> widths = new HashMap<>();
  private int labelWidth;
  private int rowHeight;

  /** Where each column starts, and then where the last ends, from the right of the labels. */
  private int[] edges = {0};

  GridSheet(Cells cells) {
    this.cells = cells;
  }

  void measure(GC gc) {
    int height = gc.getFontMetrics().getHeight() + PAD;
    if (height != rowHeight || widths.size() > MOST_REMEMBERED) {
      widths.clear();
    }
    rowHeight = height;
    labelWidth = 0;
    for (int row = 0; row < cells.rows(); row++) {
      labelWidth = Math.max(labelWidth, width(gc, cells.rowLabel(row)));
    }
    edges = new int[cells.columns() + 1];
    for (int column = 0; column < cells.columns(); column++) {
      int width = Math.max(MIN_WIDTH, width(gc, cells.columnLabel(column)));
      for (int row = 0; row < Math.min(cells.rows(), MEASURED_ROWS); row++) {
        width = Math.max(width, width(gc, shown(row, column)) + arrow(row, column));
      }
      edges[column + 1] = edges[column] + width;
    }
  }

  /** The size with that many rows in view. */
  Point size(int rows) {
    return new Point(labelWidth + edges[edges.length - 1] + 1, (rows + 1) * rowHeight + 1);
  }

  /** Where the cells start. */
  Point corner() {
    return new Point(labelWidth, rowHeight);
  }

  /** The bounds of a cell, given as (column, row). */
  Rectangle bounds(Point cell, Point scroll) {
    return new Rectangle(
        labelWidth + edges[cell.x] - scroll.x,
        (cell.y + 1) * rowHeight - scroll.y,
        edges[cell.x + 1] - edges[cell.x],
        rowHeight);
  }

  /** The cell nearest to a point, as (column, row). */
  Point cellAt(int x, int y, Point scroll) {
    int found = Arrays.binarySearch(edges, Math.max(0, x - labelWidth) + scroll.x);
    return new Point(
        Math.min(found >= 0 ? found : -found - 2, cells.columns() - 1),
        Math.min((Math.max(0, y - rowHeight) + scroll.y) / rowHeight, cells.rows() - 1));
  }

  /** The selection is in columns and rows; the cursor is null while the grid has no focus. */
  void paint(
      GC gc, ControlColours palette, Point view, Point scroll, Rectangle selection, Point cursor) {
    Point first = cellAt(0, 0, scroll);
    Point last = cellAt(view.x, view.y, scroll);
    for (int row = first.y; row <= last.y; row++) {
      for (int column = first.x; column <= last.x; column++) {
        Hint hint = cells.hint(row, column);
        Color fill = palette.background();
        if (!cells.exists(row, column)) {
          fill = palette.header();
        } else if (hint.isProblem()) {
          fill = palette.tint(palette.severity(hint.severity()), 0.25);
        } else if (cursor != null && selection.contains(column, row)) {
          fill = palette.tint(palette.accent(), 0.15);
        }
        String text = shown(row, column);
        boolean faint = cells.display(row, column).isEmpty();
        gc.setBackground(fill);
        Color ink = faint ? palette.tint(palette.text(), 0.45) : palette.text();
        Rectangle box = bounds(new Point(column, row), scroll);
        int arrow = arrow(row, column);
        box(
            gc,
            palette,
            box,
            arrow == 0 ? text : Widgets.shortened(gc, text, box.width - 2 * PAD - arrow),
            ink);
        if (arrow > 0) {
          int x = box.x + box.width - ARROW / 2 - 1;
          int y = box.y + box.height / 2;
          gc.setBackground(palette.tint(palette.text(), 0.45));
          gc.fillPolygon(new int[] {x - 4, y - 2, x + 4, y - 2, x, y + 3});
        }
      }
    }
    if (cursor != null) {
      Rectangle box = bounds(cursor, scroll);
      gc.setForeground(palette.accent());
      gc.drawRectangle(box);
      gc.drawRectangle(box.x + 1, box.y + 1, box.width - 2, box.height - 2);
    }
    for (int row = first.y; row <= last.y; row++) {
      gc.setBackground(selection.y == row && cursor != null ? palette.line() : palette.header());
      Rectangle box = new Rectangle(0, (row + 1) * rowHeight - scroll.y, labelWidth, rowHeight);
      box(gc, palette, box, cells.rowLabel(row), palette.text());
    }
    gc.setBackground(palette.header());
    for (int column = first.x; column <= last.x; column++) {
      Rectangle box = bounds(new Point(column, 0), scroll);
      box.y = 0;
      box(gc, palette, box, cells.columnLabel(column), palette.text());
    }
    box(gc, palette, new Rectangle(0, 0, labelWidth, rowHeight), "", palette.text());
  }

  private int arrow(int row, int column) {
    return cells.hasChoices(row, column) ? ARROW - PAD : 0;
  }

  private String shown(int row, int column) {
    String text = cells.display(row, column);
    return text.isEmpty() ? cells.placeholder(row, column) : text;
  }

  private static void box(GC gc, ControlColours palette, Rectangle box, String text, Color ink) {
    gc.fillRectangle(box);
    gc.setForeground(palette.line());
    gc.drawRectangle(box);
    gc.setForeground(ink);
    gc.drawString(
        Widgets.shortened(gc, text, box.width - 2 * PAD), box.x + PAD, box.y + PAD / 2, true);
  }

  private int width(GC gc, String text) {
    String start = text.substring(0, Math.min(text.length(), 40));
    return widths.computeIfAbsent(
        start, any -> Math.min(MAX_WIDTH, gc.stringExtent(start).x + 2 * PAD));
  }
}
