package org.tubeworks.control.hierarchical.upper;

import java.util.Arrays;
import java.util.Optional;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.form.Preview;

/**
 * One question to the planner.
 *
 * @param preview what is known
 * @param firstStep where the plan starts: now, or one slow interval on if it is made ahead
 * @param running the plan in force, carried on to now; empty at the start
 * @param isGuided whether the running plan is the guide
 * @param holds where the input may change
 * @param aim what is asked of the plan
 * @param slack by how much every limit is widened against rounding
 */
public record Request(
    Preview preview,
    int firstStep,
    Optional<Plan> running,
    boolean isGuided,
    Holds holds,
    Aim aim,
    double slack) {

  /** What a plan must do, from the most to the least. */
  public enum Aim {
    /** Keep every limit to the mission's end, or to a steady state that keeps them. */
    LASTING,
    /** The same with a clearance far ahead, for near plans to join. */
    FAR,
    /** Keep every limit to the end of the holds, and join the far plan there. */
    JOINING,
    /** Keep every limit to the end of the horizon. */
    HORIZON,
    /** Keep the limits on inputs and moves, and the others as nearly as it can. */
    RECOVERY
  }

  public int end() {
    return holds.end();
  }

  public Request with(Aim newAim, double newSlack) {
    return new Request(preview, firstStep, running, isGuided, holds, newAim, newSlack);
  }

  /** The same with a preview of its own, for another thread. */
  public Request with(Preview own) {
    return new Request(own, firstStep, running, isGuided, holds, aim, slack);
  }

  /** The same, cut short where the first segment ends that reaches a step. */
  public Request upTo(int step) {
    Holds fewer = new Holds(Arrays.copyOf(holds.starts(), holds.segmentOf(step - 1) + 2));
    return new Request(preview, firstStep, running, isGuided, fewer, aim, slack);
  }

  /** The same with the inputs themselves held, for when the running plan is no solution. */
  public Request unguided() {
    return new Request(preview, firstStep, running, false, holds, aim, slack);
  }

  /** The plan from which held inputs differ by a constant. */
  public Optional<Plan> guide() {
    return running.filter(plan -> isGuided);
  }
}
