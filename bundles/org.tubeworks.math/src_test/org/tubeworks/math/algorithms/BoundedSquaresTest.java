package org.tubeworks.math.algorithms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;

class BoundedSquaresTest {
  private static final int VARIABLES = 4;
  private static final int VALUES = 7;

  /** One instance solves a series, holding ever more of its variables at zero. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void itFindsTheBestOfAllActiveSets(int seed) {
    Random random = new Random(seed);
    Matrix root = Matrix.of(VARIABLES + 1, VARIABLES, (i, j) -> random.nextGaussian());
    Matrix hessian = root.transpose().times(root);
    Matrix rows = Matrix.of(VALUES - VARIABLES, VARIABLES, (i, j) -> random.nextGaussian());
    BoundedSquares program = BoundedSquares.of(hessian, rows).orElseThrow();
    for (int round = 0; round < 9; round++) {
      int held = round / 3;
      double[] gradient = random.doubles(VARIABLES, -9, 9).toArray();
      double[] lower = random.doubles(VALUES, -1, 0).toArray();
      double[] upper = random.doubles(VALUES, 0, 1).toArray();
      double[] values = new double[VALUES];
      program.holdFirst(held);
      program.addUnbounded(gradient, values);
      assertTrue(program.bound(values, lower, upper, 1e-11));
      Arrays.fill(lower, 0, held, 0);
      Arrays.fill(upper, 0, held, 0);
      Matrix all = Matrix.identity(VARIABLES).above(rows);
      assertArrayEquals(byEnumeration(hessian, gradient, all, lower, upper), values, 1e-8);
    }
  }

  @Test
  void aSingularHessianIsRefused() {
    assertTrue(BoundedSquares.of(Matrix.diagonal(1, 0), Matrix.zeros(0, 2)).isEmpty());
  }

  /** Puts each value at its lower bound, at its upper one or at neither, and keeps the best. */
  private static double[] byEnumeration(
      Matrix hessian, double[] gradient, Matrix all, double[] lower, double[] upper) {
    double least = Double.POSITIVE_INFINITY;
    double[] best = null;
    for (int choice = 0; choice < Math.pow(3, VALUES); choice++) {
      List<double[]> normals = new ArrayList<>();
      double[] right = Vectors.scaled(-1, gradient);
      for (int row = 0, rest = choice; row < VALUES; row++, rest /= 3) {
        if (rest % 3 > 0) {
          normals.add(all.row(row));
          right = Vectors.join(right, new double[] {rest % 3 == 1 ? lower[row] : upper[row]});
        }
      }
      Matrix active = Matrix.ofColumns(VARIABLES, normals);
      double[] point =
          hessian
              .beside(active)
              .above(active.transpose().beside(Matrix.zeros(normals.size(), normals.size())))
              .solve(Matrix.ofColumns(right.length, List.of(right)))
              .map(solved -> Arrays.copyOf(solved.column(0), VARIABLES))
              .orElse(new double[VARIABLES]);
      double[] values = all.times(point);
      double cost = Vectors.dot(point, Vectors.sum(gradient, 0.5, hessian.times(point)));
      if (cost < least
          && IntStream.range(0, VALUES)
              .allMatch(
                  row -> values[row] > lower[row] - 1e-10 && values[row] < upper[row] + 1e-10)) {
        least = cost;
        best = values;
      }
    }
    return best;
  }
}
