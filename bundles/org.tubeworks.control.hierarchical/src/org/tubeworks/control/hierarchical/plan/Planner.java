package org.tubeworks.control.hierarchical.plan;

import java.util.List;
import java.util.Optional;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Settings;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.runtime.Demand;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.Plan;
import org.tubeworks.control.runtime.Track;
import org.tubeworks.solver.Solution;

/**
 * The slow level: a demand goes in, and a checked plan comes out. It tries, in this order, a plan
 * that is safe to the mission's end; with a horizon, one that is safe as far as it sees; the
 * running plan, carried on; and the quickest way back within the limits. For one thread at a time.
 */
public final class Planner implements AutoCloseable {
  /** After this many plans, one that had to be lengthened is tried at half its length. */
  private static final int SHORTER_AFTER = 16;

  private final PlanningDesign design;
  private final Form form;
  private final Spans spans;
  private final Settings settings;
  private final PlanSolver solver;
  private final Courses courses;
  private int span;
  private int plansAtSpan;

  /** Until this step it does not try again to lengthen a plan. */
  private long patientUntil;

  private List<PlanAnswer.LimitPrice> binding = List.of();

  /**
   * The plan for the study's own start, and what was found on the way.
   *
   * @param plan safe, unless the planner was told to do its best
   * @param span the steps that plans need
   * @param seesEnd whether the final cost has a say in it
   * @param courses the safe course that it ends near
   */
  public record Opening(Plan plan, int span, boolean seesEnd, Courses.Memory courses) {}

  /** Takes the opening to go on from, if there is one. */
  public Planner(ControlTask task, PlanningDesign design, Optional<Opening> opening) {
    this.design = design;
    form = design.form();
    spans = design.spans();
    settings = task.settings();
    solver = new PlanSolver(task, form, task.listener());
    courses = new Courses(task, design, opening.map(Opening::courses).orElse(Courses.Memory.NONE));
    span = opening.map(Opening::span).orElse(spans.horizon());
  }

  /**
   * The first plan; empty when none was found.
   *
   * @param guide any trajectory that is likely to be near it
   * @param mayRecover whether one that passes limits will do
   */
  public Optional<Opening> open(Outlook outlook, Optional<Track> guide, boolean mayRecover) {
    Design runtime = design.design();
    Situation now =
        new Situation(
            form, runtime.policy(), runtime.marginsFrom(0), new Preview(form, outlook), guide);
    RoomMaker room =
        new RoomMaker(
            design, settings, new double[runtime.axes().count()], new double[0], binding, 0);
    PlanSolver.Reserves none = PlanSolver.Reserves.NONE;
    Optional<PlanAnswer> found = lasting(now, none, true, true);
    if (found.isEmpty() && spans.hasHorizon() && solver.status() != Solution.Status.TIME_LIMIT) {
      found = shortSighted(now, none, true);
    }
    Optional<Plan> plan = found.map(answer -> withRoom(answer, room));
    if (plan.isEmpty() && mayRecover && solver.foundInfeasible()) {
      plan = recovery(now).or(() -> Optional.of(carried(now, false)));
    }
    boolean seesEnd =
        found
            .map(
                answer ->
                    answer
                        .request()
                        .ending()
                        .map(Ending::seesEnd)
                        .orElse(answer.path().end() == form.plant().steps()))
            .orElse(true);
    return plan.map(first -> new Opening(first, span, seesEnd, courses.memory()));
  }

  /** Empty if the running plan had better stay. */
  public Optional<Plan> plan(Demand demand) {
    Situation now = new Situation(design, demand);
    Plan running = demand.running();
    int shift = now.firstStep - running.firstStep();
    boolean holds = demand.isInTube() && running.isSafe() && running.reach() > now.firstStep;
    RoomMaker room =
        new RoomMaker(design, settings, demand.needs(), demand.values(), binding, shift);
    PlanSolver.Reserves reserves =
        (request, slack) -> {
          double[][] kept = room.reserves(slack);
          Levelling.apply(form, spans.interval(), request.margins(), slack, kept);
          return kept;
        };
    // Between slow steps the running plan need not be a solution, so a failure there says nothing.
    boolean insists = !holds || shift % spans.interval() == 0;
    Optional<PlanAnswer> found = lasting(now, reserves, insists, !holds);
    boolean promised =
        holds
            && running.reach() >= Ending.lastBeforeFinalLimits(form)
            && running.reach() >= viewEnd(now);
    if (found.isEmpty() && spans.hasHorizon() && !promised) {
      found = shortSighted(now, reserves, !holds);
    }
    if (found.isPresent() && (!holds || found.get().reach() >= running.reach())) {
      PlanAnswer answer = found.get();
      answer =
          room.cancelsIfDear(answer)
              ? solver.solve(answer.request(), reserves).orElse(answer)
              : answer;
      binding = answer.prices();
      return Optional.of(withRoom(answer, room));
    }
    if (holds && (running.reach() >= viewEnd(now) || !insists)) {
      return Optional.empty();
    }
    boolean inView = solver.foundInfeasible();
    Plan carried = carried(now, true);
    return carried.isSafe()
        ? Optional.of(carried)
        : holds && !inView ? Optional.empty() : recovery(now);
  }

  /** Why the last search found nothing. */
  public Solution.Status status() {
    return solver.status();
  }

  @Override
  public void close() {
    solver.close();
    courses.close();
  }

