package org.tubeworks.control;

import java.util.Arrays;
import java.util.List;

/** A value over time: each value holds from its time to the next, and the first also before. */
public final class Profile {
  /** Lets step 17 of 0.1 s reach the time 1.7 s whichever way either was rounded. */
  private static final double TIME_SLACK = 1e-12;

  private final double[] times;
  private final double[] values;

  /** Takes ascending times and a value for each, at least one. */
  public Profile(double[] times, double[] values) {
    if (times.length == 0 || times.length != values.length) {
      throw new IllegalArgumentException("A profile needs one value per time, and at least one");
    }
    for (int i = 1; i < times.length; i++) {
      if (!(times[i] > times[i - 1])) {
        throw new IllegalArgumentException("A profile's times must ascend");
      }
    }
    this.times = times.clone();
    this.values = values.clone();
  }

  public static Profile constant(double value) {
    return new Profile(new double[] {0}, new double[] {value});
  }

  /** Reads the plain form in which services get profile parameters: "5", or "0 5; 60 7". */
  public static Profile parse(String text) {
    List<String[]> rows =
        Arrays.stream(text.split(";")).map(row -> row.strip().split("\\s+")).toList();
    if (rows.size() == 1 && rows.get(0).length == 1) {
      return constant(Double.parseDouble(rows.get(0)[0]));
    }
    if (rows.stream().anyMatch(row -> row.length != 2)) {
      throw new IllegalArgumentException("Each row of a profile is a time and a value");
    }
    return new Profile(
        rows.stream().mapToDouble(row -> Double.parseDouble(row[0])).toArray(),
        rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray());
  }

  public double[] times() {
    return times.clone();
  }

  public double[] values() {
    return values.clone();
  }

  public double at(double time) {
    int found = Arrays.binarySearch(times, time + TIME_SLACK * Math.abs(time));
    return values[found >= 0 ? found : Math.max(0, -found - 2)];
  }

  /** The mean of the values at a run of steps. */
  public double mean(int firstStep, int length, double sampleTime) {
    double first = at(firstStep * sampleTime);
    double change = 0;
    for (int step = firstStep + 1; step < firstStep + length; step++) {
      change += at(step * sampleTime) - first;
    }
    return first + change / length;
  }
}
