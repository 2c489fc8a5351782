package org.tubeworks.control.hierarchical.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tubeworks.control.design.Margins;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.setup.Tuning;
import org.tubeworks.control.hierarchical.upper.Course;
import org.tubeworks.control.hierarchical.upper.Plan;
import org.tubeworks.control.hierarchical.upper.PlanCheck;
import org.tubeworks.control.hierarchical.upper.Request;
import org.tubeworks.control.hierarchical.upper.TubeTerms;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/** The response tube's part of one problem: exact margins, the room that it buys, and the rest. */
final class ResponseTerms implements TubeTerms {
  private final ProblemBuilder problem;
  private final ResponseDesign design;
  private final Setup setup;
  private final Request request;
  private final double[] start;
  private final Margins margins;
  private final Margins levels;
  private final double[] lasting;
  private final Optional<Course> offsets;
  private final Optional<Purchase> purchase;
  private Optional<Rest> rest = Optional.empty();
  private final News.Demand demand;
  private final List<Integer> joiningRows = new ArrayList<>();

  ResponseTerms(ProblemBuilder problem, ResponseDesign design, Request request) {
    this.problem = problem;
    this.design = design;
    this.request = request;
    setup = design.setup;
    Preview preview = request.preview();
    Optional<Plan> running = request.running();
    // A plan that is made ahead starts on the running one, whose whole tube it inherits.
    start = running.map(plan -> plan.path().state(request.firstStep())).orElse(preview.state());
    margins = running.map(plan -> plan.tube().margins()).orElseGet(this::firstMargins);
    lasting = design.lastingMargins(preview.step());
    offsets = design.policy.offsets(setup.form(), preview, setup.slowRatio(), request.end());
    boolean open = design.offersRoom() && request.aim() != Request.Aim.RECOVERY;
    demand = open ? design.demand() : null;
    purchase =
        request
            .guide()
            .filter(plan -> open)
            .map(
                plan ->
                    new Purchase(
                        problem,
                        design,
                        request.firstStep(),
                        demand,
                        () -> slack(plan.path(), heldBack(), runningBeyond(plan))));
    levels =
        request
            .guide()
            .map(plan -> Levelling.of(setup, request, plan.path(), margins))
            .orElse(Margins.NONE);
  }

  @Override
  public Expression[] start() {
    return Expressions.constants(start);
  }

  @Override
  public Margins margins() {
    return margins;
  }

  @Override
  public Expression taken(int limit, int step, boolean upperSide) {
    int row = setup.form().limits().get(limit).row();
    Expression bought =
        purchase.isEmpty()
            ? Expression.ZERO
            : purchase.get().taken(row, step - request.firstStep(), upperSide);
    double level = levels.at(row, step, upperSide);
    if (level == 0) {
      return bought;
    }
    // Room fits in what levelling leaves free, and the running plan has slack for either alone.
    return bought.isConstant()
        ? Expression.constant(Math.max(level, bought.valueAt(new double[0])))
        : bought.plus(level);
  }

  @Override
  public Optional<Course> offsets() {
    return offsets;
  }

  @Override
  public void end(Expression[] state) {
    if (request.aim() == Request.Aim.HORIZON) {
      return;
    }
    if (request.aim() == Request.Aim.JOINING) {
      join(state);
      return;
    }
    Rest steady = new Rest(problem, design, request, lasting);
    steady.addCost(
        problem,
        offsets
            .map(path -> Expressions.sum(state, Expressions.constants(path.state(request.end()))))
            .orElse(state));
    if (request.aim() == Request.Aim.LASTING && design.canLast(lasting)) {
      steady.addLimits(problem, state, this);
    }
    rest = Optional.of(steady);
  }

  @Override
  public List<Integer> joiningRows() {
    return joiningRows;
  }

  private void join(Expression[] state) {
    FarPlan far = design.near().far();
    int step = request.end();
    double[] gate = far.gate(step);
    for (int s = 0; s < state.length; s++) {
      if (!state[s].isConstant()) {
        setup.form().label(problem, setup.form().subsystemOf(s), step);
        double middle = far.state(step)[s];
        joiningRows.add(
            problem.addRow("join", state[s], middle - gate[2 * s], middle + gate[2 * s + 1]));
      }
    }
  }

  private Margins firstMargins() {
    int now = request.preview().step();
    return request.aim() == Request.Aim.FAR
        ? FarPlan.marginsToKeep(design, now, design.near().firstJoin(now))
        : design.freshMargins(now);
  }

