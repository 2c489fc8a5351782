package org.tubeworks.ui.results.plots;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;

/** Draws into an image. */
final class ImageSurface implements PictureSurface, AutoCloseable {
  private static final double POINTS_PER_INCH = 72;

  private final double zoom;
  private final Image image;
  private final GC gc;
  private final Font plain;
  private final Font bold;

  ImageSurface(Display display, Sheet.Size size) {
    zoom = size.zoom();
    image = new Image(display, size.width(), size.height());
    gc = new GC(image);
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
    gc.setLineJoin(SWT.JOIN_ROUND);
    FontDescriptor font =
        JFaceResources.getDefaultFontDescriptor()
            .setHeight((int) Math.round(size.text() * POINTS_PER_INCH / display.getDPI().y));
    plain = font.createFont(display);
    bold = font.withStyle(SWT.BOLD).createFont(display);
  }

  byte[] png() {
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {image.getImageData()};
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    return bytes.toByteArray();
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, Color color, boolean strong) {
    gc.setFont(strong ? bold : plain);
    gc.setForeground(color);
    Point extent = gc.stringExtent(text);
    gc.drawString(text, pixel(x) - anchor.ordinal() * extent.x / 2, pixel(y) - extent.y / 2, true);
  }

  @Override
  public void shape(Pen pen, double[] x, double[] y) {
    int[] corners =
        IntStream.range(0, 2 * x.length).map(i -> pixel((i % 2 == 0 ? x : y)[i / 2])).toArray();
    pen.select(gc);
    if (pen.form() != Pen.Form.LINE) {
      gc.fillPolygon(corners);
      return;
    }
    gc.setLineWidth(Math.max(1, pixel(pen.width())));
    gc.setLineDash(
        Arrays.stream(PictureSurface.dashes(pen)).map(d -> Math.max(1, pixel(d))).toArray());
    gc.drawPolyline(corners);
  }

  @Override
  public void clipped(double x, double y, double width, double height, Runnable drawing) {
    gc.setClipping(pixel(x), pixel(y), pixel(width), pixel(height));
    drawing.run();
    gc.setClipping(image.getBounds());
  }

  @Override
  public void close() {
    List.of(gc, image, plain, bold).forEach(resource -> resource.dispose());
  }

  private int pixel(double length) {
    return (int) Math.round(zoom * length);
  }
}
