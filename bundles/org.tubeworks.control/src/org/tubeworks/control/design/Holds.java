package org.tubeworks.control.design;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where a plan's input may change: at every step at first, then once per slow interval, and far
 * ahead in blocks that double in length. What is held is the change from the running plan, so that
 * plan is always a solution.
 *
 * @param starts the first step of each segment, and last the plan's end
 */
public record Holds(int[] starts) {
  /**
   * Cuts the steps from the first to the end.
   *
   * @param fine how many have an input of their own
   * @param singles how many intervals follow before blocks double
   * @param longest the most steps of a block
   */
  public static Holds of(
      int firstStep, int end, long fine, int interval, int singles, double longest) {
    IntStream.Builder starts = IntStream.builder();
    long length = interval;
    int held = 0;
    for (long step = firstStep; step < end; ) {
      starts.add((int) step);
      if (step - firstStep < fine) {
        step++;
        continue;
      }
      length *= held++ >= singles && 2 * length <= longest ? 2 : 1;
      step += length;
    }
    return new Holds(starts.add(end).build().toArray());
  }

  public int end() {
    return starts[segments()];
  }

  public int segments() {
    return starts.length - 1;
  }

  public boolean holdsAnInput() {
    return segments() < end() - starts[0];
  }

  /** The segment of a step; the last for the plan's end and beyond. */
  public int segmentOf(int step) {
    int found = Arrays.binarySearch(starts, step);
    return Math.min(segments() - 1, found >= 0 ? found : -found - 2);
  }

  public int length(int segment) {
    return starts[segment + 1] - starts[segment];
  }

  /** Whether a step lies strictly inside a held segment, where the problem has no variables. */
  public boolean skips(int step) {
    return Arrays.binarySearch(starts, step) < 0;
  }
}
