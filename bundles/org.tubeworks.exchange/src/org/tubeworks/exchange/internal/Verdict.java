package org.tubeworks.exchange.internal;

import org.tubeworks.model.text.NumberText;
import org.tubeworks.simulation.Extreme;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Status;
import org.tubeworks.simulation.Summary;

/**
 * What a report says about the guarantee. It claims no more than the run shows.
 *
 * @param style the class that colours it
 */
record Verdict(String style, String headline, String detail) {
  static Verdict of(Run run, Summary summary) {
    if (!summary.limitsKept()) {
      return new Verdict(
          "broken",
          "A limit was broken.",
          "The worst case is "
              + where(run, summary.worstLimit())
              + ", by "
              + NumberText.brief(summary.worstViolation())
              + " of scale."
              + (summary.status() == Status.VIOLATED ? "" : " The run did not finish."));
    }
    if (summary.status() != Status.COMPLETE) {
      return new Verdict(
          "open",
          "The run did not finish.",
          ("It kept every limit for "
                  + summary.stepsDone()
                  + " of "
                  + run.layout().steps()
                  + " steps, and says nothing about the rest. "
                  + summary.message())
              .strip());
    }
    if (run.tubes(0).isEmpty()) {
      return new Verdict(
          "open",
          "Every limit was kept, without a guarantee.",
          "This controller promises no tubes, so another disturbance may break a limit.");
    }
    if (summary.worstExcursion() > Summary.TOLERANCE) {
      return new Verdict(
          "open",
          "Every limit was kept, but the guarantee failed.",
          "A signal left its tube: " + where(run, summary.worstTube()) + ".");
    }
    return new Verdict(
        "kept",
        "The guarantee held.",
        "A plan was found at step 0, so every limit holds for every disturbance within its stated"
            + " bound. The audit of this run found every limit kept and every signal inside its"
            + " tube, to 1e-6 of scale.");
  }

  static String where(Run run, Extreme extreme) {
    return extreme.place()
        + " "
        + extreme.limit()
        + " at time "
        + NumberText.brief(run.layout().time(extreme.step()));
  }
}
