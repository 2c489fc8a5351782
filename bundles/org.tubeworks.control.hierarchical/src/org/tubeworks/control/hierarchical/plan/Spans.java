package org.tubeworks.control.hierarchical.plan;

import java.util.ArrayList;
import java.util.List;
import org.tubeworks.control.Settings;
import org.tubeworks.control.design.Delays;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.form.Form;

/**
 * How far plans look and how finely, in steps.
 *
 * @param interval from one slow step to the next
 * @param deadTime the longest delay of an input's effect
 * @param horizon the study's, lengthened to what delays and dynamics need; without one, a generous
 *     one
 * @param whole the steps before the mission's end from which plans go there in any case
 * @param hasHorizon whether the study gives one
 * @param lastAge the furthest that responses are followed
 * @param width the variables of one step
 * @param grid the coarsest
 */
public record Spans(
    int interval,
    int deadTime,
    int horizon,
    int whole,
    boolean hasHorizon,
    int lastAge,
    int width,
    Grid grid) {
  /** The variables that a plan may spend on steps with an input of their own. */
  static final int FINE_VARIABLES = 900;

  /** The most variables of any problem that a coarser one can stand in for. */
  static final int MOST_VARIABLES = 100_000;

  /** With a horizon, no plan is lengthened beyond this. */
  public static final int LONGEST_PLAN = 4096;

  /** With a horizon, a response that is alive this long after it counts as never ending. */
  private static final int LONGEST_RESPONSE = 20_000;

  /** Beyond this many steps after the delays, the cost to go can stand for a slow settling. */
  private static final int SETTLING = 16;

  /** Without a horizon, a plan looks this many intervals further than its delays need. */
  private static final int INTERVALS = 10;

  /** A block is no longer than the time in which the plant can grow this much. */
  private static final double BLOCK_GROWTH = 30;

  /**
   * Where the change from the running plan may change.
   *
   * @param fine the leading steps that have an input of their own
   * @param hold the length of the first held stretches
   * @param singles how many of these follow before they double in length
   * @param longest the most steps of one
   */
  public record Grid(int fine, int hold, int singles, int longest) {
    static Grid even(int fine, int hold) {
      return new Grid(fine, hold, 0, hold);
    }

    Holds over(int steps) {
      return Holds.of(0, steps, fine, hold, singles, longest);
    }
  }

  /** Takes the steps in which the regulator of the cost's own weights answers a deviation. */
  public static Spans of(Form form, Settings settings, int settling) {
    int missionEnd = form.plant().steps();
    int interval = Math.min(settings.slowRatio(), missionEnd);
    Delays delays = new Delays(form);
    int width = Math.max(1, form.states() - delays.count() + form.inputs());
    // The first inputs must be priced where they act, which is a dead time later.
    long needed = delays.deadTime() + 2L * interval;
    int affordable = FINE_VARIABLES / width;
    long fine =
        settings.hasGivenFineIntervals()
            ? (long) interval * settings.fineIntervals()
            : Math.max(affordable, Math.max(needed, delays.deadTime() + affordable / 2));
    int singles = Math.max(3, affordable / 8);
    double growth = Math.log(Math.max(1, form.a().growthRate()));
    Grid grid =
        new Grid(
            (int) Math.min(fine, missionEnd),
            interval,
            singles,
            (int) Math.max(interval, Math.log(BLOCK_GROWTH) / growth));
    // A plan serves for an interval, and at its last step it must still see the horizon.
    long horizon =
        settings.horizon().isPresent()
            ? Math.max(
                needed,
                interval
                    - 1L
                    + Math.max(
                        settings.horizon().getAsInt(),
                        Math.min(settling, delays.deadTime() + SETTLING)))
            : Math.max(
                settings.hasGivenFineIntervals() ? fine : 0,
                Math.max(needed + (long) INTERVALS * interval, 4L * settling));
    // Without a horizon, a plan that would end near the mission's end goes all the way.
    long whole = settings.horizon().isPresent() ? 0 : Math.max(horizon + horizon / 2, fine);
    long lastAge = settings.horizon().isPresent() ? horizon + LONGEST_RESPONSE : missionEnd;
    return new Spans(
        interval,
        delays.deadTime(),
        (int) Math.min(horizon, missionEnd),
        (int) Math.min(whole, missionEnd),
        settings.horizon().isPresent(),
        (int) Math.min(lastAge, missionEnd),
        width,
        grid);
  }

  /** The most steps of a plan. */
  public int longest() {
    return hasHorizon ? Math.max(horizon, LONGEST_PLAN) : Integer.MAX_VALUE;
  }

  /** The grids for a plan of some steps, each finer than the one before. */
  public List<Grid> grids(int steps) {
    List<Grid> grids = new ArrayList<>(List.of(grid));
    for (Grid finer : List.of(Grid.even(grid.fine, interval), Grid.even(0, 1))) {
      long segments = finer.fine + (steps - Math.min(steps, finer.fine)) / finer.hold;
      if (segments * width <= MOST_VARIABLES
          && finer.over(steps).segments() > grids.get(grids.size() - 1).over(steps).segments()) {
        grids.add(finer);
      }
    }
    return grids;
  }
}
