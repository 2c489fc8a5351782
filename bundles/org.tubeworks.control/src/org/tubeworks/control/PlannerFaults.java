package org.tubeworks.control;

/**
 * The exceptions that a law's planner threw on a thread of its own.
 *
 * @param count how many
 * @param first the message of the first; empty if there was none
 * @since 1.2
 */
public record PlannerFaults(int count, String first) {
  public static final PlannerFaults NONE = new PlannerFaults(0, "");

  /** These and one more. */
  public PlannerFaults plus(Throwable fault) {
    return plus(
        new PlannerFaults(1, fault.getMessage() == null ? fault.toString() : fault.getMessage()));
  }

  /** These and later ones. */
  public PlannerFaults plus(PlannerFaults later) {
    return new PlannerFaults(count + later.count, count > 0 ? first : later.first);
  }
}
