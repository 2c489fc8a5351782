package org.tubeworks.control.design;

import java.util.Arrays;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Objective;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/**
 * Per row of a form, the weight of a square that stands in for the cost of leaving a plan by one
 * unit of scale. For a cost that is not quadratic it is the square of that cost.
 */
public final class Curvatures {
  private final boolean quadratic;
  private final double[] weights;
  private final double[] finalWeights;

  /** Takes whether the price of a soft limit counts as curvature of its signal. */
  public Curvatures(ControlTask task, Form form, Objective objective, boolean withSoftPrices) {
    quadratic = task.isQuadratic();
    weights = at(0, form, objective, withSoftPrices);
    finalWeights = at(form.plant().steps(), form, objective, withSoftPrices);
  }

  /** Not to be changed. */
  public double[] weights() {
    return weights;
  }

  /** The same at the mission's last step. */
  public double[] finalWeights() {
    return finalWeights;
  }

  /** The cost that a sum of such squares stands for. */
  public double costOf(double squares) {
    return quadratic ? squares : Math.sqrt(squares);
  }

  /** The reverse of {@link #costOf}. */
  public double squaresOf(double cost) {
    return quadratic ? cost : cost * cost;
  }

  /** Whether a problem with this cost may hold squares. */
  public boolean isQuadratic() {
    return quadratic;
  }

  /** Adds weight × deviation², or its root where the problem must stay linear. */
  public void penalize(ProblemBuilder problem, String name, double weight, Expression deviation) {
    if (quadratic) {
      problem.addSquareCost(weight, deviation);
    } else {
      problem.addAbsoluteCost(name, Math.sqrt(weight), deviation);
    }
  }

  private double[] at(int step, Form form, Objective objective, boolean withSoftPrices) {
    double[] bends = Arrays.copyOf(objective.bends(step, form::scale), form.rows());
    for (int s = 0; s < form.signals(); s++) {
      if (withSoftPrices) {
        bends[s] += form.plant().signals().get(s).softPrice().greatest() * form.scale(s) / 2;
      }
      bends[s] *= quadratic ? 1 : bends[s];
    }
    return bends;
  }
}
