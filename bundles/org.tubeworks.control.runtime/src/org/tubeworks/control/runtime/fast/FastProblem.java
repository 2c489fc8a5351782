package org.tubeworks.control.runtime.fast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Objective;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.District;
import org.tubeworks.control.runtime.Plan;
import org.tubeworks.control.runtime.Room;
import org.tubeworks.control.runtime.RoomAxes;
import org.tubeworks.control.support.CheckedSolver;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.control.support.Tangent;
import org.tubeworks.math.Matrix;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/**
 * A fast controller's problem for the study's solver, with any cost and any shape of room:
 *
 * <pre>
 * minimise    its own cost above the tangent at the plan + prices · Δv + the others' cost and that
 *             to go, both by how far Δv is from the wish
 * subject to  Δz⁺ = A_ii Δz + B_ii Δv,   Δz and Δv in the room
 * </pre>
 *
 * The plan is optimal, so all terms of first order cancel but for the limits that bind it.
 */
final class FastProblem implements AutoCloseable {
  /**
   * The weight on every move, against its curvature, that picks the nearest of equally good ones.
   */
  private static final double TIE_BREAK = 1e-8;

  private final Design design;
  private final Form form;
  private final District.Member member;
  private final Moment now;
  private final Surprises news;
  private final Wish wish;
  private final ControlTask task;
  private final Objective objective;
  private final CheckedSolver solver;
  private final ProblemBuilder problem = new ProblemBuilder();

  /** Per step of the room, the first variable of Δv's coordinates and of the next Δz's. */
  private final int[][] coordinates;

  FastProblem(
      Design design,
      District.Member member,
      Moment now,
      Surprises news,
      Wish wish,
      ControlTask task,
      Objective objective) {
    this.design = design;
    this.member = member;
    this.now = now;
    this.news = news;
    this.wish = wish;
    this.task = task;
    this.objective = objective;
    form = design.form();
    solver = new CheckedSolver(task);
    coordinates = new int[design.interval()][2];
  }

  boolean isSumOfSquares() {
    return task.cost().isSumOfSquares();
  }

  /** Sets the way's trial, within the room whatever the solver said; false without an answer. */
  boolean solve(FastController controller, Room room) {
    Solution solution = solver.solve(pose(controller, room));
    RoomAxes axes = design.axes();
    int i = member.subsystem();
    for (int age = now.age(); solution.isOptimal() && age < design.interval(); age++) {
      controller.way.trial[age] =
          read(
              solution,
              coordinates[age][0],
              axes.inputs().get(i),
              room.sizes()[age],
              axes.firstInput(i));
      controller.way.witnesses[age] =
          read(
              solution,
              coordinates[age][1],
              axes.states().get(i),
              room.sizes()[age + 1],
              axes.first(i));
    }
    return solution.isOptimal();
  }

  /** Takes null for no room. */
  Problem pose(FastController controller, Room room) {
    problem.clear();
    Way way = controller.way;
    Preview then = new Preview(form, now.plan.outlook());
    double[][] sizes =
        room == null ? new double[design.interval() + 1][2 * design.axes().count()] : room.sizes();
    Expression[] departures = new Expression[design.window() * way.inputs];
    Expression[] position = Expressions.constants(way.position);
    Expression[] away = Expressions.constants(new double[wish.points[0].length]);
    for (int j = 0; j < design.window(); j++) {
      form.label(problem, member.subsystem(), now.step() + j);
      Expression[] move = addMove(sizes, now.age() + j, way.inputs);
      for (int i = 0; i < way.inputs; i++) {
        departures[j * way.inputs + i] = move[i].plus(-controller.wished[j * way.inputs + i]);
        away[wish.placeOf(member) + i] = departures[j * way.inputs + i];
        penalize(TIE_BREAK * controller.curvature(), departures[j * way.inputs + i]);
      }
      addOwnCost(j, Expressions.product(member.rows(), away), then);
      position = addPosition(sizes, now.age() + j, way, Expressions.join(position, move));
      for (int s = 0; s < way.states; s++) {
        away[member.firstState() + s] =
            position[s].plus(-controller.wished[departures.length + j * way.states + s]);
      }
    }
    double level = Math.sqrt(controller.curvature());
    for (Expression part : Expressions.product(member.othersRoot(), departures)) {
      penalize(level * level, part.times(1 / level));
    }
    return problem.build();
  }

  /** Adds weight × deviation², or its root where the problem must stay linear. */
  private void penalize(double weight, Expression deviation) {
    if (task.isQuadratic()) {
      problem.addSquareCost(weight, deviation);
    } else if (weight > 0) {
      problem.addAbsoluteCost("departure", Math.sqrt(weight), deviation);
    }
  }

  @Override
  public void close() {
    solver.close();
  }