  /**
   * A plan that ends near a safe course, or at the mission's end.
   *
   * @param insists whether to try a new course, and then longer plans
   * @param refines whether to try finer grids
   */
  private Optional<PlanAnswer> lasting(
      Situation now, PlanSolver.Reserves reserves, boolean insists, boolean refines) {
    if (span > spans.horizon() && ++plansAtSpan >= SHORTER_AFTER && insists) {
      span = Math.max(spans.horizon(), span / 2);
      plansAtSpan = 0;
    }
    Optional<PlanAnswer> found = over(now, span, reserves, refines);
    int left = left(now);
    if (found.isPresent()
        || !insists
        || !solver.foundInfeasible()
        || now.firstStep < patientUntil
        || isWhole(now, span)) {
      return found;
    }
    // If the steps in view have no plan, no ending will help.
    if (solve(now.request(span, spans.grid(), Optional.empty()), reserves, refines).isEmpty()) {
      return found;
    }
    found = courses.renew(now, span) ? over(now, span, reserves, refines) : solver.refuse();
    for (long longer = span;
        found.isEmpty() && solver.foundInfeasible() && !isWhole(now, longer); ) {
      longer =
          courses.ending(now, (int) longer).filter(Ending::isPossible).isPresent()
              ? 2 * longer
              : left;
      if (Math.min(longer, left) > spans.longest()) {
        break;
      }
      found = over(now, (int) Math.min(longer, left), reserves, true);
      span = found.isPresent() ? (int) Math.min(longer, left) : span;
      plansAtSpan = 0;
    }
    patientUntil = found.isPresent() ? 0 : now.firstStep + span / 2L;
    return found;
  }

  private Optional<PlanAnswer> over(
      Situation now, int steps, PlanSolver.Reserves reserves, boolean refines) {
    if (isWhole(now, steps)) {
      return solve(now.request(left(now), spans.grid(), Optional.empty()), reserves, refines);
    }
    Optional<Ending> ending = courses.ending(now, steps).filter(Ending::isPossible);
    return ending.isEmpty()
        ? solver.refuse()
        : solve(now.request(steps, spans.grid(), ending), reserves, refines);
  }

  /** A plan that is safe up to the next change beyond the horizon, or else to the horizon. */
  private Optional<PlanAnswer> shortSighted(
      Situation now, PlanSolver.Reserves reserves, boolean refines) {
    int steps = viewEnd(now) - now.firstStep;
    Optional<PlanAnswer> found = Optional.empty();
    if (steps < left(now)) {
      Ending steady =
          Ending.steady(design, now.preview, now.firstStep + steps, now.lastingMargins(steps));
      found =
          steady.isPossible()
              ? solve(now.request(steps, spans.grid(), Optional.of(steady)), reserves, false)
              : found;
    }
    return found.or(
        () -> solve(now.request(steps, spans.grid(), Optional.empty()), reserves, refines));
  }

  private Optional<PlanAnswer> solve(
      PlanRequest request, PlanSolver.Reserves reserves, boolean refines) {
    Optional<PlanAnswer> found = solver.solve(request, reserves);
    List<Spans.Grid> grids = found.isEmpty() && refines ? spans.grids(request.steps()) : List.of();
    for (int k = 1;
        k < grids.size() && found.isEmpty() && solver.status() != Solution.Status.TIME_LIMIT;
        k++) {
      found = solver.solve(request.on(grids.get(k)), reserves);
    }
    return found;
  }

  /** The running plan from the present state, safe if it keeps every limit as far as plans see. */
  private Plan carried(Situation now, boolean checked) {
    PlanRequest request = now.request(viewEnd(now) - now.firstStep, spans.grid(), Optional.empty());
    PlanCheck.Slack slack =
        solver.check.of(request.guide(), now.preview.center(), request.margins());
    Optional<String> shortfall =
        checked && slack.kept()
            ? Optional.empty()
            : Optional.of(BrokenLimit.of(form, request, slack));
    return new Plan(
        request.guide(),
        request.margins(),
        now.preview.outlook(),
        request.guide().end(),
        shortfall,
        Optional.empty(),
        Optional.empty());
  }

  /** It has an input at every step, for the running plan is no guide to the way back. */
  private Optional<Plan> recovery(Situation now) {
    int affordable = Math.max(spans.horizon(), Spans.FINE_VARIABLES / spans.width());
    int steps =
        Math.min(viewEnd(now) - now.firstStep, spans.hasHorizon() ? spans.horizon() : affordable);
    PlanRequest request =
        now.request(PlanRequest.Aim.RECOVERY, steps, Spans.Grid.even(0, 1), Optional.empty());
    return solver
        .solve(request, PlanSolver.Reserves.NONE)
        .map(
            answer ->
                new Plan(
                    answer.path(),
                    request.margins(),
                    now.preview.outlook(),
                    now.firstStep,
                    Optional.of(BrokenLimit.of(form, request, answer.slack())),
                    Optional.empty(),
                    Optional.empty()));
  }

  private Plan withRoom(PlanAnswer answer, RoomMaker room) {
    PlanRequest request = answer.request();
    Plan.Pricing pricing = Pricings.of(design.design(), spans.deadTime(), answer);
    return new Plan(
        answer.path(),
        request.margins(),
        request.preview().outlook(),
        answer.reach(),
        Optional.empty(),
        room.size(answer, pricing.expected()),
        Optional.of(pricing));
  }

  private boolean isWhole(Situation now, long steps) {
    return Math.max(steps, spans.whole()) >= left(now);
  }

  private int left(Situation now) {
    return form.plant().steps() - now.firstStep;
  }

  /** The last step in view: the horizon's, or else the mission's. */
  private int viewEnd(Situation now) {
    return now.firstStep + (spans.hasHorizon() ? Math.min(spans.horizon(), left(now)) : left(now));
  }
}
