package org.tubeworks.solver.tests;

import java.util.Random;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;

/**
 * A random problem built backwards from a point and multipliers that meet the optimality
 * conditions, so its optimum is known without any solver. It is degenerate on purpose: it has fixed
 * and free variables, empty and dependent rows, implied equalities and zero multipliers.
 */
final class PlantedProblem {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  final double[] solution;
  private final ProblemBuilder builder = new ProblemBuilder();
  private final Random random;

  /** Costs are spread over this many decades either way. */
  private final double decades;

  PlantedProblem(long seed, int maxVariables, boolean quadratic, double decades) {
    this.decades = decades;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    solution = new double[1 + random.nextInt(maxVariables)];
    double tightness = random.nextDouble();
    for (int j = 0; j < solution.length; j++) {
      solution[j] = random.nextInt(4) == 0 ? 0 : random.nextGaussian();
      double[] range = rangeAround(solution[j], tightness);
      builder.addVariable("x", range[0], range[1]);
      builder.addLinearCost(multiplier(range, solution[j]), j);
    }
    Expression previous = Expression.ZERO;
    for (int i = random.nextInt(2 * solution.length); i > 0; i--) {
      Expression row = random.nextInt(8) == 0 ? previous.times(-1.5) : expression();
      double[] range = rangeAround(row.valueAt(solution), tightness);
      builder.addRow("row", row, range[0], range[1]);
      builder.addLinearCost(multiplier(range, row.valueAt(solution)), row);
      previous = random.nextBoolean() ? row : row.plus(1, previous);
    }
    for (int k = quadratic ? 1 + random.nextInt(solution.length) : 0; k > 0; k--) {
      Expression term = expression();
      builder.addSquareCost(random.nextDouble(), term.plus(-term.valueAt(solution)));
    }
  }

  Problem problem() {
    return builder.build();
  }

  /** The problem with two rows and their sum, of which the last misses the others by the gap. */
  Problem madeInfeasible(double gap) {
    Expression first = expression();
    Expression second = expression();
    Expression sum = first.plus(1, second);
    builder.addRow("first", first, -INFINITY, first.valueAt(solution));
    builder.addRow("second", second, -INFINITY, second.valueAt(solution));
    builder.addRow("sum", sum, sum.valueAt(solution) + gap, INFINITY);
    return problem();
  }

  /** The problem with two more variables that can grow together, at a profit. */
  Problem madeUnbounded() {
    int profit = builder.addFreeVariable("profit");
    int supply = builder.addVariable("supply", 0, INFINITY);
    builder.addRow("link", expression().plus(1, profit).plus(-2, supply), -INFINITY, 0);
    builder.addLinearCost(-1, profit);
    builder.addLinearCost(1, supply);
    return problem();
  }

  private Expression expression() {
    Expression sum = Expression.ZERO;
    for (int k = random.nextInt(7); k > 0; k--) {
      double factor = random.nextBoolean() ? random.nextGaussian() : random.nextInt(5) - 2;
      sum = sum.plus(factor, random.nextInt(solution.length));
    }
    return sum;
  }

  private double[] rangeAround(double value, double tightness) {
    return new double[] {value - room(tightness), value + room(tightness)};
  }

  private double room(double tightness) {
    if (random.nextDouble() < 0.7 * tightness) {
      return 0;
    }
    return random.nextBoolean() ? INFINITY : 2 * random.nextDouble();
  }

  private double multiplier(double[] range, double value) {
    double size = Math.pow(10, decades * (random.nextInt(10) == 0 ? random.nextInt(3) - 1 : 0));
    double up = range[0] == value && random.nextInt(4) > 0 ? random.nextDouble() : 0;
    double down = range[1] == value && random.nextInt(4) > 0 ? random.nextDouble() : 0;
    return size * (up - down);
  }
}
