package org.tubeworks.math.algorithms;

import java.util.Arrays;
import java.util.Optional;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * Minimises ½ v'Hv + g'v subject to bounds on the values (v, Gv), for a fixed small H and G and
 * changing g and bounds. It is Goldfarb and Idnani's dual active-set method (1983), carried out on
 * the values: it starts from the unbounded answer, so it is quick when few bounds bind. A solve
 * allocates nothing. For one thread.
 */
public final class BoundedSquares {
  /** A row that leaves this little of its own curvature depends on the active ones. */
  private static final double DEPENDENT = 1e-11;

  private final int variables;

  private final Matrix rows;

  /** The columns of [I; G] H⁻¹: how a multiplier on one variable moves all the values. */
  private final double[][] couplings;

  /** The same for each active bound, and then for the one that is being enforced. */
  private final double[][] activeCouplings;

  /** Holds those of the rows of G, and is rearranged along with them. */
  private final double[][] spare;

  private final int[] active;
  private final double[] signs;
  private final double[] multipliers;
  private final double[][] factor;
  private final double[] half;
  private final double[] yields;
  private int count;
  private int held;

  private BoundedSquares(Matrix inverse, Matrix rows) {
    variables = inverse.rows();
    this.rows = rows;
    couplings = new double[variables][];
    for (int v = 0; v < variables; v++) {
      couplings[v] = Arrays.copyOf(inverse.row(v), variables + rows.rows());
      rows.addProduct(couplings[v], 0, couplings[v], variables);
    }
    activeCouplings = new double[variables + 1][];
    spare = new double[variables + 1][variables + rows.rows()];
    active = new int[variables + 1];
    signs = new double[active.length];
    multipliers = new double[active.length];
    half = new double[active.length];
    yields = new double[active.length];
    factor = new double[active.length][];
    Arrays.setAll(factor, k -> new double[k + 1]);
  }

  /** Empty unless H is positive definite. */
  public static Optional<BoundedSquares> of(Matrix hessian, Matrix rows) {
    return Cholesky.exactRoot(hessian)
        .flatMap(root -> root.solve(Matrix.identity(hessian.rows())))
        .map(half -> new BoundedSquares(half.times(half.transpose()), rows));
  }

  /** Holds the first variables at zero from now on. */
  public void holdFirst(int number) {
    for (; held < number; held++) {
      double[] pivot = couplings[held];
      for (int row = held + 1; row < couplings.length; row++) {
        Vectors.add(couplings[row], -couplings[row][held] / pivot[held], pivot);
        couplings[row][held] = 0;
      }
      Arrays.fill(pivot, 0);
    }
  }

  /** Adds the values of the unbounded answer −H⁻¹g. */
  public void addUnbounded(double[] gradient, double[] values) {
    for (int v = held; v < variables; v++) {
      Vectors.addUnlessZero(values, -gradient[v], couplings[v]);
    }
  }

  /**
   * Moves the values of the unbounded answer to those of the optimum, within a tolerance of the
   * bounds, and says whether it got there.
   */
  public boolean bound(double[] values, double[] lower, double[] upper, double tolerance) {
    count = 0;
    for (int round = 0; round < 4 * values.length; round++) {
      int worst = -1;
      double most = tolerance;
      for (int row = held; row < values.length; row++) {
        double excess =
            values[row] > upper[row] ? values[row] - upper[row] : lower[row] - values[row];
        if (excess > most) {
          worst = row;
          most = excess;
        }
      }
      if (worst < 0) {
        return true;
      }
      if (!enforce(worst, values[worst] > upper[worst] ? 1 : -1, most, values)) {
        break;
      }
    }
    return false;
  }

  /** Raises one bound's multiplier until it holds, dropping active ones whose own reach zero. */
  private boolean enforce(int row, double sign, double excess, double[] values) {
    double[] own = coupling(row);
    activeCouplings[count] = own;
    double left = excess;
    double multiplier = 0;
    while (true) {
      double curvature = own[row] - forward(own, sign);
      backward();
      boolean independent = curvature > DEPENDENT * own[row] && count < variables - held;
      double step = independent ? left / curvature : Double.POSITIVE_INFINITY;
      int blocking = -1;
      for (int k = 0; k < count; k++) {
        if (yields[k] > 0 && multipliers[k] < step * yields[k]) {
          step = multipliers[k] / yields[k];
          blocking = k;
        }
      }
      if (!Double.isFinite(step)) {
        return false;
      }
      Vectors.add(values, -step * sign, own);
      for (int k = 0; k < count; k++) {
        multipliers[k] -= step * yields[k];
        Vectors.add(values, step * yields[k] * signs[k], activeCouplings[k]);
      }
      multiplier += step;
      left -= step * curvature;
      if (blocking < 0) {
        append(row, sign, multiplier, curvature);
        return true;
      }
      drop(blocking);
    }
  }

  /** Takes the row of the last {@link #forward}. The factor's diagonal holds inverses. */
  private void append(int row, double sign, double multiplier, double curvature) {
    System.arraycopy(half, 0, factor[count], 0, count);
    factor[count][count] = 1 / Math.sqrt(curvature);
    active[count] = row;
    signs[count] = sign;
    multipliers[count++] = multiplier;
  }

  private void drop(int place) {
    int before = count;
    double[] freed = spare[place];
    System.arraycopy(spare, place + 1, spare, place, before - place);
    System.arraycopy(activeCouplings, place + 1, activeCouplings, place, before - place);
    spare[before] = freed;
    count = place;
    for (int k = place + 1; k < before; k++) {
      double[] own = activeCouplings[count];
      append(active[k], signs[k], multipliers[k], own[active[k]] - forward(own, signs[k]));
    }
  }

  private double[] coupling(int row) {
    if (row < variables) {
      return couplings[row];
    }
    double[] sum = spare[count];
    Arrays.fill(sum, 0);
    for (int v = held; v < variables; v++) {
      Vectors.addUnlessZero(sum, rows.get(row - variables, v), couplings[v]);
    }
    return sum;
  }

  /**
   * Sets half to L⁻¹ times a row's couplings with the active ones, where LL' is theirs with each
   * other, and returns its squared length.
   */
  private double forward(double[] coupling, double sign) {
    double squares = 0;
    for (int k = 0; k < count; k++) {
      double[] row = factor[k];
      double sum = sign * signs[k] * coupling[active[k]];
      for (int j = 0; j < k; j++) {
        sum -= row[j] * half[j];
      }
      half[k] = sum * row[k];
      squares += half[k] * half[k];
    }
    return squares;
  }

  private void backward() {
    System.arraycopy(half, 0, yields, 0, count);
    for (int k = count - 1; k >= 0; k--) {
      double[] row = factor[k];
      double known = yields[k] * row[k];
      yields[k] = known;
      for (int j = 0; j < k; j++) {
        yields[j] -= row[j] * known;
      }
    }
  }
}
