package org.tubeworks.control.hierarchical.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Terms;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Objective;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.control.runtime.Trajectory;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/**
 * The study's cost along a plan, on the plant as it is expected to move. A held segment counts half
 * at the state of each end: a mean between them would be a state that the plant never has, and
 * could hide an oscillation.
 */
final class PlanCost {
  private final ProblemBuilder problem;
  private final Form form;
  private final Objective objective;
  private final Changes changes;

  /** The signals that the cost may depend on, and each one's place among them. */
  private final int[] signals;

  private final int[] places;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<SoftLimit> softLimits = new ArrayList<>();

  /** Gives a piece its numbers. */
  @FunctionalInterface
  interface Source {
    /** Sets the piece's step, and each signal's value without any change and its target. */
    void fill(Piece piece, PlanRequest request);
  }

  /** A run of steps in which the signals count as constant. */
  static final class Piece {
    final int[] signals;
    final int length;

    /** In units of scale. */
    final double[] values;

    /** In the user's units. */
    final double[] targets;

    int step;
    private final Terms[] rows;
    private final Source source;

    private Piece(int[] signals, int length, Terms[] rows, Source source) {
      this.signals = signals;
      this.length = length;
      this.rows = rows;
      this.source = source;
      values = new double[signals.length];
      targets = new double[signals.length];
    }
  }

  /** passed ≥ sign × (value − bound). */
  private record SoftLimit(Piece piece, int place, int sign, int passed, int row) {}

  PlanCost(
      ProblemBuilder problem,
      Form form,
      Objective objective,
      Changes changes,
      PlanRequest request) {
    this.problem = problem;
    this.form = form;
    this.objective = objective;
    this.changes = changes;
    signals = objective.signals();
    places = new int[form.signals()];
    IntStream.range(0, signals.length).forEach(k -> places[signals[k]] = k);
    Holds holds = changes.holds;
    for (int k = 0; k < holds.segments(); k++) {
      int start = holds.starts()[k];
      int end = holds.starts()[k + 1];
      int half = (end - start + 1) / 2;
      add(half, early(k, half), changes.inputs[k], along(start, start), request);
      if (start + half < end) {
        add(
            end - start - half,
            changes.states[k + 1],
            changes.inputs[k],
            along(start + half, end),
            request);
      }
    }
    if (request.guide().end() == form.plant().steps()) {
      int last = holds.segments();
      add(1, changes.states[last], changes.inputs[last], along(holds.end(), holds.end()), request);
    }
  }

  /** Adds a piece whose signals change with this state and input. */
  void add(int length, Terms[] state, Terms[] input, Source source, PlanRequest request) {
    Terms[] rows = new Terms[signals.length];
    Arrays.setAll(rows, k -> changes.row(signals[k], state, input));
    Piece piece = new Piece(signals, length, rows, source);
    pieces.add(piece);
    source.fill(piece, request);
    for (int k = 0; k < signals.length; k++) {
      if (objective.isSumOfSquares()) {
        problem.addSquareCost(weightOf(piece, k), Changes.expression(rows[k]));
      }
      if (counts(piece, k) && form.plant().signals().get(signals[k]).softPrice().greatest() > 0) {
        addSoftLimits(piece, k);
      }
    }
    for (int group = 0; !objective.isSumOfSquares() && group < objective.groups(); group++) {
      form.label(problem, group < form.plant().subsystems().size() ? group : -1, piece.step);
      objective.addWeights(
          problem,
          group,
          piece.step,
          length,
          (s, first, count) -> piece.targets[places[s]],
          s -> form.toUser(s, Changes.expression(rows[places[s]]).plus(piece.values[places[s]])));
    }
  }

  void fill(Numbers numbers, PlanRequest request) {
    for (Piece piece : pieces) {
      piece.source.fill(piece, request);
      for (int k = 0; k < signals.length; k++) {
        int s = signals[k];
        double slope =
            counts(piece, k)
                ? piece.length * objective.price(s, piece.step, piece.length) * form.scale(s)
                : 0;
        if (objective.isSumOfSquares()) {
          slope += 2 * weightOf(piece, k) * (piece.values[k] - form.toScaled(s, piece.targets[k]));
        }
        piece.rows[k].addTo(numbers.linear, slope);
      }
    }
    for (SoftLimit soft : softLimits) {
      Piece piece = soft.piece;
      int s = signals[soft.place];
      double bound =
          form.toScaled(s, objective.softBound(s, soft.sign > 0, piece.step, piece.length));
      double passed = soft.sign * (piece.values[soft.place] - bound);
      numbers.rowLower[soft.row] = passed;
      numbers.guess[soft.passed] = Math.max(0, passed);
      numbers.linear[soft.passed] =
          piece.length * objective.softPrice(s, piece.step, piece.length) * form.scale(s);
    }
  }

