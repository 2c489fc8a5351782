package org.tubeworks.solver.builtin.internal;

import java.util.Arrays;
import org.tubeworks.solver.SparseRows;

/**
 * Reads each row as the definition of one variable from earlier ones: of a slack, or in a control
 * problem of a state. Any set of the other variables, the inputs, can be held at bounds without
 * contradicting the rows. A wrong reading costs iterations, and nothing else.
 */
final class Dependents {
  private final StandardForm form;

  /** The variable that each row defines; negative for none. */
  private final int[] defined;

  private final boolean[] dependent;
  private long matrixVersion = -1;

  Dependents(StandardForm form) {
    this.form = form;
    defined = new int[form.rows];
    dependent = new boolean[form.variables + form.rows];
  }

  /** Takes up the matrix that the form now holds. */
  void load() {
    if (matrixVersion == form.matrixVersion) {
      return;
    }
    matrixVersion = form.matrixVersion;
    Arrays.fill(defined, -1);
    Arrays.fill(dependent, false);
    for (int j = form.variables; j < form.size; j++) {
      defined[form.slackRow[j - form.variables]] = j;
      dependent[j] = true;
    }
    for (int row = 0; row < form.rows; row++) {
      defined[row] = defined[row] < 0 ? likeliest(row) : defined[row];
      if (defined[row] >= 0) {
        dependent[defined[row]] = true;
      }
    }
  }

  boolean includes(int variable) {
    return dependent[variable];
  }

  /** Given how far each input moves, and zero for the rest, sets how far the rest can. */
  void spread(double[] moves) {
    int[] start = form.constraints.start();
    int[] column = form.constraints.column();
    double[] value = form.constraints.value();
    for (int row = 0; row < form.rows; row++) {
      double sum = 0;
      double own = 1;
      for (int k = start[row]; k < start[row + 1]; k++) {
        sum += Math.abs(value[k]) * moves[column[k]];
        own = column[k] == defined[row] ? Math.abs(value[k]) : own;
      }
      if (defined[row] >= 0) {
        moves[defined[row]] = sum / own;
      }
    }
  }

  /** Of those not yet defined: the first that was posed with a factor of one, or the largest. */
  private int likeliest(int row) {
    SparseRows posed = form.problem.constraints();
    int found = -1;
    double largest = 0;
    for (int k = posed.start()[row]; k < posed.start()[row + 1]; k++) {
      int j = posed.column()[k];
      double size = Math.abs(posed.value()[k]);
      if (dependent[j] || form.unit[j] == 0) {
        continue;
      }
      if (size == 1) {
        return j;
      }
      if (size > largest) {
        largest = size;
        found = j;
      }
    }
    return found;
  }
}
