package org.tubeworks.control.runtime;

import java.util.List;
import org.tubeworks.math.Matrix;

/**
 * The directions of every subsystem's room, a column each: the axes, unless the study or its
 * encoding gives others. They are numbered subsystem by subsystem, those of the states first.
 *
 * @param states per subsystem
 * @param inputs per subsystem
 * @param starts the number of each subsystem's first direction, and last their count
 * @param areAxes per subsystem
 */
public record RoomAxes(List<Matrix> states, List<Matrix> inputs, int[] starts, boolean[] areAxes) {
  public int subsystems() {
    return states.size();
  }

  public int count() {
    return starts[subsystems()];
  }

  public int first(int subsystem) {
    return starts[subsystem];
  }

  public int firstInput(int subsystem) {
    return starts[subsystem] + states.get(subsystem).columns();
  }
}
