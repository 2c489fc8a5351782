package org.tubeworks.control.hierarchical.upper;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.tubeworks.control.Signal;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.control.support.LimitKind;
import org.tubeworks.math.Slab;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;

/** The paper's P0: a plan for the whole plant to the end of the mission, and the tubes' sizes. */
final class UpperProblem {
  /** Where the feedback amplifies rounding, the exact plan restarts from a drift in this range. */
  private static final double LEAST_RESTART = 1e-9;

  private static final double GREATEST_RESTART = 1e-7;

  private final ProblemBuilder problem;
  private final Mission mission;
  private final int firstStep;
  private final TubeVariables tubes;
  private final TightenedLimits limits;
  private final StartOffset start;
  private final TreeMap<Integer, Segment> segments = new TreeMap<>();
  private final PlanCost cost;

  UpperProblem(
      ProblemBuilder problem,
      Mission mission,
      int firstStep,
      double[] measured,
      Formulation formulation) {
    this.problem = problem;
    this.mission = mission;
    this.firstStep = firstStep;
    problem.clear();
    tubes = new TubeVariables(problem, mission, firstStep);
    limits = new TightenedLimits(problem, mission, tubes, formulation);
    Expression[] state = variables(LimitKind.STATE, firstStep);
    start = new StartOffset(problem, mission, tubes, firstStep, measured, state);
    cost = new PlanCost(problem, mission, firstStep, start.error());
    int end = mission.plant().steps();

    int length = 1;
    for (int step = firstStep; step < end; step += length) {
      boolean afterHeld = length > 1;
      length = formulation.holds().lengthFrom(step);
      Segment segment = new Segment(step, length, state, variables(LimitKind.INPUT, step));
      segments.put(step, segment);
      limits.require(LimitKind.STATE, step, state, afterHeld || length > 1);
      limits.require(LimitKind.INPUT, step, segment.input(), false);
      state = addDynamics(segment);
      cost.add(segment, state);
    }
    limits.require(LimitKind.STATE, end, state, length > 1);
    limits.require(LimitKind.FINAL, end, state, false);
    cost.addFinal(state);
  }

  Problem build() {
    return problem.build();
  }

  /** Whether a step lies strictly inside a held interval, where the problem has no state. */
  boolean skips(int step) {
    return step > firstStep && step < mission.plant().steps() && !segments.containsKey(step);
  }

  /** Imposes one side of a limit at a step that the problem skips. */
  void prevent(Crossing crossing) {
    Segment segment = segments.floorEntry(crossing.step()).getValue();
    TubeLimit limit = mission.limits().get(crossing.limit());
    Slab slab = limit.limit().slab();
    Expression quantity = Expression.ZERO;
    for (int s = 0; s < slab.normal().length; s++) {
      if (slab.normal()[s] != 0) {
        quantity =
            quantity.plus(
                slab.normal()[s],
                stateAfter(segment, crossing.step() - segment.firstStep(), limit.offset() + s));
      }
    }
    limits.require(
        crossing.limit(),
        crossing.step(),
        quantity,
        crossing.upperSide() ? Double.NEGATIVE_INFINITY : slab.lower(),
        crossing.upperSide() ? slab.upper() : Double.POSITIVE_INFINITY);
  }

  /** The user's cost of a solution, without the planner's own terms. */
  double plannedCost(double[] values) {
    return cost.valueAt(values);
  }

  /**
   * Turns a solution into an exact trajectory: the plant is simulated along it under the local
   * feedback, so no residual of the solver stays in the plan. Its limits are yet to be checked.
   */
  Plan read(double[] values) {
    Tubes sized = tubes.read(values);
    StartOffset.Split exactStart = start.read(values, sized);
    HeldModel model = mission.model();
    List<double[]> states = new ArrayList<>();
    List<double[]> inputs = new ArrayList<>();
    double[] state = exactStart.state();
    for (Segment segment : segments.values()) {
      double[] solved = Expressions.valuesAt(segment.state(), values);
      double[] held = Expressions.valuesAt(segment.input(), values);
      if (mission.amplifiesRounding() && restarts(segment.firstStep(), state, solved)) {
        state = solved;
      }
      for (int step = segment.firstStep(); step < segment.end(); step++) {
        double[] input =
            mission.design().geometry().withFeedback(held, Vectors.sum(state, -1, solved));
        states.add(state);
        inputs.add(input);
        state = model.next(step, state, input);
        solved = model.next(step, solved, held);
      }
    }
    states.add(state);
    return new Plan(
        firstStep,
        mission.firstHeldStep(firstStep),
        states,
        inputs,
        sized,
        exactStart.deviationCoordinates());
  }

  private boolean restarts(int step, double[] state, double[] solved) {
    double drift = Vectors.maxAbs(Vectors.sum(state, -1, solved));
    return step > firstStep
        && step % mission.task().settings().slowRatio() == 0
        && drift > LEAST_RESTART
        && drift <= GREATEST_RESTART;
  }

  private Expression[] variables(LimitKind kind, int step) {
    List<Expression> vector = new ArrayList<>();
    for (int i = 0; i < mission.plant().subsystems().size(); i++) {
      mission.label(problem, i, step);
      for (Signal signal : kind.signals(mission.plant().subsystems().get(i))) {
        vector.add(Expression.of(problem.addFreeVariable(signal.name())));
      }
    }
    return vector.toArray(Expression[]::new);
  }

  private Expression[] addDynamics(Segment segment) {
    HeldModel model = mission.model();
    int end = segment.end();
    Expression[] next = variables(LimitKind.STATE, end);
    double[] load = model.loadEffect(segment.firstStep(), segment.length());
    int row = 0;
    for (int i = 0; i < mission.plant().subsystems().size(); i++) {
      mission.label(problem, i, end);
      for (int s = 0; s < mission.plant().subsystems().get(i).states().size(); s++, row++) {
        model
            .stateMatrix(segment.length())
            .forEachInRow(row, (j, a) -> problem.term(-a, segment.state()[j]));
        model
            .inputMatrix(segment.length())
            .forEachInRow(row, (j, b) -> problem.term(-b, segment.input()[j]));
        problem.term(1, next[row]).endRow("dynamics", load[row], load[row]);
      }
    }
    return next;
  }

  private Expression stateAfter(Segment segment, int length, int row) {
    HeldModel model = mission.model();
    return Expressions.row(model.stateMatrix(length), row, segment.state())
        .plus(1, Expressions.row(model.inputMatrix(length), row, segment.input()))
        .plus(model.loadEffect(segment.firstStep(), length)[row]);
  }
}
