package org.tubeworks.simulation;

/**
 * Where and when a run came closest to a bound, or went furthest past it.
 *
 * @param excess how far past, in units of scale; negative inside, and infinite for a value that is
 *     not a finite number
 * @param place SUBSYSTEM.SIGNAL, or a subsystem's name when the bound is a set
 * @param limit the attribute or element that states the bound, such as max or terminalSet
 * @param step the first step with this excess
 */
public record Extreme(double excess, String place, String limit, int step) {
  /** There was no bound. */
  public static final Extreme NONE = new Extreme(Double.NEGATIVE_INFINITY, "", "", 0);

  public boolean exists() {
    return excess > Double.NEGATIVE_INFINITY;
  }
}
