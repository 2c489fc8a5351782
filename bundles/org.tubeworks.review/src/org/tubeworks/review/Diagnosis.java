package org.tubeworks.review;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.review.internal.infeasibility.Explainer;

/**
 * Why a controller refused a study, in the user's names, and what would let it run.
 *
 * @param verdict what is at fault
 * @param causes at least one, the main one first
 * @param remedies alternatives as whole sentences, each tried on the design and step 0
 * @param note advice that was not tried; may be empty
 */
public record Diagnosis(Verdict verdict, List<Cause> causes, List<String> remedies, String note) {
  /** What is at fault. */
  public enum Verdict {
    IMPOSSIBLE("The mission is impossible: no controller can keep every limit."),
    BEYOND_CONTROLLER(
        "The undisturbed mission is possible, but this controller cannot guarantee it."),
    SOLVER_FAILURE("The solver failed. That does not show that the study is infeasible."),
    UNDECIDED(
        "The controller refused the study. Whether the mission itself is possible is not known.");

    private final String sentence;

    Verdict(String sentence) {
      this.sentence = sentence;
    }

    public String sentence() {
      return sentence;
    }
  }

  /**
   * One reason.
   *
   * @param place the limit or setting that it is about
   * @param text whole sentences
   */
  public record Cause(Place place, String text) {}

  /**
   * Explains a refusal. This solves many problems, and may take a minute on a large study.
   *
   * @throws java.util.concurrent.CancellationException once the flag turns true
   */
  public static Diagnosis of(
      Catalog catalog,
      Plant plant,
      Settings settings,
      ControlException refusal,
      BooleanSupplier cancelled) {
    return new Explainer(catalog, plant, settings, cancelled).explain(refusal);
  }

  /** The verdict and the causes, a line each. */
  public String reason() {
    return verdict.sentence()
        + causes.stream().map(cause -> "\n  " + cause.text()).collect(Collectors.joining());
  }

  /** The remedies, a line each, and the note. */
  public String advice() {
    List<String> lines = new ArrayList<>();
    if (!remedies.isEmpty()) {
      lines.add(
          remedies.size() == 1
              ? "This was tried, and lets the study run:"
              : "Each of these was tried, and lets the study run:");
      remedies.forEach(remedy -> lines.add("  " + remedy));
    }
    if (!note.isEmpty()) {
      lines.add(note);
    }
    return String.join("\n", lines);
  }

  /** All of it, in lines, without a last line break. */
  public String text() {
    return reason() + "\n" + advice();
  }
}
