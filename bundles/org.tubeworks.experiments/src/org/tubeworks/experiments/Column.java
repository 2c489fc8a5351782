package org.tubeworks.experiments;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.ToDoubleFunction;
import org.tubeworks.model.text.NumberText;

/** The figures of a run that tables and plots show. */
public enum Column {
  COST("cost", "Cost", 6, Outcome::cost),
  WORST_VIOLATION("worstViolation", "Worst violation", 2, Outcome::worstViolation),
  FALLBACKS(
      "fallbacks",
      "Fallbacks",
      10,
      outcome -> Double.isNaN(outcome.total()) ? Double.NaN : outcome.fallbacks()),
  SLOWEST_STEP("slowestStep", "Slowest step (s)", 2, Outcome::slowestStep),
  TOTAL("total", "Total (s)", 3, Outcome::total);

  /** A violation this small is rounding in the solver. */
  private static final double ROUNDING = 1e-8;

  private final String id;
  private final String title;
  private final int digits;
  private final ToDoubleFunction<Outcome> figure;

  Column(String id, String title, int digits, ToDoubleFunction<Outcome> figure) {
    this.id = id;
    this.title = title;
    this.digits = digits;
    this.figure = figure;
  }

  /** The name in a CSV file. */
  String id() {
    return id;
  }

  public String title() {
    return title;
  }

  public double of(Outcome outcome) {
    return figure.applyAsDouble(outcome);
  }

  /** The figure, rounded for reading. */
  String text(Outcome outcome) {
    double value = of(outcome);
    if (Double.isNaN(value)) {
      return "-";
    }
    if (this == WORST_VIOLATION && value < ROUNDING) {
      return "0";
    }
    return NumberText.print(
        Double.isFinite(value)
            ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
            : value);
  }
}
