package org.tubeworks.ui.editor.internal.widgets;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;

/** The scroll bars of a {@link CellGrid}, which appear only when needed. */
final class GridViewport {
  private final Canvas canvas;
  private final GridSheet sheet;

  GridViewport(Canvas canvas, GridSheet sheet, Runnable scrolled) {
    this.canvas = canvas;
    this.sheet = sheet;
    canvas.setScrollbarsMode(SWT.NONE);
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          if (!canvas.getVerticalBar().getVisible()) {
            Widgets.scrollPage(event);
          }
        });
    for (ScrollBar bar : List.of(canvas.getHorizontalBar(), canvas.getVerticalBar())) {
      bar.setVisible(false);
      bar.addListener(SWT.Selection, event -> scrolled.run());
    }
  }

  Point scroll() {
    return new Point(
        canvas.getHorizontalBar().getSelection(), canvas.getVerticalBar().getSelection());
  }

  /** Fits the bars to content of that size. */
  void fit(Point content) {
    Point size = canvas.getSize();
    boolean all = content.x <= size.x && content.y <= size.y;
    fit(canvas.getHorizontalBar(), content.x, all ? size.x : canvas.getClientArea().width);
    fit(canvas.getVerticalBar(), content.y, all ? size.y : canvas.getClientArea().height);
  }

  /** Scrolls as little as shows the cell. */
  void reveal(Point cell) {
    Rectangle view = canvas.getClientArea();
    Rectangle box = sheet.bounds(cell, scroll());
    reveal(canvas.getHorizontalBar(), box.x - sheet.corner().x, box.x + box.width + 1 - view.width);
    reveal(canvas.getVerticalBar(), box.y - sheet.corner().y, box.y + box.height + 1 - view.height);
  }

  private void fit(ScrollBar bar, int content, int view) {
    int thumb = Math.max(1, Math.min(view, content));
    bar.setValues(bar.getSelection(), 0, Math.max(1, content), thumb, sheet.corner().y, thumb);
    // GTK complains about a bar in a control that has no room for it.
    boolean needed =
        content > view && Math.min(canvas.getSize().x, canvas.getSize().y) > 2 * sheet.corner().y;
    if (bar.getVisible() != needed) {
      bar.setVisible(needed);
    }
  }

  private static void reveal(ScrollBar bar, int roomBefore, int excessAfter) {
    bar.setSelection(bar.getSelection() + Math.min(roomBefore, Math.max(0, excessAfter)));
  }
}
