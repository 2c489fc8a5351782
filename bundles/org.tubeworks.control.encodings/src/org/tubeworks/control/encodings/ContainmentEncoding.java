package org.tubeworks.control.encodings;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;
import org.tubeworks.control.Containment;
import org.tubeworks.control.SetEncoding;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.TubeShape;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.Zonotope;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/** Certificates as variables of the planner: Raghuraman and Koeln, appendix A.2 to A.5. */
@Component
public final class ContainmentEncoding implements SetEncoding {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Override
  public String id() {
    return "containment";
  }

  @Override
  public String description() {
    return "Zonotope containment certificates chosen online, as in the paper; larger problems";
  }

  @Override
  public TubeShape shape(
      Subsystem subsystem, Matrix gain, int depth, Map<String, String> parameters) {
    return Templates.of(subsystem, gain, depth);
  }

  @Override
  public Function<double[], Matrix> require(ProblemBuilder problem, Containment condition) {
    Expression[][] certificate =
        contain(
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

  /**
   * A.3 and A.4: the tightened set has the limit's generators G with free sizes φ and the centre c
   * + Gβ, and [G diag φ, tube] = GΓ with |Γ| 1 + |β| ≤ 1.
   */
  @Override
  public Optional<Consumer<Expression[]>> tighten(
      ProblemBuilder problem, Zonotope limit, Matrix tube, Expression[] tubeSizes) {
    Matrix generators = limit.generators();
    int count = generators.columns();
    Expression[] sizes = new Expression[count];
    Expression[] shift = new Expression[count];
    Expression[] room = new Expression[count];
    for (int j = 0; j < count; j++) {
      sizes[j] = Expression.of(problem.addVariable("tightenedSize", 0, INFINITY));
      int forward = problem.addVariable("tightenedShift", 0, 1);
      int backward = problem.addVariable("tightenedShift", 0, 1);
      shift[j] = Expression.of(forward).plus(-1, backward);
      room[j] = Expression.constant(1).plus(-1, forward).plus(-1, backward);
    }
    contain(
        problem,
        "tightening",
        generators.beside(tube),
        Expressions.join(sizes, tubeSizes),
        generators,
        room);
    Expression[] centerShift = Expressions.product(generators, shift);
    double[] center = limit.center();
    return Optional.of(
        point -> {
          Expression[] member =
              Expressions.product(generators, Expressions.within(problem, "member", sizes));
          for (int i = 0; i < center.length; i++) {
            problem.term(1, point[i]).term(-1, centerShift[i]).term(-1, member[i]);
            problem.endRow("inTightenedSet", center[i], center[i]);
          }
        });
  }

  /** Adds Γ = Γ⁺ - Γ⁻ and its conditions, and returns it by columns. */
  private static Expression[][] contain(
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
