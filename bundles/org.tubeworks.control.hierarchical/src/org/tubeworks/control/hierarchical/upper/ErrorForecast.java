package org.tubeworks.control.hierarchical.upper;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.tubeworks.control.Plant;
import org.tubeworks.control.hierarchical.design.TubeGeometry;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/**
 * How the error that a plan starts with dies away under the feedback: e⁺ = (A + BK) e. Under
 * disturbances the planner prices the plant so predicted, x̂ + e and û + Ke. It can then place its
 * start so that the feedback spends the input held in reserve, and it cannot gain by pretending.
 */
final class ErrorForecast {
  /** An error that has shrunk this far is no longer followed. */
  private static final double FADED = 1e-3;

  private final SparseMatrix feedback;
  private final SparseMatrix loop;
  private final Map<Integer, SparseMatrix> powers = new HashMap<>();
  private final int lifetime;

  ErrorForecast(TubeGeometry geometry, HeldModel model) {
    Plant plant = geometry.plant();
    int[] owners =
        IntStream.range(0, geometry.count())
            .flatMap(i -> plant.subsystems().get(i).inputs().stream().mapToInt(input -> i))
            .toArray();
    feedback =
        new SparseMatrix(
            owners.length,
            plant.states().size(),
            0,
            (row, terms) -> {
              double[] gains = geometry.gain(owners[row]).row(row - plant.inputOffset(owners[row]));
              IntStream.range(0, gains.length)
                  .forEach(s -> terms.accept(plant.stateOffset(owners[row]) + s, gains[s]));
            });
    loop = model.stateMatrix(1).plus(1, model.inputMatrix(1).times(feedback, 0));
    int steps = 0;
    for (SparseMatrix power = loop;
        steps < plant.steps() && power.normInfinity() > FADED;
        steps++) {
      power = loop.times(power, FADED * 1e-3);
    }
    lifetime = steps + 1;
  }

  /** Variables for the error some steps on; zeros once it has faded. */
  Expression[] after(ProblemBuilder problem, Expression[] error, int length, int age) {
    if (age >= lifetime) {
      return Expressions.constants(new double[error.length]);
    }
    Expression[] next = product(powers.computeIfAbsent(length, this::power), error);
    for (int s = 0; s < next.length; s++) {
      int variable = problem.addFreeVariable("predictedError");
      problem.term(1, variable).term(-1, next[s]).endRow("predictedError", 0, 0);
      next[s] = Expression.of(variable);
    }
    return next;
  }

  /** Ke. */
  Expression[] feedback(Expression[] error) {
    return product(feedback, error);
  }

  private SparseMatrix power(int length) {
    SparseMatrix power = loop;
    for (int k = 1; k < length; k++) {
      power = loop.times(power, FADED * 1e-3);
    }
    return power;
  }

  private static Expression[] product(SparseMatrix matrix, Expression[] vector) {
    return IntStream.range(0, matrix.rows())
        .mapToObj(row -> Expressions.row(matrix, row, vector))
        .toArray(Expression[]::new);
  }
}
