package org.tubeworks.control.hierarchical.upper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tubeworks.control.Plant;
import org.tubeworks.control.support.Dynamics;
import org.tubeworks.math.algorithms.SparseMatrix;

/** The plant with its input held: x(j) = A^j x + B_j u + what the loads add from rest. */
final class HeldModel {
  /** Smaller entries of a power are left out. The plan is simulated exactly before it is used. */
  private static final double NEGLIGIBLE = 1e-13;

  private final Dynamics dynamics;
  private final int slowRatio;
  private final List<SparseMatrix> statePowers = new ArrayList<>();
  private final List<SparseMatrix> inputSums = new ArrayList<>();
  private final double[][] drifts;
  private final double[][] forced;

  HeldModel(Plant scaledPlant, int slowRatio) {
    dynamics = new Dynamics(scaledPlant);
    this.slowRatio = slowRatio;
    statePowers.addAll(List.of(SparseMatrix.identity(dynamics.a().rows()), dynamics.a()));
    inputSums.addAll(
        List.of(SparseMatrix.zeros(dynamics.b().rows(), dynamics.b().columns()), dynamics.b()));
    drifts = new double[scaledPlant.steps()][];
    forced = new double[scaledPlant.steps()][];
    for (int step = 0; step < drifts.length; step++) {
      drifts[step] = shared(drifts, step, 1, dynamics.drift(step));
      double[] response = drifts[step].clone();
      if (step % slowRatio != 0) {
        dynamics.a().addProduct(forced[step - 1], response);
      }
      forced[step] = shared(forced, step, slowRatio, response);
    }
  }

  /** A^length. */
  SparseMatrix stateMatrix(int length) {
    extendTo(length);
    return statePowers.get(length);
  }

  /** Σ A^j B over j below the length. */
  SparseMatrix inputMatrix(int length) {
    extendTo(length);
    return inputSums.get(length);
  }

  /** What the loads add over one step, or over several from the start of a slow interval. */
  double[] loadEffect(int firstStep, int length) {
    if (length > slowRatio) {
      int head = (length - 1) / slowRatio * slowRatio;
      double[] effect = forced[firstStep + length - 1].clone();
      stateMatrix(length - head).addProduct(loadEffect(firstStep, head), effect);
      return effect;
    }
    return length == 1 ? drifts[firstStep] : forced[firstStep + length - 1];
  }

  /** One exact step. */
  double[] next(int step, double[] state, double[] input) {
    double[] next = drifts[step].clone();
    dynamics.a().addProduct(state, next);
    dynamics.b().addProduct(input, next);
    return next;
  }

  /** The length of the slow interval that starts at a step; the last may be short. */
  int intervalLength(int firstStep) {
    return Math.min(slowRatio, drifts.length - firstStep);
  }

  private void extendTo(int length) {
    for (int known = statePowers.size() - 1; known < length; known++) {
      statePowers.add(dynamics.a().times(statePowers.get(known), NEGLIGIBLE));
      inputSums.add(dynamics.a().times(inputSums.get(known), NEGLIGIBLE).plus(1, dynamics.b()));
    }
  }

  /** Loads seldom change, so equal vectors share their memory. */
  private static double[] shared(double[][] known, int step, int period, double[] vector) {
    return step >= period && Arrays.equals(known[step - period], vector)
        ? known[step - period]
        : vector;
  }
}
