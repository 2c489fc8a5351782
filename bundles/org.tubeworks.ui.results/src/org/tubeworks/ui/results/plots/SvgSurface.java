package org.tubeworks.ui.results.plots;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.eclipse.swt.graphics.Color;
import org.tubeworks.ui.results.Figures;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Builds an SVG document. */
final class SvgSurface implements PictureSurface {
  private static final String SVG = "http://www.w3.org/2000/svg";

  private final Element root;
  private Element group;
  private int clips;

  SvgSurface(Sheet.Size size) throws ParserConfigurationException {
    Document document =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    root = document.createElementNS(SVG, "svg");
    document.appendChild(root);
    set(root, "width", size.width(), "height", size.height());
    set(root, "viewBox", "0 0 " + number(size.across()) + " " + number(size.down()));
    set(root, "font-family", "sans-serif", "font-size", TEXT, "stroke-linejoin", "round");
    group = root;
  }

  byte[] bytes() throws TransformerException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TransformerFactory.newDefaultInstance()
        .newTransformer()
        .transform(new DOMSource(root), new StreamResult(bytes));
    return bytes.toByteArray();
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, Color color, boolean bold) {
    Element element = add(group, "text", "x", number(x), "y", number(y + 0.35 * TEXT));
    set(element, "text-anchor", anchor.name().toLowerCase(Locale.ROOT), "fill", hex(color));
    if (bold) {
      set(element, "font-weight", "bold");
    }
    element.setTextContent(text);
  }

  @Override
  public void shape(Pen pen, double[] x, double[] y) {
    String points =
        IntStream.range(0, x.length)
            .mapToObj(i -> number(x[i]) + "," + number(y[i]))
            .collect(Collectors.joining(" "));
    if (pen.form() != Pen.Form.LINE) {
      add(group, "polygon", "points", points, "fill", hex(pen.color()));
      return;
    }
    Element line = add(group, "polyline", "points", points, "fill", "none");
    set(line, "stroke", hex(pen.color()), "stroke-width", pen.width());
    int[] dashes = PictureSurface.dashes(pen);
    if (dashes.length > 0) {
      set(
          line,
          "stroke-dasharray",
          Arrays.stream(dashes).mapToObj(Integer::toString).collect(Collectors.joining(" ")));
    }
  }

  @Override
  public void clipped(double x, double y, double width, double height, Runnable drawing) {
    String id = "plot" + ++clips;
    Element box = add(add(root, "clipPath", "id", id), "rect", "x", number(x), "y", number(y));
    set(box, "width", number(width), "height", number(height));
    group = add(root, "g", "clip-path", "url(#" + id + ")");
    drawing.run();
    group = root;
  }

  private static Element add(Element parent, String name, Object... attributes) {
    Element element = parent.getOwnerDocument().createElementNS(SVG, name);
    parent.appendChild(element);
    set(element, attributes);
    return element;
  }

  private static void set(Element element, Object... namesAndValues) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      element.setAttribute(namesAndValues[i].toString(), namesAndValues[i + 1].toString());
    }
  }

  private static String number(double value) {
    return Figures.of(Math.rint(100 * value) / 100, 9);
  }

  private static String hex(Color color) {
    return String.format(
        Locale.ROOT, "#%02x%02x%02x", color.getRed(), color.getGreen(), color.getBlue());
  }
}
