package org.tubeworks.control.runtime;

/** The tolerances of plans and of fast steps, in units of scale. They add up to under 1e-6. */
public final class Tolerances {
  /** How far a checked plan with its margins may pass a limit. */
  public static final double PLAN = 3e-7;

  /** What the residuals of the fast controllers' answers may add to a signal. */
  public static final double MOVES = 2e-7;

  /** How far room may reach past a limit, so that the faintest response does not close it. */
  public static final double ROOM = 2e-8;

  /** Room that is narrower leaves nothing to choose. */
  public static final double CLOSED = 1e-6;

  /** A deviation or a gap this small is no news. */
  public static final double NO_NEWS = 1e-9;

  /** An entry of a response that is this small is rounding. */
  public static final double NEGLIGIBLE = 1e-13;

  private Tolerances() {}

  /**
   * How far a plan may pass a bound. A signal at a far bound is as large, and so is its rounding.
   */
  public static double at(double bound) {
    return PLAN * Math.max(1, Math.abs(bound) / 200);
  }
}
