package org.tubeworks.control.invariant.upper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Objective;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.invariant.offline.InvariantSetup;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/** The user's cost along a plan, against the forecasts, on the plant as it is expected to move. */
final class UpperCost {
  private final ProblemBuilder problem;
  private final InvariantSetup setup;
  private final Form form;
  private final UpperRequest request;
  private final InvariantTubes tubes;
  private final NominalPath guide;
  private final List<Term> priced = new ArrayList<>();
  private Optional<Expression[]> error;

  private record Term(int step, int length, IntFunction<Expression> signals) {}

  /** Takes the error at the start, if the cost is to predict its course. */
  UpperCost(
      ProblemBuilder problem,
      InvariantTubes tubes,
      UpperRequest request,
      NominalPath guide,
      Optional<Expression[]> startError) {
    this.problem = problem;
    this.tubes = tubes;
    this.request = request;
    this.guide = guide;
    setup = tubes.setup;
    form = setup.form();
    error = startError;
  }

  /**
   * TubePrices the next segment. A held one counts half at the state of each end. A mean between
   * them would be a state that the plant never has, and could hide an oscillation.
   */
  void add(HeldSegment segment, Expression[] nextState) {
    Expression[] first = segment.state();
    Expression[] last = nextState;
    Expression[] input = segment.input();
    int length = segment.length();
    if (error.isPresent()) {
      problem.label("", segment.end());
      Expression[] now = error.get();
      Expression[] next =
          tubes
              .errorForecast
              .orElseThrow()
              .after(problem, now, length, segment.end() - request.firstStep());
      first = Expressions.sum(first, now);
      last = Expressions.sum(last, next);
      Expression[] mean = new Expression[now.length];
      Arrays.setAll(mean, s -> length == 1 ? now[s] : now[s].times(0.5).plus(0.5, next[s]));
      input = Expressions.sum(input, Expressions.product(tubes.localGain(), mean));
      error = Optional.of(next);
    }
    int step = segment.firstStep();
    int half = (length + 1) / 2;
    price(step, half, early(first, last, half), meanInput(segment, input, step, step + half));
    if (length > 1) {
      price(
          step + half, length - half, last, meanInput(segment, input, step + half, segment.end()));
    }
  }

  void addFinal(Expression[] state) {
    int end = setup.missionEnd();
    Expression[] last = error.map(left -> Expressions.sum(state, left)).orElse(state);
    price(end, 1, last, new Expression[0]);
  }

  /** The cost of a solution above that of meeting every target, without the tube's own terms. */
  double valueAt(double[] values) {
    Objective objective = setup.objective();
    Objective.Targets targets = request.preview().forecasts();
    double sum = 0;
    for (Term term : priced) {
      for (int group = 0; group < objective.groups(); group++) {
        sum +=
            objective.valueAt(
                    group,
                    term.step,
                    term.length,
                    targets,
                    s -> term.signals.apply(s).valueAt(values))
                - objective.valueAt(
                    group,
                    term.step,
                    term.length,
                    targets,
                    s -> targets.mean(s, term.step, term.length));
      }
    }
    return sum;
  }

  /**
   * A state that keeps nothing of itself, such as a last input, has its new value after one step.
   */
  private Expression[] early(Expression[] first, Expression[] last, int steps) {
    Expression[] early = first.clone();
    for (int s = 0; s < early.length && steps > 1; s++) {
      if (form.a().get(s, s) == 0) {
        early[s] = first[s].times(1.0 / steps).plus(1 - 1.0 / steps, last[s]);
      }
    }
    return early;
  }

  /** The held input plus the mean change of the guide's over some steps of a segment. */
  private Expression[] meanInput(HeldSegment segment, Expression[] input, int from, int to) {
    if (segment.length() == 1) {
      return input;
    }
    double[] shift = new double[input.length];
    for (int step = from; step < to; step++) {
      Vectors.add(shift, 1.0 / (to - from), guide.input(step));
    }
    Vectors.add(shift, -1, guide.input(segment.firstStep()));
    return Expressions.sum(input, Expressions.constants(shift));
  }

  private void price(int step, int length, Expression[] state, Expression[] input) {
    Preview preview = request.preview();
    Term term =
        new Term(
            step,
            length,
            s ->
                form.toUser(
                    s,
                    form.rowChange(s, state, input)
                        .plus(preview.expectedOffset(s, step + length / 2))));
    priced.add(term);
    for (int group = 0; group < setup.objective().groups(); group++) {
      form.label(problem, group < form.plant().subsystems().size() ? group : -1, step);
      setup.objective().addTo(problem, group, step, length, preview.forecasts(), term.signals);
    }
  }
}
