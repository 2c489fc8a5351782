package org.tubeworks.control.runtime;

import org.tubeworks.control.form.Form;
import org.tubeworks.math.algorithms.SparseMatrix;

/**
 * The feedback around a plan, in units of scale. Each slow step hands the estimated deviation d to
 * the gain of the whole plant: d_c = d there, d_c⁺ = (A + B K_c) d_c, and u = û + K_c d_c + K (d −
 * d_c).
 *
 * @param local K, block diagonal
 * @param handOver K_c
 * @param interval the steps from one slow step to the next
 */
public record Policy(SparseMatrix local, SparseMatrix handOver, int interval) {
  /** A + B K_c. */
  public SparseMatrix handedLoop(Form form) {
    return form.a().plus(1, form.b().times(handOver, 0));
  }

  /** A + B K. */
  public SparseMatrix localLoop(Form form) {
    return form.a().plus(1, form.b().times(local, 0));
  }
}
