package org.tubeworks.ui.results.plots;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.tubeworks.files.WholeFiles;
import org.tubeworks.ui.results.Figures;
import org.tubeworks.ui.results.Palette;

/**
 * Time plots laid out for a file, all of them, whatever the screen has room for.
 *
 * @param title the line above them
 * @param legend the pens to explain
 * @param panels the plots
 * @param from the first time shown
 * @param to the last
 * @param timeTitle what stands under the time axis
 * @param allLimits whether every plot is widened to its limits
 */
public record Sheet(
    String title,
    List<Pen> legend,
    List<Panel> panels,
    double from,
    double to,
    String timeTitle,
    boolean allLimits) {
  private static final Palette COLORS = Palette.LIGHT;
  private static final double LINE = 18;
  private static final double LEFT = 62;
  private static final double RIGHT = 20;
  private static final double GAP = 12;
  private static final double SAMPLE = 22;
  private static final double LEAST_ROW = 64;
  private static final double LEAST_COLUMN = 240;
  private static final double FAR = 1e5;

  /** An upper estimate, since the reader's font is not known. */
  private static final double LETTER = 0.62 * PictureSurface.TEXT;

  /**
   * The size of a picture, all in pixels.
   *
   * @param width across
   * @param height down
   * @param text the height of letters, by which lines and gaps scale too
   * @param columns how many plots stand side by side
   */
  public record Size(int width, int height, int text, int columns) {
    double zoom() {
      return (double) text / PictureSurface.TEXT;
    }

    double across() {
      return width / zoom();
    }

    double down() {
      return height / zoom();
    }
  }

  /** A plot area, and the map from data into it. */
  private record Frame(double left, double top, double width, double height, Range x, Range y) {
    double across(double time) {
      return left + (time - x.lower) / (x.upper - x.lower) * width;
    }

    double down(double value) {
      return top + Math.max(-FAR, Math.min(FAR, (y.upper - value) / (y.upper - y.lower) * height));
    }
  }

  /** Why the plots cannot be read at a size, and what would do; empty if they can. */
  public Optional<String> misfit(Size size) {
    double width = size.columns() * LEAST_COLUMN * size.zoom();
    double height = (top(size) + rows(size) * LEAST_ROW + 2 * LINE) * size.zoom();
    if (size.width() >= width && size.height() >= height) {
      return Optional.empty();
    }
    return Optional.of(
        "These plots need at least "
            + (int) Math.ceil(width)
            + " × "
            + (int) Math.ceil(height)
            + " pixels. Enlarge the picture, or use smaller text or fewer signals.");
  }

  /** Writes SVG, or else PNG, atomically. For the UI thread. */
  public void write(Path file, Size size, boolean asSvg) throws IOException {
    if (asSvg) {
      try {
        SvgSurface svg = new SvgSurface(size);
        draw(svg, size);
        WholeFiles.write(file, svg.bytes());
      } catch (ParserConfigurationException | TransformerException failure) {
        throw new IOException(failure.getMessage(), failure);
      }
    } else {
      try (ImageSurface image = new ImageSurface(Display.getCurrent(), size)) {
        draw(image, size);
        WholeFiles.write(file, image.png());
      }
    }
  }

  /**
   * The multiples of 1, 2 or 5 times a power of ten that cut a range into at most so many parts.
   */
  static double[] ticks(Range range, double parts) {
    double least = (range.upper - range.lower) / Math.max(2.5, parts);
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step = power * DoubleStream.of(1, 2, 5).filter(n -> n * power >= least).min().orElse(10);
    return LongStream.rangeClosed(
            (long) Math.ceil(range.lower / step - 1e-9),
            (long) Math.floor(range.upper / step + 1e-9))
        .mapToDouble(n -> n * step)
        .toArray();
  }

  private int rows(Size size) {
    return Math.max(1, (panels.size() + size.columns() - 1) / size.columns());
  }

  /** Where each entry of the legend starts, as {x, y}. */
  private List<double[]> legendPlaces(Size size) {
    List<double[]> places = new ArrayList<>();
    double x = GAP;
    double y = 1.8 * LINE;
    for (Pen pen : legend) {
      double length = SAMPLE + GAP + LETTER * pen.label().length();
      if (x > GAP && x + length > size.across()) {
        x = GAP;
        y += LINE;
      }
      places.add(new double[] {x, y});
      x += length + GAP;
    }
    return places;
  }

  private double top(Size size) {
    return legendPlaces(size).stream().mapToDouble(place -> place[1]).max().orElse(LINE) + GAP;
  }

  private void draw(PictureSurface surface, Size size) {
    box(
        surface,
        Pen.solid("", COLORS.background(), Pen.Form.AREA),
        0,
        0,
        size.across(),
        size.down());
    surface.text(title, GAP, 0.7 * LINE, PictureSurface.Anchor.START, COLORS.text(), true);
    drawLegend(surface, size);
    double top = top(size);
    double width = size.across() / size.columns();
    double height = (size.down() - top - 2 * LINE) / rows(size);
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      double across = width - LEFT - RIGHT;
      Drawing drawing = new Drawing(panel, from, to, (int) (across * size.zoom()), allLimits);
      Frame frame =
          new Frame(
              i % size.columns() * width + LEFT,
              top + i / size.columns() * height + LINE,
              across,
              height - LINE - GAP / 2,
              new Range(from, to),
              drawing.range());
      drawHeader(surface, frame, panel.title(), String.join("  ", drawing.notes()));
      drawAxes(surface, frame, i + size.columns() >= panels.size());
      surface.clipped(
          frame.left(),
          frame.top(),
          across,
          frame.height(),
          () -> drawData(surface, frame, drawing));
    }
  }

  private void drawLegend(PictureSurface surface, Size size) {
    List<double[]> places = legendPlaces(size);
    for (int i = 0; i < legend.size(); i++) {
      Pen pen = legend.get(i);
      double x = places.get(i)[0];
      double y = places.get(i)[1];
      switch (pen.form()) {
        case AREA -> box(surface, pen, x, y - 5, x + SAMPLE, y + 5);
        case WEDGE -> wedge(surface, pen, x + SAMPLE, y + 4, true);
        default -> line(surface, pen, x, y, x + SAMPLE, y);
      }
      surface.text(
          pen.label(), x + SAMPLE + 5, y, PictureSurface.Anchor.START, COLORS.text(), false);
    }
  }

  private static void drawHeader(PictureSurface surface, Frame frame, String name, String notes) {
    double y = frame.top() - LINE / 2;
    surface.text(name, frame.left(), y, PictureSurface.Anchor.START, COLORS.text(), true);
    if (!notes.isEmpty() && LETTER * (name.length() + notes.length() + 2) < frame.width()) {
      surface.text(
          notes, frame.left() + frame.width(), y, PictureSurface.Anchor.END, COLORS.muted(), false);
    }
  }

  private void drawAxes(PictureSurface surface, Frame frame, boolean labelsTime) {
    Pen grid = Pen.line("", COLORS.grid(), LineStyle.SOLID, 1);
    double right = frame.left() + frame.width();
    double bottom = frame.top() + frame.height();
    for (double value : ticks(frame.y(), frame.height() / 22)) {
      double y = frame.down(value);
      line(surface, grid, frame.left(), y, right, y);
      surface.text(
          Figures.of(value, 12),
          frame.left() - 5,
          y,
          PictureSurface.Anchor.END,
          COLORS.muted(),
          false);
    }
    for (double time : ticks(frame.x(), frame.width() / 60)) {
      double x = frame.across(time);
      line(surface, grid, x, frame.top(), x, bottom);
      if (labelsTime) {
        surface.text(
            Figures.of(time, 12),
            x,
            bottom + GAP,
            PictureSurface.Anchor.MIDDLE,
            COLORS.muted(),
            false);
      }
    }
    Pen axis = Pen.line("", COLORS.muted(), LineStyle.SOLID, 1);
    line(surface, axis, frame.left(), frame.top(), frame.left(), bottom);
    line(surface, axis, frame.left(), bottom, right, bottom);
    if (labelsTime) {
      double middle = (frame.left() + right) / 2;
      surface.text(
          timeTitle,
          middle,
          bottom + GAP + LINE,
          PictureSurface.Anchor.MIDDLE,
          COLORS.text(),
          false);
    }
  }

  private static void drawData(PictureSurface surface, Frame frame, Drawing drawing) {
    for (List<Drawing.Shape> layer : List.of(drawing.areas(), drawing.limits(), drawing.curves())) {
      for (Drawing.Shape shape : layer) {
        surface.shape(
            shape.pen(),
            Arrays.stream(shape.points().x()).map(frame::across).toArray(),
            Arrays.stream(shape.points().y()).map(frame::down).toArray());
      }
    }
    for (Panel.Wedge mark : drawing.wedges()) {
      wedge(
          surface, mark.pen(), frame.across(mark.time()), frame.down(mark.value()), mark.isUpper());
    }
  }

  private static void line(
      PictureSurface surface, Pen pen, double x0, double y0, double x1, double y1) {
    surface.shape(pen, new double[] {x0, x1}, new double[] {y0, y1});
  }

  private static void box(
      PictureSurface surface, Pen pen, double x0, double y0, double x1, double y1) {
    surface.shape(pen, new double[] {x0, x1, x1, x0}, new double[] {y0, y0, y1, y1});
  }

  private static void wedge(PictureSurface surface, Pen pen, double x, double y, boolean above) {
    surface.shape(pen, new double[] {x - 14, x, x}, new double[] {y, y, y + (above ? -8 : 8)});
  }
}
