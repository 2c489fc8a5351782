package org.tubeworks.control.hierarchical.response;

import java.util.Arrays;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.design.Margins;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.setup.Tuning;
import org.tubeworks.control.hierarchical.upper.Course;
import org.tubeworks.control.hierarchical.upper.Onward;
import org.tubeworks.control.hierarchical.upper.PlanCheck;
import org.tubeworks.math.algorithms.Vectors;

/**
 * One trajectory to the mission's end that keeps clear of every limit, which near plans join. A
 * near plan that ends d away from it goes on as x̂ = x_far + (A + B K_c)^k d. That is safe if the
 * slack beside the widest margins bears the responses to d, so no step of it need be visited.
 */
final class FarPlan implements Onward {
  /** The slack is shared by a plan's room, the room of the plan before, and the distance d. */
  private static final double SHARE = 1 / 3.0;

  /** How far it keeps from a limit beside the margins, in units of scale and of what they leave. */
  private static final double CLEARANCE = 0.1;

  /** The least slack is kept for runs of this many steps. */
  private static final int RUN = 32;

  private final Form form;
  private final HandedResponses responses;
  private final int interval;
  private final Course path;
  private final Outlook outlook;
  private final int from;

  /** Per run of steps from the first that can be joined, and side of a row. */
  private final double[][] slack;

  /** What a distance of one in every state adds to the rows. */
  private final double[][] unitLoads;

  /** Takes an exact trajectory under the preview's center, and the first step to be joined. */
  FarPlan(ResponseDesign design, Course path, Preview preview, int from) {
    this.path = path;
    this.from = from;
    form = design.setup.form();
    responses = design.responses().handed;
    interval = design.responses().interval;
    outlook = preview.outlook();
    unitLoads = responses.loads(Vectors.filled(2 * form.states(), 1));
    slack = new double[(path.end() - from) / RUN + 1][];
    Arrays.setAll(slack, run -> Vectors.filled(2 * form.rows(), Double.POSITIVE_INFINITY));
    double[] widest = design.widestMargins(preview.step());
    PlanCheck.visit(
        form,
        path.between(from, path.end()),
        preview,
        (row, step, upperSide) -> widest[row],
        (limit, step, upperSide, excess) -> {
          double[] run = slack[(step - from) / RUN];
          int side = 2 * form.limits().get(limit).row() + (upperSide ? 1 : 0);
          run[side] = Math.min(run[side], -excess);
        });
  }

  /** The margins under which to seek it: from a step on, the widest of any age and a clearance. */
  static Margins marginsToKeep(ResponseDesign design, int now, int from) {
    Form form = design.setup.form();
    Margins fresh = design.freshMargins(now);
    double[] kept = design.widestMargins(now);
    double[] spare = Vectors.filled(kept.length, 1);
    for (Limit limit : form.limits()) {
      double left = Math.abs(limit.halfRange()) - kept[limit.row()];
      spare[limit.row()] = Math.min(spare[limit.row()], left > 0 ? left : 0);
    }
    Vectors.add(kept, CLEARANCE, spare);
    return (row, step, upperSide) -> step < from ? fresh.at(row, step, upperSide) : kept[row];
  }

  @Override
  public double[] state(int step) {
    return path.state(step);
  }

  @Override
  public double[] input(int step) {
    return path.input(step);
  }

  /** Whether it is still a trajectory of the plant. */
  boolean serves(Preview preview) {
    return preview.outlook().hasSameCenter(outlook);
  }

  /** Per cell of a plan and side of a row, what its room may take from its last step on. */
  double[][] roomSlack(int firstStep, int end) {
    return allowance(firstStep, end, SHARE);
  }

  /** Per state, down and up, how far from this a plan may end at a step. */
  double[] gate(int step) {
    double[][] shares = allowance(step - interval, step, SHARE);
    for (int cell = 0; cell < shares.length; cell++) {
      for (int side = 0; side < shares[cell].length; side++) {
        double left = Math.max(0, shares[cell][side]);
        shares[cell][side] = unitLoads[cell][side] <= left ? 1 : left / unitLoads[cell][side];
      }
    }
    return responses.shares(shares);
  }

  /** Whether a new plan is safe from its last step on. */
  boolean takesOver(Course near) {
    return bears(near, SHARE);
  }

  /** The same for one that was carried on, and so has no plan before it. */
  boolean takesOverCarried(Course near) {
    return bears(near, 2 * SHARE);
  }

  /** Whether the tube of a plan that did not join it takes no more than a room may. */
  boolean holds(Margins inherited, Preview preview) {
    return PlanCheck.passes(
        form,
        path.between(from, path.end()),
        preview,
        (row, step, upperSide) ->
            step < from
                ? 0
                : inherited.at(row, step, upperSide)
                    + (1 - SHARE)
                        * Math.max(0, slack[(step - from) / RUN][2 * row + (upperSide ? 1 : 0)]));
  }

  /** Whether each load fits in its allowance. */
  static boolean fits(double[][] loads, double[][] allowed) {
    for (int cell = 0; cell < loads.length; cell++) {
      for (int side = 0; side < loads[cell].length; side++) {
        if (!(loads[cell][side] <= allowed[cell][side] + Tuning.SECOND_TRY_SLACK)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean bears(Course near, double share) {
    int end = near.end();
    double[] box = new double[2 * form.states()];
    for (int s = 0; s < form.states(); s++) {
      double distance = near.state(end)[s] - state(end)[s];
      if (!Double.isFinite(distance)) {
        return false;
      }
      box[2 * s + (distance > 0 ? 1 : 0)] = Math.abs(distance);
    }
    return fits(responses.loads(box), allowance(end - interval, end, share));
  }

  /**
   * A share of the least slack in each cell of a plan that starts at the origin, from a step on.
   */
  private double[][] allowance(int origin, int firstStep, double share) {
    double[][] allowed = new double[responses.cells()][];
    long horizon = Math.min(path.end(), (long) origin + responses.lifetime());
    for (int cell = 0; cell < allowed.length; cell++) {
      double[] least = Vectors.filled(2 * form.rows(), Double.POSITIVE_INFINITY);
      long first = Math.max(firstStep, (long) origin + responses.firstAge(cell));
      long last = Math.min(horizon, (long) origin + responses.firstAge(cell + 1) - 1);
      for (long run = (first - from) / RUN; first <= last && run <= (last - from) / RUN; run++) {
        double[] own = slack[(int) run];
        for (int side = 0; side < least.length; side++) {
          double part = (own[side] > 0 ? share : 1) * own[side] + Tuning.ROOM_SLACK;
          least[side] = part >= least[side] ? least[side] : part;
        }
      }
      allowed[cell] = least;
    }
    return allowed;
  }
}
