package org.tubeworks.control.encodings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.TubeShape;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * Tube directions from a subsystem's own closed loop A_K = A + BK: the axes, the modes of A_K, and
 * A_K^k [B, I]. A box alone is seldom invariant.
 */
final class Templates {
  /** The cosine above which a further power adds little: about six degrees. */
  private static final double NEAR_PARALLEL = 0.995;

  private static final double PARALLEL = 1 - 1e-8;

  /** Finding modes takes the fourth power of the size. */
  private static final int MOST_STATES_FOR_MODES = 60;

  private final List<double[]> directions = new ArrayList<>();

  private Templates() {}

  static TubeShape of(Subsystem subsystem, Matrix gain, int depth) {
    int size = subsystem.states().size();
    Matrix loop = subsystem.a().plus(subsystem.b().times(gain));
    Templates templates = new Templates();
    IntStream.range(0, size).forEach(axis -> templates.directions.add(Vectors.unit(size, axis)));
    if (depth > 0 && size > 1) {
      if (size <= MOST_STATES_FOR_MODES) {
        templates.addModes(loop, Math.max(2, depth));
      }
      templates.addPowers(loop, subsystem.b().beside(Matrix.identity(size)), depth);
    }
    Matrix states = Matrix.ofColumns(size, templates.directions);
    return new TubeShape(states, Matrix.identity(subsystem.inputs().size()), states);
  }

  /** An eigenvector, or a regular polygon in the plane that a complex pair turns. */
  private void addModes(Matrix loop, int polygonDirections) {
    List<double[]> eigenvalues = new ArrayList<>(loop.eigenvalues());
    eigenvalues.sort(Comparator.comparingDouble(z -> -z[0]));
    for (double[] eigenvalue : eigenvalues) {
      double turn = eigenvalue[1];
      Matrix shifted = loop.minus(Matrix.identity(loop.rows()).times(eigenvalue[0]));
      if (Math.abs(turn) < 1e-6) {
        nullVector(shifted).ifPresent(vector -> add(vector, PARALLEL));
      } else if (turn > 0) {
        Matrix plane = shifted.times(shifted).plus(Matrix.identity(loop.rows()).times(turn * turn));
        nullVector(plane)
            .ifPresent(
                first ->
                    addPolygon(first, shifted.times(1 / turn).times(first), polygonDirections));
      }
    }
  }

  private void addPolygon(double[] first, double[] second, int count) {
    // Starting on the ellipse's long axis makes the polygon independent of the vector found.
    double start =
        Math.atan2(
                2 * Vectors.dot(first, second),
                Vectors.dot(first, first) - Vectors.dot(second, second))
            / 2;
    for (int k = 0; k < count; k++) {
      double angle = start + Math.PI * k / count;
      add(Vectors.sum(Vectors.scaled(Math.cos(angle), first), Math.sin(angle), second), PARALLEL);
    }
  }

  /** Inverse iteration on a matrix that is singular up to rounding. */
  private static Optional<double[]> nullVector(Matrix singular) {
    int size = singular.rows();
    Matrix nudged =
        singular.plus(Matrix.identity(size).times(1e-9 * Math.max(1e-3, singular.maxAbs())));
    Optional<Matrix> vector = Optional.of(Matrix.of(size, 1, (i, j) -> Math.sqrt(i + 2.0)));
    for (int pass = 0; pass < 3; pass++) {
      vector = vector.flatMap(nudged::solve).map(found -> found.times(1 / found.maxAbs()));
    }
    return vector.map(found -> found.column(0));
  }

  private void addPowers(Matrix loop, Matrix seeds, int depth) {
    int most = directions.size() + Math.max(depth, 3) * Math.min(loop.rows(), 20);
    Matrix power = seeds;
    for (int k = 0; k <= depth; k++) {
      for (int j = 0; j < power.columns() && directions.size() < most; j++) {
        // What a nearly deadbeat loop leaves of a seed is rounding, not a direction.
        if (Vectors.maxAbs(power.column(j)) > 1e-7 * Vectors.maxAbs(seeds.column(j))) {
          add(power.column(j), NEAR_PARALLEL);
        }
      }
      power = loop.times(power);
    }
  }

  private void add(double[] vector, double greatestCosine) {
    double[] direction = Vectors.scaled(1 / Vectors.norm2(vector), vector);
    Arrays.setAll(direction, i -> Math.abs(direction[i]) < 1e-9 ? 0 : direction[i]);
    if (directions.stream()
        .allMatch(known -> Math.abs(Vectors.dot(known, direction)) < greatestCosine)) {
      directions.add(direction);
    }
  }
}
