package org.tubeworks.control.invariant.upper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.control.invariant.offline.SizeLayout;
import org.tubeworks.control.invariant.offline.TubeGeometry;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/**
 * The condition x - x̂(0) ∈ ΔZ ⊕ E. What the plan's cost does not predict of this offset carries an
 * exact penalty, so that a plan cannot gain by it.
 */
final class StartOffset {
  /** A smaller offset is the solver's tolerance on none. */
  private static final double NEGLIGIBLE = 1e-8;

  private final TubeGeometry geometry;
  private final double[] measured;
  private final List<Expression[]> coordinates = new ArrayList<>();
  private final Expression[] error;

  /**
   * A start that is within the tube around the measured state by construction.
   *
   * @param state x̂(0)
   * @param deviationCoordinates per subsystem, the offset's part in ΔZ
   */
  record Split(double[] state, List<double[]> deviationCoordinates) {
    static Split none(TubeGeometry geometry, double[] measured) {
      return new Split(
          measured,
          IntStream.range(0, geometry.count())
              .mapToObj(i -> new double[geometry.shape(i).stateDeviation().columns()])
              .toList());
    }
  }

  StartOffset(
      ProblemBuilder problem,
      InvariantTubes invariant,
      TubeVariables tubes,
      int step,
      double[] measured,
      Expression[] start) {
    geometry = invariant.design.geometry();
    this.measured = measured;
    error = new Expression[measured.length];
    for (int i = 0; i < geometry.count(); i++) {
      invariant.setup.form().label(problem, i, step);
      Expression[] sizes = tubes.sizes(places(i));
      coordinates.add(Expressions.within(problem, "startCoordinate", sizes));
      Expression[] offsets = Expressions.product(directions(i), coordinates.get(i));
      Matrix errorDirections = geometry.shape(i).error();
      Expression[] errors =
          Expressions.product(
              errorDirections,
              Arrays.copyOfRange(
                  coordinates.get(i), sizes.length - errorDirections.columns(), sizes.length));
      for (int s = 0; s < offsets.length; s++) {
        int state = invariant.plant().stateOffset(i) + s;
        problem
            .term(1, start[state])
            .term(1, offsets[s])
            .endRow("start", measured[state], measured[state]);
        error[state] = invariant.errorForecast.isPresent() ? errors[s] : Expression.ZERO;
        if (!offsets[s].isConstant()) {
          problem.addAbsoluteCost(
              "startOffset",
              invariant.prices.shiftPenalty(),
              start[state].plus(1, error[state]).plus(-measured[state]));
        }
      }
    }
  }

  /** The part of the offset whose course the plan's cost predicts. */
  Expression[] error() {
    return error;
  }

  Split read(double[] values, SizedTubes tubes) {
    double[] state = measured.clone();
    List<double[]> deviations = new ArrayList<>();
    for (int i = 0; i < geometry.count(); i++) {
      double[] sizes = SizeLayout.pick(tubes.sizes(), places(i));
      double[] within = Vectors.within(Expressions.valuesAt(coordinates.get(i), values), sizes);
      if (Vectors.maxAbs(directions(i).times(within)) < NEGLIGIBLE) {
        Arrays.fill(within, 0);
      }
      directions(i).times(-1).addProduct(within, 0, state, geometry.plant().stateOffset(i));
      deviations.add(Arrays.copyOf(within, geometry.shape(i).stateDeviation().columns()));
    }
    return new Split(state, deviations);
  }

  private Matrix directions(int subsystem) {
    return geometry.shape(subsystem).stateDeviation().beside(geometry.shape(subsystem).error());
  }

  private int[] places(int subsystem) {
    SizeLayout layout = geometry.layout();
    return IntStream.concat(
            Arrays.stream(layout.stateDeviation(subsystem)), Arrays.stream(layout.error(subsystem)))
        .toArray();
  }
}
