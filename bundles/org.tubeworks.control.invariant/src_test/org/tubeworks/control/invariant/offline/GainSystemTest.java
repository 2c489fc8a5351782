package org.tubeworks.control.invariant.offline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

class GainSystemTest {
  private static final int[] BLOCKS = {0, 2, 3, 6};

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.97, 1.4})
  void agreesWithDenseAlgebra(double radius) {
    Random random = new Random(2);
    Matrix raw = Matrix.of(6, 6, (i, j) -> random.nextDouble());
    Matrix matrix = raw.times(radius / raw.spectralRadius());
    assertEquals(radius, GainSystem.spectralRadius(sparse(matrix), BLOCKS), 2e-3 * radius);
    double[] expected =
        radius < 1
            ? Matrix.identity(6)
                .minus(matrix)
                .solve(Matrix.of(6, 1, (i, j) -> 1))
                .orElseThrow()
                .column(0)
            : Vectors.filled(6, Double.POSITIVE_INFINITY);
    assertArrayEquals(
        expected, new GainSystem(sparse(matrix), BLOCKS, 1).solve(Vectors.filled(6, 1)), 1e-6);
  }

  @Test
  void onlyWhatAGrowingLoopFeedsIsInfinite() {
    Matrix matrix =
        Matrix.diagonal(0.5, 1, 0.5, 0.5, 2, 0)
            .plus(Matrix.of(6, 6, (i, j) -> i == 2 && j == 1 ? 1e-9 : 0));
    double infinity = Double.POSITIVE_INFINITY;
    assertArrayEquals(
        new double[] {2, infinity, infinity, 2, 0, 1},
        new GainSystem(sparse(matrix), BLOCKS, 1).solve(new double[] {1, 1, 1, 1, 0, 1}));
  }

  private static SparseMatrix sparse(Matrix matrix) {
    return new SparseMatrix(
        6,
        6,
        0,
        (row, terms) -> IntStream.range(0, 6).forEach(j -> terms.accept(j, matrix.get(row, j))));
  }
}
