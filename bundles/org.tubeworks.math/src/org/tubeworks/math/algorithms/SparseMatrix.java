package org.tubeworks.math.algorithms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;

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

  /** Adds factor × the transpose × source to target, visiting only the rows that source names. */
  public void addTransposedProduct(SparseVector source, double factor, SparseVector target) {
    for (int entry = 0; entry < source.size(); entry++) {
      int row = source.indexAt(entry);
      double multiple = factor * source.get(row);
      for (int k = start[row]; k < start[row + 1]; k++) {
        target.add(column[k], multiple * value[k]);
      }
    }
  }

  /** Adds the transpose × source to target, likewise. */
  public void addTransposedProduct(SparseBlock source, SparseBlock target) {
    for (int entry = 0; entry < source.size(); entry++) {
      int row = source.indexAt(entry);
      double[] values = source.row(row);
      for (int k = start[row]; k < start[row + 1]; k++) {
        Vectors.add(target.row(column[k]), value[k], values);
      }
    }
  }

  /** Adds factor × one row to target. */
  public void addRow(int row, double factor, double[] target) {
    for (int k = start[row]; k < start[row + 1]; k++) {
      target[column[k]] += factor * value[k];
    }
  }

  /** How many entries a row stores. */
  public int rowSize(int row) {
    return start[row + 1] - start[row];
  }

  public boolean isZero() {
    return value.length == 0;
  }

  /** [this, right]. */
  public SparseMatrix beside(SparseMatrix right) {
    return new SparseMatrix(
        rows(),
        columns + right.columns,
        0,
        (row, terms) -> {
          forEachInRow(row, terms);
          right.forEachInRow(row, (j, entry) -> terms.accept(columns + j, entry));
        });
  }

  /** The dense matrix of some rows and columns, in the order given. */
  public Matrix pick(int[] rowIndices, int[] columnIndices) {
    return Matrix.of(
        rowIndices.length, columnIndices.length, (i, j) -> get(rowIndices[i], columnIndices[j]));
  }

  public double get(int row, int columnIndex) {
    int k = Arrays.binarySearch(column, start[row], start[row + 1], columnIndex);
    return k < 0 ? 0 : value[k];
  }

  /** The entries of a dense matrix that are larger than negligible. */
  public static SparseMatrix of(Matrix dense, double negligible) {
    return new SparseMatrix(
        dense.rows(),
        dense.columns(),
        negligible,
        (row, terms) -> {
          for (int j = 0; j < dense.columns(); j++) {
            terms.accept(j, dense.get(row, j));
          }
        });
  }

  /**
   * An estimate of the spectral radius: the mean growth of a vector over the second half of 400
   * products. A chain of integrators comes out a little above 1.
   */
  public double growthRate() {
    double[] vector = new SplittableRandom(0).doubles(columns, 0.5, 1).toArray();
    double logarithm = 0;
    for (int step = 0; step < 400; step++) {
      vector = times(vector);
      double size = Vectors.maxAbs(vector);
      if (!(size > 0 && Double.isFinite(size))) {
        return size;
      }
      vector = Vectors.scaled(1 / size, vector);
      logarithm += step < 200 ? 0 : Math.log(size);
    }
    return Math.exp(logarithm / 200);
  }

  /** Whether the spectral radius is under 1 − 1e-10. */
  public boolean isStable() {
    try {
      return block(0, rows(), 0, columns).spectralRadius() < 1 - 1e-10;
    } catch (ArithmeticException stalled) {
      // The eigenvalue iteration can stall on a long delay line.
      return growthRate() < 1;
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
    return Vectors.maxAbs(absoluteRowSums());
  }

  /** |M| 1. */
  public double[] absoluteRowSums() {
    double[] sums = new double[rows()];
    for (int row = 0; row < rows(); row++) {
      for (int k = start[row]; k < start[row + 1]; k++) {
        sums[row] += Math.abs(value[k]);
      }
    }
    return sums;
  }

  /** The dense block with these corner and size. */
  public Matrix block(int firstRow, int rowCount, int firstColumn, int columnCount) {
    return Matrix.of(rowCount, columnCount, (i, j) -> get(firstRow + i, firstColumn + j));
  }
}
