package org.tubeworks.simulation;

import java.util.Locale;

/** How a run ended. */
public enum Status {
  /** It has not ended yet. */
  RUNNING,
  /** Every step was made and every limit kept. */
  COMPLETE,
  /** Every step was made, and a limit was broken. */
  VIOLATED,
  /** It was cancelled; the steps so far are kept. */
  PARTIAL,
  /** It could not go on; the steps so far are kept. */
  FAILED;

  /** The name in summary.json. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
