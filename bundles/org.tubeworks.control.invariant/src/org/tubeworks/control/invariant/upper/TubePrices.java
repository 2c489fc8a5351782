package org.tubeworks.control.invariant.upper;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Stage;
import org.tubeworks.control.StageCost;
import org.tubeworks.math.vectors.Vectors;

/**
 * The weights of what the planner adds to the user's cost. They follow the mission's own cost, so
 * they need no tuning and do not depend on units.
 */
final class TubePrices {
  /** The share of the remaining cost that the planner gives up, at most, for a little room. */
  private static final double FIRST_ROOM_SHARE = 0.006;

  /** The further share that it gives up for a whole unit of scale. */
  private static final double FLEXIBILITY_SHARE = 0.004;

  /** Stands for the mission's cost until there is a plan, as a share of the unit cost. */
  private static final double FIRST_GUESS = 1e-3;

  private static final double EXACT_PENALTY = 10;
  private static final int SAMPLES = 16;

  private final Plant plant;
  private final double flexibilityWeight;
  private final double[] unitCosts;
  private final double[] surprises;
  private final BitSet[] surprisingSteps;
  private double costPerStep;

  TubePrices(ControlTask task) {
    plant = task.plant();
    flexibilityWeight = task.settings().flexibilityWeight();
    int count = plant.subsystems().size();
    unitCosts = new double[count];
    surprises = new double[count];
    surprisingSteps = new BitSet[count];
    for (int i = 0; i < count; i++) {
      for (int sample = 0; sample < SAMPLES; sample++) {
        unitCosts[i] +=
            unitCost(task.cost(), Stage.actual(plant, i, sample * plant.steps() / SAMPLES))
                / SAMPLES;
      }
      unitCosts[i] += unitCost(task.cost(), Stage.actual(plant, i, plant.steps())) / plant.steps();
      surprisingSteps[i] = new BitSet();
      if (plant.subsystems().get(i).signals().stream()
          .anyMatch(signal -> signal.forecast() != signal.reference())) {
        measureSurprise(task.cost(), i);
      }
    }
    if (Vectors.maxAbs(unitCosts) == 0) {
      Arrays.fill(unitCosts, 1);
    }
    costPerStep = FIRST_GUESS * Vectors.norm1(unitCosts);
  }

  /** Whether a subsystem's references differ from its forecasts in a closed range of steps. */
  boolean hasSurprise(int subsystem, int firstStep, int lastStep) {
    int next = surprisingSteps[subsystem].nextSetBit(firstStep);
    return next >= 0 && next <= lastStep;
  }

  /** A price per unit of scale above anything that a shift of one state can save. */
  double shiftPenalty() {
    return EXACT_PENALTY
        * plant.steps()
        * (Vectors.maxAbs(unitCosts) + costPerStep / unitCosts.length);
  }

  /** Λ: the reward for opening all of a subsystem's signals by one unit of scale. */
  double flexibilityReward(int subsystem, int step) {
    double surprise = hasSurprise(subsystem, step, plant.steps()) ? surprises[subsystem] : 0;
    return flexibilityWeight
        * (plant.steps() - step)
        * (FLEXIBILITY_SHARE * costPerStep / unitCosts.length + surprise);
  }

  /** The reward for giving all of a subsystem's signals a little room. */
  double firstRoomReward(int step) {
    return flexibilityWeight
        * (plant.steps() - step)
        * FIRST_ROOM_SHARE
        * costPerStep
        / unitCosts.length;
  }

  /** A slight price on error generators, so that they are no larger than they must be. */
  double errorPrice(int step) {
    return 2e-5 * (plant.steps() - step) * costPerStep / unitCosts.length;
  }

  /** Takes the user's cost of the newest plan as the mission's. */
  void learn(int step, double plannedCost) {
    costPerStep =
        Math.max(Math.abs(plannedCost) / (plant.steps() - step), 1e-6 * Vectors.norm1(unitCosts));
  }

  /** The mean cost per step of following the forecast exactly, against the reference. */
  private void measureSurprise(StageCost cost, int subsystem) {
    for (int step = 0; step <= plant.steps(); step++) {
      Stage actual = Stage.actual(plant, subsystem, step);
      double[] forecast = targets(Stage.forecast(plant, subsystem, step, 1));
      if (!Arrays.equals(forecast, targets(actual))) {
        surprisingSteps[subsystem].set(step);
        surprises[subsystem] +=
            Math.abs(cost.valueAt(actual, forecast) - cost.valueAt(actual, targets(actual)))
                / plant.steps();
      }
    }
  }

  /** What it costs to have each signal in turn one unit of scale off its target. */
  private static double unitCost(StageCost cost, Stage stage) {
    double[] targets = targets(stage);
    double onTarget = cost.valueAt(stage, targets);
    double sum = 0;
    for (int s = 0; s < targets.length; s++) {
      double[] off = targets.clone();
      off[s] += stage.signals().get(s).scale();
      sum += Math.abs(cost.valueAt(stage, off) - onTarget);
    }
    return sum;
  }

  private static double[] targets(Stage stage) {
    return IntStream.range(0, stage.signals().size()).mapToDouble(stage::target).toArray();
  }
}
