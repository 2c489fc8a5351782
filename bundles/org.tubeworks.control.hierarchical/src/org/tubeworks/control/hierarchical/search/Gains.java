package org.tubeworks.control.hierarchical.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.design.Neighbourhood;
import org.tubeworks.control.design.Regulator;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;

/**
 * Candidates for K and K_c: regulators that weigh the rows which are limited or priced, and almost
 * nothing else. Each subsystem takes its rows from the regulator of its own neighbourhood, which
 * keeps the gains of a large plant sparse.
 */
final class Gains {
  /** The weight of the priced rows beside that of the limited ones. */
  private static final double COST_SHARE = 0.01;

  /** A limit that is further than this many times what its signal moves is never near. */
  private static final double NEAR = 4;

  /**
   * The regulator of the whole plant takes the cube of its states; beyond these it is the last
   * resort.
   */
  private static final int WHOLE_STATES = 128;

  final Form form;
  private final ControlTask task;
  private final double[] costWeights;
  private final List<Neighbourhood> neighbourhoods;
  private final Map<Double, Pair> byEffort = new HashMap<>();
  private final Pair none;
  private final boolean forgets;

  /**
   * The gains from one set of weights.
   *
   * @param local the diagonal blocks, or the study's own
   * @param wide all of it
   */
  record Pair(SparseMatrix local, SparseMatrix wide) {}

  /** Takes the cost's own weights, per row. */
  Gains(ControlTask task, Form form, double[] costWeights) {
    this.task = task;
    this.form = form;
    this.costWeights = costWeights;
    neighbourhoods = Neighbourhood.all(form);
    SparseMatrix zero = SparseMatrix.zeros(form.inputs(), form.states());
    none = new Pair(blocks(zero), zero);
    forgets = damps(zero);
  }

  /** No feedback but what the study gives. */
  Pair none() {
    return none;
  }

  /** Whether errors die away without feedback. */
  boolean forgets() {
    return forgets;
  }

  Pair forTheCost() {
    return of(costWeights, false);
  }

  /** For the {@link #limitWeights}. */
  Pair withEffort(double effort) {
    return byEffort.computeIfAbsent(effort, key -> stabilizing(limitWeights(effort, true)));
  }

  Pair forWeights(double[] weights) {
    return form.states() <= WHOLE_STATES ? of(weights, true) : stabilizing(weights);
  }

  boolean isNear(Limit limit) {
    if (limit.row() >= form.signals()) {
      return true;
    }
    Signal signal = form.plant().signals().get(limit.row());
    double start = form.toScaled(limit.row(), signal.initial());
    return Math.min(start - limit.lower().greatest(), limit.upper().least() - start)
            * signal.scale()
        <= NEAR * signal.movement();
  }

  /** Half of a limit's range, or else how far off its one side is. */
  static double widthOf(Limit limit) {
    double nearest = Math.min(Math.abs(limit.lower().greatest()), Math.abs(limit.upper().least()));
    return Math.max(1e-4, Math.min(Math.abs(limit.halfRange()), Math.max(1, nearest)));
  }

  /**
   * Weights of one over the square of each limit's width, and a little for the cost.
   *
   * @param effort a factor on those of the rows that depend on an input
   */
  double[] limitWeights(double effort, boolean nearOnly) {
    // A limit that does not count must not act through the scale that it gives its signal either.
    double[] sizes = new double[form.rows()];
    Arrays.setAll(
        sizes,
        row ->
            row < form.signals()
                ? form.plant().signals().get(row).movement() / form.scale(row)
                : 1);
    double[] weights = new double[form.rows()];
    for (Limit limit : form.limits()) {
      if (!nearOnly || isNear(limit)) {
        sizes[limit.row()] = 1;
        weights[limit.row()] = Math.max(weights[limit.row()], Math.pow(widthOf(limit), -2));
      }
    }
    double largest =
        IntStream.range(0, sizes.length)
            .mapToDouble(row -> costWeights[row] * sizes[row] * sizes[row])
            .max()
            .orElse(0);
    Arrays.setAll(
        weights,
        row -> Math.max(weights[row], largest > 0 ? COST_SHARE * costWeights[row] / largest : 0));
    for (int j = 0; j < form.inputs(); j++) {
      Signal input = form.plant().inputs().get(j);
      // An input that cannot move takes no part, and must not dwarf the other weights.
      int row = form.states() + j;
      weights[row] =
          input.max() > input.min()
              ? Math.max(weights[row], COST_SHARE / (sizes[row] * sizes[row]))
              : 0;
    }
    Arrays.setAll(weights, row -> weights[row] * (form.needsInput(row) ? effort : 1));
    return weights;
  }

  /** From each subsystem's neighbourhood, or from the whole plant at once. */
  private Pair of(double[] weights, boolean whole) {
    task.checkCancelled();
    SparseMatrix wide;
    if (whole) {
      wide =
          SparseMatrix.of(
              Regulator.of(form, Neighbourhood.whole(form), weights, 1).gain(),
              Tolerances.NEGLIGIBLE);
    } else {
      Matrix[] gains = new Matrix[form.plant().subsystems().size()];
      wide =
          new SparseMatrix(
              form.inputs(),
              form.states(),
              Tolerances.NEGLIGIBLE,
              (input, terms) -> {
                int i = form.subsystemOf(form.states() + input);
                Neighbourhood around = neighbourhoods.get(i);
                gains[i] =
                    gains[i] == null ? Regulator.of(form, around, weights, 1).gain() : gains[i];
                double[] row = gains[i].row(input - form.plant().inputOffset(i));
                IntStream.range(0, row.length)
                    .forEach(k -> terms.accept(around.states()[k], row[k]));
              });
    }
    return new Pair(blocks(wide), wide);
  }

  /** The same from the neighbourhoods if that lets errors die away, else from the whole plant. */
  private Pair stabilizing(double[] weights) {
    Pair near = of(weights, false);
    return damps(near.wide()) || isWhole() ? near : of(weights, true);
  }

  /** Whether the study leaves no local gain to choose. */
  boolean areAllGiven() {
    return form.plant().subsystems().stream()
        .allMatch(part -> part.gain().isPresent() || part.inputs().isEmpty());
  }

  boolean damps(SparseMatrix gain) {
    return form.a().plus(1, form.b().times(gain, 0)).growthRate() < 1 - 1e-4;
  }

  /** Whether every neighbourhood is the whole plant. */
  private boolean isWhole() {
    return neighbourhoods.stream()
        .allMatch(
            part -> part.states().length == form.states() && part.inputs().length == form.inputs());
  }

  private SparseMatrix blocks(SparseMatrix wide) {
    Plant plant = form.plant();
    return new SparseMatrix(
        form.inputs(),
        form.states(),
        0,
        (input, terms) -> {
          int signal = form.states() + input;
          int i = form.subsystemOf(signal);
          Optional<Matrix> given = plant.subsystems().get(i).gain();
          for (int s : form.statesOf(i)) {
            terms.accept(
                s,
                given.isEmpty()
                    ? wide.get(input, s)
                    : given.get().get(input - plant.inputOffset(i), s - plant.stateOffset(i))
                        * form.scale(s)
                        / form.scale(signal));
          }
        });
  }
}
