package org.tubeworks.control.hierarchical.upper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.tubeworks.control.hierarchical.design.Sensitivity;
import org.tubeworks.control.support.LimitKind;
import org.tubeworks.math.algorithms.Vectors;

/** Compares a plan and its tubes with every limit at every fast step. It trusts no solver. */
final class PlanCheck {
  /** A crossing this small is left alone; it is well within the budget. */
  private static final double NOTICED = Sensitivity.BUDGET / 2;

  private final List<Crossing> crossings = new ArrayList<>();
  private double worst;

  /** Takes the test for steps at which the problem has no rows unless they are asked for. */
  PlanCheck(List<TubeLimit> limits, Plan plan, IntPredicate skipped) {
    for (int index = 0; index < limits.size(); index++) {
      TubeLimit limit = limits.get(index);
      LimitKind kind = limit.kind();
      double tightening = limit.tightening(plan.tubes().sizes());
      for (int step = plan.firstStepUnder(kind); step <= plan.lastStepUnder(kind); step++) {
        double[] vector = plan.bounded(kind, step);
        double excess = limit.excess(vector) + tightening;
        worst = Math.max(worst, excess);
        if (excess > NOTICED && kind == LimitKind.STATE && skipped.test(step)) {
          crossings.add(new Crossing(step, index, limit.facesUpperSide(vector)));
        }
      }
    }
    double[] last = plan.state(plan.lastStepUnder(LimitKind.STATE));
    if (!Double.isFinite(Vectors.maxAbs(last) + Vectors.maxAbs(plan.tubes().sizes()))) {
      worst = Double.POSITIVE_INFINITY;
    }
  }

  boolean passes() {
    return worst <= Sensitivity.BUDGET;
  }

  /** The limits that the plan crosses inside held intervals. */
  List<Crossing> crossings() {
    return crossings;
  }
}
