package org.tubeworks.control.hierarchical.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.design.Curvatures;
import org.tubeworks.control.design.PlanRefusal;
import org.tubeworks.control.estimation.Filter;
import org.tubeworks.control.estimation.Sensor;
import org.tubeworks.control.estimation.StatedStart;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.form.Objective;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.margin.ErrorMargins;
import org.tubeworks.control.hierarchical.margin.ErrorShapes;
import org.tubeworks.control.hierarchical.plan.PlanSolver;
import org.tubeworks.control.hierarchical.plan.Planner;
import org.tubeworks.control.hierarchical.plan.PlanningDesign;
import org.tubeworks.control.hierarchical.plan.Spans;
import org.tubeworks.control.hierarchical.room.RoomDirections;
import org.tubeworks.control.hierarchical.room.RoomResponses;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.MarginTable;
import org.tubeworks.control.runtime.Policy;
import org.tubeworks.control.runtime.RoomAxes;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.control.runtime.Track;
import org.tubeworks.math.algorithms.SparseMatrix;

/** From a task to a whole design and its first plan, or to the reason why there is none. */
public final class Designer {
  /** The least number of steps that a fast controller looks ahead. */
  private static final int SHORTEST_WINDOW = 4;

  /** With more moves in one interval, a fast controller's problem is too large, and has no room. */
  private static final int MOST_MOVES = 1000;

  /** The free room that a subsystem is offered before any news has shown what it needs. */
  private static final double LEAST_ROOM = 0.05;

  /** With more impulses to follow in an interval, a trial's margins cost more than its plan. */
  private static final int MANY_IMPULSES = 100;

  private final ControlTask task;
  private final Form form;
  private final Spans spans;
  private final Curvatures curvatures;
  private final Gains gains;
  private final boolean offersRoom;
  private final int window;
  private final Districts districts;

  /**
   * What the search found.
   *
   * @param design the one that served, or else the most promising
   * @param opening present unless the study is refused
   * @param refusal present if no plan keeps every limit from the study's start
   */
  public record Outcome(
      PlanningDesign design,
      Optional<Planner.Opening> opening,
      Optional<ControlException> refusal) {}

  private Designer(ControlTask task) {
    this.task = task;
    form = new Form(task.plant());
    int interval = Math.min(task.settings().slowRatio(), task.plant().steps());
    curvatures = new Curvatures(task, form, new Objective(task), false);
    gains = new Gains(task, form, curvatures.weights());
    int inputs =
        task.plant().subsystems().stream().mapToInt(part -> part.inputs().size()).max().orElse(0);
    offersRoom = task.settings().flexibilityLimit() > 0 && (long) inputs * interval <= MOST_MOVES;
    window = Math.max(SHORTEST_WINDOW, offersRoom ? interval : 0);
    districts = new Districts(task, form, curvatures, window);
    spans = Spans.of(form, task.settings(), districts.settling());
  }

  /** Throws only if the sensors cannot follow the plant, or an encoding is at fault. */
  public static Outcome design(ControlTask task) throws ControlException {
    return new Designer(task).search();
  }

  private Outcome search() throws ControlException {
    Filter full = new Filter(form);
    Outcome outcome = withFilter(full);
    if (outcome.opening.isPresent()) {
      return outcome;
    }
    for (Filter fewer : narrowerFilters(full, outcome.design.design())) {
      Outcome other = withFilter(fewer);
      if (other.opening.isPresent()) {
        return other;
      }
    }
    // A plant that is running already gets the controller's best from any start.
    boolean goesOn =
        task.pace() != ControlTask.Pace.SIMULATED
            && outcome.refusal.orElseThrow().kind() == ControlException.Kind.INFEASIBLE;
    return goesOn
        ? new Outcome(
            outcome.design, open(outcome.design, Optional.empty(), true).opening, outcome.refusal)
        : outcome;
  }

  private Outcome withFilter(Filter filter) throws ControlException {
    if (!filter.errors().isUncertain()) {
      // No gain changes the plan. They only pass the fast controllers' moves on.
      SparseMatrix handOver =
          idleSuits() ? gains.none().wide() : gains.withEffort(GainSearch.FIRST_EFFORT).wide();
      Policy policy = new Policy(gains.none().local(), handOver, spans.interval());
      return open(completed(filter, policy, exactMargins(filter, policy)), Optional.empty(), false);
    }
    boolean dear = (long) filter.errors().sources() * spans.interval() > MANY_IMPULSES;
    GainSearch.Trial best =
        searched(filter, dear ? ErrorMargins.Kind.ROUGH : ErrorMargins.Kind.EXACT);
    Outcome outcome =
        tried(filter, best, dear ? exactMargins(filter, best.policy()) : best.margins());
    if (dear && best.hasPlan() && outcome.opening.isEmpty()) {
      best = searched(filter, ErrorMargins.Kind.EXACT);
      return tried(filter, best, best.margins());
    }
    return outcome;
  }

