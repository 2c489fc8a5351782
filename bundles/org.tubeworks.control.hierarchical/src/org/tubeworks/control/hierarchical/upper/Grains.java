package org.tubeworks.control.hierarchical.upper;

import org.tubeworks.control.Settings;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.setup.Tuning;

/** Chooses the holds of a plan. */
public final class Grains {
  private Grains() {}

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
    return Holds.of(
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

  /** Whether the number of fine intervals is the controller's to choose. */
  public static boolean isAutomatic(Settings settings) {
    return !settings.hasGivenFineIntervals();
  }
}
