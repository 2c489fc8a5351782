package org.tubeworks.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.Zonotope;
import org.tubeworks.math.algorithms.BasisPursuit;
import org.tubeworks.math.vectors.Facets;
import org.tubeworks.math.vectors.Vectors;

/**
 * A zonotope ⊖ a tube, about its centre and in units of scale: {x : |n·x| ≤ h(n) − h_tube(n)} over
 * the zonotope's facet normals n. Exact.
 */
final class ErodedZonotope {
  private static final double TOLERANCE = 1e-9;

  private final int dimension;
  private final List<double[]> normals;
  private final double[] room;
  private final boolean empty;
  private final BasisPursuit dual;

  /** The channels are the coordinates of both the set and the tube's generators. */
  ErodedZonotope(Zonotope set, Matrix tube, List<Channel> channels) {
    dimension = set.dimension();
    Matrix outer =
        Matrix.of(
            dimension,
            set.generators().columns(),
            (i, j) -> set.generators().get(i, j) / channels.get(i).signal().scale());
    Matrix inner =
        Matrix.of(
            dimension, tube.columns(), (i, j) -> tube.get(i, j) / channels.get(i).signal().scale());
    normals = Facets.normals(outer.toRows());
    Matrix rows = Matrix.ofColumns(dimension, normals).transpose();
    double[] left =
        Vectors.sum(rows.times(outer).absoluteRowSums(), -1, rows.times(inner).absoluteRowSums());
    empty = Arrays.stream(left).anyMatch(half -> half < -Summary.TOLERANCE);
    room = Arrays.stream(left).map(half -> Math.max(half, TOLERANCE)).toArray();
    dual = new BasisPursuit(rows.transpose(), room);
  }

  boolean isEmpty() {
    return empty;
  }

  /** The support function, by its dual: the least Σ room |t| with Σ t n = direction. */
  double reach(double[] direction) {
    return dual.represent(direction)
        .map(weights -> Vectors.dot(room, Arrays.stream(weights).map(Math::abs).toArray()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Rows {a, b, h} such that the shadow on two coordinates is where all |a x + b y| ≤ h. */
  List<double[]> outline(int x, int y, int refinements) {
    if (dimension == 2) {
      return IntStream.range(0, room.length)
          .mapToObj(i -> new double[] {normals.get(i)[x], normals.get(i)[y], room[i]})
          .toList();
    }
    double[] right = probe(x, y, 1, 0);
    double[] up = probe(x, y, 0, 1);
    List<double[]> probes = new ArrayList<>(List.of(right, up));
    refine(probes, x, y, right, up, refinements);
    refine(probes, x, y, up, new double[] {-1, 0, right[2]}, refinements);
    return probes;
  }

  /** The support function is linear between two directions just when one corner serves both. */
  private void refine(List<double[]> probes, int x, int y, double[] from, double[] to, int depth) {
    double[] middle = probe(x, y, (from[0] + to[0]) / 2, (from[1] + to[1]) / 2);
    if (middle[2] < (from[2] + to[2]) / 2 - TOLERANCE) {
      probes.add(middle);
      if (depth > 0) {
        refine(probes, x, y, from, middle, depth - 1);
        refine(probes, x, y, middle, to, depth - 1);
      }
    }
  }

  private double[] probe(int x, int y, double a, double b) {
    double[] direction = new double[dimension];
    direction[x] = a;
    direction[y] = b;
    return new double[] {a, b, reach(direction)};
  }
}
