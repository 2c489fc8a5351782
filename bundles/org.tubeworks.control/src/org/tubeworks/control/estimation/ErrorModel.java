package org.tubeworks.control.estimation;

import org.tubeworks.control.form.Form;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * How everything unknown enters the plant and its estimate, in units of scale. With ω in the unit
 * box at every step, and ζ the error of the filter before its reading:
 *
 * <pre>
 * x⁺ = A x + B u + drift + onStates ω          rows = C x + D u + offsets + onRows ω
 * x − estimate = lag ζ + lagNow ω              ζ⁺ = decay ζ + growth ω,   ζ(0) = start ω₀
 * </pre>
 *
 * No input appears in ζ. Where the state is known exactly, ζ has no entries.
 */
public record ErrorModel(
    SparseMatrix onStates,
    SparseMatrix onRows,
    SparseMatrix lag,
    SparseMatrix lagNow,
    SparseMatrix decay,
    SparseMatrix growth,
    SparseMatrix start) {

  /** That of a plant about which nothing is unknown. */
  public static ErrorModel none(Form form) {
    SparseMatrix onStates = SparseMatrix.zeros(form.states(), 0);
    SparseMatrix empty = SparseMatrix.zeros(0, 0);
    return new ErrorModel(
        onStates, SparseMatrix.zeros(form.rows(), 0), onStates, onStates, empty, empty, empty);
  }

  /** The entries of ω. */
  public int sources() {
    return onStates.columns();
  }

  /** Whether the estimate can differ from the state. */
  public boolean hasEstimationError() {
    return decay.rows() > 0;
  }

  /** An outer bound, at any step, on the error of the estimate in each of some rows on x. */
  public double[] estimateBounds(SparseMatrix rows) {
    double[] bounds = reach(dense(rows.times(lag, 0)));
    return Vectors.sum(bounds, 1, dense(rows.times(lagNow, 0)).absoluteRowSums());
  }

  /** An outer bound, at any step, on some rows on ζ. */
  double[] reach(Matrix rows) {
    return Observability.reach(rows, dense(decay), dense(growth), dense(start));
  }

  private static Matrix dense(SparseMatrix map) {
    return map.block(0, map.rows(), 0, map.columns());
  }

  /** Whether anything at all is unknown. */
  public boolean isUncertain() {
    return !onStates.isZero() || !onRows.isZero() || hasEstimationError();
  }
}
