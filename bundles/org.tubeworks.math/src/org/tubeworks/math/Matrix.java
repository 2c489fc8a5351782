package org.tubeworks.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.tubeworks.math.vectors.Vectors;

/** An immutable dense matrix. It may have no rows or no columns. */
public final class Matrix {
  /** From this many rows and columns on, a product pays for copying its right factor. */
  private static final int WIDE = 24;

  private final DMatrixRMaj data;

  /** Gives the entry at a place. */
  @FunctionalInterface
  public interface Entries {
    double at(int row, int column);
  }

  private Matrix(DMatrixRMaj data) {
    this.data = data;
  }

  public static Matrix of(int rows, int columns, Entries entries) {
    DMatrixRMaj data = new DMatrixRMaj(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        data.unsafe_set(i, j, entries.at(i, j));
      }
    }
    return new Matrix(data);
  }

  /** The matrix with these rows, which must be of one length. */
  public static Matrix of(double[][] rows) {
    int columns = rows.length == 0 ? 0 : rows[0].length;
    for (double[] row : rows) {
      requireSize(columns, row.length);
    }
    return of(rows.length, columns, (i, j) -> rows[i][j]);
  }

  public static Matrix ofColumns(int rows, List<double[]> columns) {
    columns.forEach(column -> requireSize(rows, column.length));
    return of(rows, columns.size(), (i, j) -> columns.get(j)[i]);
  }

  public static Matrix zeros(int rows, int columns) {
    return new Matrix(new DMatrixRMaj(rows, columns));
  }

  public static Matrix identity(int size) {
    return of(size, size, (i, j) -> i == j ? 1 : 0);
  }

  public static Matrix diagonal(double... entries) {
    return of(entries.length, entries.length, (i, j) -> i == j ? entries[i] : 0);
  }

  public int rows() {
    return data.numRows;
  }

  public int columns() {
    return data.numCols;
  }

  public double get(int row, int column) {
    return data.get(row, column);
  }

  public double[] row(int row) {
    return Arrays.copyOfRange(data.data, row * columns(), (row + 1) * columns());
  }

  public double[] column(int column) {
    double[] entries = new double[rows()];
    Arrays.setAll(entries, i -> get(i, column));
    return entries;
  }

  /**
   * A copy, as {@link #of(double[][])} takes it.
   *
   * @since 1.2
   */
  public double[][] toRows() {
    double[][] all = new double[rows()][];
    for (int i = 0; i < all.length; i++) {
      all[i] = row(i);
    }
    return all;
  }

  public Matrix plus(Matrix other) {
    return new Matrix(CommonOps_DDRM.add(data, other.data, null));
  }

  public Matrix minus(Matrix other) {
    return plus(other.times(-1));
  }

  public Matrix times(double factor) {
    return of(rows(), columns(), (i, j) -> factor * get(i, j));
  }

  public Matrix times(Matrix other) {
    requireSize(columns(), other.rows());
    if (isEmpty() || other.isEmpty()) {
      return zeros(rows(), other.columns());
    }
    if (Math.min(rows(), other.columns()) < WIDE) {
      return new Matrix(CommonOps_DDRM.mult(data, other.data, null));
    }
    // HotSpot vectorizes a loop over whole arrays, but not EJML's over parts of one.
    double[][] terms = new double[other.rows()][];
    Arrays.setAll(terms, other::row);
    Matrix product = zeros(rows(), other.columns());
    double[] sum = new double[other.columns()];
    for (int i = 0; i < rows(); i++) {
      Arrays.fill(sum, 0);
      for (int k = 0; k < terms.length; k++) {
        Vectors.add(sum, data.unsafe_get(i, k), terms[k]);
      }
      System.arraycopy(sum, 0, product.data.data, i * sum.length, sum.length);
    }
    return product;
  }

  public double[] times(double[] vector) {
    requireSize(columns(), vector.length);
    double[] product = new double[rows()];
    addProduct(vector, 0, product, 0);
    return product;
  }

  /** Adds this times the part of source at sourceOffset to the part of target at targetOffset. */
  public void addProduct(double[] source, int sourceOffset, double[] target, int targetOffset) {
    int next = 0;
    for (int i = 0; i < data.numRows; i++) {
      double sum = 0;
      for (int j = 0; j < data.numCols; j++) {
        sum += data.data[next++] * source[sourceOffset + j];
      }
      target[targetOffset + i] += sum;
    }
  }

  /** This times diag(factors). */
  public Matrix scaleColumns(double[] factors) {
    requireSize(columns(), factors.length);
    return of(rows(), columns(), (i, j) -> get(i, j) * factors[j]);
  }

  public Matrix transpose() {
    return of(columns(), rows(), (i, j) -> get(j, i));
  }

  public Matrix abs() {
    return of(rows(), columns(), (i, j) -> Math.abs(get(i, j)));
  }

  /** |M| 1: the sum of each row's magnitudes. */
  public double[] absoluteRowSums() {
    double[] sums = new double[rows()];
    for (int k = 0; k < rows() * columns(); k++) {
      sums[k / columns()] += Math.abs(data.data[k]);
    }
    return sums;
  }

  /** The largest magnitude of an entry; NaN if an entry is. */
  public double maxAbs() {
    double largest = 0;
    for (int k = 0; k < rows() * columns(); k++) {
      largest = Math.max(largest, Math.abs(data.data[k]));
    }
    return largest;
  }

  /** [this, right]. */
  public Matrix beside(Matrix right) {
    requireSize(rows(), right.rows());
    return of(
        rows(),
        columns() + right.columns(),
        (i, j) -> j < columns() ? get(i, j) : right.get(i, j - columns()));
  }

  /** [this; below]. */
  public Matrix above(Matrix below) {
    return transpose().beside(below.transpose()).transpose();
  }

  /** X with this × X = right, for a square matrix; empty when elimination meets a zero pivot. */
  public Optional<Matrix> solve(Matrix right) {
    requireSize(rows(), columns());
    Matrix answer = zeros(columns(), right.columns());
    boolean solved = answer.isEmpty() || CommonOps_DDRM.solve(data, right.data, answer.data);
    return solved && Double.isFinite(answer.maxAbs()) ? Optional.of(answer) : Optional.empty();
  }

  /** The eigenvalues, each as its real and imaginary part. */
  public List<double[]> eigenvalues() {
    requireSize(rows(), columns());
    if (isEmpty()) {
      return List.of();
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(rows(), false);
    if (!eigen.decompose(data.copy())) {
      throw new ArithmeticException("The eigenvalue iteration did not converge");
    }
    List<double[]> values = new ArrayList<>();
    for (int i = 0; i < eigen.getNumberOfEigenvalues(); i++) {
      Complex_F64 value = eigen.getEigenvalue(i);
      values.add(new double[] {value.real, value.imaginary});
    }
    return values;
  }

  /** The largest magnitude of an eigenvalue. */
  public double spectralRadius() {
    return eigenvalues().stream().mapToDouble(z -> Math.hypot(z[0], z[1])).max().orElse(0);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Matrix that
        && rows() == that.rows()
        && columns() == that.columns()
        && Arrays.equals(data.data, that.data.data);
  }

  @Override
  public int hashCode() {
    return 31 * rows() + Arrays.hashCode(data.data);
  }

  @Override
  public String toString() {
    return IntStream.range(0, rows())
        .mapToObj(i -> Arrays.toString(row(i)))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private boolean isEmpty() {
    return rows() == 0 || columns() == 0;
  }

  private static void requireSize(int expected, int actual) {
    if (expected != actual) {
      throw new IllegalArgumentException("Sizes differ: " + expected + " and " + actual);
    }
  }
}
