package org.tubeworks.ui.editor.internal.widgets;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.tubeworks.math.Zonotope;

/** The shadow of a zonotope on two signals, with its generators drawn from the centre. */
public final class ZonotopePicture extends Canvas {
  private Zonotope shadow;
  private String across = "";
  private String up = "";

  public ZonotopePicture(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    addListener(SWT.Paint, event -> paint(event.gc));
  }

  /** Shows a set in the plane, or that there is none if it is null. */
  public void show(Zonotope shadow, String across, String up) {
    this.shadow = shadow;
    this.across = across;
    this.up = up;
    redraw();
  }

  private void paint(GC gc) {
    ControlColours palette = ControlColours.of(this);
    if (shadow == null) {
      gc.setForeground(palette.faintText());
      Widgets.drawCentred(
          gc, "No picture: the set has an error.", getSize().x / 2.0, getSize().y / 2.0);
      return;
    }
    List<double[]> corners = shadow.polygon();
    Axes axes =
        new Axes(
            gc,
            this,
            Axes.Range.around(corners.stream().mapToDouble(corner -> corner[0]), 0.1),
            Axes.Range.around(corners.stream().mapToDouble(corner -> corner[1]), 0.1),
            across,
            up);
    int[] outline =
        corners.stream().flatMapToInt(c -> IntStream.of(axes.x(c[0]), axes.y(c[1]))).toArray();
    gc.setBackground(palette.tint(palette.accent(), 0.2));
    gc.fillPolygon(outline);
    gc.setForeground(palette.faintText());
    double[] centre = shadow.center();
    for (int j = 0; j < shadow.generators().columns(); j++) {
      double[] generator = shadow.generators().column(j);
      gc.drawLine(
          axes.x(centre[0]),
          axes.y(centre[1]),
          axes.x(centre[0] + generator[0]),
          axes.y(centre[1] + generator[1]));
    }
    gc.setForeground(palette.accent());
    gc.setLineWidth(2);
    gc.drawPolygon(outline);
  }
}
