package org.tubeworks.control.hierarchical.setup;

/**
 * The tolerances of the planner and the fast controllers, in units of scale, and the sizes at which
 * they change their method.
 */
public final class Tuning {
  /** How far a checked plan with its tube may pass a limit: a part of the promised 1e-6. */
  public static final double PLAN_TOLERANCE = 3e-7;

  /** How far a limit gives way to the running plan, which so stays a solution despite rounding. */
  public static final double RELIEF = 2e-7;

  /** How far every limit gives way when a solve has failed. */
  public static final double SECOND_TRY_SLACK = 1e-7;

  /** How far room may reach past a limit, so that the faintest response does not close it. */
  public static final double ROOM_SLACK = 2e-8;

  /** What the residuals of the fast controllers' answers may add to a signal. */
  public static final double MOVE_TOLERANCE = 2e-7;

  /** An entry of a response that is this small is rounding. */
  public static final double NEGLIGIBLE = 1e-14;

  /** Room that is narrower leaves nothing to choose. */
  public static final double CLOSED = 1e-6;

  /** A deviation or gap this small is no news. */
  public static final double NO_NEWS = 1e-9;

  /** The most steps over which a response is followed beyond the mission or the horizon. */
  public static final int LONGEST_RESPONSE = 20_000;

  /** The states and inputs that a plan may spend on steps with an input of their own. */
  public static final int FINE_VARIABLES = 900;

  /** A mission of fewer plans may spend more on each, up to four times as much. */
  public static final int USUAL_PLANS = 80;

  /** The least number of held intervals before they are joined into blocks. */
  public static final int SINGLE_INTERVALS = 3;

  /** A block is no longer than the time in which the plant can grow this much. */
  public static final double BLOCK_GROWTH = 30;

  /** The least number of steps that a fast controller looks ahead. */
  public static final int SHORTEST_WINDOW = 4;

  /** The most moves for which a fast controller sets up a dense problem. */
  public static final int CONDENSED_MOVES = 250;

  /** From this many fast controllers on, a step is long enough to be worth waking other cores. */
  public static final int PARALLEL_CONTROLLERS = 200;

  /** The free room that a subsystem is offered before any news has shown what it needs. */
  public static final double LEAST_ROOM = 0.05;

  /** Free room is offered up to this many times what recent news needed. */
  public static final double ROOM_RESERVE = 4;

  /** How much of the need for room, and of its value, is remembered from one plan to the next. */
  public static final double NEWS_MEMORY = 0.7;

  /** The share of a fast controller's gain that waiting for the next plan would lose. */
  public static final double WAITING_LOSS = 0.5;

  /** The price of passing a limit when none can be kept, over the cost of as large an error. */
  public static final double RECOVERY_PRICE = 1e3;

  /** The steady state at the end of a horizon is priced as if it lasted this many horizons. */
  public static final int REST_HORIZONS = 10;

  /**
   * Invariant tubes search coarsely for a subsystem of more states: the work is their fourth power.
   */
  public static final int LARGE_SUBSYSTEM = 16;

  /** The most generators of an online steering certificate, which has their square in variables. */
  public static final int MOST_STEERED_GENERATORS = 40;

  private Tuning() {}
}
