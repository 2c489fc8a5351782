package org.tubeworks.control.hierarchical.response;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Settings;
import org.tubeworks.control.design.Margins;
import org.tubeworks.control.estimation.ErrorModel;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.setup.Tuning;
import org.tubeworks.control.hierarchical.upper.Course;
import org.tubeworks.control.hierarchical.upper.LimitPrice;
import org.tubeworks.control.hierarchical.upper.Plan;
import org.tubeworks.control.hierarchical.upper.PlanCheck;
import org.tubeworks.control.hierarchical.upper.Planner;
import org.tubeworks.control.hierarchical.upper.Request;
import org.tubeworks.control.hierarchical.upper.TubeDesign;
import org.tubeworks.control.hierarchical.upper.TubeTerms;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.solver.ProblemBuilder;

/** Response tubes under one choice of gains. What only room needs is worked out on first use. */
public final class ResponseDesign implements TubeDesign {
  final Setup setup;
  final Policy policy;
  final RoomAxes axes;
  private final ErrorModel errors;
  private final ErrorMargins margins;
  private final News news;
  private final NearPlanner near;
  private RoomResponses responses;
  private SparseMatrix peaks;
  private ErrorShapes shapes;
  private double moveTolerance;
  private volatile List<LimitPrice> lastBinding = List.of();

  private ResponseDesign(Setup setup, ErrorModel errors, Policy policy, ErrorMargins margins)
      throws ControlException {
    this.setup = setup;
    this.errors = errors;
    this.policy = policy;
    this.margins = margins;
    axes = new RoomAxes(setup, policy.local());
    news = new News(axes);
    // The margins of an estimate change from plan to plan, so no far plan could be checked once.
    // A surprise leaves it far behind, and the haste to join it would take the room for the next.
    boolean joins =
        setup.horizon() == setup.missionEnd()
            && !errors.hasEstimationError()
            && IntStream.range(0, axes.subsystems()).noneMatch(setup::awaitsSurprises);
    near = joins ? new NearPlanner(this) : null;
  }

  static ResponseDesign of(Setup setup, ErrorModel errors, Policy policy) throws ControlException {
    return of(setup, errors, policy, ErrorMargins.Kind.EXACT);
  }

  static ResponseDesign of(Setup setup, ErrorModel errors, Policy policy, ErrorMargins.Kind kind)
      throws ControlException {
    return new ResponseDesign(setup, errors, policy, new ErrorMargins(setup, errors, policy, kind));
  }

  /**
   * For estimates only: it takes a new plan at every slow step for granted, and guarantees nothing.
   */
  static ResponseDesign everRenewed(Setup setup, ErrorModel errors, Policy policy)
      throws ControlException {
    Form form = setup.form();
    Policy unhanded =
        Policy.of(form, policy.local(), SparseMatrix.zeros(form.inputs(), form.states()));
    return new ResponseDesign(
        setup,
        errors,
        policy,
        new ErrorMargins(setup, errors, unhanded, ErrorMargins.Kind.FIRST_ONLY));
  }

  @Override
  public SparseMatrix localGain() {
    return policy.local();
  }

  @Override
  public SparseMatrix handOverGain() {
    return policy.handOver();
  }

  @Override
  public TubeTerms pose(ProblemBuilder problem, Request request) {
    return new ResponseTerms(problem, this, request);
  }

  /** Hands the deviation over. A plan that was made ahead for this step keeps its room. */
  @Override
  public Plan carryOn(Plan plan, Preview preview) {
    int step = preview.step();
    boolean ahead = plan.firstStep() == step;
    Course path = carried(plan.path(), preview);
    boolean inherits =
        errors.hasEstimationError()
            && plan.isSafe()
            && preview.outlook().isWithinBounds()
            && (step - plan.firstStep()) % setup.slowRatio() == 0;
    Margins kept = ahead ? plan.tube().errorMargins() : plan.tube().margins();
    Margins now =
        inherits
            ? InheritedMargins.of(setup.form(), freshMargins(step), kept, plan.path(), path)
            : freshMargins(step);
    Optional<Room> room =
        ahead && plan.tube() instanceof ResponseTube tube ? tube.sized() : Optional.empty();
    return new Plan(
        path,
        new ResponseTube(this, path, preview, now, () -> room),
        ahead ? plan.preview() : preview,
        plan.reach(),
        plan.optimum().filter(optimum -> ahead));
  }

  /** A near plan stays as long as it was, if the far plan can still take over from there. */
  private Course carried(Course path, Preview preview) {
    int step = preview.step();
    int end = setup.planEnd(step);
    long nearEnd = (long) step + path.end() - path.firstStep();
    if (path.onward() instanceof FarPlan far && far.serves(preview) && nearEnd < end) {
      Course carried = followed(path, preview, preview.state(), (int) nearEnd);
      if (far.takesOverCarried(carried)) {
        return carried;
      }
    }
    return followed(path, preview, preview.state(), end);
  }

  private Course followed(Course path, Preview preview, double[] start, int end) {
    return path.followed(
        setup.form(), policy.handOver(), preview.center(), preview.step(), start, end);
  }

  @Override
  public void prepare(Planner planner, Preview preview) {
    if (near != null) {
      near.prepare(planner, preview);
    }
  }

  @Override
  public Optional<Plan> planNear(Planner planner, Request request) {
    return near == null ? Optional.empty() : near.plan(planner, request);
  }

