package org.tubeworks.control.hierarchical.response;

import java.util.Arrays;
import java.util.Optional;
import org.tubeworks.control.Plant;
import org.tubeworks.control.design.CostToGo;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.setup.Tuning;
import org.tubeworks.control.hierarchical.upper.Course;
import org.tubeworks.control.hierarchical.upper.Onward;
import org.tubeworks.control.hierarchical.upper.PlanCheck;
import org.tubeworks.control.hierarchical.upper.Request;
import org.tubeworks.control.hierarchical.upper.TubeTerms;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/**
 * The end of a plan that stops short of the mission's: a steady state of its own choice (Limon and
 * others, 2008), to which the hand-over gain takes what is left. With t ≥ |x̂(end) − x_s|,
 *
 * <pre>
 * x_s = A x_s + B u_s + drift,    row(x_s, u_s) ± (lasting margin + peaks t) within the limits
 * </pre>
 *
 * It costs the steady state's own cost for a long time, and the cost to go from x̂(end) to it.
 */
final class Rest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final ResponseDesign design;
  private final Form form;
  private final Request request;
  private final double[] lasting;
  private final Expression[] state;
  private final Expression[] input;

  Rest(ProblemBuilder problem, ResponseDesign design, Request request, double[] lasting) {
    this.design = design;
    this.request = request;
    this.lasting = lasting;
    form = design.setup.form();
    problem.label("rest", -1);
    Expression[] signals = new Expression[form.states() + form.inputs()];
    Arrays.setAll(signals, s -> Expression.of(problem.addFreeVariable(form.plant().nameOf(s))));
    state = Arrays.copyOf(signals, form.states());
    input = Arrays.copyOfRange(signals, form.states(), signals.length);
    double[] drift = request.preview().center().drift(request.end());
    for (int s = 0; s < state.length; s++) {
      form.a().forEachInRow(s, (j, a) -> problem.term(-a, state[j]));
      form.b().forEachInRow(s, (j, b) -> problem.term(-b, input[j]));
      problem.term(1, state[s]).endRow("steady", drift[s], drift[s]);
    }
  }

  void addLimits(ProblemBuilder problem, Expression[] end, TubeTerms terms) {
    problem.label("rest", -1);
    Expression[] distances = new Expression[state.length];
    int step = request.end();
    for (int index = 0; index < form.limits().size(); index++) {
      Limit limit = form.limits().get(index);
      if (limit.kind() == Limit.Kind.FINAL) {
        continue;
      }
      int row = limit.row();
      design
          .peaks()
          .forEachInRow(
              row,
              (s, peak) ->
                  distances[s] =
                      distances[s] == null
                          ? distance(problem, end[s].plus(-1, state[s]))
                          : distances[s]);
      Expression spread =
          Expressions.row(design.peaks(), row, distances).plus(lasting[row] - request.slack());
      Expression value =
          form.rowChange(row, state, input)
              .plus(form.rowOffset(row, request.preview().center().loads(step)));
      if (limit.lowerAt(step) > -INFINITY) {
        problem.term(-1, terms.taken(index, step, false)).term(-1, spread);
        problem.addRow(limit.name() + ".min", value, limit.lowerAt(step), INFINITY);
      }
      if (limit.upperAt(step) < INFINITY) {
        problem.term(1, terms.taken(index, step, true)).term(1, spread);
        problem.addRow(limit.name() + ".max", value, -INFINITY, limit.upperAt(step));
      }
    }
  }

  /** Takes the expected state at the plan's end. */
  void addCost(ProblemBuilder problem, Expression[] expectedEnd) {
    Setup setup = design.setup;
    Preview preview = request.preview();
    int step = request.end();
    double[] shift = expectedShift();
    Expression[] expected = Expressions.sum(state, Expressions.constants(shift));
    Expression[] expectedInput =
        Expressions.sum(input, Expressions.constants(design.handOverGain().times(shift)));
    int length =
        (int) Math.min(Plant.ENDLESS - step, (long) Tuning.REST_HORIZONS * setup.horizon());
    problem.label("rest", -1);
    for (int group = 0; group < setup.objective().groups(); group++) {
      setup
          .objective()
          .addTo(
              problem,
              group,
              step,
              length,
              (s, first, count) -> preview.outlook().forecast(s, step, 1),
              s ->
                  form.toUser(
                      s,
                      form.rowChange(s, expected, expectedInput)
                          .plus(preview.expectedOffset(s, step))));
    }
    for (int i = 0; i < form.plant().subsystems().size(); i++) {
      Expression[] left =
          Arrays.stream(form.statesOf(i))
              .mapToObj(s -> expectedEnd[s].plus(-1, expected[s]))
              .toArray(Expression[]::new);
      CostToGo toGo = setup.costToGo(i, CostToGo.LONGEST_SPAN);
      for (Expression part : Expressions.product(toGo.ownRoot(), left)) {
        setup.penalize(problem, "costToGo", toGo.level(), part);
      }
    }
  }

  Course attachedTo(Course path, double[] values) {
    return path.followedBy(
        new Onward.Steady(
            Expressions.valuesAt(state, values), Expressions.valuesAt(input, values)));
  }

  /**
   * Per side of a row, the slack that a path leaves from its end on; empty if it is not safe there.
   * A residual of the steady state counts as a lasting disturbance.
   */
  static Optional<double[]> slack(
      ResponseDesign design, Course path, Preview preview, double[] lasting) {
    Form form = design.setup.form();
    int step = path.end();
    double[] state = path.onward().state(step);
    double[] input = path.onward().input(step);
    double[] next = form.next(state, input, preview.center().drift(step));
    double wander =
        design.responses().handed.lastingGain() * Vectors.maxAbs(Vectors.sum(next, -1, state));
    double[] distances =
        Arrays.stream(Vectors.sum(path.state(step), -1, state)).map(Math::abs).toArray();
    double[] slack = Vectors.filled(2 * form.rows(), INFINITY);
    for (Limit limit : form.limits()) {
      int row = limit.row();
      double value = form.row(row, state, input, preview.center().loads(step));
      double spread = lasting[row] + design.peaks().dot(row, distances) + wander;
      for (int side = 0; side < 2 && limit.kind() != Limit.Kind.FINAL; side++) {
        double excess =
            spread + (side == 0 ? limit.lowerAt(step) - value : value - limit.upperAt(step));
        if (!PlanCheck.isWithinTolerance(limit, step, side == 1, excess)) {
          return Optional.empty();
        }
        slack[2 * row + side] = Math.max(0, Tuning.ROOM_SLACK - excess);
      }
    }
    return Optional.of(slack);
  }

  /** The last step before a load or a limit changes, after which the steady state may not serve. */
  static int reach(Setup setup, Preview preview, int end) {
    Plant plant = setup.form().plant();
    double time = end * plant.sampleTime();
    double change = preview.outlook().nextLoadChange(time);
    int last = setup.missionEnd();
    for (Limit limit : setup.form().limits()) {
      change =
          Math.min(
              change, Math.min(limit.lower().nextChange(time), limit.upper().nextChange(time)));
      last = limit.kind() == Limit.Kind.FINAL ? setup.missionEnd() - 1 : last;
    }
    return (int) Math.max(end, Math.min(last, Math.ceil(change / plant.sampleTime() - 1e-6) - 1));
  }

  /** The steady state of o⁺ = (A + B K_c) o + expected drift − central drift. */
  private double[] expectedShift() {
    Preview preview = request.preview();
    double[] push =
        Vectors.sum(
            preview.expected().drift(request.end()), -1, preview.center().drift(request.end()));
    double[] shift = push.clone();
    double small = 1e-10 * Vectors.maxAbs(push);
    for (int step = 0; step < Tuning.LONGEST_RESPONSE && Vectors.maxAbs(push) > small; step++) {
      push = design.policy.handedLoop().times(push);
      Vectors.add(shift, 1, push);
    }
    return Vectors.maxAbs(push) <= small ? shift : new double[shift.length];
  }

  private static Expression distance(ProblemBuilder problem, Expression difference) {
    int distance = problem.addVariable("distance", 0, INFINITY);
    problem.term(1, distance).term(1, difference).endRow("distance", 0, INFINITY);
    problem.term(1, distance).term(-1, difference).endRow("distance", 0, INFINITY);
    return Expression.of(distance);
  }
}
