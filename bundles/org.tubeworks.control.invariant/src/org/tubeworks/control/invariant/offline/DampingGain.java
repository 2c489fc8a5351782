package org.tubeworks.control.invariant.offline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tubeworks.control.Signal;
import org.tubeworks.control.design.Neighbourhood;
import org.tubeworks.control.design.Regulator;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * A gain of the whole plant for when the subsystems' own leave errors undamped. It only takes the
 * solver's residuals out of a plan, so it is a regulator that spares the inputs.
 */
public final class DampingGain {
  /** The weight of the priced rows beside that of the limited ones. */
  private static final double COST_SHARE = 0.01;

  private static final double INPUT_FACTOR = 10;
  private static final double NEGLIGIBLE = 1e-14;

  private DampingGain() {}

  /** From each subsystem's neighbourhood, which keeps it sparse, or else from the whole plant. */
  public static SparseMatrix of(InvariantSetup setup) {
    Form form = setup.form();
    double[] weights = weights(form, setup.curvatures().weights());
    List<Matrix> gains = new ArrayList<>();
    boolean isWhole = true;
    for (int i = 0; i < form.plant().subsystems().size(); i++) {
      setup.task().checkCancelled();
      Neighbourhood around = setup.neighbourhood(i);
      isWhole &= around.states().length == form.states() && around.inputs().length == form.inputs();
      gains.add(
          form.inputsOf(i).length == 0 ? null : Regulator.of(form, around, weights, 1).gain());
    }
    SparseMatrix near =
        new SparseMatrix(
            form.inputs(),
            form.states(),
            NEGLIGIBLE,
            (input, terms) -> {
              int i = form.subsystemOf(form.states() + input);
              int[] states = setup.neighbourhood(i).states();
              for (int k = 0; k < states.length; k++) {
                terms.accept(states[k], gains.get(i).get(input - form.plant().inputOffset(i), k));
              }
            });
    return isWhole || form.a().plus(1, form.b().times(near, 0)).growthRate() < 1 - 1e-4
        ? near
        : SparseMatrix.of(
            Regulator.of(form, Neighbourhood.whole(form), weights, 1).gain(), NEGLIGIBLE);
  }

  /** One over the square of each limit's width, and a little for the cost. */
  private static double[] weights(Form form, double[] costs) {
    double largest = Vectors.maxAbs(costs);
    double[] weights = Vectors.scaled(largest > 0 ? COST_SHARE / largest : 0, costs);
    for (Limit limit : form.limits()) {
      double nearest = Math.min(Math.abs(limit.lowerAt(0)), Math.abs(limit.upperAt(0)));
      double width = Math.max(1e-4, Math.min(Math.abs(limit.halfRange()), Math.max(1, nearest)));
      weights[limit.row()] = Math.max(weights[limit.row()], 1 / (width * width));
    }
    int row = form.states();
    for (Signal input : form.plant().inputs()) {
      // An input that cannot move takes no part, and must not dwarf the other weights.
      weights[row] = input.max() > input.min() ? Math.max(weights[row], COST_SHARE) : 0;
      row++;
    }
    Arrays.setAll(weights, r -> form.needsInput(r) ? weights[r] * INPUT_FACTOR : weights[r]);
    return weights;
  }
}
