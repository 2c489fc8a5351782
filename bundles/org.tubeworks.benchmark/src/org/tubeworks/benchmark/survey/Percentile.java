package org.tubeworks.benchmark.survey;

import java.util.stream.DoubleStream;

/** Percentiles by the nearest rank. */
public final class Percentile {
  private Percentile() {}

  /** The least sample that a share of the samples do not exceed. */
  public static double of(double[] samples, double share) {
    double[] sorted = DoubleStream.of(samples).sorted().toArray();
    return sorted[Math.max(0, (int) Math.ceil(share * sorted.length) - 1)];
  }
}
