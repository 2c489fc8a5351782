package org.tubeworks.control.runtime;

import java.util.List;
import org.tubeworks.control.estimation.Filter;
import org.tubeworks.control.form.Form;
import org.tubeworks.math.Matrix;

/**
 * All that the runtime knows before the first reading. It is made once, and is plain data.
 *
 * @param form the plant, in units of scale
 * @param filter the estimator's
 * @param policy the feedback around any plan
 * @param margins in the order of the steps from which they serve
 * @param errorShapes per step of an interval and subsystem, the error set's generators for display
 * @param axes the directions of the room
 * @param districts what the fast controllers know
 * @param weights per row, that of a square which stands in for the cost
 * @param finalWeights the same at the mission's last step
 * @param window the steps that a fast controller looks ahead
 * @param moveTolerance how far a fast controller's answer may leave its room
 */
public record Design(
    Form form,
    Filter filter,
    Policy policy,
    List<MarginTable> margins,
    List<List<Matrix>> errorShapes,
    RoomAxes axes,
    List<District> districts,
    double[] weights,
    double[] finalWeights,
    int window,
    double moveTolerance) {

  public int interval() {
    return policy.interval();
  }

  public int missionEnd() {
    return form.plant().steps();
  }

  /** The margins of a plan that starts at a step. */
  public MarginTable marginsFrom(int step) {
    return MarginTable.from(margins, step);
  }
}
