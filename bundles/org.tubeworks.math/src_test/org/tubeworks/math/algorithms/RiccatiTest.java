package org.tubeworks.math.algorithms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.math.Matrix;

class RiccatiTest {
  private static final Matrix ONE = Matrix.identity(1);

  @Test
  void doubleIntegratorGain() {
    Matrix a = Matrix.of(new double[][] {{1, 1}, {0, 1}});
    Matrix gain =
        Riccati.gain(a, Matrix.of(new double[][] {{0.5}, {1}}), Matrix.identity(2), ONE)
            .orElseThrow();
    assertArrayEquals(new double[] {-0.434483243, -1.028465933}, gain.row(0), 1e-9);
  }

  /** DAREX 1.3. */
  @Test
  void singularStateMatrix() {
    Matrix a = Matrix.of(new double[][] {{0, 1}, {0, 0}});
    Matrix q = Matrix.of(new double[][] {{1, 2}, {2, 4}});
    Matrix x = Riccati.solve(a, Matrix.of(new double[][] {{0}, {1}}), q, ONE).orElseThrow();
    assertEquals(
        0, x.minus(Matrix.of(new double[][] {{1, 2}, {2, 2 + Math.sqrt(5)}})).maxAbs(), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.1, -2})
  void aModeOutOfReachHasNoGain(double mode) {
    Matrix b = Matrix.of(new double[][] {{0}, {1}});
    assertTrue(Riccati.gain(Matrix.diagonal(mode, 0.5), b, Matrix.identity(2), ONE).isEmpty());
  }
}
