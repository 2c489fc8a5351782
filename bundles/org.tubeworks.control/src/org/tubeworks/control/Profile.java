package org.tubeworks.control;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A value over time: each value holds from its time to the next, and the first also before. */
public final class Profile {
  /** Lets step 17 of 0.1 s reach the time 1.7 s whichever way either was rounded. */
  private static final double TIME_SLACK = 1e-12;

  private final double[] times;
  private final double[] values;
  private final double period;
  private final double least;
  private final double greatest;

  /** Takes ascending times and a value for each, at least one. */
  public Profile(double[] times, double[] values) {
    this(times, values, Double.POSITIVE_INFINITY);
  }

  private Profile(double[] times, double[] values, double period) {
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
    this.period = period;
    double low = values[0];
    double high = values[0];
    for (double value : values) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    least = low;
    greatest = high;
  }

  public static Profile constant(double value) {
    return new Profile(new double[] {0}, new double[] {value});
  }

  /**
   * Reads the plain form in which services get profile parameters: "5", "0 5; 60 7", or "0 5; 60 7;
   * repeat 120".
   */
  public static Profile parse(String text) {
    int repeat = text.lastIndexOf("repeat");
    if (repeat >= 0) {
      return parse(text.substring(0, repeat).strip())
          .repeating(Double.parseDouble(text.substring(repeat + "repeat".length())));
    }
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
    if (values.length == 1) {
      return values[0];
    }
    double when = time + TIME_SLACK * Math.abs(time);
    boolean repeats = period < Double.POSITIVE_INFINITY;
    int row = rowAt(repeats ? when - period * Math.floor(when / period) : when);
    return values[row >= 0 ? row : repeats ? values.length - 1 : 0];
  }

  /** The mean of the values at a run of steps. */
  public double mean(int firstStep, int length, double sampleTime) {
    double first = at(firstStep * sampleTime);
    double change = 0;
    int end = firstStep + length;
    for (int step = lastAlike(firstStep, sampleTime, end) + 1; step < end; ) {
      int last = lastAlike(step, sampleTime, end);
      change += (last - step + 1) * (at(step * sampleTime) - first);
      step = last + 1;
    }
    return first + change / length;
  }

  /**
   * The same rows over and over. Before the first row's time, the last value of the round before
   * holds.
   *
   * @param newPeriod above every row's time, none of which is negative
   * @since 1.1
   */
  public Profile repeating(double newPeriod) {
    if (times[0] < 0 || !(newPeriod > times[times.length - 1])) {
      throw new IllegalArgumentException("A repeating profile's times must lie within its period");
    }
    return new Profile(times, values, newPeriod);
  }

  /**
   * The time after which it repeats; infinite if it does not.
   *
   * @since 1.1
   */
  public double period() {
    return period;
  }

  /**
   * The least value.
   *
   * @since 1.1
   */
  public double least() {
    return least;
  }

  /**
   * The greatest value.
   *
   * @since 1.1
   */
  public double greatest() {
    return greatest;
  }

  /**
   * The time of the first row after the given time; infinite if there is none, or only one row.
   *
   * @since 1.1
   */
  public double nextChange(double time) {
    if (values.length == 1) {
      return Double.POSITIVE_INFINITY;
    }
    double when = time + TIME_SLACK * Math.abs(time);
    double round = period < Double.POSITIVE_INFINITY ? period * Math.floor(when / period) : 0;
    int next = rowAt(when - round) + 1;
    return round + (next < times.length ? times[next] : period + times[0]);
  }

  /**
   * The same times with each value changed.
   *
   * @since 1.1
   */
  public Profile map(DoubleUnaryOperator change) {
    return new Profile(times, Arrays.stream(values).map(change).toArray(), period);
  }

  @Override
  public boolean equals(Object other) {
    return other == this
        || other instanceof Profile that
            && period == that.period
            && Arrays.equals(values, that.values)
            && Arrays.equals(times, that.times);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(values) + Arrays.hashCode(times);
  }

  /** A step before the end up to which a step's value surely holds. */
  private int lastAlike(int step, double sampleTime, int end) {
    return step >= end - 1
        ? step
        : (int)
            Math.max(step, Math.min(end - 1, nextChange(step * sampleTime) / sampleTime - 1e-3));
  }

  private int rowAt(double time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found : -found - 2;
  }
}
