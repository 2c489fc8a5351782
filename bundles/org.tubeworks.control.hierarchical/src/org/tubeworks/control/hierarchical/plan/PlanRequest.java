package org.tubeworks.control.hierarchical.plan;

import java.util.Optional;
import org.tubeworks.control.form.Objective;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.runtime.Trajectory;
import org.tubeworks.math.algorithms.SparseMatrix;

/**
 * One question to the solver. The problem is posed in the changes from a guide.
 *
 * @param aim what is asked of the plan
 * @param preview what is known
 * @param targets what the cost is against
 * @param guide an exact trajectory under the center of the loads' bounds, as long as the plan
 * @param expected what the plant is expected to do under that guide
 * @param margins per step and side of a row
 * @param gain takes the solver's residuals out of the plan
 * @param grid where the change may change
 * @param ending present for a plan that joins a safe course
 */
public record PlanRequest(
    Aim aim,
    Preview preview,
    Objective.Targets targets,
    Trajectory guide,
    Trajectory expected,
    double[][] margins,
    SparseMatrix gain,
    Spans.Grid grid,
    Optional<Ending> ending) {

  /** What a plan must do. */
  public enum Aim {
    /** Keep every limit. */
    SAFE,
    /** Keep every limit, and end where it starts, which is free. */
    CYCLE,
    /** Keep the limits on inputs and moves, and the others as nearly as it can. */
    RECOVERY
  }

  int firstStep() {
    return guide.firstStep();
  }

  int steps() {
    return guide.inputs().length;
  }

  public PlanRequest on(Spans.Grid other) {
    return new PlanRequest(aim, preview, targets, guide, expected, margins, gain, other, ending);
  }
}
