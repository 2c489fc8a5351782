package org.tubeworks.control.posed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * Kalman's decomposition: removes the states that no output sees, then those that no tap reaches.
 * The states that remain keep their meaning, so each still has a home.
 */
final class MinimalRealization {
  /** A direction this much smaller than the vector it is left of comes from rounding. */
  private static final double ROUNDING = 1e-11;

  private MinimalRealization() {}

  static Realization of(Realization all, boolean continuous) {
    // The poles of a discrete plant crowd round 1; a shift keeps them apart and changes no span.
    double shift = continuous ? 0 : 1;
    return reachable(dual(reachable(dual(all), shift)), shift);
  }

  private static Realization dual(Realization r) {
    return new Realization(
        r.a().transpose(), r.c().transpose(), r.b().transpose(), r.taps(), r.outputs(), r.homes());
  }

  /** With x = T x_kept on the span of b, a b, …: (a_kept T, b_kept, c T). */
  private static Realization reachable(Realization r, double shift) {
    int n = r.order();
    Matrix a = r.a().minus(Matrix.identity(n).times(shift));
    double[] size = sizes(a, r.b());
    List<double[]> span =
        krylovBasis(
            Matrix.of(n, n, (i, j) -> a.get(i, j) * size[j] / size[i]),
            Matrix.of(n, r.b().columns(), (i, j) -> r.b().get(i, j) / size[i]));
    if (span.size() == n) {
      return r;
    }
    int[] kept = toEchelonForm(span);
    int m = kept.length;
    Matrix t = Matrix.of(n, m, (i, k) -> span.get(k)[i] * size[i] / size[kept[k]]);
    return new Realization(
        Matrix.of(m, n, (k, j) -> r.a().get(kept[k], j)).times(t),
        Matrix.of(m, r.b().columns(), (k, j) -> r.b().get(kept[k], j)),
        r.c().times(t),
        r.taps(),
        r.outputs(),
        Arrays.stream(kept).mapToObj(r.homes()::get).toList());
  }

  /** How strongly each state is reached, so that no output's unit decides what is rounding. */
  private static double[] sizes(Matrix a, Matrix b) {
    double[] size = b.absoluteRowSums();
    double norm = a.maxAbs();
    for (double[] before = null; norm > 0 && !Arrays.equals(before, size); ) {
      before = size.clone();
      for (int i = 0; i < size.length; i++) {
        for (int j = 0; j < size.length; j++) {
          size[i] = Math.max(size[i], Math.abs(a.get(i, j)) / norm * size[j]);
        }
      }
    }
    return Arrays.stream(size).map(s -> s > 0 ? s : 1).toArray();
  }

  /** An orthonormal basis, by Arnoldi's process. */
  private static List<double[]> krylovBasis(Matrix a, Matrix b) {
    List<double[]> basis = new ArrayList<>();
    for (int j = 0; j < b.columns(); j++) {
      extend(basis, b.column(j), Vectors.maxAbs(b.column(j)));
    }
    for (int k = 0; k < basis.size(); k++) {
      extend(basis, a.times(basis.get(k)), a.maxAbs());
    }
    return basis;
  }

  private static void extend(List<double[]> basis, double[] vector, double size) {
    // Twice is enough to be orthogonal to working precision.
    for (int pass = 0; pass < 2; pass++) {
      basis.forEach(other -> Vectors.add(vector, -Vectors.dot(other, vector), other));
    }
    if (basis.size() < vector.length && Vectors.maxAbs(vector) > ROUNDING * size) {
      double[] rest = Vectors.scaled(1 / Vectors.maxAbs(vector), vector);
      basis.add(Vectors.scaled(1 / Vectors.norm2(rest), rest));
    }
  }

  /** Gives each vector a 1 at a place where the others have 0, and returns those places. */
  private static int[] toEchelonForm(List<double[]> basis) {
    int[] pivots = new int[basis.size()];
    for (int k = 0; k < pivots.length; k++) {
      double[] vector = basis.get(k);
      for (int i = 0; i < vector.length; i++) {
        pivots[k] = Math.abs(vector[i]) > Math.abs(vector[pivots[k]]) ? i : pivots[k];
      }
      double pivot = vector[pivots[k]];
      Arrays.setAll(vector, i -> vector[i] / pivot);
      for (double[] other : basis) {
        if (other != vector) {
          Vectors.add(other, -other[pivots[k]], vector);
        }
      }
    }
    return pivots;
  }
}
