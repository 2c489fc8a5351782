package org.tubeworks.control.runtime.fast;

import org.tubeworks.control.Outlook;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.Plan;
import org.tubeworks.control.runtime.Room;
import org.tubeworks.control.runtime.Trajectory;

/** Where the runtime stands. The loop changes it at each step, and its parts read it. */
final class Moment {
  Outlook outlook;

  /** The estimate, in units of scale. */
  final double[] state;

  Plan plan;

  /**
   * What the plant follows in this slow interval: the plan, carried on to the state at its start.
   */
  Trajectory stretch;

  /** The margins around that, per step and side of a row. */
  double[][] margins;

  Moment(Design design) {
    state = new double[design.form().states()];
  }

  int step() {
    return outlook.step();
  }

  /** The steps since the interval's start. */
  int age() {
    return step() - stretch.firstStep();
  }

  /** Whether it is the plan's first interval. Only that has room and prices. */
  boolean isFresh() {
    return stretch.firstStep() == plan.firstStep();
  }

  /** The room now, or null. */
  Room room() {
    return isFresh() ? plan.room().orElse(null) : null;
  }
}
