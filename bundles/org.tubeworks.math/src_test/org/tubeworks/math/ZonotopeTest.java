package org.tubeworks.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tubeworks.math.vectors.Facets;
import org.tubeworks.math.vectors.Vectors;

class ZonotopeTest {
  private final Random random = new Random(3);

  @ParameterizedTest
  @CsvSource({"1, 3", "2, 5", "3, 6", "4, 6", "3, 2", "3, 1", "2, 0"})
  void slabsHoldEveryCornerAndNothingBeyondIt(int dimension, int count) {
    Matrix generators = Matrix.of(dimension, count, (i, j) -> random.nextGaussian());
    Zonotope set = new Zonotope(random.doubles(dimension).toArray(), generators);
    for (int trial = 0; trial < 50; trial++) {
      double[] direction = random.doubles(dimension, -1, 1).toArray();
      double[] signs =
          Arrays.stream(generators.transpose().times(direction)).map(Math::signum).toArray();
      double[] corner = Vectors.sum(set.center(), 1, generators.times(signs));
      assertEquals(Vectors.dot(direction, corner), set.support(direction), 1e-12);
      assertEquals(0, excess(set, corner), 1e-12);
      assertTrue(excess(set, Vectors.sum(corner, 1e-3, direction)) > 1e-9);
    }
  }

  @Test
  void thePolygonEnclosesTheArea() {
    Zonotope set =
        new Zonotope(new double[] {1, 2}, Matrix.of(new double[][] {{1, -1, 0, 0}, {0, -1, 2, 0}}));
    List<double[]> corners = set.polygon();
    double shoelace = 0;
    for (int k = 0; k < corners.size(); k++) {
      double[] next = corners.get((k + 1) % corners.size());
      shoelace += (corners.get(k)[0] * next[1] - next[0] * corners.get(k)[1]) / 2;
    }
    assertEquals(6, corners.size());
    assertEquals(20, set.area(), 1e-12);
    assertEquals(20, shoelace, 1e-12);
  }

  /** The published minimal invariant set, the sum of A_K^k W, has the area 0.24904953. */
  @Test
  void sumsAndMapsGiveTheMinimalInvariantSet() {
    Matrix gain = Matrix.of(new double[][] {{-0.434483243, -1.028465933}});
    Matrix loop =
        Matrix.of(new double[][] {{1, 1}, {0, 1}})
            .plus(Matrix.of(new double[][] {{0.5}, {1}}).times(gain));
    Zonotope disturbance = new Zonotope(new double[2], Matrix.diagonal(0.1, 0.1));
    Zonotope reached = disturbance;
    for (int k = 0; k < 40; k++) {
      reached = reached.map(loop).plus(disturbance);
    }
    assertEquals(0.24904953, reached.area(), 1e-8);
  }

  @Test
  void tooManyFacetsAreRefused() {
    Zonotope set = new Zonotope(new double[10], Matrix.of(10, 30, (i, j) -> random.nextGaussian()));
    assertFalse(Facets.listable(set.generators().toRows()));
    assertThrows(IllegalStateException.class, set::slabs);
  }

  private static double excess(Zonotope set, double[] point) {
    return set.slabs().stream().mapToDouble(slab -> slab.excess(point)).max().orElseThrow();
  }
}
