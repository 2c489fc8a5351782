package org.tubeworks.solver.builtin.internal;

import java.util.List;

/**
 * The settings of one run of the interior-point method.
 *
 * @param regularization the geometric mean of ρ and δ
 * @param tilt how closely their ratio follows that of the dual to the primal step, from 0 to 1
 * @param caution how far inside the bounds to start
 */
record Attempt(double regularization, double tilt, double caution) {
  static final Attempt FIRST = new Attempt(1e-9, 0.75, 1);

  /** Each differs from the others in every way, since a failure's cause is not known. */
  static final List<Attempt> RETRIES =
      List.of(new Attempt(1e-7, 0.5, 10), new Attempt(1e-9, 1, 2), new Attempt(1e-11, 0.25, 1e3));
}
