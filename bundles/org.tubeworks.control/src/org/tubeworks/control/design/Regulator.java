package org.tubeworks.control.design;

import java.util.Arrays;
import java.util.Optional;
import org.tubeworks.control.form.Form;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.Riccati;

/**
 * The linear-quadratic regulator of a neighbourhood for the cost Σ weight × row².
 *
 * @param costToGo P of the least cost x' P x
 * @param gain K of u = K x; an input that cannot move has a row of zeros
 * @param discount the factor on each further step's cost
 */
public record Regulator(Matrix costToGo, Matrix gain, double discount) {
  /** The weights of a state and of an input that no row prices, as shares of the largest. */
  private static final double STATE_FLOOR = 1e-8;

  private static final double INPUT_FLOOR = 1e-6;

  /** Where a mode cannot be stabilized, a heavier discount still gives the others a gain. */
  public static Regulator of(Form form, Neighbourhood part, double[] weights, double discount) {
    int[] rows = Arrays.stream(part.rows()).filter(row -> weights[row] > 0).toArray();
    double largest = Arrays.stream(rows).mapToDouble(row -> weights[row]).max().orElse(0);
    double[] shares = Arrays.stream(rows).mapToDouble(row -> weights[row] / largest).toArray();
    double[] movable =
        Arrays.stream(part.inputs())
            .mapToObj(form.plant().inputs()::get)
            .mapToDouble(input -> input.max() > input.min() ? 1 : 0)
            .toArray();
    int n = part.states().length;
    Matrix a = form.a().pick(part.states(), part.states());
    Matrix b = form.b().pick(part.states(), part.inputs()).scaleColumns(movable);
    Matrix c = form.c().pick(rows, part.states());
    Matrix d = form.d().pick(rows, part.inputs()).scaleColumns(movable);
    Matrix weighedD = d.transpose().scaleColumns(shares);
    Matrix r = weighedD.times(d).plus(Matrix.identity(movable.length).times(INPUT_FLOOR));
    // u = v + direct x takes the cross term out of the cost.
    Matrix direct = r.solve(weighedD.times(c)).orElseThrow().times(-1);
    Matrix rest = c.plus(d.times(direct));
    Matrix q =
        rest.transpose()
            .scaleColumns(shares)
            .times(rest)
            .plus(direct.transpose().times(direct).times(INPUT_FLOOR))
            .plus(Matrix.identity(n).times(STATE_FLOOR));
    Matrix loop = a.plus(b.times(direct));
    double factor = discount;
    for (int attempt = 0; attempt < 3; attempt++) {
      Matrix slowedA = loop.times(Math.sqrt(factor));
      Matrix slowedB = b.times(Math.sqrt(factor));
      Optional<Matrix> p = Riccati.solve(slowedA, slowedB, q, r);
      Optional<Matrix> gain =
          p.flatMap(found -> Riccati.gainOf(slowedA, slowedB, r, found)).map(direct::plus);
      if (gain.isPresent()) {
        return new Regulator(p.get().times(largest), gain.get(), factor);
      }
      // A constant that no input reaches must not excuse an unstable mode that one does.
      factor = Math.pow(0.99 / (attempt == 0 ? 1 : Math.max(1, a.spectralRadius())), 2);
    }
    return new Regulator(Matrix.zeros(n, n), Matrix.zeros(movable.length, n), 0);
  }
}
