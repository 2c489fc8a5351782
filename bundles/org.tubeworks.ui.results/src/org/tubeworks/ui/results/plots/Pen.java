package org.tubeworks.ui.results.plots;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.LineStyle;
import org.tubeworks.ui.results.ChartStyle;

/**
 * How something is drawn, and what the legend calls it.
 *
 * @param label its name, which is also the id of its series in a chart
 * @param color its colour
 * @param style a line's style, {@link LineStyle#NONE} for a filled area, or null for a cross
 * @param width a line's width
 */
public record Pen(String label, Color color, LineStyle style, int width) {

  public static Pen area(String label, Color color) {
    return new Pen(label, color, LineStyle.NONE, 0);
  }

  /** Draws a chart's series through the points with this pen. */
  public ILineSeries<?> plot(Chart chart, double[] x, double[] y) {
    ILineSeries<?> line = ChartStyle.line(chart, label, x, y, color);
    line.setLineStyle(style);
    line.setLineWidth(width);
    return line;
  }

  /** Fills or outlines a polygon. */
  public void draw(GC gc, int[] corners) {
    select(gc);
    if (style == LineStyle.NONE) {
      gc.fillPolygon(corners);
    } else {
      gc.drawPolygon(corners);
    }
  }

  void select(GC gc) {
    gc.setForeground(color);
    gc.setBackground(color);
    gc.setLineWidth(width);
    gc.setLineStyle(style == null || style == LineStyle.NONE ? SWT.LINE_SOLID : style.value());
  }

  static void cross(GC gc, int x, int y) {
    gc.drawLine(x - 6, y, x + 6, y);
    gc.drawLine(x, y - 6, x, y + 6);
  }
}
