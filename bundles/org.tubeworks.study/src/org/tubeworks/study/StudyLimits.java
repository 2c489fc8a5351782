package org.tubeworks.study;

/** The largest study that is accepted. {@link StudyFiles} has the limits on its file. */
public final class StudyLimits {
  /** The most states in all subsystems together; the same holds for inputs and for loads. */
  public static final int MAX_SIGNALS = 5_000;

  /** The most steps in a mission. */
  public static final int MAX_STEPS = 1_000_000;

  /** The highest template depth. */
  public static final int MAX_TEMPLATE_DEPTH = 100;

  private StudyLimits() {}
}
