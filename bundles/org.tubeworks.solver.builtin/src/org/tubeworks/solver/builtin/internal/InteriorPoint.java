package org.tubeworks.solver.builtin.internal;

import org.tubeworks.solver.Problem;
import org.tubeworks.solver.Solution;
import org.tubeworks.solver.Solution.Status;

/** The primal-dual interior-point method, with all its memory, for problems of one pattern. */
final class InteriorPoint {
  /** The error that the method aims at. */
  private static final double TARGET = 1e-9;

  /** Rows are held this many times tighter than the target, for the sake of the guarantee. */
  private static final double PRIMAL_WEIGHT = 5;

  /** The errors that still count as optimal when rounding stops all progress. */
  static final double PRIMAL_TOLERANCE = 5e-9;

  private static final double OPTIMALITY_TOLERANCE = 1e-7;
  private static final int MAX_ITERATIONS = 200;

  private final StandardForm form;
  private final NewtonSystem system;
  private final Iterate point;
  private final StartingPoint start;
  private final PredictorCorrector step;
  private final double[] bestX;
  private final double[] bestY;
  private double bestError;
  private int iterations;

  /**
   * The settings of one run.
   *
   * @param regularization the geometric mean of ρ and δ
   * @param caution how far inside the bounds to start
   */
  record Attempt(double regularization, double caution) {
    static final Attempt FIRST = new Attempt(1e-9, 1);
  }

  InteriorPoint(Problem pattern, Deadline deadline) {
    form = new StandardForm(pattern);
    system = new NewtonSystem(form, deadline);
    point = new Iterate(form);
    start = new StartingPoint(system, point);
    step = new PredictorCorrector(system, point);
    bestX = new double[form.variables];
    bestY = new double[form.rows];
  }

  boolean fits(Problem problem) {
    return form.fits(problem);
  }

  /** A measure of the memory held. */
  long size() {
    return 50L + form.variables + form.rows + form.constraints.value().length;
  }

  void load(Problem problem) {
    form.load(problem);
    system.load();
    bestError = Double.POSITIVE_INFINITY;
    iterations = 0;
  }

  /** Ends OPTIMAL, INFEASIBLE with a certificate, or in NUMERICAL_FAILURE. */
  Status run(Attempt attempt, Deadline deadline) {
    start.place(attempt.caution(), deadline);
    point.measure();
    Progress progress = new Progress();
    boolean refine = false;
    double regularization = attempt.regularization();
    double balance = 1;
    for (int k = 0; k < MAX_ITERATIONS; k++) {
      double optimality = Math.max(point.dualError, point.gapError);
      if (!Double.isFinite(optimality + point.largestValue)) {
        break;
      }
      if (Math.max(PRIMAL_WEIGHT * point.primalError, optimality) <= TARGET) {
        keep(0);
        return Status.OPTIMAL;
      }
      double error =
          Math.max(point.primalError / PRIMAL_TOLERANCE, optimality / OPTIMALITY_TOLERANCE);
      if (error < bestError) {
        keep(error);
      }
      if (progress.idleIterations(point) > (bestError <= 1 ? 2 : 15)) {
        break;
      }
      deadline.check();
      double primalBefore = point.primalError;
      double dualBefore = point.dualNorm;
      step.advance(regularization * balance, regularization / balance, refine, deadline);
      balance = rebalanced(balance);
      iterations++;
      point.measure();
      refine |=
          lags(PRIMAL_WEIGHT * point.primalError, PRIMAL_WEIGHT * primalBefore, step.primalStep)
              || (point.dualError > Math.max(TARGET, point.gapError)
                  && lags(point.dualNorm, dualBefore, step.dualStep));
      if (k > 2 && point.primalError > Math.max(PRIMAL_TOLERANCE, 0.8 * primalBefore)) {
        if (refutes(point.y) || refutes(step.direction.y)) {
          return Status.INFEASIBLE;
        }
      }
    }
    return bestError <= 1 ? Status.OPTIMAL : Status.NUMERICAL_FAILURE;
  }

  /**
   * Rounding sets a floor on the product of ρ and δ only. They add the errors ρ dx and δ dy to the
   * step, so their ratio follows that of dy to dx.
   */
  private double rebalanced(double balance) {
    return Math.max(1e-4, Math.min(1e12, Math.sqrt(balance * step.dualOverPrimal())));
  }

  /** Whether a residual fell by much less than an exact Newton step would have made it. */
  private static boolean lags(double after, double before, double step) {
    return after > TARGET && after > before * (1.1 - step);
  }

  private boolean refutes(double[] prices) {
    return Certificates.provesInfeasible(form.problem, form.rowDuals(prices), form.values(point.x));
  }

  private void keep(double error) {
    bestError = error;
    System.arraycopy(point.x, 0, bestX, 0, bestX.length);
    System.arraycopy(point.y, 0, bestY, 0, bestY.length);
  }

  /** The best iterate of all runs since the problem was loaded, if the status allows one. */
  Solution solution(Status status) {
    if (status == Status.INFEASIBLE
        || status == Status.UNBOUNDED
        || bestError == Double.POSITIVE_INFINITY) {
      return Solution.without(status, iterations);
    }
    Problem problem = form.problem;
    double[] values = form.values(bestX);
    for (int j = 0; j < values.length; j++) {
      // Only rounding can have carried a value past its bound.
      if (values[j] < problem.lower()[j]) {
        values[j] = problem.lower()[j];
      } else if (values[j] > problem.upper()[j]) {
        values[j] = problem.upper()[j];
      }
    }
    return new Solution(
        status, values, form.rowDuals(bestY), problem.objectiveAt(values), iterations);
  }

  /** Notices a run in which no error that is still over the target falls any more. */
  private static final class Progress {
    private final double[] least = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    private int idle;

    int idleIterations(Iterate point) {
      idle++;
      note(0, PRIMAL_WEIGHT * point.primalError, PRIMAL_WEIGHT * point.primalError);
      note(1, point.dualError, point.dualError);
      note(2, point.complementarity, point.gapError);
      return idle;
    }

    private void note(int kind, double value, double error) {
      if (error > TARGET && value < 0.8 * least[kind]) {
        least[kind] = value;
        idle = 0;
      }
    }
  }
}
