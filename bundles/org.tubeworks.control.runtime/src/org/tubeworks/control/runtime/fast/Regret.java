package org.tubeworks.control.runtime.fast;

import java.util.stream.IntStream;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.District;
import org.tubeworks.control.runtime.Plan;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.math.Matrix;

/**
 * Says when a new plan would pay. An input that is v from the best one costs v'Hv more over the
 * rest of the mission, so these terms add up to what the fast level loses against planning at every
 * step. So does passing a soft limit by more than the plan does.
 */
final class Regret {
  /** The share of an interval's cost that may be lost before the next slow step. */
  private static final double ALLOWED = 0.01;

  /** The same under a linear cost, whose square the squares stand for: about 3 % of it. */
  private static final double ALLOWED_SQUARES = 0.001;

  /**
   * A wish that limits seem to rule out still counts this much: only a plan can tell if they do.
   */
  private static final double RULED_OUT = 0.2;

  private final double allowed;
  private final Design design;
  private final Form form;
  private final Moment now;
  private final SoftLimits soft;
  private final int[] weighed;
  private final double[] loads;
  private final double[] missed;
  private final double[] wanted;
  private double debt;
  private double loss;
  private double cost;
  private double pastCost;

  Regret(Design design, Moment now, Surprises news, boolean isQuadratic) {
    allowed = isQuadratic ? ALLOWED : ALLOWED_SQUARES;
    this.design = design;
    this.now = now;
    soft = new SoftLimits(design, now, news);
    form = design.form();
    weighed = IntStream.range(0, form.signals()).filter(s -> design.weights()[s] > 0).toArray();

    loads = new double[form.plant().loads().size()];
    missed = new double[form.inputs()];
    wanted = new double[form.inputs()];
  }

  /** Starts on a step, or on another plan for it, with the input that is now meant. */
  void measure(double[] input) {
    for (int l = 0; l < loads.length && !form.f().isZero(); l++) {
      loads[l] = now.outlook.load(l, now.step());
    }
    soft.measure(input);
    loss = 0;
    cost = soft.present;
    for (int s : weighed) {
      double error =
          valueOf(s, now.state, input) - form.toScaled(s, now.outlook.reference(s, now.step()));
      cost += design.weights()[s] * error * error;
    }
  }

  /** Adds what a member's inputs lose against its district's wish. */
  void compare(District district, District.Member member, Wish wish, double[] input) {
    int step = now.step();
    int first = form.plant().inputOffset(member.subsystem());
    int count = form.plant().inputOffset(member.subsystem() + 1) - first;
    int at = member.firstInput();
    Plan.Pricing pricing = now.plan.pricing().orElseThrow();
    Matrix curvature = district.regulator(design.missionEnd() - step).curvature();
    for (int i = 0; i < count; i++) {
      double best =
          pricing.expected().input(step)[first + i]
              + wish.points[0][district.states().length + at + i];
      // The limits that bind the plan may hold the best input back, by up to their prices.
      double priced =
          best - pricing.inputPrices()[now.age()][first + i] / (2 * curvature.get(at + i, at + i));
      double nearest =
          Math.max(Math.min(best, priced), Math.min(Math.max(best, priced), input[first + i]));
      wanted[i] = beyondRounding(input[first + i] - best);
      missed[i] = beyondRounding(input[first + i] - allowed(first + i, nearest));
    }
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < count; k++) {
        loss +=
            curvature.get(at + i, at + k)
                * (missed[i] * missed[k] + RULED_OUT * wanted[i] * wanted[k]);
      }
    }
  }

  /** Whether this step would take the losses since the last plan beyond what is allowed. */
  boolean isTooGreat() {
    return now.outlook != now.plan.outlook() && debt + loss + soft.extra > allowance();
  }

  /** What may be lost in one interval. */
  double allowance() {
    double planned = now.plan.pricing().isPresent() ? now.plan.pricing().get().usualSquares() : 0;
    return allowed * design.interval() * Math.max(usualCost(), planned);
  }

  /** A running mean of a step's cost, over about two intervals. */
  double usualCost() {
    return pastCost + (cost - pastCost) / (2 * design.interval());
  }

  void endStep() {
    debt += loss;
    pastCost = usualCost();
    loss = 0;
  }

  /** A new plan is in force. */
  void forgive() {
    debt = 0;
    loss = 0;
    soft.extra = 0;
  }

  private static double beyondRounding(double difference) {
    return Math.abs(difference) < Tolerances.CLOSED ? 0 : difference;
  }

  private double allowed(int input, double value) {
    int index = form.rangeOf(form.states() + input);
    Limit limit = index < 0 ? null : form.limits().get(index);
    return limit == null
        ? value
        : Math.max(limit.lowerAt(now.step()), Math.min(limit.upperAt(now.step()), value));
  }

  private double valueOf(int signal, double[] state, double[] input) {
    return form.row(signal, state, input, loads)
        + now.outlook.readingOffset(signal) / form.scale(signal);
  }
}
