package org.tubeworks.control.runtime.fast;

import java.util.Arrays;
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
import org.tubeworks.math.algorithms.Cholesky;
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

  private Matrix othersRoot;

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
    Expression[] departures = addMoves(controller, room);
    Preview then = new Preview(form, now.plan.outlook());
    for (int j = 0; j < design.window(); j++) {
      form.label(problem, member.subsystem(), now.step() + j);
      if (now.step() + j < design.missionEnd()) {
        addOwnCost(j, departures, then);
      } else {
        for (int k = 0; k < member.signals().length; k++) {
          penalize(design.weights()[member.signals()[k]], change(k, j, departures));
        }
      }
    }
    double level = member.hessian().maxAbs();
    if (othersRoot == null) {
      othersRoot = Cholesky.root(member.hessian().minus(member.ownHessian()).times(1 / level));
    }
    for (Expression part : Expressions.product(othersRoot, departures)) {
      penalize(level, part);
    }
    return problem.build();
  }

  /** Adds weight × deviation², or its root where the problem must stay linear. */
  private void penalize(double weight, Expression deviation) {
    if (task.isQuadratic()) {
      problem.addSquareCost(weight, deviation);
    } else {
      problem.addAbsoluteCost("departure", Math.sqrt(weight), deviation);
    }
  }

  @Override
  public void close() {
    solver.close();
  }

  /** Adds the moves with their room and prices, and gives how far each is from the wished one. */
  private Expression[] addMoves(FastController controller, Room room) {
    Way way = controller.way;
    RoomAxes axes = design.axes();
    int own = member.subsystem();
    double[][] sizes =
        room == null ? new double[design.interval() + 1][2 * axes.count()] : room.sizes();
    Expression[] departures = new Expression[design.window() * way.inputs];
    Expression[] position = Expressions.constants(way.position);
    for (int j = 0; j < design.window(); j++) {
      int age = now.age() + j;
      form.label(problem, own, now.step() + j);
      Expression[] move = new Expression[way.inputs];
      if (age >= design.interval()) {
        Arrays.setAll(move, i -> Expression.of(problem.addFreeVariable("input")));
      } else {
        move =
            point(
                "inputDeviation", axes.inputs().get(own), sizes[age], axes.firstInput(own), age, 0);
        Expression[] next =
            point(
                "stateDeviation", axes.states().get(own), sizes[age + 1], axes.first(own), age, 1);
        Expression[] both = Expressions.join(position, move);
        for (int s = 0; s < way.states; s++) {
          // What rounding has let the way that stands miss its room by, a new one may too.
          double passed = way.passed[age][s];
          double miss =
              axes.areAxes()[own]
                  ? Math.abs(
                      passed
                          - FastController.within(
                              passed, sizes[age + 1], 2 * (axes.first(own) + s)))
                  : design.moveTolerance() / 4 / design.interval();
          problem.term(-1, next[s]);
          problem.addRow("dynamics", Expressions.row(member.ownDynamics(), s, both), -miss, miss);
        }
        position = next;
        double[] prices = now.plan.pricing().orElseThrow().inputPrices()[age];
        for (int i = 0; i < way.inputs; i++) {
          problem.addLinearCost(prices[form.plant().inputOffset(own) + i], move[i]);
        }
      }
      for (int i = 0; i < way.inputs; i++) {
        departures[j * way.inputs + i] = move[i].plus(-controller.wished[j * way.inputs + i]);
      }
    }
    return departures;
  }

  private Expression[] point(
      String name, Matrix directions, double[] sizes, int firstAxis, int age, int slot) {
    Expression[] amounts = new Expression[directions.columns()];
    for (int k = 0; k < amounts.length; k++) {
      int side = 2 * (firstAxis + k);
      int variable = problem.addVariable(name, -sizes[side], sizes[side + 1]);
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

  /** The study's own cost at a step of the window, less its tangent at the plan. */
  private void addOwnCost(int j, Expression[] departures, Preview then) {
    int step = now.step() + j;
    int own = member.subsystem();
    Plan.Pricing pricing = now.plan.pricing().orElseThrow();
    int[] signals = member.signals();

    double[] planned = new double[signals.length];
    Expression[] changes = new Expression[signals.length];
    Expression[] values = new Expression[signals.length];
    for (int k = 0; k < signals.length; k++) {
      int s = signals[k];
      double wished = member.rows().dot(k, wish.points[j]);
      changes[k] = change(k, j, departures).plus(wished);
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

  /** What the departures up to a step add to one of its signals there. */
  private Expression change(int signal, int j, Expression[] departures) {
    int inputs = departures.length / design.window();
    double[] factors = new double[departures.length];
    for (int move = 0; move < (j + 1) * inputs; move++) {
      factors[move] = member.responses().get(j - move / inputs).get(signal, move % inputs);
    }
    return Expressions.combination(factors, departures);
  }
}
