package org.tubeworks.solver;

import java.util.Arrays;

/**
 * A matrix in compressed rows. Row r holds the entries start[r] to start[r + 1] - 1, in no set
 * order, with no column twice. The arrays are shared for speed and must not be changed.
 *
 * @param start one more than there are rows
 * @param column the column of each entry
 * @param value the value of each entry
 */
public record SparseRows(int[] start, int[] column, double[] value) {
  public int rows() {
    return start.length - 1;
  }

  /** The product of one row with x. */
  public double dot(int row, double[] x) {
    double sum = 0;
    for (int k = start[row]; k < start[row + 1]; k++) {
      sum += value[k] * x[column[k]];
    }
    return sum;
  }

  /** Whether both matrices store entries at the same places in the same order. */
  public boolean samePattern(SparseRows other) {
    return Arrays.equals(start, other.start) && Arrays.equals(column, other.column);
  }
}
