package org.tubeworks.control.hierarchical.plan;

import org.tubeworks.control.Place;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.runtime.Tolerances;

/** Words for why a plan guarantees nothing. */
final class BrokenLimit {
  private BrokenLimit() {}

  /** Names the limit that the plan passes most, or else the one whose margin does not fit. */
  static String of(Form form, PlanRequest request, PlanCheck.Slack slack) {
    for (int withMargins = 0; withMargins < 2; withMargins++) {
      double least = -Tolerances.PLAN;
      String words = null;
      for (int age = 0; age < slack.byAge().length; age++) {
        for (int side = 0; side < slack.byAge()[age].length; side++) {
          double left =
              slack.byAge()[age][side] + (withMargins == 1 ? 0 : request.margins()[age][side]);
          if (left < least - Tolerances.PLAN) {
            least = left;
            int step = request.firstStep() + age;
            words =
                "no plan could keep "
                    + nameOf(form, side, step)
                    + (withMargins == 1 ? " under all that is unknown" : "")
                    + " at step "
                    + step;
          }
        }
      }
      if (words != null) {
        return words;
      }
    }
    return "no plan was found that keeps every limit further ahead";
  }

  private static Place nameOf(Form form, int side, int step) {
    int[] limits = form.limitsOn(side / 2).toArray();
    return form.limits()
        .get(limits[step == form.plant().steps() ? limits.length - 1 : 0])
        .place(side % 2 == 1);
  }
}
