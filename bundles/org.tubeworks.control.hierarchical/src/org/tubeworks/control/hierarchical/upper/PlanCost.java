package org.tubeworks.control.hierarchical.upper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Stage;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.control.support.Scaling;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/** The user's cost along a plan, against the forecasts. */
final class PlanCost {
  /** The first held intervals shape what is done now, so they are priced in several pieces. */
  private static final int NEAR_INTERVALS = 2;

  private static final int PIECES = 4;

  private final ProblemBuilder problem;
  private final Mission mission;
  private final int firstStep;
  private final List<Term> terms = new ArrayList<>();
  private Expression[] error;
  private int heldIntervals;

  private record Term(Stage stage, Expression[] signals) {}

  /** Takes the part of x - x̂(0) that lies in E. */
  PlanCost(ProblemBuilder problem, Mission mission, int firstStep, Expression[] startError) {
    this.problem = problem;
    this.mission = mission;
    this.firstStep = firstStep;
    error = startError;
  }

  /**
   * Prices the next segment. In a held interval the state is taken on the line between its ends.
   */
  void add(Segment segment, Expression[] nextState) {
    Expression[] first = segment.state();
    Expression[] last = nextState;
    Expression[] input = segment.input();
    ErrorForecast forecast = mission.errorForecast().orElse(null);
    if (forecast != null) {
      problem.label("", segment.end());
      Expression[] nextError =
          forecast.after(problem, error, segment.length(), segment.end() - firstStep);
      first = Expressions.sum(first, error);
      last = Expressions.sum(last, nextError);
      input =
          Expressions.sum(
              input, forecast.feedback(between(error, nextError, segment.length() == 1 ? 0 : 0.5)));
      error = nextError;
    }
    int pieces =
        segment.length() > 1 && heldIntervals++ < NEAR_INTERVALS
            ? Math.min(PIECES, segment.length())
            : 1;
    for (int piece = 0; piece < pieces; piece++) {
      int from = piece * segment.length() / pieces;
      int to = (piece + 1) * segment.length() / pieces;
      double middle = (from + to - 1) / (2.0 * segment.length());
      price(segment.firstStep() + from, to - from, between(first, last, middle), input);
    }
  }

  void addFinal(Expression[] state) {
    price(
        mission.plant().steps(),
        1,
        mission.errorForecast().isPresent() ? Expressions.sum(state, error) : state,
        new Expression[0]);
  }

  /** The cost of a solution, without the planner's own terms. */
  double valueAt(double[] values) {
    double sum = 0;
    for (Term term : terms) {
      sum +=
          mission.task().cost().valueAt(term.stage(), Expressions.valuesAt(term.signals(), values));
    }
    return sum;
  }

  private static Expression[] between(Expression[] first, Expression[] last, double share) {
    if (share == 0) {
      return first;
    }
    Expression[] point = new Expression[first.length];
    Arrays.setAll(point, s -> first[s].times(1 - share).plus(share, last[s]));
    return point;
  }

  private void price(int step, int length, Expression[] state, Expression[] input) {
    Plant plant = mission.task().plant();
    for (int i = 0; i < plant.subsystems().size(); i++) {
      Stage stage = Stage.forecast(plant, i, step, length);
      int stateCount = plant.subsystems().get(i).states().size();
      Expression[] scaled = new Expression[stage.signals().size()];
      for (int s = 0; s < scaled.length; s++) {
        scaled[s] =
            s < stateCount
                ? state[plant.stateOffset(i) + s]
                : input[plant.inputOffset(i) + s - stateCount];
      }
      Term term = new Term(stage, Scaling.fromScaled(stage.signals(), scaled));
      terms.add(term);
      mission.label(problem, i, step);
      mission.task().cost().addTo(problem, stage, term.signals());
    }
  }
}
