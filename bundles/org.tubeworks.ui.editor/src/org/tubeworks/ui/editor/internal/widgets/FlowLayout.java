package org.tubeworks.ui.editor.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/**
 * Rows that wrap. Unlike SWT's, it narrows a child that is too wide, and lets one take the rest.
 */
public final class FlowLayout extends Layout {
  private final int spacing;

  /**
   * Layout data for a child that widens to the end of its row.
   *
   * @param most the greatest useful width
   */
  public record Stretch(int least, int most, int height) {}

  public FlowLayout(int spacing) {
    this.spacing = spacing;
  }

  @Override
  protected Point computeSize(Composite parent, int width, int height, boolean flush) {
    return arrange(parent, width == SWT.DEFAULT ? Integer.MAX_VALUE : width, flush, false);
  }

  @Override
  protected void layout(Composite parent, boolean flush) {
    arrange(parent, parent.getClientArea().width, flush, true);
  }

  /** There is no cache here; saying so spares the children's. */
  @Override
  protected boolean flushCache(Control control) {
    return true;
  }

  private Point arrange(Composite parent, int width, boolean flush, boolean move) {
    Point extent = new Point(0, 0);
    Point next = new Point(0, 0);
    for (Control child : parent.getChildren()) {
      if (!child.getVisible()) {
        continue;
      }
      Stretch stretch = child.getLayoutData() instanceof Stretch data ? data : null;
      Point size =
          stretch == null
              ? child.computeSize(SWT.DEFAULT, SWT.DEFAULT, flush)
              : new Point(stretch.least(), stretch.height());
      if (next.x > 0 && size.x > width - next.x) {
        next = new Point(0, extent.y + spacing / 2);
      }
      if (stretch != null) {
        size.x = width == Integer.MAX_VALUE ? size.x : Math.min(stretch.most(), width - next.x);
        size.y = size.y == SWT.DEFAULT ? child.computeSize(size.x, SWT.DEFAULT, flush).y : size.y;
      } else if (size.x > width) {
        size = child.computeSize(width, SWT.DEFAULT, false);
      }
      if (move) {
        child.setBounds(next.x, next.y, size.x, size.y);
      }
      extent = new Point(Math.max(extent.x, next.x + size.x), Math.max(extent.y, next.y + size.y));
      next.x += size.x + spacing;
    }
    return extent;
  }
}
