package org.tubeworks.cli.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Map;
import org.tubeworks.simulation.Extreme;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Summary;
import org.tubeworks.simulation.files.RunFolder;

/** The few lines that a person reads after a run. */
final class RunReport {
  private static final int LABEL_WIDTH = 12;

  private RunReport() {}

  static void print(Run run, Path folder) {
    Summary summary = run.summary();
    Map<String, String> settings = run.origin().settings();
    String name = run.layout().name();
    Terminal.OUT.println((name.isBlank() ? "" : name + ": ") + verdict(run));
    row("controller", settings.get("kind") + ", solver " + settings.get("solver"));
    row("cost", rounded(summary.cost(), 7) + " (" + settings.get("cost") + ")");
    if (summary.worstLimit().exists()) {
      row(summary.limitsKept() ? "tightest" : "worst", margin(run, summary.worstLimit()));
    }
    if (summary.worstTube().exists()) {
      row(
          "tubes",
          summary.worstExcursion() <= Summary.TOLERANCE
              ? "every signal stayed inside"
              : margin(run, summary.worstTube()));
    }
    row("fallbacks", Integer.toString(summary.fallbacks()));
    Summary.Seconds seconds = summary.seconds();
    row(
        "seconds",
        rounded(seconds.total(), 3)
            + " (design "
            + rounded(seconds.design(), 2)
            + ", upper "
            + rounded(seconds.upper(), 2)
            + ", lower "
            + rounded(seconds.lower(), 2)
            + ", slowest step "
            + rounded(seconds.slowestStep(), 2)
            + ")");
    row("results", folder.resolve(RunFolder.TRAJECTORY) + ", " + RunFolder.SUMMARY);
  }

  private static String verdict(Run run) {
    int done = run.stepsDone();
    String after = " after " + done + " of " + run.layout().steps() + " steps";
    return switch (run.summary().status()) {
      case COMPLETE -> "every limit kept for " + done + " steps";
      case VIOLATED -> "a limit was BROKEN";
      case PARTIAL, RUNNING -> "interrupted" + after + "; the results are partial";
      case FAILED -> "stopped" + after + ". " + run.summary().message();
    };
  }

  private static String margin(Run run, Extreme extreme) {
    String size = rounded(Math.abs(extreme.excess()), 3) + " of scale";
    String how =
        extreme.excess() > Summary.TOLERANCE
            ? "passed by " + size
            : extreme.excess() < -Summary.TOLERANCE ? size + " to spare" : "reached";
    return extreme.place()
        + " "
        + extreme.limit()
        + " at "
        + rounded(run.layout().time(extreme.step()), 7)
        + " s, "
        + how;
  }

  private static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal decimal = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return Math.abs(decimal.scale()) < 10 ? decimal.toPlainString() : decimal.toString();
  }

  private static void row(String label, String text) {
    Terminal.OUT.println("  " + label + " ".repeat(LABEL_WIDTH - label.length()) + text);
  }
}
