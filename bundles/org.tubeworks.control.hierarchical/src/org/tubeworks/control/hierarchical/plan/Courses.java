package org.tubeworks.control.hierarchical.plan;

import java.util.Arrays;
import java.util.Optional;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.math.vectors.Vectors;

/** Finds the {@link SafeCourse} for a plan to end near, and keeps it for as long as it serves. */
final class Courses implements AutoCloseable {
  /**
   * How far a course keeps from a limit beside the margins, as a share of the scale or of what they
   * leave: on a coarse grid, and failing that on the finest.
   */
  private static final double[] CLEARANCES = {0.1, 0.005};

  /** With a horizon, the most numbers of a course. A longer future is covered piece by piece. */
  private static final int MOST_NUMBERS = 1_000_000;

  private final PlanningDesign design;
  private final Form form;
  private final Spans spans;
  private final PlanSolver solver;
  private Outlook known;
  private Prospect prospect;
  private SafeCourse lead;
  private SafeCourse cycle;
  private int soughtAt;
  private int pause;

  /** Takes the course that the design found, if any. */
  Courses(ControlTask task, PlanningDesign design, Memory memory) {
    this.design = design;
    form = design.form();
    // A solver of its own leaves the plans' problem as it was posed.
    solver = new PlanSolver(task, form, Optional.empty());
    spans = design.spans();
    known = memory.known;
    prospect = memory.prospect;
    lead = memory.lead;
    cycle = memory.cycle;
    pause = memory.pause;
  }

  /** What one planner hands to the next. All may be null. */
  record Memory(Outlook known, Prospect prospect, SafeCourse lead, SafeCourse cycle, int pause) {
    static final Memory NONE = new Memory(null, null, null, null, 0);
  }

  Memory memory() {
    return new Memory(known, prospect, lead, cycle, pause);
  }

  /**
   * The ending that reaches furthest from a plan of some steps; empty if only a steady one is left.
   */
  Optional<Ending> ending(Situation now, int steps) {
    Outlook outlook = now.preview.outlook();
    int end = now.firstStep + steps;
    if (known == null || !SafeCourse.haveSameSchedules(form, known, outlook)) {
      known = outlook;
      prospect = Prospect.of(form, spans, outlook);
      lead = null;
      cycle = null;
      pause = 0;
    }
    double[] margins = now.lastingMargins(steps);
    if (prospect.period() == 0 && !needsLead(now, end)) {
      return Optional.of(Ending.steady(design, now.preview, end, margins));
    }
    SafeCourse course = courseAt(now, end);
    if (course == null || course.isStale(design.design(), outlook, end)) {
      renew(now, steps);
    }
    return Optional.ofNullable(courseAt(now, end))
        .map(found -> found.ending(design, outlook, end, margins));
  }

  /**
   * Seeks a course from the present state, unless that was done of late; says whether it found one.
   */
  boolean renew(Situation now, int steps) {
    int end = now.firstStep + steps;
    if (now.firstStep < (long) soughtAt + pause || prospect.period() == 0 && !needsLead(now, end)) {
      return false;
    }
    soughtAt = now.firstStep;
    pause = 1;
    boolean toEnd = leadsToEnd(now);
    boolean found = false;
    if (prospect.period() > 0
        && !toEnd
        && (long) prospect.settlesAt() - now.firstStep < longestLead()) {
      Optional<SafeCourse> closed = seekCycle(now, Math.max(prospect.settlesAt(), now.firstStep));
      cycle = closed.orElse(cycle);
      found = closed.isPresent();
    }
    if (needsLead(now, end)) {
      Optional<SafeCourse> leading = seekLead(now, steps, toEnd);
      lead = leading.orElse(lead);
      found = leading.isPresent();
    }
    pause = found ? pause : Math.max(pause, steps / 2);
    return found;
  }

  @Override
  public void close() {
    solver.close();
  }

  private SafeCourse courseAt(Situation now, int end) {
    if (needsLead(now, end) && lead != null && lead.covers(end)) {
      return lead;
    }
    return needsLead(now, end) ? null : cycle;
  }

  private boolean needsLead(Situation now, int end) {
    return end < prospect.settlesAt()
        || (prospect.endMatters() || prospect.period() > 0) && leadsToEnd(now);
  }

