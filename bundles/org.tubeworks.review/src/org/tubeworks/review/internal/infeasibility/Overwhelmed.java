package org.tubeworks.review.internal.infeasibility;

import java.util.ArrayList;
import java.util.List;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.review.Diagnosis.Cause;
import org.tubeworks.review.internal.Words;

/**
 * Finds disturbances that no controller can answer: one step's can be wider than a state's range.
 */
final class Overwhelmed {
  private Overwhelmed() {}

  static List<Cause> causes(Plant plant) {
    List<Cause> causes = new ArrayList<>();
    for (Subsystem part : plant.subsystems()) {
      for (Signal state : part.states()) {
        double range =
            part.terminalSet().isPresent()
                ? state.max() - state.min()
                : Math.min(state.max(), state.finalMax()) - Math.max(state.min(), state.finalMin());
        if (2 * state.disturbance() > range + 1e-6 * state.scale()) {
          causes.add(
              new Cause(
                  new Place(part.name(), state.name(), "disturbance"),
                  part.name()
                      + "."
                      + state.name()
                      + " is disturbed by up to "
                      + Words.exact(state.disturbance(), state.unit())
                      + " either way in one step, and must end in a range only "
                      + Words.about(range, state.unit())
                      + " wide."));
        }
      }
    }
    return causes;
  }
}
