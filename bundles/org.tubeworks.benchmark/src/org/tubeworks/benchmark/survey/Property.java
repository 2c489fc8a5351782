package org.tubeworks.benchmark.survey;

import java.util.Locale;

/** What must hold of the default controller on any study. */
public enum Property {
  /** No run crashes or hangs. */
  NO_CRASH,
  /** No guaranteed decision breaks a limit, and one that reaches the end never lapses. */
  GUARANTEE,
  /** A horizon breaks no constant limit of a study that runs without one. */
  SHORT_HORIZON,
  /** A limit that falls is passed no further than by the centralized controller. */
  FALLING_LIMIT,
  /** No step is guaranteed while a limit that will be broken is in view. */
  IN_VIEW,
  /** A final price or limit beyond the horizon acts, or is warned of. */
  HIDDEN_END,
  /** A far hard limit changes no cost. */
  FAR_HARD,
  /** A far soft limit changes no cost. */
  FAR_SOFT,
  /** Removing limits that are never near changes no cost. */
  UNREACHED,
  /** A further sensor brings no refusal. */
  SENSOR,
  /** Room costs at most 2 % more than none. */
  ROOM,
  /** With tiny uncertainties, the cost is within 10 % of the centralized controller's. */
  COST_CERTAIN,
  /** Without hard limits, the same. */
  COST_UNLIMITED;

  /** The name on the command line and in the report. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