  /** A mission of few periods is cheaper to cover as it is. */
  private boolean leadsToEnd(Situation now) {
    long missionEnd = form.plant().steps();
    long enough =
        (long) prospect.settlesAt() + 8L * spans.horizon() + 2L * Math.max(0, prospect.period());
    return missionEnd - now.firstStep <= longestLead()
        && (prospect.endMatters() || missionEnd <= enough);
  }

  private long longestLead() {
    return spans.hasHorizon()
        ? Math.max(4L * spans.horizon(), MOST_NUMBERS / Math.max(1, form.rows()) / 2)
        : Integer.MAX_VALUE;
  }

  private Optional<SafeCourse> seekCycle(Situation now, int from) {
    Optional<SafeCourse> found = Optional.empty();
    for (int k = 0; k < CLEARANCES.length && found.isEmpty(); k++) {
      double[] margins = cleared(now.lastingMargins(0), CLEARANCES[k]);
      found =
          solve(now.cycle(from, prospect.period(), grid(prospect.period(), k > 0), margins))
              .map(answer -> SafeCourse.ofCycle(design, answer, margins));
    }
    return found;
  }

  private Optional<SafeCourse> seekLead(Situation now, int steps, boolean toEnd) {
    int missionEnd = form.plant().steps();
    long settled = (long) prospect.settlesAt() + steps;
    int end =
        (int)
            Math.min(
                missionEnd,
                toEnd
                    ? missionEnd
                    : Math.min(settled, now.firstStep + Math.max(longestLead(), 2L * steps)));
    int length = end - now.firstStep;
    // One that stops short of the last change is replaced halfway.
    int to = end < Math.min(settled, missionEnd) ? end - length / 2 : end;
    Optional<SafeCourse> found = Optional.empty();
    for (int k = 0; k < CLEARANCES.length && found.isEmpty(); k++) {
      double[] margins = cleared(now.lastingMargins(steps), CLEARANCES[k]);
      // A cycle has its own clearance, of which the lead may use some to join it.
      double[] lasting = cleared(now.lastingMargins(steps), CLEARANCES[k] / 2);
      Optional<Ending> ending = Optional.empty();
      if (end < missionEnd) {
        boolean repeats = cycle != null && end >= prospect.settlesAt();
        ending =
            Optional.of(
                repeats
                    ? cycle.ending(design, now.preview.outlook(), end, lasting)
                    : Ending.steady(design, now.preview, end, lasting));
      }
      PlanRequest request = now.request(length, grid(length, k > 0), ending);
      Arrays.fill(request.margins(), steps, length + 1, margins);

      found = solve(request).map(answer -> SafeCourse.of(answer, steps, margins, lasting, to));
    }
    return found;
  }

  private Optional<PlanAnswer> solve(PlanRequest request) {
    // Courses may take as much of the solver's time as plans do.
    int variables = request.grid().over(request.steps()).segments() * spans.width();
    pause = Math.max(pause, variables / Spans.FINE_VARIABLES * spans.interval());
    boolean possible =
        Double.isFinite(Vectors.maxAbs(request.margins()[request.steps()]))
            && request.ending().map(Ending::isPossible).orElse(true);
    return possible ? solver.solve(request, PlanSolver.Reserves.NONE) : Optional.empty();
  }

  private Spans.Grid grid(int steps, boolean finest) {
    long variables = (long) steps * spans.width();
    if (variables <= (finest ? Spans.MOST_VARIABLES : 4 * Spans.FINE_VARIABLES)) {
      return Spans.Grid.even(0, 1);
    }
    long intervals = 1 + variables / spans.interval() / Spans.MOST_VARIABLES;
    return Spans.Grid.even(0, (int) Math.min(steps, intervals * spans.interval()));
  }

  private double[] cleared(double[] margins, double clearance) {
    double[] spare = Vectors.filled(margins.length, 1);
    for (Limit limit : form.limits()) {
      for (int side = 2 * limit.row(); side <= 2 * limit.row() + 1; side++) {
        spare[side] =
            Math.min(spare[side], Math.max(0, Math.abs(limit.halfRange()) - margins[side]));
      }
    }
    return Vectors.sum(margins, clearance, spare);
  }
}
