package org.tubeworks.control.hierarchical.plan;

import java.util.Arrays;
import org.tubeworks.control.Terms;
import org.tubeworks.control.design.HeldModel;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.control.runtime.Trajectory;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.algorithms.SparseVector;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/**
 * The changes from the guide, as sums of a problem's variables: per segment of the holds, that of
 * the state at its start and that of the input. They follow δx⁺ = A δx + B δu, in which no number
 * differs from plan to plan.
 */
final class Changes {
  final Holds holds;

  /** One more than there are segments. */
  final Terms[][] states;

  final Terms[][] inputs;
  private final ProblemBuilder problem;
  private final Form form;
  private final HeldModel model;
  private SparseVector sum = new SparseVector(64);
  private int variables;

  /**
   * Takes the step by which to name the first segment's variables, and whether its state is free.
   */
  Changes(
      ProblemBuilder problem,
      Form form,
      HeldModel model,
      Holds holds,
      int firstStep,
      boolean startsFree) {
    this.problem = problem;
    this.form = form;
    this.model = model;
    this.holds = holds;
    states = new Terms[holds.segments() + 1][form.states()];
    inputs = new Terms[holds.segments() + 1][form.inputs()];
    Arrays.setAll(states[0], s -> startsFree ? variable(s, firstStep) : Terms.NONE);
    for (int k = 0; k < holds.segments(); k++) {
      for (int j = 0; j < form.inputs(); j++) {
        inputs[k][j] = variable(form.states() + j, firstStep + holds.starts()[k]);
      }
      addDynamics(k, firstStep + holds.starts()[k + 1]);
    }
    Arrays.fill(inputs[holds.segments()], Terms.NONE);
  }

  /** A new variable without bounds, named after a signal. */
  Terms variable(int signal, int step) {
    form.label(problem, form.subsystemOf(signal), step);
    int index = problem.addFreeVariable(form.plant().signals().get(signal).name());
    variables = index + 1;
    return new Terms(new int[] {index}, new double[] {1});
  }

  /** C δx + D δu of one row. */
  Terms row(int row, Terms[] state, Terms[] input) {
    int n = form.states();
    return row < n
        ? state[row]
        : row < n + input.length ? input[row - n] : product(form.c(), state, form.d(), input, row);
  }

  /** The same at any step of the plan. */
  Terms rowAt(int row, int age) {
    int k = age == holds.end() ? holds.segments() : holds.segmentOf(age);
    if (age == holds.starts()[k]) {
      return row(row, states[k], inputs[k]);
    }
    HeldModel.RowFactors factors = model.rowAfter(row, age - holds.starts()[k]);
    begin();
    factors.onState().forEach((s, factor) -> add(factor, states[k][s]));
    factors.onInput().forEach((j, factor) -> add(factor, inputs[k][j]));
    return end();
  }

  /** One row of M x + N u. */
  Terms product(SparseMatrix m, Terms[] state, SparseMatrix n, Terms[] input, int row) {
    begin();
    m.forEachInRow(row, (s, factor) -> add(factor, state[s]));
    n.forEachInRow(row, (j, factor) -> add(factor, input[j]));
    return end();
  }

  Terms combination(double factor, Terms one, double otherFactor, Terms other) {
    begin();
    add(factor, one);
    add(otherFactor, other);
    return end();
  }

  /** Adds factor × terms to the row that is being built. */
  ProblemBuilder term(double factor, Terms terms) {
    for (int k = 0; k < terms.size(); k++) {
      problem.term(factor * terms.factor()[k], terms.index()[k]);
    }
    return problem;
  }

  static Expression expression(Terms terms) {
    Expression sum = Expression.ZERO;
    for (int k = 0; k < terms.size(); k++) {
      sum = sum.plus(terms.factor()[k], terms.index()[k]);
    }
    return sum;
  }

  /**
   * The guide plus a solution's changes. They are simulated under a gain, so no residual of the
   * solver stays in the plan.
   */
  Trajectory appliedTo(Trajectory guide, double[] values, SparseMatrix gain) {
    double[][] newStates = new double[holds.end() + 1][];
    double[][] newInputs = new double[holds.end()][];
    double[] none = new double[form.states()];
    double[] change = valuesOf(states[0], values);
    for (int k = 0; k < holds.segments(); k++) {
      double[] held = valuesOf(inputs[k], values);
      double[] residual = Vectors.sum(change, -1, valuesOf(states[k], values));
      boolean corrects = !gain.isZero() && Vectors.maxAbs(residual) > Tolerances.NEGLIGIBLE;
      for (int age = holds.starts()[k]; age < holds.starts()[k + 1]; age++) {
        double[] input = held;
        if (corrects) {
          double[] correction = gain.times(residual);
          input = Vectors.sum(held, 1, correction);
          residual = form.next(residual, correction, none);
        }
        newStates[age] = Vectors.sum(guide.states()[age], 1, change);
        newInputs[age] = Vectors.sum(guide.inputs()[age], 1, input);
        change = form.next(change, input, none);
      }
    }
    newStates[holds.end()] = Vectors.sum(guide.lastState(), 1, change);
    return Trajectory.of(guide.firstStep(), newStates, newInputs);
  }

  static double[] valuesOf(Terms[] vector, double[] values) {
    double[] found = new double[vector.length];
    for (int k = 0; k < found.length; k++) {
      found[k] = vector[k].dot(values);
    }
    return found;
  }

  /** A state needs no variable while no input reaches it, or if it only passes one on. */
  private void addDynamics(int k, int nextStep) {
    SparseMatrix onState = model.stateMatrix(holds.length(k));
    SparseMatrix onInput = model.inputMatrix(holds.length(k));
    for (int s = 0; s < form.states(); s++) {
      Terms next = product(onState, states[k], onInput, inputs[k], s);
      boolean passesOn = next.size() == 1 && form.a().get(s, s) == 0 && form.rangeOf(s) < 0;
      states[k + 1][s] = next.size() == 0 || passesOn ? next : variable(s, nextStep);
      if (states[k + 1][s] != next) {
        term(-1, next);
        term(1, states[k + 1][s]).endRow("dynamics", 0, 0);
      }
    }
  }

  private void begin() {
    sum = sum.length() < variables ? new SparseVector(2 * variables) : sum;
    sum.clear();
  }

  private void add(double factor, Terms terms) {
    for (int k = 0; k < terms.size(); k++) {
      sum.add(terms.index()[k], factor * terms.factor()[k]);
    }
  }

  private Terms end() {
    int[] index = new int[sum.size()];
    double[] factor = new double[index.length];
    for (int k = 0; k < index.length; k++) {
      index[k] = sum.indexAt(k);
      factor[k] = sum.get(index[k]);
    }
    return new Terms(index, factor);
  }
}
