package org.tubeworks.control.invariant.offline;

/** The tolerances of both levels, in units of scale, and the sizes that bound their work. */
public final class InvariantTuning {
  /** The part of the promised 1e-6 that each of three sources of error may use. */
  public static final double TOLERANCE = 3e-7;

  /** How far a limit gives way to the running plan, which so stays a solution despite rounding. */
  public static final double RELIEF = 2e-7;

  /** How far every limit gives way when a solve has failed. */
  public static final double SECOND_TRY_SLACK = 1e-7;

  /** A set that is narrower leaves nothing to choose. */
  public static final double CLOSED = 1e-6;

  /** A deviation or gap this small is no news. */
  public static final double NO_NEWS = 1e-9;

  /** A limit that a solution is further from has no price, whatever is left of its dual. */
  public static final double BINDING = 1e-4;

  /** A skipped limit that the running plan is this near gets a row from the start. */
  public static final double NEAR = 1e-3;

  /** The most rows that one round adds for one side of a limit in one segment. */
  public static final int ROWS_PER_ROUND = 6;

  public static final int MOST_ROUNDS = 40;

  /**
   * The budget of variables, an eighth of which a plan spends on intervals that it does not join.
   */
  public static final int PLAN_VARIABLES = 900;

  /** A mission of fewer plans may spend more on each, up to four times as much. */
  public static final int USUAL_PLANS = 80;

  /** The least number of held intervals before they are joined into blocks. */
  public static final int SINGLE_INTERVALS = 3;

  /** A block is no longer than the time in which the plant can grow this much. */
  public static final double BLOCK_GROWTH = 30;

  /** The least number of steps that a fast controller looks ahead. */
  public static final int SHORTEST_WINDOW = 4;

  /** The price of passing a limit when none can be kept, over the cost of as large an error. */
  public static final double RECOVERY_PRICE = 1e3;

  /**
   * The design searches coarsely for a subsystem of more states: its work is their fourth power.
   */
  public static final int LARGE_SUBSYSTEM = 16;

  /** The most generators of an online steering certificate, which has their square in variables. */
  public static final int MOST_STEERED_GENERATORS = 40;

  private InvariantTuning() {}
}
