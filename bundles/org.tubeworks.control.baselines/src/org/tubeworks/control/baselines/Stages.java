package org.tubeworks.control.baselines;

import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.algorithms.SparseMatrix.EntryConsumer;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.ProblemBuilder;

/**
 * The variables of a plan, stage by stage: the states, the inputs, then whatever the limits and the
 * cost add. Stage 0 has no states, which are known, and the mission's last step has no inputs.
 */
final class Stages {
  final Scope scope;

  /** The number of the last stage. */
  final int length;

  final boolean endsMission;
  private final int[] starts;

  Stages(Scope scope, int length, boolean endsMission) {
    this.scope = scope;
    this.length = length;
    this.endsMission = endsMission;
    starts = new int[length + 1];
  }

  /** Adds a stage's states and inputs, without bounds. Stages come in order. */
  void addVariables(ProblemBuilder problem, int stage, int step) {
    Form form = scope.form;
    int states = stage == 0 ? 0 : scope.states;
    int count = states + (hasInputs(stage) ? scope.inputs : 0);
    if (count == 0) {
      // Marks where a stage starts that has nothing to choose.
      starts[stage] = problem.addVariable("none", 0, 0);
    }
    for (int k = 0; k < count; k++) {
      int signal = k < states ? scope.firstState + k : scope.firstInputSignal() + k - states;
      form.label(problem, form.plant().subsystemOf(signal), step);
      starts[stage] = problem.addFreeVariable(form.plant().signals().get(signal).name()) - k;
    }
  }

  /** The variable of an own state or input, by its index among the plant's signals. */
  int variable(int stage, int signal) {
    return signal < scope.form.states()
        ? starts[stage] + signal - scope.firstState
        : firstInput(stage) + signal - scope.firstInputSignal();
  }

  /** The variables and factors of one row of [A B] or [C D] at a stage. */
  void terms(SparseMatrix onStates, SparseMatrix onInputs, int row, int stage, EntryConsumer to) {
    if (stage > 0) {
      scope.ownStates(onStates, row, (j, entry) -> to.accept(starts[stage] + j, entry));
    }
    scope.ownInputs(onInputs, row, (j, entry) -> to.accept(firstInput(stage) + j, entry));
  }

  OpenLoopPlan plan(Preview preview, double[] values, double cost) {
    Form form = scope.form;
    double[][] states = new double[length + 1][];
    double[][] inputs = new double[length][];
    states[0] = Vectors.part(preview.outlook().state(), scope.firstState, scope.states);
    for (int k = 0; k < length; k++) {
      inputs[k] =
          form.toUser(scope.firstInputSignal(), Vectors.part(values, firstInput(k), scope.inputs));
      states[k + 1] =
          form.toUser(scope.firstState, Vectors.part(values, starts[k + 1], scope.states));
    }
    return new OpenLoopPlan(preview.step(), states, inputs, cost);
  }

  /** An earlier answer, some steps on, as a guess of these variables. Its last stage is held. */
  double[] guess(int count, Stages earlier, double[] values, int shift) {
    double[] guess = Vectors.filled(count, Double.NaN);
    for (int k = 0; shift >= 0 && shift < earlier.length && k <= length; k++) {
      int old = Math.min(k + shift, earlier.length);
      int extras = end(k, count) - firstExtra(k);
      if (k > 0) {
        System.arraycopy(values, earlier.starts[old], guess, starts[k], scope.states);
      }
      if (hasInputs(k)) {
        // The input of a horizon's last stage drives nothing, so it says nothing of the next plan.
        int driving =
            k == length && earlier.hasInputs(old) ? old : Math.min(old, earlier.length - 1);
        System.arraycopy(values, earlier.firstInput(driving), guess, firstInput(k), scope.inputs);
      }
      if (extras > 0 && extras == earlier.end(old, values.length) - earlier.firstExtra(old)) {
        System.arraycopy(values, earlier.firstExtra(old), guess, firstExtra(k), extras);
      }
    }
    return guess;
  }

  private boolean hasInputs(int stage) {
    return stage < length || !endsMission;
  }

  private int firstInput(int stage) {
    return starts[stage] + (stage == 0 ? 0 : scope.states);
  }

  private int firstExtra(int stage) {
    return firstInput(stage) + (hasInputs(stage) ? scope.inputs : 0);
  }

  private int end(int stage, int count) {
    return stage < length ? starts[stage + 1] : count;
  }
}
