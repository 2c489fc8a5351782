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

  void seconds(String label, double seconds) {
    line(label, time(seconds));
  }

  void ratio(String label, double ratio) {
    line(label, number(ratio));
  }
}
