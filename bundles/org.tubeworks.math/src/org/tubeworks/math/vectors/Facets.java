package org.tubeworks.math.vectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The facet normals of a zonotope. One of rank r has a pair of facets for each r - 1 independent
 * generators, and is flat along what its generators do not span. Generators are the columns of an
 * array of rows.
 */
public final class Facets {
  /** The most pairs of facets that are listed. */
  public static final int LIMIT = 20_000;

  private static final double DEPENDENT = 1e-10;

  private final List<double[]> directions = new ArrayList<>();
  private final List<double[]> span = new ArrayList<>();
  private final Map<List<Long>, double[]> found = new LinkedHashMap<>();

  private Facets(double[][] generators) {
    for (int j = 0; generators.length > 0 && j < generators[0].length; j++) {
      int column = j;
      double[] generator = Arrays.stream(generators).mapToDouble(row -> row[column]).toArray();
      if (Vectors.maxAbs(generator) > 0) {
        double[] direction = Vectors.scaled(1 / Vectors.norm2(generator), generator);
        directions.add(direction);
        extend(span, direction);
      }
    }
  }

  /** Whether the facets are few enough to list. */
  public static boolean listable(double[][] generators) {
    Facets facets = new Facets(generators);
    double count = 1;
    for (int k = 1; k < facets.span.size(); k++) {
      count *= (facets.directions.size() - k + 1.0) / k;
    }
    return count <= LIMIT;
  }

  /** One normal per pair of facets or flat direction, each of 1-norm one. */
  public static List<double[]> normals(double[][] generators) {
    if (!listable(generators)) {
      throw new IllegalStateException("The zonotope has over " + LIMIT + " pairs of facets");
    }
    Facets facets = new Facets(generators);
    if (!facets.span.isEmpty()) {
      facets.choose(new ArrayList<>(), 0);
    }
    List<double[]> basis = new ArrayList<>(facets.span);
    for (int axis = 0; axis < generators.length; axis++) {
      if (extend(basis, Vectors.unit(generators.length, axis))) {
        facets.keep(basis.get(basis.size() - 1));
      }
    }
    return List.copyOf(facets.found.values());
  }

  /** How many dimensions the generators span. */
  public static int rank(double[][] generators) {
    return new Facets(generators).span.size();
  }

  private void choose(List<double[]> basis, int first) {
    int missing = span.size() - 1 - basis.size();
    if (missing == 0) {
      keep(
          span.stream()
              .map(direction -> remainder(basis, direction))
              .max(Comparator.comparingDouble(Vectors::norm2))
              .orElseThrow());
      return;
    }
    for (int j = first; j + missing <= directions.size(); j++) {
      if (extend(basis, directions.get(j))) {
        choose(basis, j + 1);
        basis.remove(basis.size() - 1);
      }
    }
  }

  private void keep(double[] direction) {
    double size = Vectors.norm1(direction);
    double leading =
        Arrays.stream(direction).filter(x -> Math.abs(x) > 1e-6 * size).findFirst().orElseThrow();
    double[] normal = Vectors.scaled(Math.signum(leading) / size, direction);
    Arrays.setAll(normal, i -> Math.abs(normal[i]) < 1e-14 ? 0 : normal[i]);
    found.putIfAbsent(Arrays.stream(normal).mapToObj(x -> Math.round(x * 1e11)).toList(), normal);
  }

  private static boolean extend(List<double[]> basis, double[] direction) {
    double[] rest = remainder(basis, direction);
    double length = Vectors.norm2(rest);
    return length > DEPENDENT && basis.add(Vectors.scaled(1 / length, rest));
  }

  /** Gram-Schmidt, twice, because once loses orthogonality. */
  private static double[] remainder(List<double[]> basis, double[] direction) {
    double[] rest = direction;
    for (int pass = 0; pass < 2; pass++) {
      for (double[] unit : basis) {
        rest = Vectors.sum(rest, -Vectors.dot(unit, rest), unit);
      }
    }
    return rest;
  }
}
