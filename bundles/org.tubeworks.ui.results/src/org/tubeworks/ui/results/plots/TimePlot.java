package org.tubeworks.ui.results.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.Range;
import org.tubeworks.ui.results.ChartStyle;
import org.tubeworks.ui.results.Figures;
import org.tubeworks.ui.results.Palette;

/** One panel on a chart: its lines as series, and its bands and limits painted behind them. */
final class TimePlot extends Composite {
  private static final int PIXELS_PER_BUCKET = 2;
  private static final int CHART_MARGIN = 5;
  private static final int MOST_SWEEPS = 50;

  /** A limit is shown unasked when that leaves the data at least this share of the height. */
  private static final double LEAST_SHARE = 0.55;

  private final TimeAxis time;
  private final Chart chart;
  private final Control area;
  private final TimeGestures gestures;
  private final List<Shape> shapes = new ArrayList<>();
  private Panel panel;
  private Palette palette;
  private int headerHeight;
  private int cursorX = -1;

  private record Shape(Pen pen, Trace.Points lower, Trace.Points upper) {}

  /** The wheel moves through the stack by telling {@code scroll} so many rows. */
  TimePlot(Composite parent, TimeAxis time, IntConsumer scroll) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.time = time;
    chart = ChartStyle.create(this);
    ChartStyle.alignLabels(chart);
    area = chart.getPlotArea().getControl();
    ChartStyle.paintBehind(chart, this::paintBehind);
    chart.getPlotArea().addCustomPaintListener(event -> paintInFront(event.gc));
    addPaintListener(event -> paintHeader(event.gc));
    gestures = new TimeGestures(area, time, () -> parent.setData(PlotStack.POINTED, this));
    for (Control control : List.of(this, chart, area)) {
      control.addListener(SWT.MouseWheel, event -> gestures.handleWheel(event, scroll));
    }
  }

  Panel panel() {
    return panel;
  }

  /** Where the plot area ends, which the last time label may push to the left. */
  int rightEdge() {
    return area.getLocation().x + area.getSize().x;
  }

  /** Shows a panel. Under another plot that labels the time, it lines up with that one instead. */
  void show(Panel newPanel, Rectangle bounds, boolean allLimits, Optional<TimePlot> labelled) {
    panel = newPanel;
    if (palette != Palette.of(this)) {
      palette = Palette.of(this);
      ChartStyle.paint(this, palette);
      ChartStyle.apply(chart, palette);
      GC gc = new GC(this);
      headerHeight = gc.getFontMetrics().getHeight() + 2;
      gc.dispose();
    }
    // Laying a chart out measures every label, so it is done once, and only after a change.
    Range across = new Range(time.from(), time.to());
    Range up = verticalRange(plotData(bounds.width / PIXELS_PER_BUCKET), allLimits);
    IAxis horizontal = chart.getAxisSet().getXAxis(0);
    IAxis vertical = chart.getAxisSet().getYAxis(0);
    int width = labelled.map(other -> other.rightEdge() + CHART_MARGIN).orElse(bounds.width);
    if (!same(across, horizontal.getRange())
        || !same(up, vertical.getRange())
        || !bounds.equals(getBounds())
        || width != chart.getSize().x
        || labelled.isPresent() == horizontal.getTick().isVisible()) {
      chart.suspendUpdate(true);
      horizontal.getTick().setVisible(labelled.isEmpty());
      horizontal.setRange(across);
      vertical.setRange(up);
      setBounds(bounds);
      chart.setBounds(0, headerHeight, width, bounds.height - headerHeight);
      chart.suspendUpdate(false);
    }
    moveCursor();
    redraw();
    chart.redraw();
  }

  /** Repaints only the strips that the cursor leaves and enters. */
  void moveCursor() {
    area.redraw(cursorX - 1, 0, 3, area.getSize().y, false);
    cursorX =
        Double.isNaN(time.cursor())
            ? -1
            : Math.min(area.getSize().x - 1, new Pixels(chart).x(time.cursor()));
    area.redraw(cursorX - 1, 0, 3, area.getSize().y, false);
    redraw(0, 0, getSize().x, headerHeight, false);
  }

  private DoubleSummaryStatistics plotData(int buckets) {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    shapes.clear();
    for (Panel.Band band : panel.bands()) {
      Shape shape =
          new Shape(
              band.pen(),
              band.lower().envelope(time.from(), time.to(), buckets, -1),
              band.upper().envelope(time.from(), time.to(), buckets, 1));
      shapes.add(shape);
      Arrays.stream(shape.lower().y()).forEach(values);
      Arrays.stream(shape.upper().y()).forEach(values);
    }
    List<String> wanted = panel.curves().stream().map(curve -> curve.pen().label()).toList();
    List<String> present =
        Arrays.stream(chart.getSeriesSet().getSeries()).map(ISeries::getId).toList();
    if (!present.equals(wanted)) {
      present.forEach(chart.getSeriesSet()::deleteSeries);
    }
    for (Panel.Curve curve : panel.curves()) {
      Trace.Points points = curve.trace().line(time.from(), time.to(), buckets);
      ILineSeries<?> line = curve.pen().plot(chart, points.x(), points.y());
      if (isJagged(points.y())) {
        // So close together, wide or smoothed strokes only blur and take time.
        line.setLineWidth(1);
        line.setAntialias(SWT.OFF);
      }
      Arrays.stream(points.y()).forEach(values);
    }
    return values;
  }

  /** Whether a line sweeps its own height more often than a plot can show as separate strokes. */
  private static boolean isJagged(double[] values) {
    double travel = 0;
    for (int i = 1; i < values.length; i++) {
      travel += Math.abs(values[i] - values[i - 1]);
    }
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    return travel > MOST_SWEEPS * (all.getMax() - all.getMin());
  }

  private Range verticalRange(DoubleSummaryStatistics values, boolean allLimits) {
    double low = values.getMin();
    double high = values.getMax();
    double span = high - low;
    for (Panel.Level level : panel.levels()) {
      double lower = Math.min(low, level.value());
      double higher = Math.max(high, level.value());
      boolean inWindow = !(level.at() > time.to() + 1e-9 * time.end());
      if (inWindow && (allLimits || !(span > 0) || span >= LEAST_SHARE * (higher - lower))) {
        low = lower;
        high = higher;
      }
    }
    return ChartStyle.around(low, high);
  }

  private static boolean same(Range first, Range second) {
    return first.lower == second.lower && first.upper == second.upper;
  }

  private void paintHeader(GC gc) {
    if (panel == null) {
      return;
    }
    int left = area.getLocation().x;
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    gc.drawString(panel.title(), left, 2, true);
    int titleEnd = left + gc.stringExtent(panel.title()).x + 12;
    gc.setFont(ChartStyle.smallFont());
    gc.setForeground(Double.isNaN(time.cursor()) ? palette.muted() : palette.text());
    List<String> notes = notes();
    for (int count = notes.size(); count > 0; count--) {
      String text = String.join("   ", notes.subList(0, count));
      int x = rightEdge() - gc.stringExtent(text).x;
      if (x >= titleEnd) {
        gc.drawString(text, x, 3, true);
        return;
      }
    }
  }

  /** The value under the cursor, or else the limits that lie outside the picture. */
  private List<String> notes() {
    if (!Double.isNaN(time.cursor()) && !panel.curves().isEmpty()) {
      return List.of(
          Figures.of(panel.curves().get(panel.curves().size() - 1).trace().at(time.cursor())));
    }
    Range range = chart.getAxisSet().getYAxis(0).getRange();
    return panel.levels().stream()
        .filter(level -> level.value() < range.lower || level.value() > range.upper)
        .map(
            level ->
                (level.value() < range.lower ? "↓ " : "↑ ")
                    + level.name()
                    + " "
                    + Figures.of(level.value()))
        .toList();
  }

  private void paintBehind(GC gc) {
    if (panel == null) {
      return;
    }
    Pixels pixels = new Pixels(chart);
    // Smoothed edges would let an outer band of no width shine through.
    gc.setAntialias(SWT.OFF);
    for (Shape shape : shapes) {
      int above = shape.upper().x().length;
      int[] corners = new int[2 * (above + shape.lower().x().length)];
      for (int i = 0; i < corners.length / 2; i++) {
        Trace.Points edge = i < above ? shape.upper() : shape.lower();
        int at = i < above ? i : corners.length / 2 - 1 - i;
        corners[2 * i] = pixels.x(edge.x()[at]);
        corners[2 * i + 1] = pixels.y(edge.y()[at]);
      }

      shape.pen().draw(gc, corners);
    }
    gc.setAntialias(SWT.ON);
    for (Panel.Level level : panel.levels()) {
      level.pen().select(gc);
      int y = pixels.y(level.value());
      if (Double.isNaN(level.at())) {
        gc.drawLine(0, y, area.getSize().x, y);
      } else {
        Pen.wedge(gc, pixels.x(level.at()), y, level.isUpper());
      }
    }
  }

  private void paintInFront(GC gc) {
    if (panel == null) {
      return;
    }
    Pen.solid("", palette.muted(), Pen.Form.LINE).select(gc);
    if (!Double.isNaN(time.cursor())) {
      gc.drawLine(cursorX, 0, cursorX, area.getSize().y);
    }
    gestures.paintSelection(gc);
  }
}
