package org.tubeworks.review.infeasibility;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Place;
import org.tubeworks.study.LoadedStudy;

/**
 * Why a controller refused a study, in the user's names, and what would let it run.
 *
 * @param verdict what is at fault
 * @param causes at least one, the main one first
 * @param remedies alternatives, each tried on the design and step 0
 * @param note advice that was not tried; may be empty
 */
public record Diagnosis(Verdict verdict, List<Cause> causes, List<Remedy> remedies, String note) {
  /** The line above the remedies. */
  public static final String TRIED = "Each of these was tried, and lets the study run:";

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

  /** Explains a refusal, as far as the search's time allows. */
  public static Diagnosis of(
      LoadedStudy study, Catalog catalog, ControlException refusal, Search search) {
    return Explainer.explain(study, catalog, refusal, search);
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
      lines.add(TRIED);
      remedies.forEach(remedy -> lines.add("  " + remedy.text()));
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
