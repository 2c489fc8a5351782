package org.tubeworks.math.algorithms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tubeworks.math.Matrix;

/**
 * An immutable matrix in compressed rows, for whole plants, whose subsystems have few neighbours.
 */
public final class SparseMatrix {
  private final int columns;
  private final int[] start;
  private final int[] column;
  private final double[] value;

  /** Receives the stored entries of a row. */
  @FunctionalInterface
  public interface EntryConsumer {
    void accept(int column, double value);
  }

  /** Gives the terms of a row; terms in one column add up. */
  @FunctionalInterface
  public interface RowSource {
    void emit(int row, EntryConsumer terms);
  }

  /** Builds the matrix row by row, leaving out entries no larger than negligible. */
  public SparseMatrix(int rows, int columns, double negligible, RowSource source) {
    this.columns = columns;
    start = new int[rows + 1];
    IntStream.Builder keptColumns = IntStream.builder();
    DoubleStream.Builder keptValues = DoubleStream.builder();
    double[] sums = new double[columns];
    BitSet touched = new BitSet(columns);
    for (int row = 0; row < rows; row++) {
      source.emit(
          row,
          (j, term) -> {
            sums[j] += term;
            touched.set(j);
          });
      start[row + 1] = start[row];
      for (int j = touched.nextSetBit(0); j >= 0; j = touched.nextSetBit(j + 1)) {
        if (!(Math.abs(sums[j]) <= negligible)) {
          keptColumns.add(j);
          keptValues.add(sums[j]);
          start[row + 1]++;
        }
        sums[j] = 0;
      }
      touched.clear();
    }
    column = keptColumns.build().toArray();
    value = keptValues.build().toArray();
  }

  public static SparseMatrix identity(int size) {
    return new SparseMatrix(size, size, 0, (row, terms) -> terms.accept(row, 1));
  }

  public static SparseMatrix zeros(int rows, int columns) {
    return new SparseMatrix(rows, columns, 0, (row, terms) -> {});
  }

  public int rows() {
    return start.length - 1;
  }

  public int columns() {
    return columns;
  }

  public void forEachInRow(int row, EntryConsumer entries) {
    for (int k = start[row]; k < start[row + 1]; k++) {
      entries.accept(column[k], value[k]);
    }
  }

  /** The product of one row with a vector. */
  public double dot(int row, double[] vector) {
    double sum = 0;
    for (int k = start[row]; k < start[row + 1]; k++) {
      sum += value[k] * vector[column[k]];
    }
    return sum;
  }

  public SparseMatrix transpose() {
    int[] rowOf = new int[value.length];
    int[] first = new int[columns];
    int[] next = new int[value.length];
    Arrays.fill(first, -1);
    for (int row = 0; row < rows(); row++) {
      for (int k = start[row]; k < start[row + 1]; k++) {
        rowOf[k] = row;
        next[k] = first[column[k]];
        first[column[k]] = k;
      }
    }
    return new SparseMatrix(
        columns,
        rows(),
        0,
        (j, terms) -> {
          for (int k = first[j]; k >= 0; k = next[k]) {
            terms.accept(rowOf[k], value[k]);
          }
        });
  }

  /** Adds this × source to target. */
  public void addProduct(double[] source, double[] target) {
    for (int row = 0; row < rows(); row++) {
      target[row] += dot(row, source);
    }
  }

  public double[] times(double[] vector) {
    double[] product = new double[rows()];
    addProduct(vector, product);
    return product;
  }

  /** The product, without entries no larger than negligible. */
  public SparseMatrix times(SparseMatrix right, double negligible) {
    return new SparseMatrix(
        rows(),
        right.columns,
        negligible,
        (row, terms) ->
            forEachInRow(row, (k, a) -> right.forEachInRow(k, (j, b) -> terms.accept(j, a * b))));
  }

  /** This + factor × other. */
  public SparseMatrix plus(double factor, SparseMatrix other) {
    return new SparseMatrix(
        rows(),
        columns,
        0,
        (row, terms) -> {
          forEachInRow(row, terms);
          other.forEachInRow(row, (j, b) -> terms.accept(j, factor * b));
        });
  }

  public SparseMatrix scaled(double factor) {
    return zeros(rows(), columns).plus(factor, this);
  }

  /** The largest sum of a row's magnitudes. */
  public double normInfinity() {
    double largest = 0;
    for (int row = 0; row < rows(); row++) {
      largest =
          Math.max(largest, Vectors.norm1(Arrays.copyOfRange(value, start[row], start[row + 1])));
    }
    return largest;
  }

  /** The dense block with these corner and size. */
  public Matrix block(int firstRow, int rowCount, int firstColumn, int columnCount) {
    return Matrix.of(
        rowCount,
        columnCount,
        (i, j) -> {
          int row = firstRow + i;
          int k = Arrays.binarySearch(column, start[row], start[row + 1], firstColumn + j);
          return k < 0 ? 0 : value[k];
        });
  }
}
