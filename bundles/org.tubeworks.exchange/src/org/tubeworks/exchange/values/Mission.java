package org.tubeworks.exchange.values;

import org.tubeworks.exchange.values.TimeOptions.Count;
import org.tubeworks.model.Study;
import org.tubeworks.model.text.NumberText;

/**
 * What an import of profiles needs to know about a study's time.
 *
 * @param unit null if the study states none
 * @param length NaN if the study's text does not tell
 */
public record Mission(Count unit, double length) {
  /** Just above 1/24, the mildest mix-up of two units of time. */
  private static final double SLIVER = 0.05;

  /** The study's own unit and length. */
  public static Mission of(Study study) {
    Double step = study.getSampleTimeValue();
    Long steps = study.getStepsValue();
    return new Mission(
        Count.unit(String.valueOf(study.getTimeUnit()).strip()).orElse(null),
        step == null || steps == null ? Double.NaN : step * steps);
  }

  /** Whether little or nothing of the mission lies between these times. */
  public boolean isSliver(double from, double to) {
    return Math.min(to, length) - Math.max(from, 0) < SLIVER * length;
  }

  /** A time with its unit, if there is one. */
  public String print(double time) {
    return NumberText.brief(time) + (unit == null ? "" : " " + unit);
  }
}
