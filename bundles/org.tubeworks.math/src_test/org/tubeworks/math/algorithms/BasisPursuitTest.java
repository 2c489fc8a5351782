package org.tubeworks.math.algorithms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Facets;
import org.tubeworks.math.vectors.Vectors;

class BasisPursuitTest {
  /** An optimum uses a basis, so trying every three of the generators finds it. */
  @Test
  void matchesTheBestOfAllBases() {
    Random random = new Random(5);
    for (int trial = 0; trial < 30; trial++) {
      Matrix generators =
          Matrix.identity(3).beside(Matrix.of(3, 5, (i, j) -> random.nextInt(5) - 2));
      double[] prices = random.doubles(8, 0.1, 3).toArray();
      BasisPursuit pursuit = new BasisPursuit(generators, prices);
      for (int target = 0; target < 10; target++) {
        double[] vector = random.ints(3, -2, 3).asDoubleStream().toArray();
        double[] found = pursuit.represent(vector).orElseThrow();
        assertArrayEquals(vector, generators.times(found), 1e-12);
        assertEquals(cheapestBasis(generators, prices, vector), price(prices, found), 1e-6);
      }
    }
  }

  @Test
  void whatIsNotSpannedIsNotRepresented() {
    BasisPursuit pursuit = new BasisPursuit(Matrix.of(new double[][] {{1}, {2}}), new double[] {1});
    assertTrue(pursuit.represent(new double[] {1, 0}).isEmpty());
    assertArrayEquals(
        new double[] {-3}, pursuit.represent(new double[] {-3, -6}).orElseThrow(), 1e-12);
  }

  private static double cheapestBasis(Matrix generators, double[] prices, double[] vector) {
    double best = Double.POSITIVE_INFINITY;
    for (long mask = 0; mask < 1 << prices.length; mask++) {
      int[] basis = BitSet.valueOf(new long[] {mask}).stream().toArray();
      Matrix chosen = Matrix.of(3, basis.length, (i, j) -> generators.get(i, basis[j]));
      if (basis.length == 3 && Facets.rank(chosen.toRows()) == 3) {
        double[] levels =
            chosen.solve(Matrix.ofColumns(3, List.of(vector))).orElseThrow().column(0);
        best =
            Math.min(
                best, price(Arrays.stream(basis).mapToDouble(j -> prices[j]).toArray(), levels));
      }
    }
    return best;
  }

  private static double price(double[] prices, double[] levels) {
    return Vectors.dot(prices, Arrays.stream(levels).map(Math::abs).toArray());
  }
}
