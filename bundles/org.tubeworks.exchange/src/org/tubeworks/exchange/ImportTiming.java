package org.tubeworks.exchange;

import java.util.Optional;
import java.util.OptionalDouble;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.Role;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.TextException;
import org.tubeworks.study.values.StudyLimits;

/**
 * How the matrices of an imported plant are to be read, and for how long it is to run.
 *
 * @param continuous whether they give derivatives instead of the next step
 * @param sampleTime above zero
 */
public record ImportTiming(boolean continuous, double sampleTime, int steps) {
  /** The length of an imported mission until the user sets it. */
  public static final int DEFAULT_STEPS = 100;

  /**
   * What MATLAB's convention for Ts says: 0 is continuous time, and anything else is discrete.
   * Empty if the files had no Ts.
   */
  public static Optional<Boolean> isContinuous(WholeSystem system) {
    return system.value(Role.SAMPLE_TIME, 0).stream().mapToObj(ts -> ts == 0).findFirst();
  }

  /** The files' Ts, if it is a length of time. */
  public static OptionalDouble sampleTime(WholeSystem system) {
    return system.value(Role.SAMPLE_TIME, 0).stream()
        .filter(ts -> ts > 0 && Double.isFinite(ts))
        .findFirst();
  }

  /** Reads and checks what the user typed. */
  public static ImportTiming parse(boolean continuous, String sampleTime, String steps)
      throws ExchangeException {
    String field = "Sample time";
    try {
      double period = NumberText.parse(sampleTime);
      if (!(period > 0 && Double.isFinite(period))) {
        throw new ExchangeException(field, "Give a finite number above 0.");
      }
      field = "Steps";
      long count = NumberText.parseWhole(steps);
      if (count < 1 || count > StudyLimits.MAX_STEPS) {
        throw new ExchangeException(
            field, "Give a whole number from 1 to " + StudyLimits.MAX_STEPS + ".");
      }
      return new ImportTiming(continuous, period, (int) count);
    } catch (TextException e) {
      throw new ExchangeException(field, e.getMessage());
    }
  }
}
