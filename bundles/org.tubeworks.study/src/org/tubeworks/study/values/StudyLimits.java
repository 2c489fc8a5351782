package org.tubeworks.study.values;

/** The largest study that is accepted. {@link StudyFiles} has the limits on its file. */
public final class StudyLimits {
  /** The most states in all subsystems together; the same holds for each other kind of signal. */
  public static final int MAX_SIGNALS = 5_000;

  /** The most steps in a mission. */
  public static final int MAX_STEPS = 1_000_000;

  /** The longest delay from a signal to any of its effects, in steps. */
  public static final int MAX_DELAY_STEPS = 500;

  /** The highest degree of a transfer's denominator. */
  public static final int MAX_TRANSFER_ORDER = 20;

  /** The deepest nesting of totals in totals. */
  public static final int MAX_TOTAL_DEPTH = 16;

  private StudyLimits() {}
}
