package org.tubeworks.benchmark.survey;

/**
 * A signal of a generated study. The generator thinks in levels, of which 1 is a large one.
 *
 * @param name as an override spells it
 * @param tag its element
 * @param rest its value at level 0
 * @param unit how far level 1 lies from that
 */
record Quantity(String name, StudyTag tag, double rest, double unit) {
  double at(double level) {
    return rest + unit * level;
  }

  boolean is(String kind) {
    return tag.kind().equals(kind);
  }

  boolean isMeasured() {
    return is("output") ? tag.has("measured") : !tag.has("measured");
  }

  String override(String attribute, String value) {
    return name + "." + attribute + "=" + value;
  }

  String override(String attribute, double value) {
    return override(attribute, StudyTag.number(value));
  }
}
