package org.tubeworks.control.baselines;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.form.Preview;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Solution;

/** A plan that is made anew at each step, and goes on when the limits can no longer be kept. */
final class RecedingPlan implements AutoCloseable {
  private final MissionPlanner planner;
  private final Scope scope;
  private OpenLoopPlan plan;

  /** Takes over the planner, and closes it in the end. */
  RecedingPlan(MissionPlanner planner) {
    this.planner = planner;
    scope = planner.scope();
  }

  /** The plan that covers the step of the last call; null before the first. */
  OpenLoopPlan plan() {
    return plan;
  }

  /** Has the preview work out all that a plan reads of it, after which threads can share it. */
  void prepare(Preview preview) throws ControlException {
    planner.requireMemory(preview.step());
    preview.expected().drift(planner.lastStep(preview.step()));
  }

  /** Makes a first plan that keeps every limit, or refuses. */
  void startWithinLimits(Preview preview) throws ControlException {
    plan = planner.plan(preview);
  }

  /**
   * Plans within the limits, else as near to them as possible, else follows the last plan, and
   * beyond its end holds its input.
   *
   * @return the number of fallbacks: 0 or 1
   * @throws ControlException when the solver fails before there is any plan
   */
  int renew(Preview preview) throws ControlException {
    prepare(preview);
    MissionPlanner.Attempt attempt = planner.attempt(preview, Firmness.ALL);
    boolean solved = attempt.plan().isPresent();
    if (!solved && attempt.status() != Solution.Status.TIME_LIMIT && !isOnLastPlan(preview)) {
      attempt = planner.attempt(preview, Firmness.ACTUATORS);
      if (attempt.status() == Solution.Status.INFEASIBLE) {
        attempt = planner.attempt(preview, Firmness.INPUTS);
      }
    }
    plan = attempt.plan().orElse(plan);
    if (plan == null) {
      // The last problem always has a solution, so "infeasible" is the solver's mistake.
      boolean mistaken = attempt.status() == Solution.Status.INFEASIBLE;
      throw planner.refusal(
          mistaken ? Solution.Status.NUMERICAL_FAILURE : attempt.status(), preview.step());
    }
    if (plan.lastStep() <= preview.step()) {
      plan = held(preview);
    }
    return solved ? 0 : 1;
  }

  @Override
  public void close() {
    planner.close();
  }

  /** On a plan to the mission's end, its tail is still the best there is. */
  private boolean isOnLastPlan(Preview preview) {
    if (plan == null || plan.lastStep() < scope.form.plant().steps()) {
      return false;
    }
    double[] planned = scope.form.toScaled(scope.firstState, plan.state(preview.step()));
    return IntStream.range(0, scope.states)
        .allMatch(
            s ->
                Math.abs(preview.state()[scope.firstState + s] - planned[s])
                    <= MissionPlanner.TOLERANCE);
  }

  private OpenLoopPlan held(Preview preview) {
    Plant plant = scope.form.plant();
    double time = preview.step() * plant.sampleTime();
    double[] input = plan.input(plan.lastStep() - 1).clone();
    Arrays.setAll(
        input,
        j -> {
          Signal signal = plant.inputs().get(scope.firstInput + j);
          return Math.max(
              signal.minProfile().at(time), Math.min(signal.maxProfile().at(time), input[j]));
        });
    double[] state = Vectors.part(preview.outlook().state(), scope.firstState, scope.states);
    return new OpenLoopPlan(
        preview.step(), new double[][] {state, state}, new double[][] {input}, Double.NaN);
  }
}
