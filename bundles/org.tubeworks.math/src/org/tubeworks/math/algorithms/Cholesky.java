package org.tubeworks.math.algorithms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;

/** Square roots of positive semidefinite matrices. */
public final class Cholesky {
  private Cholesky() {}

  /** The upper triangular R with R'R = M; empty unless M is positive definite. */
  public static Optional<Matrix> exactRoot(Matrix matrix) {
    int size = matrix.rows();
    DMatrixRMaj data = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        data.set(i, j, (matrix.get(i, j) + matrix.get(j, i)) / 2);
      }
    }
    CholeskyDecomposition_F64<DMatrixRMaj> factor = DecompositionFactory_DDRM.chol(size, false);
    if (size == 0 || !Double.isFinite(matrix.maxAbs()) || !factor.decompose(data)) {
      return size == 0 ? Optional.of(matrix) : Optional.empty();
    }
    return Optional.of(Matrix.of(size, size, factor.getT(null)::get));
  }

  /** R with R'R near M and as few rows as that needs: it pivots, and stops at a negligible one. */
  public static Matrix truncatedRoot(Matrix matrix, double negligible) {
    double[][] left = matrix.toRows();
    List<double[]> rows = new ArrayList<>();
    while (rows.size() < left.length) {
      int pivot = 0;
      for (int i = 1; i < left.length; i++) {
        pivot = left[i][i] > left[pivot][pivot] ? i : pivot;
      }
      if (!(left[pivot][pivot] > negligible)) {
        break;
      }
      double[] row = Vectors.scaled(1 / Math.sqrt(left[pivot][pivot]), left[pivot]);
      for (int i = 0; i < left.length; i++) {
        Vectors.add(left[i], -row[i], row);
      }
      rows.add(row);
    }
    return Matrix.ofColumns(left.length, rows).transpose();
  }

  /** R with R'R = M + εI, for the least ε from 1e-12 that serves; M's entries are of order one. */
  public static Matrix root(Matrix matrix) {
    Matrix identity = Matrix.identity(matrix.rows());
    for (double shift = 1e-12; shift < 1; shift *= 100) {
      Optional<Matrix> root = exactRoot(matrix.plus(identity.times(shift)));
      if (root.isPresent()) {
        return root.get();
      }
    }
    return identity;
  }
}
