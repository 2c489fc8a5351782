package org.tubeworks.control.invariant.offline;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * The least v ≥ 0 with σv = Mv + b, for a nonnegative M with dense diagonal blocks. An entry is
 * infinite when it is fed by a loop whose gain is σ or more.
 */
public final class GainSystem {
  private static final int MOST_SWEEPS = 3000;
  private static final double CONVERGED = 1e-10;
  private static final double DIVERGED = 1e13;
  private static final double LOOP_MARGIN = 1e-7;

  private final SparseMatrix matrix;
  private final int[] blockStarts;
  private final double sigma;
  private final double[][][] closures;

  /** Takes the first index of each block, and last the size. */
  public GainSystem(SparseMatrix matrix, int[] blockStarts, double sigma) {
    this.sigma = sigma;
    this.blockStarts = blockStarts;
    int[] blockOf = new int[matrix.rows()];
    closures = new double[blockStarts.length - 1][][];
    for (int block = 0; block < closures.length; block++) {
      Arrays.fill(blockOf, blockStarts[block], blockStarts[block + 1], block);
      closures[block] = closure(matrix, blockStarts[block], blockStarts[block + 1]);
    }
    this.matrix =
        new SparseMatrix(
            matrix.rows(),
            matrix.columns(),
            0,
            (row, terms) ->
                matrix.forEachInRow(
                    row, (j, m) -> terms.accept(j, blockOf[j] == blockOf[row] ? 0 : m)));
  }

  /** The spectral radius by bisection, from above. */
  public static double spectralRadius(SparseMatrix matrix, int[] blockStarts) {
    double low = 0;
    double high = matrix.normInfinity();
    while (high - low > 1e-5 * high && high > 1e-6) {
      double middle = (low + high) / 2;
      double[] ones = Vectors.filled(matrix.rows(), 1);
      if (Double.isFinite(
          Vectors.maxAbs(new GainSystem(matrix, blockStarts, middle).solve(ones)))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** Block Gauss-Seidel, which rises monotonically to the answer. */
  public double[] solve(double[] load) {
    double[] values = new double[load.length];
    double ceiling = DIVERGED * Vectors.maxAbs(load) / sigma;
    boolean moving = true;
    for (int sweep = 0; moving; sweep++) {
      moving = false;
      boolean late = sweep >= MOST_SWEEPS;
      for (int block = 0; block < closures.length; block++) {
        int first = blockStarts[block];
        double[] next = blockValues(block, load, values);
        for (int i = 0; i < next.length; i++) {
          double before = values[first + i];
          boolean rose = next[i] > before * (1 + (late ? 1e-6 : CONVERGED));
          moving |= rose;
          values[first + i] =
              rose && late || next[i] > ceiling
                  ? Double.POSITIVE_INFINITY
                  : Math.max(before, next[i]);
        }
      }
    }
    return values;
  }

  private double[] blockValues(int block, double[] load, double[] values) {
    double[][] closure = closures[block];
    int first = blockStarts[block];
    double[] next = new double[closure.length];
    for (int j = 0; j < closure.length; j++) {
      double inflow = (load[first + j] + matrix.dot(first + j, values)) / sigma;
      for (int i = 0; i < closure.length && inflow > 0; i++) {
        next[i] += closure[i][j] > 0 ? closure[i][j] * inflow : 0;
      }
    }
    return next;
  }

  /** I + N + N² + ... for the block N of M / σ, by Kleene's algorithm, where 0 × ∞ is 0. */
  private double[][] closure(SparseMatrix whole, int first, int end) {
    int size = end - first;
    Matrix block = whole.block(first, size, first, size).times(1 / sigma);
    double[][] paths = IntStream.range(0, size).mapToObj(block::row).toArray(double[][]::new);
    for (int via = 0; via < size; via++) {
      double[] onward = paths[via].clone();
      double repeats =
          onward[via] < 1 - LOOP_MARGIN ? 1 / (1 - onward[via]) : Double.POSITIVE_INFINITY;
      for (double[] row : paths) {
        double arrival = row[via] > 0 ? row[via] * repeats : 0;
        for (int j = 0; j < size && arrival > 0; j++) {
          row[j] += onward[j] > 0 ? arrival * onward[j] : 0;
        }
      }
    }
    for (int i = 0; i < size; i++) {
      paths[i][i] += 1;
    }
    return paths;
  }
}
