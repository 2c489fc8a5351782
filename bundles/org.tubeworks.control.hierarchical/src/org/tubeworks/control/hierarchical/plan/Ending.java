package org.tubeworks.control.hierarchical.plan;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.room.HandedResponses;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.control.runtime.Track;
import org.tubeworks.math.vectors.Vectors;

/**
 * How a plan that stops short of the mission's end stays safe beyond: it ends near a safe course
 * that it may shift by a steady state x_s, u_s, and the hand-over gain takes the rest d. With no
 * change ahead the course is zero, and this is the artificial reference of Limon and others (2008).
 *
 * <pre>
 * x_s = A x_s + B u_s + defect,     ± row(x_s, u_s) + peaks |d| ≤ free
 * </pre>
 *
 * @param design the planner's
 * @param course what is shifted
 * @param step the plan's last
 * @param defect what the loads add at each step beyond what the course allows for
 * @param free per side of a row, the least that the course leaves beside the lasting margins
 * @param reach the last step for which that holds
 * @param seesEnd whether the course has taken the mission's last step into account
 */
public record Ending(
    PlanningDesign design,
    Track course,
    int step,
    double[] defect,
    double[] free,
    int reach,
    boolean seesEnd) {

  /** The course is zero, and the limits and loads are those at the step. */
  static Ending steady(PlanningDesign design, Preview preview, int step, double[] margins) {
    Form form = design.form();
    double time = step * form.plant().sampleTime();
    double change = preview.outlook().nextLoadChange(time);
    double[] free = Vectors.filled(2 * form.rows(), Double.POSITIVE_INFINITY);
    for (Limit limit : form.limits()) {
      if (limit.kind() != Limit.Kind.FINAL) {
        double offset = form.rowOffset(limit.row(), preview.center().loads(step));
        free[2 * limit.row()] = offset - limit.lowerAt(step);
        free[2 * limit.row() + 1] = limit.upperAt(step) - offset;
        change =
            Math.min(
                change, Math.min(limit.lower().nextChange(time), limit.upper().nextChange(time)));
      }
    }
    double before = Math.ceil(change / form.plant().sampleTime() - 1e-6) - 1;
    int reach = (int) Math.max(step, Math.min(lastBeforeFinalLimits(form), before));
    Track zero = new Track.Steady(new double[form.states()], new double[form.inputs()]);
    return new Ending(
        design, zero, step, preview.center().drift(step), less(free, margins), reach, false);
  }

  static int lastBeforeFinalLimits(Form form) {
    boolean any = form.limits().stream().anyMatch(limit -> limit.kind() == Limit.Kind.FINAL);
    return form.plant().steps() - (any ? 1 : 0);
  }

  static double[] less(double[] slack, double[] margins) {
    double[] left = slack.clone();
    Arrays.setAll(
        left,
        side -> left[side] == Double.POSITIVE_INFINITY ? left[side] : left[side] - margins[side]);
    return left;
  }

  /** Whether the margins are known for ever, and leave something of each limit. */
  boolean isPossible() {
    return design.responses().handed.isSettled()
        && IntStream.range(0, free.length / 2)
            .allMatch(row -> free[2 * row] + free[2 * row + 1] >= -Tolerances.PLAN);
  }

  /**
   * Per side of a row, what is left free from the plan's end on; empty if it is not safe. A
   * residual of the steady state counts as a lasting disturbance.
   */
  Optional<double[]> slack(double[] lastState, Track.Steady shift) {
    Form form = design.form();
    HandedResponses handed = design.responses().handed;
    double[] residual =
        Vectors.sum(form.next(shift.state(), shift.input(), defect), -1, shift.state());
    double wander = handed.lastingGain() * Vectors.maxAbs(residual);
    double[] distances = Vectors.sum(lastState, -1, course.state(step));
    Arrays.setAll(distances, s -> Math.abs(distances[s] - shift.state()[s]));
    double[] slack = free.clone();
    for (int side = 0; side < slack.length; side++) {
      if (free[side] < Double.POSITIVE_INFINITY) {
        double value = form.rowChange(side / 2, shift.state(), shift.input());
        slack[side] -=
            (side % 2 == 1 ? value : -value) + handed.peaks().dot(side / 2, distances) + wander;
        if (!(slack[side] >= -Tolerances.at(value))) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(slack);
  }
}
