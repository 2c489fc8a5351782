package org.tubeworks.ui.results.plots;

import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Turns the mouse over a plot area into moves of the time axis. */
final class TimeGestures {
  private static final int LEAST_DRAG = 5;

  private final Control area;
  private final TimeAxis time;
  private final Runnable onPoint;
  private int dragStart = -1;
  private int dragEnd;

  TimeGestures(Control area, TimeAxis time, Runnable onPoint) {
    this.area = area;
    this.time = time;
    this.onPoint = onPoint;
    for (int type :
        new int[] {
          SWT.MouseDown, SWT.MouseMove, SWT.MouseUp, SWT.MouseExit, SWT.MouseDoubleClick
        }) {
      area.addListener(type, this::handleMouse);
    }
  }

  /** Shades the stretch that is being dragged out. */
  void paintSelection(GC gc) {
    if (dragStart >= 0) {
      gc.setAlpha(60);
      gc.fillRectangle(
          Math.min(dragStart, dragEnd), 0, Math.abs(dragEnd - dragStart), area.getSize().y);
      gc.setAlpha(255);
    }
  }

  private void handleMouse(Event event) {
    switch (event.type) {
      case SWT.MouseDown -> {
        dragStart = event.button == 1 ? event.x : -1;
        dragEnd = event.x;
      }
      case SWT.MouseMove -> {
        dragEnd = event.x;
        if (dragStart >= 0) {
          area.redraw();
        }
        onPoint.run();
        time.point(timeAt(event.x));
      }
      case SWT.MouseUp -> {
        int start = dragStart;
        dragStart = -1;
        if (start >= 0 && Math.abs(event.x - start) >= LEAST_DRAG) {
          time.show(timeAt(Math.min(start, event.x)), timeAt(Math.max(start, event.x)));
        }
        area.redraw();
      }
      case SWT.MouseDoubleClick -> time.showAll();
      default -> time.point(Double.NaN);
    }
  }

  void handleWheel(Event event, IntConsumer scroll) {
    event.doit = false;
    int turns = -Integer.signum(event.count);
    if ((event.stateMask & SWT.MOD1) != 0) {
      time.zoom(
          Math.pow(1.25, turns),
          timeAt(area.toControl(((Control) event.widget).toDisplay(event.x, event.y)).x));
    } else if ((event.stateMask & SWT.SHIFT) != 0) {
      time.pan(0.1 * turns * (time.to() - time.from()));
    } else {
      scroll.accept(turns);
    }
  }

  private double timeAt(int x) {
    double share = Math.max(0, Math.min(1, (double) x / area.getSize().x));
    return time.from() + share * (time.to() - time.from());
  }
}
