package org.tubeworks.control.hierarchical.plan;

import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;

/**
 * Margins start from zero with every plan. A plan that ran along them would dart at its limit after
 * each slow step and back away again, and the inputs would saw. So a new plan keeps the first
 * interval's widest margin all through that interval, as far as the running plan does, and through
 * the next.
 */
final class Levelling {
  private Levelling() {}

  /** Raises the reserves, per step and side of a row, to that. */
  static void apply(
      Form form, int interval, double[][] margins, double[][] slack, double[][] reserves) {
    int steps = Math.min(interval, margins.length - 1);
    for (Limit limit : form.limits()) {
      for (int side = 2 * limit.row();
          side <= 2 * limit.row() + 1 && limit.kind() != Limit.Kind.FINAL;
          side++) {
        double widest = 0;
        for (int age = 0; age < steps + (limit.kind() == Limit.Kind.STATE ? 1 : 0); age++) {
          widest = Math.max(widest, margins[age][side]);
        }
        for (int age = 0; age < Math.min(2L * steps, margins.length - 1) && widest > 0; age++) {
          double extra = widest - margins[age][side];
          extra = age < steps ? Math.min(extra, slack[age][side]) : extra;
          if (extra > 0) {
            reserves[age] = reserves[age] == null ? new double[margins[age].length] : reserves[age];
            reserves[age][side] = Math.max(reserves[age][side], extra);
          }
        }
      }
    }
  }
}
