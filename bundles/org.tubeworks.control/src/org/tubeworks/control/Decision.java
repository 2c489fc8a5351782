package org.tubeworks.control;

import java.util.List;

/**
 * What a controller did at one step. Vectors cover the whole plant, in the user's units.
 *
 * @param input what to apply
 * @param plannedState the plan's state at this step
 * @param plannedInput the plan's input at this step
 * @param plannedNextState the plan's state at the next step
 * @param tubes one per subsystem, around the plan, and the same list until they change; empty when
 *     the controller promises none
 * @param effort what the step took
 */
public record Decision(
    double[] input,
    double[] plannedState,
    double[] plannedInput,
    double[] plannedNextState,
    List<TubeSection> tubes,
    Effort effort) {
  /**
   * The work of one step.
   *
   * @param upperSeconds wall time spent on plans for the whole plant
   * @param lowerSeconds wall time spent on the subsystems' own problems
   * @param fallbacks solves whose answer could not be used
   */
  public record Effort(double upperSeconds, double lowerSeconds, int fallbacks) {}
}
