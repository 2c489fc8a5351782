package org.tubeworks.control.hierarchical.plan;

import java.util.List;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.hierarchical.room.RoomResponses;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * All that the planner knows before the first demand. It is made once, and is plain data.
 *
 * @param design the part that the runtime knows too
 * @param spans how far plans look
 * @param responses what room, and any deviation that is handed over, adds to the rows
 * @param costsToGo beyond a plan's end
 * @param leastRoom per subsystem, the free room that it is offered before any news; zeros for none
 */
public record PlanningDesign(
    Design design,
    Spans spans,
    RoomResponses responses,
    List<CostBeyond> costsToGo,
    double[] leastRoom) {

  /** A deviation ξ of some states costs ξ'Pξ from there on, if no limit is in the way. */
  public record CostBeyond(int[] states, Matrix curvature) {}

  public Form form() {
    return design.form();
  }

  public boolean offersRoom() {
    return Vectors.maxAbs(leastRoom) > 0;
  }
}
