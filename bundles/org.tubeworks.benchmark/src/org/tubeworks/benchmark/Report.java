package org.tubeworks.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tubeworks.benchmark.survey.Percentile;
import org.tubeworks.simulation.Summary;

/** Prints figures as they are measured, one to a line. */
final class Report {
  private final Consumer<String> lines;

  Report(Consumer<String> lines) {
    this.lines = lines;
  }

  static <T> double median(List<T> samples, ToDoubleFunction<T> measure) {
    return Percentile.of(samples.stream().mapToDouble(measure).toArray(), 0.5);
  }

  static String time(double seconds) {
    if (seconds < 1e-3) {
      return number(seconds * 1e6) + " us";
    }
    return seconds < 1 ? number(seconds * 1e3) + " ms" : number(seconds) + " s";
  }

  static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(3)).toPlainString()
        : "none";
  }

  static String cost(Summary outcome) {
    return String.format(Locale.ROOT, "%.6g", outcome.cost());
  }

  /** In units of scale. */
  static String violation(Summary outcome) {
    return outcome.limitsKept()
        ? "0"
        : String.format(Locale.ROOT, "%.2g", outcome.worstViolation());
  }

  void heading(String title) {
    lines.accept("");
    lines.accept(title);
  }

  void line(String label, String value) {
    lines.accept(String.format(Locale.ROOT, "  %-46s %s", label, value));
  }

  /** A line of a table. */
  void row(String label, String... cells) {
    line(
        label,
        Stream.of(cells)
            .map(cell -> String.format(Locale.ROOT, "%-13s", cell))
            .collect(Collectors.joining(" "))
            .stripTrailing());
  }

  /** The hierarchy's time, a rival's, and the rival's multiple. */
  void times(String label, double own, double rival) {
    row(label, time(own), time(rival), number(rival / own));
  }

  void seconds(String label, double seconds) {
    line(label, time(seconds));
  }

  void ratio(String label, double ratio) {
    line(label, number(ratio));
  }
}
