package org.tubeworks.ui.editor.internal.widgets;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;

/** The scroll bars of a {@link Grid}, which appear only when needed. */
final class GridViewport {
  private final Canvas canvas;
  private final GridSheet sheet;

  GridViewport(Canvas canvas, GridSheet sheet, Runnable scrolled) {
    this.canvas = canvas;
    this.sheet = sheet;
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
    Rectangle view = canvas.getClientArea();
    fit(canvas.getHorizontalBar(), content.x, view.width);
    fit(canvas.getVerticalBar(), content.y, view.height);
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
    if (bar.getVisible() != content > view) {
      bar.setVisible(content > view);
    }
  }

  private static void reveal(ScrollBar bar, int roomBefore, int excessAfter) {
    bar.setSelection(bar.getSelection() + Math.min(roomBefore, Math.max(0, excessAfter)));
  }
}
