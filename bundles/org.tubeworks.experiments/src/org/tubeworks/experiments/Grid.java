package org.tubeworks.experiments;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tubeworks.control.Catalog;

/**
 * Every combination of the values of some axes. Runs count from 1, and the last axis turns fastest.
 *
 * @param axes each with its own attribute
 */
public record Grid(List<Axis> axes) {
  /** The most runs in one experiment. */
  public static final int MOST_RUNS = 100_000;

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
      size *= axis.values().size();
      if (size > MOST_RUNS) {
        throw Axis.refusal(
            text, "The grid would have more than " + MOST_RUNS + " runs. Use fewer values.");
      }
    }
    return new Grid(List.copyOf(axes.values()));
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
