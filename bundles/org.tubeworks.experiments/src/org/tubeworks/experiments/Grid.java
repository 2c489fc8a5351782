package org.tubeworks.experiments;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tubeworks.control.Catalog;
import org.tubeworks.model.Study;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.Targets;

/**
 * Every combination of the values of some axes. Runs count from 1, and the last axis turns fastest.
 *
 * @param axes each with its own attribute
 * @param labels what people call each axis
 */
public record Grid(List<Axis> axes, List<String> labels) {
  /** The most runs in one experiment. */
  public static final int MOST_RUNS = 100_000;

  /** A grid whose axes are called by their attributes. */
  public Grid(List<Axis> axes) {
    this(axes, axes.stream().map(Axis::attribute).toList());
  }

  /** Reads each axis as {@link Axis#parse} does. */
  public static Grid parse(List<String> texts, Catalog catalog) throws ExperimentException {
    Map<String, Axis> axes = new LinkedHashMap<>();
    long size = 1;
    for (String text : texts) {
      Axis axis = Axis.parse(text, catalog);
      if (axes.put(axis.attribute(), axis) != null) {
        throw Axis.refusal(
            text, "That attribute is varied already. Give all its values in one list.");
      }
      size *= Math.max(1, axis.values().size());
      if (size > MOST_RUNS) {
        throw tooLarge(text);
      }
    }
    return new Grid(List.copyOf(axes.values()));
  }

  /** This grid for a study: with its names as labels, and its scenarios on an axis without any. */
  Grid of(Study study) throws ExperimentException {
    List<Axis> filled = new ArrayList<>();
    for (Axis axis : axes) {
      filled.add(axis.values().isEmpty() ? Axis.ofScenarios(study) : axis);
    }
    if (filled.stream().mapToDouble(a -> a.values().size()).reduce(1, (a, b) -> a * b)
        > MOST_RUNS) {
      throw tooLarge(Studies.SCENARIO);
    }
    return new Grid(filled, attributes().stream().map(name -> Targets.label(study, name)).toList());
  }

  private static ExperimentException tooLarge(String text) {
    return Axis.refusal(
        text, "The grid would have more than " + MOST_RUNS + " runs. Use fewer values.");
  }

  public int size() {
    return axes.stream().mapToInt(axis -> axis.values().size()).reduce(1, (a, b) -> a * b);
  }

  public List<String> attributes() {
    return axes.stream().map(Axis::attribute).toList();
  }

  /** The value on each axis. */
  public List<String> values(int run) {
    String[] values = new String[axes.size()];
    int rest = run - 1;
    for (int a = values.length - 1; a >= 0; a--) {
      List<String> choices = axes.get(a).values();
      values[a] = choices.get(rest % choices.size());
      rest /= choices.size();
    }
    return List.of(values);
  }
}
