package org.tubeworks.control.hierarchical.response;

import org.tubeworks.control.design.Margins;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.upper.Course;
import org.tubeworks.control.hierarchical.upper.Request;

/**
 * Margins start from zero with every plan. A plan that ran along them would dart at its limit after
 * each slow step and back away again, and the inputs would saw. So a new plan keeps the first
 * interval's widest margin all through that interval, as far as the running plan does, and through
 * the next.
 */
final class Levelling {
  private Levelling() {}

  /** What to keep free beside the margins. */
  static Margins of(Setup setup, Request request, Course running, Margins margins) {
    if (margins == Margins.NONE) {
      return Margins.NONE;
    }
    Form form = setup.form();
    int first = request.firstStep();
    int steps = Math.min(setup.slowRatio(), request.end() - first);
    // The second interval is the next plan's first. If it cannot be level, the second try lets it
    // be.
    int both = request.slack() > 0 ? steps : (int) Math.min(2L * steps, request.end() - first);
    double[][] extra = new double[both][2 * form.rows()];
    for (Limit limit : form.limits()) {
      int row = limit.row();
      for (int side = 0; side < 2 && limit.kind() != Limit.Kind.FINAL; side++) {
        boolean upper = side == 1;
        double widest = 0;
        for (int age = 0; age < steps + (limit.kind() == Limit.Kind.STATE ? 1 : 0); age++) {
          widest = Math.max(widest, margins.at(row, first + age, upper));
        }
        for (int step = first; step < first + both && widest > 0; step++) {
          double value =
              form.row(
                  row,
                  running.state(step),
                  running.input(step),
                  request.preview().center().loads(step));
          double distance = upper ? limit.upperAt(step) - value : value - limit.lowerAt(step);
          extra[step - first][2 * row + side] =
              Math.max(
                  0,
                  (step < first + steps ? Math.min(widest, distance) : widest)
                      - margins.at(row, step, upper));
        }
      }
    }
    return (row, step, upperSide) ->
        step - first < both ? extra[step - first][2 * row + (upperSide ? 1 : 0)] : 0;
  }
}
