package org.tubeworks.control.runtime.estimator;

/** What the estimator made of a reading. */
public enum ReadingFate {
  TAKEN,
  /** Taken, and it bears out the one that was set aside before it. */
  CONFIRMED,
  MISSING,
  /** Too far from its prediction to be believed alone. */
  SET_ASIDE;

  public boolean isUsed() {
    return this == TAKEN || this == CONFIRMED;
  }
}
