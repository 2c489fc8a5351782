package org.tubeworks.control;

import org.tubeworks.solver.Problem;

/** Sees each problem of a step just before it is solved, on whichever thread solves it. */
@FunctionalInterface
public interface ProblemListener {
  /** The subsystem of a problem that covers the whole plant. */
  int WHOLE_PLANT = -1;

  /**
   * Receives a problem. A step may pose several for the whole plant; the last is the one that
   * counts.
   *
   * @param subsystem the index of a lower problem's subsystem, or {@link #WHOLE_PLANT}
   */
  void posed(int step, int subsystem, Problem problem);
}
