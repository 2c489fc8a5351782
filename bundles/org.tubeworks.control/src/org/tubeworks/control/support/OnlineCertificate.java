package org.tubeworks.control.support;

import java.util.Arrays;
import java.util.function.Function;
import org.tubeworks.control.Containment;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/**
 * A containment certificate Γ as variables: inner diag(innerSizes) = outer Γ, |Γ| 1 ≤ outerSizes.
 */
public final class OnlineCertificate {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private OnlineCertificate() {}

  /** Adds a condition, and returns what reads its Γ from a solution's values. */
  public static Function<double[], Matrix> require(ProblemBuilder problem, Containment condition) {
    Expression[][] certificate =
        add(
            problem,
            condition.name(),
            condition.inner(),
            condition.innerSizes(),
            condition.outer(),
            condition.outerSizes());
    return values ->
        Matrix.of(
            condition.outer().columns(),
            condition.inner().columns(),
            (i, j) -> certificate[j][i].valueAt(values));
  }

  /** Adds Γ = Γ⁺ - Γ⁻ and its conditions, and returns it by columns. */
  public static Expression[][] add(
      ProblemBuilder problem,
      String name,
      Matrix inner,
      Expression[] innerSizes,
      Matrix outer,
      Expression[] outerSizes) {
    Expression[][] certificate = new Expression[inner.columns()][outer.columns()];
    Expression[][] magnitudes = new Expression[inner.columns()][outer.columns()];
    for (int j = 0; j < inner.columns(); j++) {
      Arrays.fill(certificate[j], Expression.ZERO);
      Arrays.fill(magnitudes[j], Expression.ZERO);
      // Each column is stated at unit length, so that a faint coupling keeps its digits.
      double length = Vectors.maxAbs(inner.column(j));
      if (isZero(innerSizes[j]) || length == 0) {
        continue;
      }
      for (int i = 0; i < outer.columns(); i++) {
        if (!isZero(outerSizes[i])) {
          int positive = problem.addVariable(name, 0, INFINITY);
          int negative = problem.addVariable(name, 0, INFINITY);
          certificate[j][i] = Expression.ZERO.plus(length, positive).plus(-length, negative);
          magnitudes[j][i] = Expression.ZERO.plus(length, positive).plus(length, negative);
        }
      }
      for (int row = 0; row < outer.rows(); row++) {
        for (int i = 0; i < outer.columns(); i++) {
          problem.term(outer.get(row, i) / length, certificate[j][i]);
        }
        problem.term(-inner.get(row, j) / length, innerSizes[j]).endRow(name, 0, 0);
      }
    }
    for (int i = 0; i < outer.columns(); i++) {
      if (!isZero(outerSizes[i])) {
        for (Expression[] column : magnitudes) {
          problem.term(-1, column[i]);
        }
        problem.term(1, outerSizes[i]).endRow(name, 0, INFINITY);
      }
    }
    return certificate;
  }

  private static boolean isZero(Expression size) {
    return size.isConstant() && size.valueAt(new double[0]) == 0;
  }
}
