package org.tubeworks.experiments;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tubeworks.model.text.Words;
import org.tubeworks.simulation.Status;
import org.tubeworks.simulation.Summary;

/**
 * How one run of an experiment ended. A figure that it did not reach is NaN.
 *
 * @param run its number in the grid
 * @param status complete, violated, infeasible, refused (the settings cannot be used) or failed
 * @param cost of the whole mission
 * @param worstViolation in units of scale
 * @param fallbacks solves whose answer could not be used
 * @param slowestStep in seconds
 * @param total in seconds
 * @param message one line on why it is not complete; otherwise empty
 */
public record Outcome(
    int run,
    String status,
    double cost,
    double worstViolation,
    int fallbacks,
    double slowestStep,
    double total,
    String message) {
  static Outcome of(int run, Summary summary) {
    boolean ended = summary.status() != Status.FAILED;
    String message =
        summary.status() == Status.VIOLATED
            ? summary.worstLimit().place()
                + " is furthest past its limit at step "
                + summary.worstLimit().step()
                + "."
            : summary.message();
    return new Outcome(
        run,
        summary.status().id(),
        ended ? summary.cost() : Double.NaN,
        summary.worstViolation(),
        summary.fallbacks(),
        summary.seconds().slowestStep(),
        summary.seconds().total(),
        oneLine(message));
  }

  static Outcome without(int run, String status, String message) {
    return new Outcome(
        run, status, Double.NaN, Double.NaN, 0, Double.NaN, Double.NaN, oneLine(message));
  }

  /** A sentence such as "11 of 12 runs: 9 complete, 2 infeasible." */
  public static String tally(Collection<Outcome> outcomes, int size) {
    Map<String, Long> counts =
        outcomes.stream()
            .collect(Collectors.groupingBy(Outcome::status, TreeMap::new, Collectors.counting()));
    String statuses =
        counts.keySet().stream()
            .map(status -> counts.get(status) + " " + status)
            .collect(Collectors.joining(", "));
    return outcomes.size()
        + " of "
        + Words.count(size, "run")
        + (counts.isEmpty() ? "." : ": " + statuses + ".");
  }

  /** Whether every step was made and every limit kept. */
  public boolean isComplete() {
    return status.equals(Status.COMPLETE.id());
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\R\\s*", " ");
  }
}
