package org.tubeworks.control.design;

import org.tubeworks.control.ControlException;
import org.tubeworks.control.Plant;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;

/**
 * How much of each two-sided limit the margins of a plan take, at the step where they take most.
 */
public final class MarginShares {
  /** Lets a margin that is only rounding fit a limit without width. */
  private static final double LEAST_HALF_RANGE = 1e-7;

  private final Form form;
  private final double[] shares;
  private final int[] steps;
  private final Margins margins;
  private boolean fit = true;
  private int worst = -1;

  /** Takes the steps of the plan's first and last state. */
  public MarginShares(Form form, Margins margins, int firstStep, int lastStep) {
    this.form = form;
    this.margins = margins;
    shares = new double[form.limits().size()];
    steps = new int[shares.length];
    for (int index = 0; index < shares.length; index++) {
      Limit limit = form.limits().get(index);
      for (int step = firstStep; step <= lastStep; step++) {
        // A final limit comes into view at the end of some plan.
        if (limit.kind().appliesAt(step, form.plant().steps() == Plant.ENDLESS ? -1 : lastStep)) {
          double margin = margins.at(limit.row(), step, true);
          double share = margin / (halfRange(limit, step) + LEAST_HALF_RANGE);
          share = Double.isFinite(margin) ? share : Double.POSITIVE_INFINITY;
          if (share > shares[index]) {
            shares[index] = share;
            steps[index] = step;
          }
        }
      }
      fit &= shares[index] <= 1;
      worst = worst < 0 || shares[index] > shares[worst] ? index : worst;
    }
  }

  /** Of half the range; zero for a one-sided limit. */
  public double share(int limit) {
    return shares[limit];
  }

  /** The margin at that step, in units of scale. */
  public double margin(int limit) {
    return margins.at(form.limits().get(limit).row(), steps[limit], true);
  }

  /** Whether they leave something of every limit. */
  public boolean fit() {
    return fit;
  }

  public double largest() {
    return worst < 0 ? 0 : shares[worst];
  }

  /** Moves weight to the rows whose limits are fullest. */
  public void reweigh(double[] weights) {
    for (int index = 0;
        index < shares.length && largest() > 0 && Double.isFinite(largest());
        index++) {
      if (shares[index] > 0) {
        weights[form.limits().get(index).row()] *=
            Math.max(0.1, Math.pow(shares[index] / largest(), 2));
      }
    }
  }

  /** Names the limit that the margins overflow most. */
  public ControlException refusal(boolean stabilized) {
    Limit limit = form.limits().get(worst);
    String reason =
        Overflow.sentence(form, limit, margin(worst), 2 * halfRange(limit, steps[worst]));
    return new ControlException(
        ControlException.Kind.NO_DESIGN,
        limit.upperPlace(),
        reason + (stabilized ? "" : " The inputs cannot stabilize the plant, so errors pile up."),
        stabilized
            ? "Widen that limit, weaken the disturbance or lower slowRatio."
            : "Add an input that reaches the mode which does not die away, or weaken the disturbance.");
  }

  /** At the last step a final limit and the signal's own act together. */
  private double halfRange(Limit limit, int step) {
    int own =
        limit.kind() == Limit.Kind.FINAL && limit.row() < form.signals()
            ? form.rangeOf(limit.row())
            : -1;
    Limit other = own < 0 ? limit : form.limits().get(own);
    return Math.max(
            0,
            Math.min(limit.upperAt(step), other.upperAt(step))
                - Math.max(limit.lowerAt(step), other.lowerAt(step)))
        / 2;
  }
}
