package com.example.energy;

import java.util.Optional;
import org.tubeworks.math.Matrix;

/** The real modal basis of a matrix, by inverse iteration. */
final class Modes {
  /** Moves an eigenvalue just enough to leave A − λI invertible. */
  private static final double SHIFT = 1e-9;

  /** A basis whose inverse has a larger entry is too flat to make a useful tube. */
  private static final double FLATTEST = 1e3;

  private Modes() {}

  /** A column per real eigenvalue and two per complex pair; the axes if those do not span. */
  static Matrix basis(Matrix a) {
    Matrix axes = Matrix.identity(a.rows());
    Matrix basis = Matrix.zeros(a.rows(), 0);
    for (double[] eigenvalue : a.eigenvalues()) {
      double imaginary = eigenvalue[1];
      if (imaginary < 0) {
        continue;
      }
      Matrix shifted = a.minus(axes.times(eigenvalue[0] + SHIFT));
      // The plane of a pair a ± bi is the kernel of (A − a)² + b².
      Matrix singular =
          imaginary == 0 ? shifted : shifted.times(shifted).plus(axes.times(imaginary * imaginary));
      Optional<Matrix> found = singular.solve(start(a.rows(), basis.columns()));
      if (found.isEmpty()) {
        return axes;
      }
      Matrix mode = found.get().times(1 / found.get().maxAbs());
      basis = basis.beside(mode);
      if (imaginary > 0) {
        basis = basis.beside(shifted.times(mode).times(1 / imaginary));
      }
    }
    boolean spans = basis.solve(axes).filter(inverse -> inverse.maxAbs() < FLATTEST).isPresent();
    return spans ? basis : axes;
  }

  /** Differs from mode to mode, so that a repeated eigenvalue yields different directions. */
  private static Matrix start(int size, int mode) {
    return Matrix.of(size, 1, (row, column) -> Math.sin((row + 1.0) * (mode + 1)));
  }
}
