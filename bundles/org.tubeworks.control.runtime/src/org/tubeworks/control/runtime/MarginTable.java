package org.tubeworks.control.runtime;

import java.util.Arrays;
import java.util.List;

/**
 * What the unknowns can add to each row of a plan, in units of scale. Like every array by side, a
 * row of it holds the amount downwards at 2 × row and that upwards next to it.
 *
 * @param fromStep the first step at which a plan may start with these margins
 * @param byAge per step from the plan's start; the last slow interval repeats
 * @param interval the length of that
 * @param lasting the most at any age beyond the shortest plan; infinite if that is not known
 */
public record MarginTable(int fromStep, double[][] byAge, int interval, double[] lasting) {
  public double[] at(int age) {
    int size = byAge.length;
    return byAge[age < size ? age : size - interval + (age - size) % interval];
  }

  /** The margins of a plan of some length, per step. */
  public double[][] upTo(int lastAge) {
    double[][] margins = new double[lastAge + 1][];
    Arrays.setAll(margins, this::at);
    return margins;
  }

  /** Of tables in rising order, the one for a plan that starts at a step. */
  public static MarginTable from(List<MarginTable> tables, int step) {
    int index = tables.size() - 1;
    while (tables.get(index).fromStep > step) {
      index--;
    }
    return tables.get(index);
  }
}
