package org.tubeworks.control.invariant.upper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.tubeworks.control.Containment;
import org.tubeworks.control.SetEncoding;
import org.tubeworks.control.invariant.offline.CompiledCertificates;
import org.tubeworks.control.invariant.offline.Condition;
import org.tubeworks.control.invariant.offline.InvariantDesign;
import org.tubeworks.control.invariant.offline.InvariantTuning;
import org.tubeworks.control.invariant.offline.SizeLayout;
import org.tubeworks.control.invariant.offline.TubeGeometry;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.control.support.OnlineCertificate;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/** The tubes' part of the planner's problem: sizes, invariance and the reward for room. */
final class TubeVariables {
  /** Each signal's first room, in units of scale, earns extra, so that room is spread over all. */
  private static final double FIRST_ROOM = 0.05;

  private final InvariantDesign design;
  private final TubeGeometry geometry;
  private final Expression[] sizes;
  private final List<Function<double[], Matrix>> errorCertificates = new ArrayList<>();
  private final List<Function<double[], Matrix>> steeringCertificates = new ArrayList<>();

  TubeVariables(ProblemBuilder problem, InvariantTubes invariant, int step) {
    design = invariant.design;
    geometry = design.geometry();
    SizeLayout layout = geometry.layout();
    double limit = invariant.setup.task().settings().flexibilityLimit();
    boolean disturbed = invariant.plant().isDisturbed();
    sizes = new Expression[layout.count()];
    sizes[layout.unit()] = Expression.constant(1);
    for (int i = 0; i < geometry.count(); i++) {
      invariant.setup.form().label(problem, i, -1);
      addSizes(problem, "stateDeviationSize", layout.stateDeviation(i), limit);
      addSizes(problem, "inputDeviationSize", layout.inputDeviation(i), limit);
      addSizes(
          problem,
          "errorSize",
          layout.error(i),
          limit > 0 || disturbed ? Double.POSITIVE_INFINITY : 0);
      for (int place : layout.error(i)) {
        problem.addLinearCost(invariant.prices.errorPrice(step), sizes[place]);
      }
      reward(problem, invariant.prices, i, step, limit);
    }
    SetEncoding encoding = invariant.setup.task().encoding();
    for (int i = 0; i < geometry.count(); i++) {
      invariant.setup.form().label(problem, i, -1);
      errorCertificates.add(
          encoding.require(
              problem, containment("errorInvariance", design.errors().certificates(), i)));
      Containment steering = containment("steering", design.steering(), i);
      // Compiled steering fixes the proportions of ΔZ, which matters where room will be used.
      boolean online =
          invariant.prices.hasSurprise(i, step, geometry.plant().steps())
              && steering.inner().columns() <= InvariantTuning.MOST_STEERED_GENERATORS;
      steeringCertificates.add(
          online
              ? OnlineCertificate.require(problem, steering)
              : encoding.require(problem, steering));
    }
  }

  Expression[] sizes(int[] places) {
    return SizeLayout.pick(sizes, places);
  }

  /** The tubes of a solution, widened by whatever their certificates fail to prove. */
  SizedTubes read(double[] values) {
    double[] solved = Expressions.valuesAt(sizes, values);
    Arrays.setAll(solved, place -> Math.max(0, solved[place]));
    List<Matrix> steering =
        steeringCertificates.stream().map(reader -> reader.apply(values)).toList();
    double residual = 0;
    for (int i = 0; i < geometry.count(); i++) {
      Matrix error = errorCertificates.get(i).apply(values);
      residual =
          Math.max(
              residual,
              residual(design.errors().certificates().condition(i), error, solved)
                  + residual(design.steering().condition(i), steering.get(i), solved));
    }
    return new SizedTubes(
        Vectors.sum(solved, 1, design.sensitivity().sizesCovering(residual)), steering);
  }

  /** The half-width of a box that the inner set needs beside the outer one, by a certificate. */
  private static double residual(Condition condition, Matrix certificate, double[] sizes) {
    Matrix inner = condition.inner().scaleColumns(SizeLayout.pick(sizes, condition.innerSizes()));
    double[] mismatch = inner.minus(condition.outer().times(certificate)).absoluteRowSums();
    double[] excess = certificate.absoluteRowSums();
    Arrays.setAll(excess, j -> Math.max(0, excess[j] - sizes[condition.outerSizes()[j]]));
    return Vectors.maxAbs(Vectors.sum(mismatch, 1, condition.outer().abs().times(excess)));
  }

  private void addSizes(ProblemBuilder problem, String name, int[] places, double limit) {
    for (int place : places) {
      boolean open = limit > 0 && design.canOpen(place);
      sizes[place] = open ? Expression.of(problem.addVariable(name, 0, limit)) : Expression.ZERO;
    }
  }

  private void reward(
      ProblemBuilder problem, TubePrices prices, int subsystem, int step, double limit) {
    double reward = prices.flexibilityReward(subsystem, step);
    Expression[] deviation = sizes(geometry.layout().deviation(subsystem));
    Matrix directions = geometry.deviation(subsystem).abs();
    for (Expression size : deviation) {
      problem.addLinearCost(-reward / directions.rows(), size);
    }
    Expression[] halfWidths = Expressions.product(directions, deviation);
    for (int s = 0; s < halfWidths.length; s++) {
      if (!halfWidths[s].isConstant()) {
        int first = problem.addVariable("firstRoom", 0, FIRST_ROOM);
        problem
            .term(1, halfWidths[s])
            .term(-1, first)
            .endRow("firstRoom", 0, Double.POSITIVE_INFINITY);
        problem.addLinearCost(
            -prices.firstRoomReward(step) / directions.rows() / FIRST_ROOM, first);
      }
      if (!halfWidths[s].isConstant() && Vectors.norm1(directions.row(s)) > 1) {
        problem.addRow("flexibilityLimit", halfWidths[s], Double.NEGATIVE_INFINITY, limit);
      }
    }
  }

  private Containment containment(String name, CompiledCertificates certificates, int subsystem) {
    Condition condition = certificates.condition(subsystem);
    return new Containment(
        name,
        condition.inner(),
        sizes(condition.innerSizes()),
        condition.outer(),
        sizes(condition.outerSizes()),
        certificates.compiled(subsystem));
  }
}
