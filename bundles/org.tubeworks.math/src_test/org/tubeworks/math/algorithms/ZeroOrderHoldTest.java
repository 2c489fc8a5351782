package org.tubeworks.math.algorithms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.math.Matrix;

class ZeroOrderHoldTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1, 40})
  void oscillatorTurnsByItsAngle(double angle) {
    ZeroOrderHold hold = hold(new double[][] {{0, 1}, {-1, 0}}, angle);
    assertArrayEquals(
        new double[] {Math.cos(angle), Math.sin(angle)},
        hold.transition().block(0, 2, 0, 2).row(0),
        1e-13);
    assertArrayEquals(
        new double[] {Math.sin(angle), 1 - Math.cos(angle)},
        hold.integral().block(0, 2, 0, 2).row(0),
        1e-13);
  }

  @Test
  void singularDoubleIntegrator() {
    ZeroOrderHold hold = hold(new double[][] {{0, 1}, {0, 0}}, 3);
    assertArrayEquals(new double[] {4.5, 3}, hold.integral().block(0, 2, 0, 2).column(1), 1e-14);
  }

  @Test
  void aSlowModeKeepsItsDigitsBesideAFastOne() {
    Matrix transition =
        hold(new double[][] {{-1e9, 0}, {0, -1e-3}}, 1).transition().block(0, 2, 0, 2);
    assertEquals(0, transition.get(0, 0), 1e-15);
    assertEquals(Math.exp(-1e-3), transition.get(1, 1), 1e-15);
  }

  private static ZeroOrderHold hold(double[][] a, double period) {
    return ZeroOrderHold.of(
        new SparseMatrix(
            2,
            2,
            0,
            (row, terms) -> IntStream.range(0, 2).forEach(j -> terms.accept(j, a[row][j]))),
        period);
  }
}
