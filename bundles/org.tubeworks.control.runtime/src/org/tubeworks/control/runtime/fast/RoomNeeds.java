package org.tubeworks.control.runtime.fast;

import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.RoomAxes;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;

/** How much room recent news would have used, and what each subsystem would have gained by it. */
final class RoomNeeds {
  /** How much is remembered from one plan to the next. */
  private static final double MEMORY = 0.7;

  private final RoomAxes axes;
  private final int window;
  private final double[] needs;
  private final double[] gains;

  RoomNeeds(Design design) {
    axes = design.axes();
    window = design.window();
    needs = new double[axes.count()];
    gains = new double[axes.subsystems()];
  }

  /**
   * Notes the first of a controller's wished moves, whose curvature is given, and where it leads.
   */
  void note(FastController controller, double curvature) {
    int i = controller.subsystem;
    int inputs = controller.way.inputs;
    widen(axes.inputs().get(i), axes.firstInput(i), controller.wished, 0);
    widen(axes.states().get(i), axes.first(i), controller.wished, window * inputs);
    for (int k = 0; k < inputs; k++) {
      gains[i] += (1 - MEMORY) * curvature * controller.wished[k] * controller.wished[k];
    }
  }

  double[] needs() {
    return needs.clone();
  }

  /** The gains, cut back to a sum. */
  double[] values(double most) {
    double sum = Vectors.norm1(gains);
    return Vectors.scaled(sum > most ? most / sum : 1, gains);
  }

  /** A new plan is in force. */
  void fade() {
    for (int axis = 0; axis < needs.length; axis++) {
      needs[axis] *= needs[axis] < Tolerances.CLOSED ? 0 : MEMORY;
    }
    for (int i = 0; i < gains.length; i++) {
      gains[i] *= MEMORY;
    }
  }

  private void widen(Matrix directions, int firstAxis, double[] wished, int offset) {
    for (int k = 0; k < directions.columns(); k++) {
      double need = 0;
      for (int s = 0; s < directions.rows(); s++) {
        need += Math.abs(directions.get(s, k) * wished[offset + s]);
      }
      needs[firstAxis + k] = need > needs[firstAxis + k] ? need : needs[firstAxis + k];
    }
  }
}
