package org.tubeworks.control.hierarchical.room;

import org.tubeworks.control.form.Form;
import org.tubeworks.control.runtime.RoomAxes;
import org.tubeworks.math.Matrix;

/**
 * How far a subsystem's moves can take its own states. More room for Δz would only widen the tube.
 */
final class OwnReach {
  /** Keeps the bound on Δz from being active together with all those on Δv. */
  private static final double LEEWAY = 1.01;

  private final RoomAxes axes;
  private final Matrix[][] impulses;

  OwnReach(Form form, RoomAxes axes, int interval) {
    this.axes = axes;
    impulses = new Matrix[axes.subsystems()][interval];
    for (int i = 0; i < impulses.length; i++) {
      int[] states = form.statesOf(i);
      Matrix own = form.a().pick(states, states);
      impulses[i][0] = form.b().pick(states, form.inputsOf(i));
      for (int lag = 1; lag < interval; lag++) {
        impulses[i][lag] = own.times(impulses[i][lag - 1]);
      }
    }
  }

  /** Cuts each size of Δz along an axis back to what the sizes of Δv can reach. Exact. */
  void trim(double[][] sizes) {
    for (int i = 0; i < impulses.length; i++) {
      for (int axis = axes.first(i); axis < axes.firstInput(i) && axes.areAxes()[i]; axis++) {
        for (int step = 1; step < sizes.length; step++) {
          trim(sizes, i, axis, step);
        }
      }
    }
  }

  private void trim(double[][] sizes, int subsystem, int axis, int step) {
    double down = 0;
    double up = 0;
    for (int before = 0; before < step; before++) {
      Matrix impulse = impulses[subsystem][step - 1 - before];
      for (int j = 0; j < impulse.columns(); j++) {
        double effect = impulse.get(axis - axes.first(subsystem), j);
        int pair = 2 * (axes.firstInput(subsystem) + j);
        down += Math.abs(effect) * sizes[before][pair + (effect > 0 ? 0 : 1)];
        up += Math.abs(effect) * sizes[before][pair + (effect > 0 ? 1 : 0)];
      }
    }
    sizes[step][2 * axis] = Math.min(sizes[step][2 * axis], LEEWAY * down);
    sizes[step][2 * axis + 1] = Math.min(sizes[step][2 * axis + 1], LEEWAY * up);
  }
}
