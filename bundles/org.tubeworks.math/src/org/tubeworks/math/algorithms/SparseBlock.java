package org.tubeworks.math.algorithms;

import java.util.Arrays;
import org.tubeworks.math.vectors.Vectors;

/**
 * A few vectors side by side, which list the rows in use together. Work on them follows the number
 * of those rows, and runs along each in a plain loop.
 */
public final class SparseBlock {
  private final int width;
  private final double[][] rows;
  private final boolean[] listed;
  private final int[] indices;
  private int size;

  public SparseBlock(int length, int width) {
    this.width = width;
    rows = new double[length][];
    listed = new boolean[length];
    indices = new int[length];
  }

  /** How many rows are in use. */
  public int size() {
    return size;
  }

  /** The index of a row in use. */
  public int indexAt(int entry) {
    return indices[entry];
  }

  /** A row to read or change; it is in use from now on. */
  public double[] row(int index) {
    if (!listed[index]) {
      listed[index] = true;
      indices[size++] = index;
      rows[index] = rows[index] == null ? new double[width] : rows[index];
    }
    return rows[index];
  }

  /** Adds factor × other. */
  public void add(double factor, SparseBlock other) {
    for (int entry = 0; entry < other.size; entry++) {
      Vectors.add(row(other.indices[entry]), factor, other.rows[other.indices[entry]]);
    }
  }

  public void copy(SparseBlock other) {
    clear();
    add(1, other);
  }

  public void clear() {
    for (int entry = 0; entry < size; entry++) {
      Arrays.fill(rows[indices[entry]], 0);
      listed[indices[entry]] = false;
    }
    size = 0;
  }

  /**
   * Takes the rows of another in which some entry is more than negligible, and empties the other.
   */
  public void takeFrom(SparseBlock other, double negligible) {
    clear();
    for (int entry = 0; entry < other.size; entry++) {
      int index = other.indices[entry];
      double[] values = other.rows[index];
      int small = 0;
      while (small < width && Math.abs(values[small]) <= negligible) {
        small++;
      }
      if (small < width) {
        other.rows[index] = row(index);
        rows[index] = values;
      } else {
        Arrays.fill(values, 0);
      }
      other.listed[index] = false;
    }
    other.size = 0;
  }
}
