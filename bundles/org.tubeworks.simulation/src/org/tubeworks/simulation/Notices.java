package org.tubeworks.simulation;

import java.util.List;
import org.tubeworks.control.PlannerFaults;
import org.tubeworks.control.Remark;

/**
 * What a user should know of a run beside its lapses.
 *
 * @param notes what the controller said at its start
 * @param plannerFaults the exceptions on the planner's thread
 * @param readingsBeyondLimits when readings were beyond a hard limit, as a clause; else empty
 */
public record Notices(
    List<Remark> notes, PlannerFaults plannerFaults, String readingsBeyondLimits) {
  public static final Notices NONE = new Notices(List.of(), PlannerFaults.NONE, "");
}
