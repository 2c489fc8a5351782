package org.tubeworks.control.hierarchical.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.runtime.District;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * The Riccati recursion of a district, backwards from the mission's end until it has settled. With
 * Z = [A B] and the rows M = [C D], each step forms M'WM + Z'PZ and minimises over the input.
 *
 * @param regulators for one step left, for two, and so on
 * @param costToGo the last P
 */
record Recursion(List<District.Gain> regulators, Matrix costToGo) {
  /**
   * The weight on every input, against its curvature, that picks the least of equally good ones.
   */
  static final double TIE_BREAK = 1e-8;

  /** It has settled when no entry of P's diagonal changes by this share. */
  private static final double SETTLED = 1e-5;

  /** An entry of a gain that is this small, against its row's largest, is left out. */
  private static final double FAINT = 1e-5;

  /** Takes the weights per row of M, and the most steps to go back. */
  static Recursion of(
      ControlTask task,
      SparseMatrix dynamics,
      SparseMatrix rows,
      double[] weights,
      double[] finalWeights,
      int mostSteps) {
    int n = dynamics.rows();
    int size = dynamics.columns();
    SparseMatrix columns = dynamics.transpose();
    double[][] p = new double[n][n];
    double[][] whole = new double[size][size];
    double[][] product = new double[n][size];
    addSquares(rows, finalWeights, whole);
    Arrays.setAll(p, s -> Arrays.copyOf(whole[s], n));
    List<District.Gain> regulators = new ArrayList<>();
    for (boolean settled = false; !settled && regulators.size() < mostSteps; ) {
      task.checkCancelled();
      for (int s = 0; s < n; s++) {
        Arrays.fill(product[s], 0);
        columns.addProduct(p[s], product[s]);
      }
      for (int i = 0; i < size; i++) {
        double[] row = whole[i];
        Arrays.fill(row, 0);
        columns.forEachInRow(i, (s, factor) -> Vectors.add(row, factor, product[s]));
      }
      addSquares(rows, weights, whole);
      Matrix curvature =
          tied(
              Matrix.of(
                  size - n, size - n, (i, j) -> (whole[n + i][n + j] + whole[n + j][n + i]) / 2));
      Optional<Matrix> inverse = curvature.solve(Matrix.identity(size - n));
      if (inverse.isEmpty() && !regulators.isEmpty()) {
        break;
      }
      Matrix gain = inverse.orElseThrow().times(Matrix.of(size - n, n, (i, s) -> -whole[n + i][s]));
      regulators.add(new District.Gain(sparse(gain), curvature, inverse.get()));
      settled = minimise(whole, gain, p);
    }
    return new Recursion(List.copyOf(regulators), Matrix.of(n, n, (i, j) -> p[i][j]));
  }

  /** The same, made positive definite. */
  static Matrix tied(Matrix curvature) {
    double largest = curvature.maxAbs();
    double floor = largest > 0 ? TIE_BREAK * TIE_BREAK * 1e4 * largest : Double.MIN_NORMAL * 1e200;
    return Matrix.of(
        curvature.rows(),
        curvature.rows(),
        (i, j) ->
            curvature.get(i, j) + (i == j ? TIE_BREAK * Math.abs(curvature.get(i, i)) + floor : 0));
  }

  /** Sets P to the least over the input, and says whether it has settled or grown beyond use. */
  private static boolean minimise(double[][] whole, Matrix gain, double[][] p) {
    int n = p.length;
    for (int i = 0; i < gain.rows(); i++) {
      double[] row = Arrays.copyOf(gain.row(i), whole.length);
      for (int s = 0; s < n; s++) {
        Vectors.addUnlessZero(whole[s], whole[s][n + i], row);
      }
    }
    boolean settled = true;
    boolean huge = false;
    for (int s = 0; s < n; s++) {
      settled &= Math.abs(whole[s][s] - p[s][s]) <= SETTLED * Math.abs(whole[s][s]);
      huge |= !(whole[s][s] < 1e100);
      for (int j = 0; j <= s; j++) {
        p[s][j] = (whole[s][j] + whole[j][s]) / 2;
        p[j][s] = p[s][j];
      }
    }
    return settled || huge;
  }

  private static void addSquares(SparseMatrix rows, double[] weights, double[][] sum) {
    for (int k = 0; k < weights.length; k++) {
      int row = k;
      rows.forEachInRow(row, (i, factor) -> rows.addRow(row, weights[row] * factor, sum[i]));
    }
  }

  private static SparseMatrix sparse(Matrix gain) {
    return new SparseMatrix(
        gain.rows(),
        gain.columns(),
        0,
        (i, terms) -> {
          double[] row = gain.row(i);
          double least = FAINT * Vectors.maxAbs(row);
          IntStream.range(0, row.length)
              .filter(s -> Math.abs(row[s]) > least)
              .forEach(s -> terms.accept(s, row[s]));
        });
  }
}
