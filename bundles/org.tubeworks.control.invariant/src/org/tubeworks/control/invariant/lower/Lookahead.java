package org.tubeworks.control.invariant.lower;

import java.util.Arrays;
import java.util.stream.Stream;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.invariant.offline.InvariantTuning;
import org.tubeworks.control.invariant.offline.SizeLayout;
import org.tubeworks.control.invariant.upper.NominalPath;
import org.tubeworks.control.invariant.upper.TubePlan;
import org.tubeworks.math.vectors.Vectors;

/**
 * What has changed for one fast controller since the plan was made, over the steps that it looks
 * ahead. Arrays have an entry per step from the first, and all is in units of scale.
 */
final class Lookahead {
  final TubePlan plan;
  final Preview preview;
  final int first;
  final int length;

  /** ξ now: the deviation from the plan's ideal, in the states that this controller answers for. */
  final double[] deviation;

  /** x − x̂ of its own states. */
  final double[] offset;

  /** By how much each priced signal's target differs from the planner's. */
  final double[][] gaps;

  /** What is now expected to be added to ξ, and was not. */
  final double[][] drifts;

  private final SubsystemModel model;

  Lookahead(SubsystemModel model, TubePlan plan, Preview preview) {
    this.model = model;
    this.plan = plan;
    this.preview = preview;
    first = preview.step();
    length = Math.min(model.setup.window(), model.setup.missionEnd() - first);
    offset = model.offset(preview.state(), plan.path().state(first));
    deviation = new double[model.states.length];
    gaps = new double[length + 1][model.signals.length];
    drifts = new double[length + 1][deviation.length];
    double[] ideal = plan.optimum().ideal().state(first);
    for (int k : model.chargedStates) {
      deviation[k] = preview.state()[model.states[k]] - ideal[model.states[k]];
    }
    for (int j = 0; j <= length; j++) {
      double[] expected = preview.expected().drift(first + j);
      double[] planned = plan.preview().expected().drift(first + j);
      for (int k : model.chargedStates) {
        drifts[j][k] = expected[model.states[k]] - planned[model.states[k]];
      }
      for (int k : model.chargedSignals) {
        gaps[j][k] = gap(model.signals[k], first + j);
      }
    }
  }

  int end() {
    return first + length;
  }

  /** Whether anything differs from what the planner knew. */
  boolean hasNews() {
    return Stream.of(new double[][] {deviation}, gaps, drifts)
        .flatMap(Arrays::stream)
        .anyMatch(changes -> Vectors.maxAbs(changes) > InvariantTuning.NO_NEWS);
  }

  /** The target that the planner had for a signal at a step, in the user's units. */
  double plannedTarget(int signal, int step) {
    Holds holds = plan.optimum().holds();
    int segment = holds.segmentOf(step);
    return step < holds.end()
        ? plan.preview().outlook().forecast(signal, holds.starts()[segment], holds.length(segment))
        : plan.preview().outlook().forecast(signal, step, 1);
  }

  /** Per step, how the input differs from the ideal when Δz and Δv are zero. */
  double[][] unsteeredInputs() {
    NominalPath offsets = plan.optimum().offsets();
    double[] unexpected =
        Vectors.sum(offset, -1, SizeLayout.pick(offsets.state(first), model.ownStates));
    double[][] unsteered = new double[length][];
    for (int j = 0; j < length; j++) {
      unsteered[j] =
          Vectors.sum(
              SizeLayout.pick(plan.path().input(first + j), model.inputs),
              -1,
              SizeLayout.pick(plan.optimum().ideal().input(first + j), model.inputs));
      if (model.gain.maxAbs() > 0) {
        double[] expected = SizeLayout.pick(offsets.state(first + j), model.ownStates);
        model.gain.addProduct(Vectors.sum(unexpected, 1, expected), 0, unsteered[j], 0);
        double[] next = Arrays.copyOf(drifts[j], offset.length);
        model.ownLoop.addProduct(unexpected, 0, next, 0);
        unexpected = next;
      }
    }
    return unsteered;
  }

  /** What a unit more of the row of each of the model's limits costs at a step, by the duals. */
  double[] limitPrices(int step) {
    double[][] all = plan.optimum().limitPrices();
    int age = step - plan.firstStep();
    return age < all.length
        ? SizeLayout.pick(all[age], model.limits)
        : new double[model.limits.length];
  }

  private double gap(int signal, int step) {
    return (preview.outlook().reference(signal, step) - plannedTarget(signal, step))
            / model.setup.form().scale(signal)
        + plan.preview().expectedOffset(signal, step)
        - preview.expectedOffset(signal, step);
  }
}