  @Override
  public Plan speltOut(Plan plan, Preview preview) {
    Course path = plan.path();
    if (!(path.onward() instanceof FarPlan) || path.end() == setup.missionEnd()) {
      return plan;
    }
    Course whole = followed(path, preview, path.state(preview.step()), setup.missionEnd());
    return new Plan(whole, plan.tube(), plan.preview(), plan.reach(), plan.optimum());
  }

  NearPlanner near() {
    return near;
  }

  @Override
  public boolean isStillSafe(Plan carried, Preview preview) {
    Course path = carried.path();
    int last = Math.min(path.end(), carried.reach());
    // The plan, its room and the fast controllers may each have used their tolerance.
    Margins margins = carried.tube().margins();
    Margins allowing =
        (row, step, upperSide) ->
            margins.at(row, step, upperSide) - Tuning.MOVE_TOLERANCE - Tuning.ROOM_SLACK;
    return last > path.firstStep()
        && PlanCheck.passes(setup.form(), path.between(path.firstStep(), last), preview, allowing);
  }

  @Override
  public boolean restartsAtTheState() {
    return true;
  }

  @Override
  public void note(int subsystem, double[] wished, double gain) {
    news.note(subsystem, wished, gain);
  }

  @Override
  public void adopt(Plan plan) {
    // Sizing the room here keeps that work on the planner's thread.
    plan.tube().margins();
    news.age();
    lastBinding = plan.optimum().orElseThrow().binding();
  }

  /** What the unknowns can add to the rows of a plan that starts at a step. */
  public Margins freshMargins(int step) {
    if (!errors.isUncertain()) {
      return Margins.NONE;
    }
    ErrorMargins.Table table = margins.from(step);
    return (row, at, upperSide) -> table.at(row, at - step);
  }

  /** Per row, the most that they can add at any age. */
  double[] widestMargins(int step) {
    return margins.widestFrom(step);
  }

  double[] lastingMargins(int step) {
    return margins.from(step).lasting();
  }

  /** Whether the margins and the room's effects are known for ever. */
  boolean canLast(double[] lasting) {
    return responses().handed.isSettled()
        && setup.form().limits().stream().allMatch(limit -> Double.isFinite(lasting[limit.row()]));
  }

  double noiseCost() {
    return margins.noiseCost();
  }

  boolean offersRoom() {
    return setup.task().settings().flexibilityLimit() > 0 && axes.count() > 0;
  }

  /** The limits that bound the last plan. */
  List<LimitPrice> lastBinding() {
    return lastBinding;
  }

  News.Demand demand() {
    Settings settings = setup.task().settings();
    return news.demand(settings.flexibilityLimit(), settings.flexibilityWeight());
  }

  /** Per direction, how much of the slack that a plan leaves anyway is worth handing out. */
  double[] freeRoom(News.Demand demand) {
    double limit = setup.task().settings().flexibilityLimit();
    double[] targets = new double[axes.count()];
    for (int i = 0; i < axes.subsystems(); i++) {
      double least = setup.awaitsSurprises(i) ? limit : Tuning.LEAST_ROOM;
      for (int axis = axes.first(i); axis < axes.first(i + 1); axis++) {
        targets[axis] =
            Math.min(limit, Math.max(least, Tuning.ROOM_RESERVE * demand.needs()[axis]));
      }
    }
    return targets;
  }

  synchronized RoomResponses responses() {
    responses = responses == null ? new RoomResponses(setup, policy, errors, axes) : responses;
    return responses;
  }

  synchronized SparseMatrix peaks() {
    peaks = peaks == null ? responses().handed.peaks() : peaks;
    return peaks;
  }

  synchronized ErrorShapes errorShapes() {
    shapes =
        shapes == null
            ? new ErrorShapes(
                setup.form(), errors, policy, Math.min(setup.slowRatio(), setup.missionEnd()))
            : shapes;
    return shapes;
  }

  /** A residual of a fast controller acts as a disturbance, at each step of the interval. */
  synchronized double moveTolerance() {
    if (moveTolerance == 0) {
      Form form = setup.form();
      SparseMatrix loop = form.a().plus(1, form.b().times(policy.local(), 0));
      SparseMatrix power = SparseMatrix.identity(form.states());
      SparseMatrix rows = form.c().plus(1, form.d().times(policy.local(), 0));
      double[] onRows = new double[form.rows()];
      for (int step = 0; step < responses().interval; step++) {
        Vectors.add(onRows, 1, rows.times(power, 1e-6).absoluteRowSums());
        power = loop.times(power, 1e-6);
      }
      double handed = Vectors.maxAbs(peaks().times(Arrays.copyOf(onRows, form.states())));
      double[] passedOn = new double[form.states()];
      for (int s = 0; s < passedOn.length; s++) {
        int state = s;
        form.a()
            .forEachInRow(
                s,
                (j, a) ->
                    passedOn[state] +=
                        form.subsystemOf(j) == form.subsystemOf(state) ? 0 : Math.abs(a));
      }
      double gain =
          Math.max(1, Vectors.maxAbs(passedOn)) * Math.max(Vectors.maxAbs(onRows), handed);
      moveTolerance = Tuning.MOVE_TOLERANCE / Math.max(1, gain);
    }
    return moveTolerance;
  }
}
