package org.tubeworks.benchmark.survey;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An element of a study's text. Its values are generated, and need no escaping. */
final class StudyTag {
  private final String kind;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<StudyTag> children = new ArrayList<>();

  StudyTag(String kind) {
    this.kind = kind;
  }

  static String number(double value) {
    return new BigDecimal(value, new MathContext(10)).stripTrailingZeros().toPlainString();
  }

  String kind() {
    return kind;
  }

  StudyTag add(String childKind) {
    StudyTag child = new StudyTag(childKind);
    children.add(child);
    return child;
  }

  StudyTag set(String attribute, String value) {
    attributes.put(attribute, value);
    return this;
  }

  StudyTag set(String attribute, double value) {
    return set(attribute, number(value));
  }

  boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  /** Empty if absent. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /** The text, with further children that do not become its own. */
  String text(String indent, List<StudyTag> further) {
    StringBuilder text = new StringBuilder(indent + "<" + kind);
    attributes.forEach((name, value) -> text.append(" " + name + "=\"" + value + "\""));
    if (children.isEmpty()) {
      return text + "/>\n";
    }
    text.append(">\n");
    children.forEach(child -> text.append(child.text(indent + "  ", List.of())));
    further.forEach(child -> text.append(child.text(indent + "  ", List.of())));
    return text + indent + "</" + kind + ">\n";
  }
}
