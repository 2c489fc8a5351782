package org.tubeworks.ui.editor.internal.widgets;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.tubeworks.model.text.NumberText;

/** A frame with round ticks, for the small pictures in the forms. */
final class Axes {
  private static final int GAP = 4;

  /** A range of positive, finite width. */
  record Range(double low, double high) {
    /** Around the values, with that share of their spread to spare at each end. */
    static Range around(DoubleStream values, double margin) {
      DoubleSummaryStatistics all = values.summaryStatistics();
      double low = Math.max(-1e300, Math.min(1e300, all.getMin()));
      double high = Math.max(-1e300, Math.min(1e300, all.getMax()));
      double size = Math.max(Math.abs(low), Math.abs(high));
      double spare =
          high - low > Math.max(1e-9 * size, 1e-300)
              ? margin * (high - low)
              : size > 1e-290 ? size / 2 : 1;
      return new Range(low - spare, high + spare);
    }

    /** About that many multiples of 1, 2 or 5 times a power of ten. */
    double[] ticks(int wanted) {
      double rough = (high - low) / Math.max(2, wanted);
      double power = Math.pow(10, Math.floor(Math.log10(rough)));
      double step =
          power * (rough > 7 * power ? 10 : rough > 3 * power ? 5 : rough > 1.5 * power ? 2 : 1);
      return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
          .mapToDouble(multiple -> multiple * step)
          .toArray();
    }

    /** Held to the range, because clipping a GC lets GTK draw outside a scrolled page. */
    double share(double value) {
      return Math.max(0, Math.min(1, (value - low) / (high - low)));
    }
  }

  private final Range across;
  private final Range up;
  private final Rectangle area;

  /** Draws the frame, the ticks and the two titles. */
  Axes(GC gc, Control control, Range across, Range up, String below, String above) {
    this.across = across;
    this.up = up;
    ControlColours palette = ControlColours.of(control);
    Point size = control.getSize();
    int line = gc.getFontMetrics().getHeight();
    double[] levels = up.ticks((size.y - 3 * line) / (2 * line));
    int left =
        Arrays.stream(levels).mapToInt(y -> gc.stringExtent(NumberText.brief(y)).x).max().orElse(0);
    area =
        new Rectangle(left + GAP, line + GAP, size.x - left - 6 * GAP, size.y - 3 * line - 2 * GAP);
    int bottom = area.y + area.height;
    for (double level : levels) {
      gc.setForeground(palette.header());
      gc.drawLine(area.x, y(level), area.x + area.width, y(level));
      gc.setForeground(palette.faintText());
      String label = NumberText.brief(level);
      gc.drawString(label, left - gc.stringExtent(label).x, y(level) - line / 2, true);
    }
    for (double mark : across.ticks(Math.max(3, area.width / 80))) {
      gc.setForeground(palette.header());
      gc.drawLine(x(mark), area.y, x(mark), bottom);
      gc.setForeground(palette.faintText());
      Widgets.drawCentred(gc, NumberText.brief(mark), x(mark), bottom + GAP + line / 2.0);
    }
    gc.drawString(Widgets.shortened(gc, above, area.width), area.x, 0, true);
    Widgets.drawCentred(gc, below, area.x + area.width / 2.0, size.y - line / 2.0);
    gc.setForeground(palette.line());
    gc.drawRectangle(area);

    gc.setAntialias(SWT.ON);
  }

  int x(double value) {
    return (int) Math.round(area.x + area.width * across.share(value));
  }

  int y(double value) {
    return (int) Math.round(area.y + area.height * (1 - up.share(value)));
  }
}
