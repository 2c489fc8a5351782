package org.tubeworks.math.algorithms;

import java.util.Arrays;
import java.util.Optional;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * Writes vectors as combinations of fixed generators at least price: minimise Σ price_j |t_j|
 * subject to G t = y. A dense simplex method for the many tiny problems of a design, which so does
 * not depend on the study's solver. Each solve starts from the basis of the one before.
 */
public final class BasisPursuit {
  private static final double TOLERANCE = 1e-9;
  private static final double ARTIFICIAL_PRICE = 1e6;
  private static final int PIVOTS_BETWEEN_RESTARTS = 200;

  private final int size;
  private final int count;
  private final double[][] columns;
  private final double[][] rows;
  private final double[] prices;
  private final int[] basis;
  private final double[][] inverse;
  private int pivots;

  /** Takes a positive price per generator. */
  public BasisPursuit(Matrix generators, double[] generatorPrices) {
    size = generators.rows();
    count = generators.columns();
    // The axes, at a prohibitive price, give a first basis whatever the generators span.
    columns = new double[count + size][];
    Arrays.setAll(columns, j -> j < count ? generators.column(j) : Vectors.unit(size, j - count));
    rows = new double[size][];
    Arrays.setAll(rows, generators::row);
    double prohibitive = ARTIFICIAL_PRICE * Math.max(Vectors.maxAbs(generatorPrices), 1e-300);
    prices = Vectors.join(generatorPrices, Vectors.filled(size, prohibitive));
    basis = new int[size];
    inverse = new double[size][];
    restart();
  }

  /** The cheapest coefficients, checked against G t = y; empty when the generators miss y. */
  public Optional<double[]> represent(double[] target) {
    if (pivots > PIVOTS_BETWEEN_RESTARTS) {
      restart();
    }
    double magnitude = Vectors.maxAbs(target);
    double[] levels = coordinates(target);
    double[] signs = new double[size];
    Arrays.setAll(signs, i -> levels[i] < -1e-13 * magnitude ? -1 : 1);
    int allowed = 20 * (size + 2);
    while (allowed-- > 0 && improve(levels, signs, magnitude)) {
      pivots++;
    }
    double[] coefficients = new double[count];
    double[] rest = target;
    // The second pass removes what rounding in the updated inverse left.
    for (int pass = 0; pass < 2; pass++) {
      double[] correction = coordinates(rest);
      for (int i = 0; i < size; i++) {
        if (basis[i] < count && Math.abs(correction[i]) > 1e-15 * magnitude) {
          coefficients[basis[i]] += correction[i];
          rest = Vectors.sum(rest, -correction[i], columns[basis[i]]);
        }
      }
    }
    Arrays.setAll(
        coefficients, j -> Math.abs(coefficients[j]) < 1e-14 * magnitude ? 0 : coefficients[j]);
    return Vectors.maxAbs(rest) <= 1e-11 * magnitude ? Optional.of(coefficients) : Optional.empty();
  }

  private void restart() {
    Arrays.setAll(basis, i -> count + i);
    Arrays.setAll(inverse, i -> Vectors.unit(size, i));
    pivots = 0;
  }

  private double[] coordinates(double[] vector) {
    double[] coordinates = new double[size];
    for (int i = 0; i < size; i++) {
      coordinates[i] = Vectors.dot(inverse[i], vector);
    }
    return coordinates;
  }

  private boolean improve(double[] levels, double[] signs, double magnitude) {
    double[] dual = new double[size];
    for (int i = 0; i < size; i++) {
      Vectors.add(dual, signs[i] * prices[basis[i]], inverse[i]);
    }
    double[] worths = new double[count];
    for (int k = 0; k < size; k++) {
      Vectors.add(worths, dual[k], rows[k]);
    }
    int entering = -1;
    double bestWorth = 1;
    for (int j = 0; j < count; j++) {
      double worth = Math.abs(worths[j]) / prices[j];
      if (worth > bestWorth * (1 + 1e-7) && !isBasic(j)) {
        bestWorth = worth;
        entering = j;
      }
    }
    return entering >= 0
        && enter(entering, Math.signum(worths[entering]), levels, signs, magnitude);
  }

  private boolean isBasic(int generator) {
    for (int member : basis) {
      if (member == generator) {
        return true;
      }
    }
    return false;
  }

  private boolean enter(
      int entering, double sign, double[] levels, double[] signs, double magnitude) {
    double[] direction = coordinates(columns[entering]);
    double smallestPivot = TOLERANCE * Vectors.maxAbs(direction);
    int leaving = -1;
    double stride = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double fall = sign * signs[i] * direction[i];
      if (fall > smallestPivot) {
        double room = Math.max(0, signs[i] * levels[i]) / fall;
        boolean tied = Math.abs(room - stride) <= 1e-13 * magnitude;
        if (tied ? fall > 1.001 * Math.abs(direction[leaving]) : room < stride) {
          stride = room;
          leaving = i;
        }
      }
    }
    if (leaving < 0) {
      return false;
    }
    inverse[leaving] = Vectors.scaled(1 / direction[leaving], inverse[leaving]);
    for (int i = 0; i < size; i++) {
      if (i != leaving && direction[i] != 0) {
        levels[i] -= stride * sign * direction[i];
        Vectors.add(inverse[i], -direction[i], inverse[leaving]);
      }
    }
    levels[leaving] = sign * stride;
    signs[leaving] = sign;
    basis[leaving] = entering;
    return true;
  }
}
