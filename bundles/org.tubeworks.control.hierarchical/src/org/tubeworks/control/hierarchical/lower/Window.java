package org.tubeworks.control.hierarchical.lower;

import java.util.Arrays;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.setup.Tuning;
import org.tubeworks.control.hierarchical.upper.Course;
import org.tubeworks.control.hierarchical.upper.Plan;
import org.tubeworks.math.algorithms.Vectors;

/**
 * What has changed for one fast controller since the plan was made, over the steps that it looks
 * ahead. Arrays have an entry per step from the first, and serve again at the next; all is in units
 * of scale.
 */
final class Window {
  int first;
  int length;
  Plan plan;
  Preview preview;

  /** ξ now: the deviation from the plan's ideal, in the states that this controller answers for. */
  final double[] deviation;

  /** x − x̂ of its own states. */
  final double[] offset;

  /** By how much each priced signal's target differs from the planner's. */
  final double[][] gaps;

  /** What is now expected to be added to ξ, and was not. */
  final double[][] drifts;

  private final LocalModel model;
  private final Form form;
  private final double[][] unsteered;
  private final double[] error;
  private final double[] unexpected;

  /**
   * Per priced signal and step, in a ring: the reference less the planner's target, plus the offset
   * that the planner expected. It holds below the step in {@link #knownTo}.
   */
  private final double[][] referenceGaps;

  private final int[] knownTo;
  private Plan.Optimum optimum;
  private double newsAhead;

  Window(LocalModel model) {
    this.model = model;
    form = model.setup.form();
    int longest = model.setup.window();
    deviation = new double[model.states.length];
    offset = new double[model.ownStates.length];
    error = new double[offset.length];
    unexpected = new double[offset.length];
    gaps = new double[longest + 1][model.signals.length];
    drifts = new double[longest + 1][deviation.length];
    unsteered = new double[longest][model.inputs.length];
    int ring = 2 * Integer.highestOneBit(longest);
    referenceGaps = new double[model.signals.length][];
    for (int k : model.chargedSignals) {
      referenceGaps[k] = new double[ring];
    }
    knownTo = new int[model.signals.length];
  }

  /** Moves on to a step of a plan that has an optimum. */
  void look(Plan current, Preview now) {
    Preview before = current == plan ? preview : null;
    plan = current;
    optimum = plan.optimum().orElseThrow();
    preview = now;
    first = now.step();
    length = Math.min(model.setup.window(), model.setup.missionEnd() - first);
    model.lookTo(end());
    double[] state = now.state();
    double[] ideal = optimum.ideal().state(first);
    double[] planned = plan.path().state(first);
    for (int k = 0; k < offset.length; k++) {
      offset[k] = state[model.ownStates[k]] - planned[model.ownStates[k]];
    }
    newsAhead = 0;
    for (int k : model.chargedStates) {
      deviation[k] = state[model.states[k]] - ideal[model.states[k]];
      measureDrifts(k);
    }
    for (int k : model.chargedSignals) {
      boolean same =
          before != null && now.outlook().hasSameReference(model.signals[k], before.outlook());
      knownTo[k] = same ? Math.max(first, knownTo[k]) : first;
      measureGaps(k);
    }
  }

  int end() {
    return first + length;
  }

  Plan.Optimum optimum() {
    return optimum;
  }

  /** Whether anything differs from what the planner knew. */
  boolean hasNews() {
    return Math.max(newsAhead, Vectors.maxAbs(deviation)) > Tuning.NO_NEWS;
  }

  /** Whether any gap or drift is other than zero. */
  boolean foreseesNews() {
    return newsAhead > 0;
  }

  /** The target that the planner had for a signal at a step, in the user's units. */
  double plannedTarget(int signal, int step) {
    Holds holds = optimum.holds();
    Outlook then = plan.preview().outlook();
    if (step >= holds.end()) {
      return then.forecast(signal, step, 1);
    }
    int segment = holds.segmentOf(step);
    return then.forecast(signal, holds.starts()[segment], holds.length(segment));
  }

  /** Per step, how the input differs from the ideal when Δv is zero and Δz starts at a point. */
  double[][] unsteeredInputs(double[] nominal) {
    Course offsets = optimum.offsets();
    for (int k = 0; k < offset.length; k++) {
      unexpected[k] = offset[k] - nominal[k] - offsets.state(first)[model.ownStates[k]];
    }
    for (int j = 0; j < length; j++) {
      double[] planned = plan.path().input(first + j);
      double[] ideal = optimum.ideal().input(first + j);
      for (int k = 0; k < model.inputs.length; k++) {
        unsteered[j][k] = planned[model.inputs[k]] - ideal[model.inputs[k]];
      }
      if (model.feedsBack) {
        double[] expected = offsets.state(first + j);
        for (int k = 0; k < error.length; k++) {
          error[k] = unexpected[k] + expected[model.ownStates[k]];
        }
        model.gain.addProduct(error, 0, unsteered[j], 0);
        for (int k = 0; k < error.length; k++) {
          error[k] = unexpected[k];
          unexpected[k] = drifts[j][k];
        }
        model.ownLoop.addProduct(error, 0, unexpected, 0);
      }
    }
    return unsteered;
  }

  /** What a unit more of the row of one of the model's limits costs at a step, by the duals. */
  double limitPrice(int limit, int step) {
    double[][] all = optimum.limitPrices();
    int age = step - plan.firstStep();
    return age < all.length ? all[age][model.limits[limit]] : 0;
  }

  /** The same for all of them. */
  double[] limitPrices(int step) {
    double[] prices = new double[model.limits.length];
    Arrays.setAll(prices, k -> limitPrice(k, step));
    return prices;
  }

  private void measureGaps(int k) {
    int signal = model.signals[k];
    double[] known = referenceGaps[k];
    int mask = known.length - 1;
    for (; knownTo[k] <= end(); knownTo[k]++) {
      int step = knownTo[k];
      known[step & mask] =
          (preview.outlook().reference(signal, step) - plannedTarget(signal, step))
                  / form.scale(signal)
              + plan.preview().expectedOffset(signal, step);
    }
    boolean varies = form.f().rowSize(signal) > 0;
    double expected = preview.expectedOffset(signal, first);
    for (int j = 0; j <= length; j++) {
      expected = varies ? preview.expectedOffset(signal, first + j) : expected;
      gaps[j][k] = noted(known[(first + j) & mask] - expected);
    }
  }

  private void measureDrifts(int k) {
    int state = model.states[k];
    for (int j = 0; j <= length; j++) {
      drifts[j][k] =
          noted(
              preview.expected().drift(first + j)[state]
                  - plan.preview().expected().drift(first + j)[state]);
    }
  }

  private double noted(double change) {
    newsAhead = Math.abs(change) > newsAhead ? Math.abs(change) : newsAhead;
    return change;
  }
}
