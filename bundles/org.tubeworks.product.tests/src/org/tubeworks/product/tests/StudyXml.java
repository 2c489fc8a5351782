package org.tubeworks.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A second opinion on a run, from the study's XML and trajectory.csv alone. */
record StudyXml(Element root) {
  private static final double TOLERANCE = 1e-6;
  private static final double NONE = Double.POSITIVE_INFINITY;

  static StudyXml read(String file) throws Exception {
    return new StudyXml(
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new File(file))
            .getDocumentElement());
  }

  /** The quadratic or absolute cost, whichever the study names. */
  double cost(Results results) {
    int power =
        elements("controller")
                .anyMatch(controller -> controller.getAttribute("cost").equals("absolute"))
            ? 1
            : 2;
    double cost = 0;
    for (Element signal : signals()) {
      double[] values = results.column(name(signal));
      double weight = number(signal, "weight", 0);
      for (int step = 0; step < values.length; step++) {
        double error = values[step] - reference(signal, step * number(root, "sampleTime", 1));
        cost +=
            (step == steps() ? number(signal, "finalWeight", weight) : weight)
                * Math.pow(Math.abs(error), power);
      }
    }
    return cost;
  }

  /** Requires every step, and every signal within its limits and its reported tube. */
  void assertGuarantee(Results results) {
    for (Element signal : signals()) {
      String name = name(signal);
      double[] values = results.column(name);
      double[] lower = results.column(name + ".lower");
      double[] upper = results.column(name + ".upper");
      assertEquals(steps() + (signal.getTagName().equals("state") ? 1 : 0), values.length, name);
      double min = number(signal, "min", -NONE);
      double max = number(signal, "max", NONE);
      double slack = TOLERANCE * number(signal, "scale", max - min < NONE ? (max - min) / 2 : 1);
      for (int step = 0; step < values.length; step++) {
        String place = name + " at step " + step;
        assertWithin(min, values[step], max, slack, place);
        assertWithin(lower[step], values[step], upper[step], slack, "the tube of " + place);
        if (step == steps()) {
          assertWithin(
              number(signal, "finalMin", min),
              values[step],
              number(signal, "finalMax", max),
              slack,
              place);
        }
      }
    }
    // Zonotope limits are left to the product's own audit.
    assertTrue(results.number("worstViolation") <= TOLERANCE);
  }

  private static void assertWithin(
      double low, double value, double high, double slack, String place) {
    assertTrue(
        low - slack <= value && value <= high + slack,
        () -> place + ": " + value + " is outside " + low + " to " + high);
  }

  private static double reference(Element signal, double time) {
    if (!signal.getAttribute("reference").strip().contains(" ")) {
      return number(signal, "reference", 0);
    }
    List<double[]> rows =
        Stream.of(signal.getAttribute("reference").split(";"))
            .map(
                row ->
                    Arrays.stream(row.strip().split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    return rows.stream()
        .filter(row -> row[0] <= time + 1e-9)
        .reduce(rows.get(0), (earlier, later) -> later)[1];
  }

  private int steps() {
    return Integer.parseInt(root.getAttribute("steps"));
  }

  private List<Element> signals() {
    return Stream.concat(elements("state"), elements("input")).toList();
  }

  private Stream<Element> elements(String tag) {
    NodeList nodes = root.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i));
  }

  private static String name(Element signal) {
    return ((Element) signal.getParentNode()).getAttribute("name")
        + "."
        + signal.getAttribute("name");
  }

  private static double number(Element element, String attribute, double absent) {
    return element.hasAttribute(attribute)
        ? Double.parseDouble(element.getAttribute(attribute))
        : absent;
  }
}
