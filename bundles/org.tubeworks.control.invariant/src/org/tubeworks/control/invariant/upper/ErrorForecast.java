package org.tubeworks.control.invariant.upper;

import java.util.HashMap;
import java.util.Map;
import org.tubeworks.control.Plant;
import org.tubeworks.control.form.Form;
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

  private final SparseMatrix loop;
  private final Map<Integer, SparseMatrix> powers = new HashMap<>();
  private final int lifetime;

  ErrorForecast(Form form, SparseMatrix feedback) {
    Plant plant = form.plant();
    loop = form.a().plus(1, form.b().times(feedback, 0));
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
    Expression[] next = Expressions.product(powers.computeIfAbsent(length, this::power), error);
    for (int s = 0; s < next.length; s++) {
      int variable = problem.addFreeVariable("predictedError");
      problem.term(1, variable).term(-1, next[s]).endRow("predictedError", 0, 0);
      next[s] = Expression.of(variable);
    }
    return next;
  }

  private SparseMatrix power(int length) {
    SparseMatrix power = loop;
    for (int k = 1; k < length; k++) {
      power = loop.times(power, FADED * 1e-3);
    }
    return power;
  }
}
