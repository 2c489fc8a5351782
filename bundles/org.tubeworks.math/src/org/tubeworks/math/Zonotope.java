package org.tubeworks.math;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.math.vectors.Facets;
import org.tubeworks.math.vectors.Vectors;

/** The immutable set {center + generators ξ : |ξ| ≤ 1}. It may be flat, or a single point. */
public final class Zonotope {
  private final double[] center;
  private final Matrix generators;

  public Zonotope(double[] center, Matrix generators) {
    if (center.length != generators.rows()) {
      throw new IllegalArgumentException("The generators need a row per entry of the center");
    }
    this.center = center.clone();
    this.generators = generators;
  }

  public double[] center() {
    return center.clone();
  }

  public Matrix generators() {
    return generators;
  }

  public int dimension() {
    return center.length;
  }

  /** Half the sides of the least box around the set: |G| 1. */
  public double[] halfWidths() {
    return generators.absoluteRowSums();
  }

  /** The greatest direction·x over the set: d·c + |G'd| 1. Exact. */
  public double support(double[] direction) {
    return Vectors.dot(direction, center) + Vectors.norm1(generators.transpose().times(direction));
  }

  /** The image under a linear map. Exact. */
  public Zonotope map(Matrix map) {
    return new Zonotope(map.times(center), map.times(generators));
  }

  /** The Minkowski sum. Exact. */
  public Zonotope plus(Zonotope other) {
    return new Zonotope(Vectors.sum(center, 1, other.center), generators.beside(other.generators));
  }

  /** The shadow on two coordinates. Exact. */
  public Zonotope project(int first, int second) {
    return map(Matrix.of(2, dimension(), (i, j) -> j == (i == 0 ? first : second) ? 1 : 0));
  }

  /**
   * The set as an intersection of slabs whose normals have a 1-norm of one. Exact.
   *
   * @throws IllegalStateException when there are too many facets to list
   */
  public List<Slab> slabs() {
    return Facets.normals(generators.toRows()).stream()
        .map(normal -> new Slab(normal, -support(Vectors.scaled(-1, normal)), support(normal)))
        .toList();
  }

  /** The corners of a set in the plane, anticlockwise; parallel generators add points on edges. */
  public List<double[]> polygon() {
    List<double[]> edges = upwardGenerators();
    double[] corner = center.clone();
    for (double[] edge : edges) {
      corner = Vectors.sum(corner, -1, edge);
    }
    List<double[]> corners = new ArrayList<>();
    for (double stride : new double[] {2, -2}) {
      for (double[] edge : edges) {
        corners.add(corner);
        corner = Vectors.sum(corner, stride, edge);
      }
    }
    return corners.isEmpty() ? List.of(corner) : corners;
  }

  /** The area of a set in the plane: 4 Σ |det(g_i, g_j)| over pairs. Exact. */
  public double area() {
    List<double[]> edges = upwardGenerators();
    double area = 0;
    double[] before = new double[2];
    for (double[] edge : edges) {
      area += 4 * (before[0] * edge[1] - before[1] * edge[0]);
      before = Vectors.sum(before, 1, edge);
    }
    return area;
  }

  private List<double[]> upwardGenerators() {
    if (dimension() != 2) {
      throw new IllegalStateException("The set is not in the plane");
    }
    return IntStream.range(0, generators.columns())
        .mapToObj(generators::column)
        .filter(g -> g[0] != 0 || g[1] != 0)
        .map(g -> g[1] < 0 || g[1] == 0 && g[0] < 0 ? Vectors.scaled(-1, g) : g)
        .sorted(Comparator.comparingDouble(g -> Math.atan2(Math.abs(g[1]), g[0])))
        .toList();
  }
}
