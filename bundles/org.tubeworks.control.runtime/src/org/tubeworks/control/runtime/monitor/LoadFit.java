package org.tubeworks.control.runtime.monitor;

import java.util.Arrays;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Terms;

/**
 * Explains one step's residual r by loads that are not known exactly: it seeks errors δ, within
 * their ranges, that bring r − E δ inside the disturbance bounds w, by coordinate descent on the
 * squared excess e in units of scale. The same e is a proof that there are none when e·r exceeds Σ
 * |e| w + max e·E δ, so an unfinished descent raises no false alarm.
 */
final class LoadFit {
  private static final int MOST_SWEEPS = 100;

  private final Plant plant;
  private final double[] bounds;
  private final double[] weights;
  private final boolean[] drivesHidden;
  private final double[] least;
  private final double[] most;
  private final double[] errors;

  LoadFit(Plant plant) {
    this.plant = plant;
    bounds = plant.states().stream().mapToDouble(Signal::disturbance).toArray();
    weights = plant.states().stream().mapToDouble(state -> Math.pow(state.scale(), -2)).toArray();
    least = new double[plant.loads().size()];
    most = least.clone();
    errors = least.clone();
    drivesHidden = new boolean[least.length];
    for (int l = 0; l < least.length; l++) {
      drivesHidden[l] =
          Arrays.stream(effect(l).index()).anyMatch(s -> plant.states().get(s).isHidden());
    }
  }

  boolean drivesHiddenStates(int load) {
    return drivesHidden[load];
  }

  /** Sets the range of a load's error. One that acts later, through hidden states, gets none. */
  void allow(int load, double lower, double upper) {
    least[load] = drivesHidden[load] ? 0 : lower;
    most[load] = drivesHidden[load] ? 0 : upper;
  }

  /**
   * Takes from the residuals what the loads can explain.
   *
   * @return whether any excess that is left is certain
   */
  boolean explain(double[] residuals) {
    Arrays.fill(errors, 0);
    boolean moved = true;
    for (int sweep = 0; moved && sweep < MOST_SWEEPS; sweep++) {
      moved = false;
      for (int l = 0; l < errors.length; l++) {
        moved |= most[l] > least[l] && descend(l, residuals);
      }
    }
    double gap = 0;
    for (int s = 0; s < residuals.length; s++) {
      gap += weights[s] * excess(s, residuals) * excess(s, residuals);
    }
    double stillToGain = 0;
    for (int l = 0; l < errors.length; l++) {
      double slope = most[l] > least[l] ? slope(l, residuals) : 0;
      stillToGain += slope * ((slope > 0 ? most[l] : least[l]) - errors[l]);
    }
    return gap > 2 * stillToGain;
  }

  private boolean descend(int load, double[] residuals) {
    Terms effect = effect(load);
    double curvature = 0;
    for (int k = 0; k < effect.size(); k++) {
      curvature += weights[effect.index()[k]] * effect.factor()[k] * effect.factor()[k];
    }
    double wanted = errors[load] + (curvature > 0 ? slope(load, residuals) / curvature : 0);
    double change = Math.max(least[load], Math.min(most[load], wanted)) - errors[load];
    errors[load] += change;
    effect.addTo(residuals, -change);
    return Math.abs(change) > 1e-12 * (most[load] - least[load]);
  }

  private double slope(int load, double[] residuals) {
    Terms effect = effect(load);
    double sum = 0;
    for (int k = 0; k < effect.size(); k++) {
      int state = effect.index()[k];
      sum += weights[state] * effect.factor()[k] * excess(state, residuals);
    }
    return sum;
  }

  private double excess(int state, double[] residuals) {
    return residuals[state] - Math.max(-bounds[state], Math.min(bounds[state], residuals[state]));
  }

  private Terms effect(int load) {
    return plant.loads().get(load).effect();
  }
}
