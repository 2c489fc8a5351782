package org.tubeworks.control.hierarchical.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Profile;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.Track;
import org.tubeworks.control.runtime.Trajectory;
import org.tubeworks.math.vectors.Vectors;

/**
 * A trajectory that keeps every limit under the lasting margins, for plans to end near. It runs to
 * the mission's end, closes on itself over a period, or ends near another.
 *
 * @param track its states and inputs
 * @param outlook what was known when it was made
 * @param from the first step at which it can be joined
 * @param to the last
 * @param slack per step from the first and side of a row, the least distance from a limit from
 *     there on; the last entry serves for all later steps
 * @param reach the last step that this covers
 */
record SafeCourse(Track track, Outlook outlook, int from, int to, double[][] slack, int reach) {
  /** A target that has moved by this share of its scale asks for another course. */
  private static final double STALE = 0.05;

  /** From a plan, with the margins that it has from some age on, and those of its ending. */
  static SafeCourse of(
      PlanAnswer answer, int fromAge, double[] margins, double[] endMargins, int to) {
    Trajectory path = answer.path();
    double[][] left = answer.slack().byAge();
    double[][] least = new double[left.length - fromAge][];
    double[] later = Vectors.sum(answer.beyond(), 1, endMargins);
    for (int age = left.length - 1; age >= fromAge; age--) {
      double[] now = later;
      for (int side = 0; side < now.length; side++) {
        if (left[age][side] + margins[side] < now[side]) {
          now = now == later ? later.clone() : now;
          now[side] = left[age][side] + margins[side];
        }
      }
      least[age - fromAge] = now;
      later = now;
    }
    return new SafeCourse(
        path,
        answer.request().preview().outlook(),
        path.firstStep() + fromAge,
        to,
        least,
        answer.reach());
  }

  /** From one period. What it misses of closing counts as a lasting disturbance. */
  static SafeCourse ofCycle(PlanningDesign design, PlanAnswer answer, double[] margins) {
    Trajectory period = answer.path();
    double miss = Vectors.maxAbs(Vectors.sum(period.lastState(), -1, period.states()[0]));
    double[] least = of(answer, 0, margins, margins, 0).slack[0];
    double[][] slack = {
      Ending.less(
          least, Vectors.filled(least.length, design.responses().handed.lastingGain() * miss))
    };
    return new SafeCourse(
        new Track.Repeating(period),
        answer.request().preview().outlook(),
        0,
        Integer.MAX_VALUE,
        slack,
        Ending.lastBeforeFinalLimits(design.form()));
  }

  boolean covers(int step) {
    return from <= step && step <= to;
  }

  /** Whether two outlooks' loads differ by constants at most, which a steady shift can answer. */
  static boolean haveSameSchedules(Form form, Outlook one, Outlook other) {
    return IntStream.range(0, form.plant().loads().size())
        .allMatch(
            l -> {
              Profile first = one.loadSchedule(l).orElse(null);
              Profile second = other.loadSchedule(l).orElse(null);
              return first != null
                  && second != null
                  && (first.equals(second)
                      || first.least() == first.greatest() && second.least() == second.greatest());
            });
  }

  /** Whether the cost at a step is so far from what it was made for that a new one would pay. */
  boolean isStale(Design design, Outlook now, int step) {
    Form form = design.form();
    return IntStream.range(0, form.signals())
            .anyMatch(
                s ->
                    design.weights()[s] > 0
                        && Math.abs(now.forecast(s, step, 1) - outlook.forecast(s, step, 1))
                            > STALE * form.scale(s))
        || IntStream.range(0, form.plant().loads().size())
            .anyMatch(
                l ->
                    Math.abs(now.load(l, step) - outlook.load(l, step))
                        > form.plant().loads().get(l).uncertainty() / 2);
  }

  /** The ending at a step, for an outlook with the same schedules. */
  Ending ending(PlanningDesign design, Outlook now, int step, double[] margins) {
    Form form = design.form();
    double[] loadShifts = new double[form.plant().loads().size()];
    Arrays.setAll(loadShifts, l -> now.loadCenter(l, step) - outlook.loadCenter(l, step));
    double[] defect = form.e().times(loadShifts);
    Arrays.setAll(
        defect, s -> defect[s] + (now.excessDrift(s) - outlook.excessDrift(s)) / form.scale(s));
    double[] free = Ending.less(slack[Math.min(step - from, slack.length - 1)], margins);
    for (int row = 0; row < form.rows(); row++) {
      free[2 * row] += form.f().dot(row, loadShifts);
      free[2 * row + 1] -= form.f().dot(row, loadShifts);
    }
    boolean seesEnd = track instanceof Trajectory path && path.end() == form.plant().steps();
    return new Ending(design, track, step, defect, free, reach, seesEnd);
  }
}