  /** Trial plans go to the mission's end where they can, even if a horizon hides it. */
  private GainSearch.Trial searched(Filter filter, ErrorMargins.Kind kind) {
    Preview preview = new Preview(form, StatedStart.outlook(filter));
    int missionEnd = form.plant().steps();
    int far =
        missionEnd <= Math.max(Spans.LONGEST_PLAN, spans.horizon())
            ? missionEnd
            : spans.horizon() + (spans.hasHorizon() ? 1 : 0);
    GainSearch.Trial best;
    try (PlanSolver solver = new PlanSolver(task, form, Optional.empty())) {
      best = new GainSearch(task, gains, spans, solver, filter, preview, far, kind).best();
      if (!best.hasPlan() && spans.hasHorizon() && far > spans.horizon()) {
        best =
            new GainSearch(task, gains, spans, solver, filter, preview, spans.horizon(), kind)
                .best();
      }
    }
    return best;
  }

  private Outcome tried(Filter filter, GainSearch.Trial best, ErrorMargins margins)
      throws ControlException {
    PlanningDesign design = completed(filter, best.policy(), margins);
    if (!best.shares().fit()) {
      return new Outcome(
          design,
          Optional.empty(),
          Optional.of(best.shares().refusal(gains.damps(best.policy().handOver()))));
    }
    return open(design, best.path(), false);
  }

  private Outcome open(PlanningDesign design, Optional<Track> guide, boolean mayRecover) {
    try (Planner planner = new Planner(task, design, Optional.empty())) {
      Optional<Planner.Opening> opening =
          planner.open(StatedStart.outlook(design.design().filter()), guide, mayRecover);
      return new Outcome(
          design,
          opening,
          opening.isPresent()
              ? Optional.empty()
              : Optional.of(PlanRefusal.of(task.settings(), planner.status())));
    }
  }

  /**
   * A Kalman filter is best on average, not in the worst case. So where it leaves no plan, these
   * are the filters without one sensor under which some margin is narrower.
   */
  private List<Filter> narrowerFilters(Filter full, Design tried) {
    List<Filter> found = new ArrayList<>();
    List<Sensor> sensors = Sensor.of(form.plant());
    for (int k = 0; k < sensors.size() && full.errors().hasEstimationError(); k++) {
      try {
        Filter fewer = new Filter(form, Set.of(k));
        if (isNarrowerSomewhere(
            exactMargins(fewer, tried.policy()).first(), tried.marginsFrom(0))) {
          found.add(fewer);
        }
      } catch (ControlException needed) {
        // The others cannot follow the plant.
        continue;
      }
    }
    return found;
  }

  private boolean isNarrowerSomewhere(MarginTable one, MarginTable other) {
    return IntStream.range(0, Math.max(one.byAge().length, other.byAge().length))
        .anyMatch(
            age ->
                form.limits().stream()
                    .anyMatch(
                        limit ->
                            one.at(age)[2 * limit.row()]
                                < other.at(age)[2 * limit.row()] - Tolerances.PLAN));
  }

  /** Doing nothing loads no input, but leaves a deviation to press on the states' limits. */
  private boolean idleSuits() {
    return gains.forgets()
        && (Math.pow(form.a().growthRate(), spans.horizon() / 2.0) < 0.5
            || form.limits().stream()
                .filter(gains::isNear)
                .allMatch(limit -> limit.kind() == Limit.Kind.INPUT));
  }

  private ErrorMargins exactMargins(Filter filter, Policy policy) {
    return new ErrorMargins(
        task,
        form,
        filter.errors(),
        policy,
        ErrorMargins.Kind.EXACT,
        spans.horizon(),
        spans.lastAge());
  }

  private PlanningDesign completed(Filter filter, Policy policy, ErrorMargins margins)
      throws ControlException {

    RoomAxes axes = RoomDirections.of(task, form, policy.local());
    RoomResponses responses = new RoomResponses(task, form, policy, axes, spans.lastAge());
    Design design =
        new Design(
            form,
            filter,
            policy,
            margins.all(),
            ErrorShapes.of(form, filter.errors(), policy),
            axes,
            List.copyOf(districts.all),
            curvatures.weights(),
            curvatures.finalWeights(),
            window,
            responses.moveTolerance(form, policy));
    boolean[] exposed = Surprise.bySubsystem(form);
    double limit = offersRoom ? task.settings().flexibilityLimit() : 0;
    double[] leastRoom =
        IntStream.range(0, exposed.length)
            .mapToDouble(i -> exposed[i] ? limit : Math.min(limit, LEAST_ROOM))
            .toArray();
    return new PlanningDesign(
        design, spans, responses, List.copyOf(districts.costsToGo), leastRoom);
  }
}
