package org.tubeworks.math.algorithms;

/** A mutable vector that lists the entries in use, so that work on it follows their number. */
public final class SparseVector {
  private final double[] values;
  private final boolean[] listed;
  private final int[] indices;
  private int size;

  public SparseVector(int length) {
    values = new double[length];
    listed = new boolean[length];
    indices = new int[length];
  }

  /** How many entries are in use. */
  public int size() {
    return size;
  }

  /** The index of an entry in use; they are in the order of their first use. */
  public int length() {
    return listed.length;
  }

  public int indexAt(int entry) {
    return indices[entry];
  }

  public double get(int index) {
    return values[index];
  }

  public void add(int index, double amount) {
    if (!listed[index]) {
      listed[index] = true;
      indices[size++] = index;
    }
    values[index] += amount;
  }

  /** Adds factor × other. */
  public void add(double factor, SparseVector other) {
    for (int entry = 0; entry < other.size; entry++) {
      int index = other.indices[entry];
      add(index, factor * other.values[index]);
    }
  }

  public void copy(SparseVector other) {
    clear();
    add(1, other);
  }

  public void clear() {
    drop(Double.POSITIVE_INFINITY);
  }

  /** Zeroes the entries that are no larger than negligible; with infinity, NaN too. */
  public void drop(double negligible) {
    int kept = 0;
    for (int entry = 0; entry < size; entry++) {
      int index = indices[entry];
      if (Math.abs(values[index]) <= negligible || negligible == Double.POSITIVE_INFINITY) {
        values[index] = 0;
        listed[index] = false;
      } else {
        indices[kept++] = index;
      }
    }
    size = kept;
  }

  public void forEach(SparseMatrix.EntryConsumer entries) {
    for (int entry = 0; entry < size; entry++) {
      entries.accept(indices[entry], values[indices[entry]]);
    }
  }
}
