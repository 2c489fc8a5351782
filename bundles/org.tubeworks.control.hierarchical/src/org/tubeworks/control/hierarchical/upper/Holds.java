package org.tubeworks.control.hierarchical.upper;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tubeworks.control.Settings;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.setup.Tuning;

/**
 * Where a plan's input may change: at every step at first, then once per slow interval, and far
 * ahead in blocks that double in length. What is held is the change from the running plan, so that
 * plan is always a solution.
 *
 * @param starts the first step of each segment, and last the plan's end
 */
public record Holds(int[] starts) {
  /** How finely a plan is cut, from the cheapest to the surest. */
  public enum Grain {
    BLOCKS,
    INTERVALS,
    STEPS
  }

  /** The holds of a plan from a step. */
  public static Holds of(Setup setup, int firstStep, Grain grain) {
    Settings settings = setup.task().settings();
    int interval = setup.slowRatio();
    boolean joins = grain == Grain.BLOCKS && settings.intersample() == Settings.Intersample.EXACT;
    double longest = Math.log(Tuning.BLOCK_GROWTH) / Math.log(Math.max(1, setup.growthRate()));
    return of(
        firstStep,
        setup.planEnd(firstStep),
        grain == Grain.STEPS ? Long.MAX_VALUE : fineSteps(setup),
        interval,
        singleIntervals(setup),
        joins ? longest : interval);
  }

  /** The steps of a plan before its intervals are joined into blocks. */
  public static long resolvedSteps(Setup setup) {
    return fineSteps(setup) + (long) singleIntervals(setup) * setup.slowRatio();
  }

  private static long fineSteps(Setup setup) {
    Settings settings = setup.task().settings();
    int interval = setup.slowRatio();
    long fine = (long) interval * settings.fineIntervals();
    if (!isAutomatic(settings)) {
      return fine;
    }
    // The first inputs must be priced where they act, which is a dead time later.
    int affordable = affordableSteps(setup);
    long wanted = Math.max(affordable, setup.delays().deadTime() + Math.max(fine, affordable / 2));
    return wanted / interval * interval;
  }

  private static int singleIntervals(Setup setup) {
    return Math.max(Tuning.SINGLE_INTERVALS, affordableSteps(setup) / 8);
  }

  private static int affordableSteps(Setup setup) {
    int perStep =
        Math.max(1, setup.form().states() - setup.delays().count() + setup.form().inputs());
    // A mission of few plans can afford more for each.
    long shared =
        (long) Tuning.FINE_VARIABLES * Tuning.USUAL_PLANS * setup.slowRatio() / setup.missionEnd();
    return (int) Math.max(Tuning.FINE_VARIABLES, Math.min(4 * Tuning.FINE_VARIABLES, shared))
        / perStep;
  }

  static Holds of(int firstStep, int end, long fine, int interval, int singles, double longest) {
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

  /** Whether the number of fine intervals is the controller's to choose. */
  public static boolean isAutomatic(Settings settings) {
    return !settings.hasGivenFineIntervals() && settings.tubes() == Settings.TubeKind.RESPONSE;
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