  /** Δv at a step of the interval, in its room and at its price; free beyond. */
  private Expression[] addMove(double[][] sizes, int age, int inputs) {
    if (age >= design.interval()) {
      return free("input", inputs);
    }
    int own = member.subsystem();
    Expression[] move =
        point(
            "inputDeviation",
            design.axes().inputs().get(own),
            sizes[age],
            design.axes().firstInput(own),
            age,
            0,
            null);
    double[] prices = now.plan.pricing().orElseThrow().inputPrices()[age];
    for (int i = 0; i < inputs; i++) {
      problem.addLinearCost(prices[form.plant().inputOffset(own) + i], move[i]);
    }
    return move;
  }

  /** Δz after a step of the interval, from Δz and Δv at it. */
  private Expression[] addPosition(double[][] sizes, int age, Way way, Expression[] before) {
    RoomAxes axes = design.axes();
    int own = member.subsystem();
    boolean bounded = age < design.interval();
    Expression[] next =
        bounded
            ? point(
                "stateDeviation",
                axes.states().get(own),
                sizes[age + 1],
                axes.first(own),
                age,
                1,
                axes.areAxes()[own] ? way.passed[age] : null)
            : free("state", way.states);
    for (int s = 0; s < way.states; s++) {
      problem.term(-1, next[s]);
      problem.addRow("dynamics", Expressions.row(member.ownDynamics(), s, before), 0, 0);
    }
    return next;
  }

  private Expression[] free(String name, int count) {
    Expression[] variables = new Expression[count];
    Arrays.setAll(variables, k -> Expression.of(problem.addFreeVariable(name)));
    return variables;
  }

  private Expression[] point(
      String name,
      Matrix directions,
      double[] sizes,
      int firstAxis,
      int age,
      int slot,
      double[] passed) {
    Expression[] amounts = new Expression[directions.columns()];
    for (int k = 0; k < amounts.length; k++) {
      int side = 2 * (firstAxis + k);
      // What rounding has let the way that stands miss its room by, a new one may too.
      double stands = passed == null ? 0 : passed[k];
      int variable =
          problem.addVariable(
              name, Math.min(stands, -sizes[side]), Math.max(stands, sizes[side + 1]));
      coordinates[age][slot] = variable - k;
      amounts[k] = Expression.of(variable);
    }
    return Expressions.product(directions, amounts);
  }

  private static double[] read(
      Solution solution, int firstVariable, Matrix directions, double[] sizes, int firstAxis) {
    double[] amounts = new double[directions.columns()];
    Arrays.setAll(
        amounts,
        k ->
            FastController.within(
                solution.values()[firstVariable + k], sizes, 2 * (firstAxis + k)));
    return directions.times(amounts);
  }

  /**
   * The study's own cost at a step of the window, less its tangent at the plan.
   *
   * @param departures how far each of its signals is from the wish
   */
  private void addOwnCost(int j, Expression[] departures, Preview then) {
    int step = now.step() + j;
    if (step >= design.missionEnd()) {
      IntStream.range(0, departures.length)
          .forEach(k -> penalize(design.weights()[member.signals()[k]], departures[k]));
      return;
    }
    int own = member.subsystem();
    Plan.Pricing pricing = now.plan.pricing().orElseThrow();
    int[] signals = member.signals();

    double[] planned = new double[signals.length];
    Expression[] changes = new Expression[signals.length];
    Expression[] values = new Expression[signals.length];
    for (int k = 0; k < signals.length; k++) {
      int s = signals[k];
      double wished = member.rows().dot(k, wish.points[j]);
      changes[k] = departures[k].plus(wished);
      planned[k] =
          form.rowChange(s, pricing.expected().state(step), pricing.expected().input(step))
              + then.expectedOffset(s, step);
      values[k] = form.toUser(s, changes[k].plus(planned[k] + news.offsetChange(s, j)));
      if (task.isQuadratic()) {
        // At the wish, the others' cost rises by as much as its own falls.
        double error = wished - (news.hasGap[s] ? news.gaps[s][j] : 0);
        problem.addLinearCost(-2 * design.weights()[s] * error, changes[k]);
      }
    }
    objective.addTo(
        problem,
        own,
        step,
        1,
        (s, first, length) -> now.outlook.reference(s, step),
        s -> values[Arrays.binarySearch(signals, s)]);
    double[][] targets = pricing.targets();
    Objective.Targets priced =
        (s, first, length) ->
            targets[s] == null ? now.outlook.reference(s, step) : targets[s][now.age() + j];
    double[] slopes =
        Tangent.at(
            planned,
            point ->
                objective.valueAt(
                    own,
                    step,
                    1,
                    priced,
                    s -> form.toUser(s, point[Arrays.binarySearch(signals, s)])));
    for (int k = 0; k < signals.length; k++) {
      problem.addLinearCost(-slopes[k], changes[k]);
    }
  }
}
