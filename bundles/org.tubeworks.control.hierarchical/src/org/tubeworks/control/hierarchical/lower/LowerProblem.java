package org.tubeworks.control.hierarchical.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Stage;
import org.tubeworks.control.hierarchical.design.Sensitivity;
import org.tubeworks.control.hierarchical.upper.Mission;
import org.tubeworks.control.hierarchical.upper.Plan;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.control.support.Scaling;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/**
 * The paper's Pi, in deviations from the plan: z - x̂ ∈ ΔZ and v - û ∈ ΔV follow the subsystem's
 * own dynamics, and x - z(0) ∈ E. The cost is on the predicted plant, z + A_K^j e and v + K A_K^j e
 * with e = x - z(0), so moving z(0) gains nothing.
 */
final class LowerProblem {
  private final LocalTube tube;
  private final Sensitivity sensitivity;
  private final double[] offset;
  private final PointVariables error;
  private final List<PointVariables> states = new ArrayList<>();
  private final List<PointVariables> inputs = new ArrayList<>();

  /**
   * A checked answer.
   *
   * @param start the coordinates of z(0) in ΔZ
   * @param moves at least the first
   */
  record Answer(double[] start, List<LocalTube.Move> moves) {}

  /** Takes x - x̂ for the subsystem at the first step. */
  LowerProblem(
      ProblemBuilder problem,
      Mission mission,
      Plan plan,
      LocalTube tube,
      Window window,
      double[] offset) {
    this.tube = tube;
    this.offset = offset;
    sensitivity = mission.design().sensitivity();
    double negligible = sensitivity.singleTolerance() / 8;
    problem.clear();
    mission.label(problem, window.subsystem(), window.firstStep());
    error = new PointVariables(problem, "error", tube.error, negligible);
    states.add(new PointVariables(problem, "stateDeviation", tube.stateDeviation, negligible));
    Expression[] predictedError = addStart(problem, mission.prices().shiftPenalty());
    Matrix loop = tube.part.a().plus(tube.part.b().times(tube.gain));
    Matrix decay = Matrix.identity(offset.length);
    for (int step = window.firstStep(); step <= window.lastStep(); step++) {
      mission.label(problem, window.subsystem(), step);
      Expression[] state = states.get(states.size() - 1).point();
      // At the first step z + e is the measured state; summing it would leave rounding in the rows.
      Expression[] deviation =
          step == window.firstStep()
              ? Expressions.constants(offset)
              : Expressions.sum(state, Expressions.product(decay, predictedError));
      if (step < window.lastStep()) {
        inputs.add(new PointVariables(problem, "inputDeviation", tube.inputDeviation, negligible));
        Expression[] input = inputs.get(inputs.size() - 1).point();
        deviation =
            Expressions.join(
                deviation,
                Expressions.sum(
                    input, Expressions.product(tube.gain.times(decay), predictedError)));
        mission.label(problem, window.subsystem(), step + 1);
        states.add(new PointVariables(problem, "stateDeviation", tube.stateDeviation, negligible));
        addDynamics(problem, state, input, states.get(states.size() - 1).point());
        mission.label(problem, window.subsystem(), step);
      }
      addCost(
          problem,
          mission.task(),
          plan,
          Stage.actual(mission.task().plant(), window.subsystem(), step),
          deviation);
      decay = loop.times(decay);
    }
  }

  /** The answer, if it keeps the subsystem in its tube; moves after a doubtful one are dropped. */
  Optional<Answer> read(double[] values) {
    double[] start = states.get(0).read(values);
    double[] miss =
        Vectors.sum(
            Vectors.sum(offset, -1, tube.stateDeviation.point(start)),
            -1,
            tube.error.point(error.read(values)));
    double tolerance = sensitivity.singleTolerance() - Vectors.maxAbs(miss);
    List<LocalTube.Move> moves = new ArrayList<>();
    double[] from = start;
    for (int j = 0; j < inputs.size(); j++) {
      LocalTube.Move move =
          new LocalTube.Move(inputs.get(j).read(values), states.get(j + 1).read(values));
      if (!(tube.residual(from, move) <= tolerance)) {
        break;
      }
      moves.add(move);
      from = move.next();
      tolerance = sensitivity.lastingTolerance();
    }
    return moves.isEmpty() ? Optional.empty() : Optional.of(new Answer(start, moves));
  }

  /**
   * Adds x - z(0) ∈ E and returns e. The condition is elastic under an exact penalty: a state on
   * the very edge of the tube would otherwise make the problem infeasible by rounding.
   */
  private Expression[] addStart(ProblemBuilder problem, double penalty) {
    Expression[] actualError = new Expression[offset.length];
    for (int s = 0; s < offset.length; s++) {
      actualError[s] = states.get(0).point()[s].times(-1).plus(offset[s]);
      problem.addAbsoluteCost("start", penalty, actualError[s].plus(-1, error.point()[s]));
    }
    return actualError;
  }

  private void addDynamics(
      ProblemBuilder problem, Expression[] state, Expression[] input, Expression[] next) {
    for (int row = 0; row < next.length; row++) {
      for (int j = 0; j < state.length; j++) {
        problem.term(tube.part.a().get(row, j), state[j]);
      }
      for (int j = 0; j < input.length; j++) {
        problem.term(tube.part.b().get(row, j), input[j]);
      }
      problem.term(-1, next[row]).endRow("dynamics", 0, 0);
    }
  }

  /** Signals beyond the given deviations, the inputs of the last step, stay on the plan. */
  private void addCost(
      ProblemBuilder problem, ControlTask task, Plan plan, Stage stage, Expression[] deviation) {
    Plant plant = task.plant();
    Expression[] signals = new Expression[stage.signals().size()];
    for (int s = 0; s < signals.length; s++) {
      double planned =
          s < offset.length
              ? plan.state(stage.firstStep())[plant.stateOffset(stage.subsystem()) + s]
              : plan.input(stage.firstStep())[
                  plant.inputOffset(stage.subsystem()) + s - offset.length];
      signals[s] = s < deviation.length ? deviation[s].plus(planned) : Expression.constant(planned);
    }
    task.cost().addTo(problem, stage, Scaling.fromScaled(stage.signals(), signals));
  }
}