  /** Lists the soft limits that a solution with duals is on, and not past. */
  void addPrices(
      Problem posed, Solution solution, int firstStep, List<PlanAnswer.LimitPrice> prices) {
    for (SoftLimit soft : softLimits) {
      double price = PlanLimits.priceOf(posed, solution, soft.row);
      if (price != 0 && solution.values()[soft.passed] < Tolerances.CLOSED) {
        prices.add(
            new PlanAnswer.LimitPrice(
                signals[soft.place],
                soft.piece.step - firstStep,
                soft.piece.length,
                -soft.sign * price,
                true));
      }
    }
  }

  /** The cost of a solution for the last numbers, above that of meeting every target. */
  double valueAt(double[] values) {
    double sum = 0;
    for (Piece piece : pieces) {
      Objective.Targets targets = (s, first, count) -> piece.targets[places[s]];
      for (int group = 0; group < objective.groups(); group++) {
        sum +=
            objective.valueAt(
                    group,
                    piece.step,
                    piece.length,
                    targets,
                    s ->
                        form.toUser(s, piece.values[places[s]] + piece.rows[places[s]].dot(values)))
                - objective.weightsAt(
                    group, piece.step, piece.length, targets, s -> piece.targets[places[s]]);
      }
    }
    return sum;
  }

  /** A piece from one age on, with the guide's state at another. */
  private Source along(int age, int sampled) {
    return (piece, request) -> {
      Trajectory expected = request.expected();
      piece.step = request.firstStep() + age;
      for (int k = 0; k < signals.length; k++) {
        int s = signals[k];
        double value = 0;
        if (form.needsInput(s)) {
          for (int j = age; j < age + piece.length && j < request.steps(); j++) {
            value += form.rowChange(s, expected.states()[j], expected.inputs()[j]) / piece.length;
          }
        } else {
          value = form.rowChange(s, expected.states()[sampled], expected.inputs()[0]);
        }
        piece.values[k] =
            value + request.preview().expectedOffset(s, piece.step + piece.length / 2);
        piece.targets[k] = request.targets().mean(s, piece.step, piece.length);
      }
    };
  }

  /**
   * A state that keeps nothing of itself, such as a last input, has its new value after one step.
   */
  private Terms[] early(int segment, int steps) {
    Terms[] early = changes.states[segment].clone();
    for (int s = 0; s < early.length && steps > 1; s++) {
      if (form.a().get(s, s) == 0) {
        early[s] =
            changes.combination(
                1.0 / steps, early[s], 1 - 1.0 / steps, changes.states[segment + 1][s]);
      }
    }
    return early;
  }

  /** At the mission's last step there is no input. */
  private boolean counts(Piece piece, int place) {
    return piece.step < form.plant().steps() || !form.needsInput(signals[place]);
  }

  private double weightOf(Piece piece, int place) {
    Signal signal = form.plant().signals().get(signals[place]);
    double weight =
        piece.step < form.plant().steps()
            ? signal.weight()
            : counts(piece, place) ? signal.finalWeight() : 0;
    return piece.length * weight * form.scale(signals[place]) * form.scale(signals[place]);
  }

  private void addSoftLimits(Piece piece, int place) {
    Signal signal = form.plant().signals().get(signals[place]);
    form.label(problem, form.subsystemOf(signals[place]), piece.step);
    for (int sign = -1; sign <= 1; sign += 2) {
      if (Double.isFinite(sign < 0 ? signal.softMin().greatest() : signal.softMax().least())) {
        String name = signal.name() + (sign < 0 ? ".softMin" : ".softMax");
        int passed = problem.addVariable(name, 0, Double.POSITIVE_INFINITY);
        int row =
            changes
                .term(-sign, piece.rows[place])
                .term(1, passed)
                .endRow(name, 0, Double.POSITIVE_INFINITY);
        softLimits.add(new SoftLimit(piece, place, sign, passed, row));
      }
    }
  }
}