  @Override
  public Reading read(double[] values) {
    return new Reading(
        start,
        margins,
        (path, optimum) ->
            plan(
                rest.map(steady -> steady.attachedTo(path, values)).orElse(path), optimum, values));
  }

  /** Checks what comes after a path's last step. */
  private Optional<Plan> plan(Course path, Plan.Optimum optimum, double[] values) {
    if (request.aim() == Request.Aim.JOINING) {
      FarPlan far = design.near().far();
      Course joined = path.followedBy(far);
      return far.takesOver(joined)
          ? plan(joined, setup.missionEnd(), beyond(joined), optimum, values)
          : Optional.empty();
    }
    if (rest.isPresent() && request.aim() == Request.Aim.LASTING && design.canLast(lasting)) {
      Optional<double[][]> beyond = beyond(path);
      return beyond.isPresent()
          ? plan(path, Rest.reach(setup, request.preview(), path.end()), beyond, optimum, values)
          : Optional.empty();
    }
    int reach = request.aim() == Request.Aim.RECOVERY ? Plan.UNSAFE : path.end();
    return plan(path, reach, Optional.empty(), optimum, values);
  }

  private Optional<Plan> plan(
      Course path, int reach, Optional<double[][]> beyond, Plan.Optimum optimum, double[] values) {
    Preview preview = request.preview();
    Supplier<Optional<Room>> room =
        () ->
            demand == null
                ? Optional.empty()
                : Optional.of(size(slack(path, margins, beyond), values));
    return Optional.of(
        new Plan(
            path,
            new ResponseTube(design, path, preview, margins, room),
            preview,
            reach,
            Optional.of(optimum)));
  }

  private Room size(double[][] slack, double[] values) {
    RoomSizer sizer = new RoomSizer(design.responses(), slack);
    sizer.growTo(purchase.map(bought -> bought.bought(values)).orElse(demand.needs()));
    sizer.growTo(design.freeRoom(demand));
    return sizer.room();
  }

  /**
   * The margins that the running plan was made under. Where it met them, the new one will advance.
   */
  private Margins heldBack() {
    int end = request.end();
    return (row, step, upperSide) ->
        Math.max(
            margins.at(row, step, upperSide),
            margins.at(row, (int) Math.min(end, (long) step + setup.slowRatio()), upperSide));
  }

  private Optional<double[][]> runningBeyond(Plan running) {
    Course path = running.path();
    boolean goesOn = path.onward() instanceof FarPlan || design.canLast(lasting);
    return path.end() < setup.missionEnd() && goesOn ? beyond(path) : Optional.empty();
  }

  /** Per cell and side of a row, the slack from a path's last step on; empty if it is unsafe. */
  private Optional<double[][]> beyond(Course path) {
    int first = request.firstStep();
    if (path.onward() instanceof FarPlan far) {
      return Optional.of(far.roomSlack(first, path.end()));
    }
    int lastCell = design.responses().handed.cellOf(Math.max(0, path.end() - first));
    return Rest.slack(design, path, request.preview(), lasting)
        .map(
            steady -> {
              double[][] slack = unlimited();
              Arrays.fill(slack, lastCell, slack.length, steady);
              return slack;
            });
  }

  private double[][] unlimited() {
    double[][] slack = new double[design.responses().handed.cells()][];
    Arrays.fill(slack, Vectors.filled(2 * setup.form().rows(), Double.POSITIVE_INFINITY));
    return slack;
  }

  /** Per cell and side of a row, the least slack that a path leaves beside its margins. */
  private double[][] slack(Course path, Margins kept, Optional<double[][]> beyond) {
    RoomResponses responses = design.responses();
    Form form = setup.form();
    int first = request.firstStep();
    double[][] slack = beyond.orElseGet(this::unlimited).clone();
    for (int cell = 0; cell < slack.length; cell++) {
      slack[cell] = slack[cell].clone();
      for (int side = 0; side < slack[cell].length; side++) {
        slack[cell][side] = slack[cell][side] > 0 ? slack[cell][side] : 0;
      }
    }
    PlanCheck.visit(
        form,
        path.between(
            path.firstStep(),
            (int) Math.min(path.end(), (long) first + responses.handed.lifetime())),
        request.preview(),
        kept,
        (limit, step, upperSide, excess) -> {
          if (step >= first) {
            double[] cell = slack[responses.handed.cellOf(step - first)];
            int side = 2 * form.limits().get(limit).row() + (upperSide ? 1 : 0);
            double left = Tuning.ROOM_SLACK - excess;
            if (!(left >= cell[side])) {
              cell[side] = left > 0 ? left : 0;
            }
          }
        });
    return slack;
  }
}
