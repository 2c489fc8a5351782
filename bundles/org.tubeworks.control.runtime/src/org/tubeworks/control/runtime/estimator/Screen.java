package org.tubeworks.control.runtime.estimator;

import java.util.Arrays;

/**
 * Tells wild readings from true ones. A surprise is wild if it is many times what the bounds allow
 * and what its sensor has lately shown. It is set aside once; the sensor's next reading is believed
 * whatever it is, and shows whether the first was true.
 */
final class Screen {
  /** How many times the usual surprise is wild. */
  private static final double FAR = 6;

  /** The share of a surprise that still counts as usual a step later. */
  private static final double MEMORY = 0.9;

  private final ReadingFate[] fates;
  private final double[] recent;

  /** The surprise that was set aside at a sensor's last reading; zero for none. */
  private final double[] doubted;

  private boolean anyConfirmed;

  Screen(int sensors) {
    fates = new ReadingFate[sensors];
    Arrays.fill(fates, ReadingFate.MISSING);
    recent = new double[sensors];
    doubted = new double[sensors];
  }

  void beginStep() {
    anyConfirmed = false;
  }

  ReadingFate fate(int sensor) {
    return fates[sensor];
  }

  /**
   * Judges one reading. Call {@link #believes} once all that bear on it have been judged.
   *
   * @param surprise not finite for a reading that is missing
   * @param bound what the study's bounds allow
   * @param slack a further surprise that is never wild
   */
  void judge(int sensor, double surprise, double bound, double slack) {
    double usual = Math.max(bound, recent[sensor]);
    double size = Math.abs(surprise);
    double before = doubted[sensor];
    if (!Double.isFinite(surprise)) {
      fates[sensor] = ReadingFate.MISSING;
      return;
    }
    if (before == 0 && size > FAR * usual + slack) {
      fates[sensor] = ReadingFate.SET_ASIDE;
      doubted[sensor] = surprise;
      return;
    }
    // The gap has let two steps' unknowns add up.
    boolean lasts = before != 0 && surprise / before >= 1 / FAR && size > 2 * usual;
    fates[sensor] = lasts ? ReadingFate.CONFIRMED : ReadingFate.TAKEN;
    anyConfirmed |= lasts;
    take(sensor, size);
  }

  /** Whether to use a reading. A jump that has proved true explains what else is wild with it. */
  boolean believes(int sensor) {
    if (fates[sensor] == ReadingFate.SET_ASIDE && anyConfirmed) {
      fates[sensor] = ReadingFate.TAKEN;
      take(sensor, Math.abs(doubted[sensor]));
    }
    return fates[sensor].isUsed();
  }

  private void take(int sensor, double size) {
    doubted[sensor] = 0;
    recent[sensor] = Math.max(size, MEMORY * recent[sensor]);
  }
}
