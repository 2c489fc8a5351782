package org.tubeworks.control.invariant.upper;

import java.util.Optional;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.invariant.offline.InvariantTuning;

/**
 * One question to the planner.
 *
 * @param preview what is known at the plan's first step
 * @param holds where the input may change
 * @param guide the running plan, from which held inputs differ by a constant; if empty, the inputs
 *     themselves are held
 * @param recovers whether to keep only the inputs' limits, and the others as nearly as it can
 * @param slack by how much every limit is widened against rounding
 */
record UpperRequest(
    Preview preview, Holds holds, Optional<NominalPath> guide, boolean recovers, double slack) {
  int firstStep() {
    return preview.step();
  }

  UpperRequest widened() {
    return new UpperRequest(preview, holds, guide, recovers, InvariantTuning.SECOND_TRY_SLACK);
  }

  UpperRequest unguided() {
    return new UpperRequest(preview, holds, Optional.empty(), recovers, slack);
  }
}
