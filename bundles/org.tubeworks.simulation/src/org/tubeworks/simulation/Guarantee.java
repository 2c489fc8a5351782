package org.tubeworks.simulation;

import java.util.List;

/**
 * Whether the guarantee applied to a run. A lapse is a step at which the plant was seen outside the
 * study's bounds, a reading was missing, wild or beyond a limit, an input had not been taken, or
 * the controller did not vouch for the limits.
 *
 * @param promised whether the controller guarantees anything at all
 * @param lapses at how many steps
 * @param firstLapse the first of them, or {@link #NEVER}
 * @param lastLapse the last of them, or {@link #NEVER}
 * @param cause of the first, as a clause; else empty
 * @param reach the last step that a guaranteed decision covered, or {@link #NEVER}
 * @param leastAhead the fewest steps ahead that a guaranteed decision covered, of those that did
 *     not cover the whole mission; else {@link #NEVER}
 * @param coveringBounds overrides such as {@code tank.h.disturbance=0.02}, under which the plant
 *     would have kept the bounds
 * @param notices what else bears on it
 */
public record Guarantee(
    boolean promised,
    int lapses,
    int firstLapse,
    int lastLapse,
    String cause,
    int reach,
    int leastAhead,
    List<String> coveringBounds,
    Notices notices) {

  public static final int NEVER = -1;

  /** Nothing was promised, and nothing amiss was seen. */
  public static final Guarantee NONE =
      new Guarantee(false, 0, NEVER, NEVER, "", NEVER, NEVER, List.of(), Notices.NONE);

  /** Whether the limits were guaranteed at every step. */
  public boolean applied() {
    return promised && lapses == 0;
  }
}
