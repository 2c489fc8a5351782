package org.tubeworks.control.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tubeworks.control.form.Form;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.Riccati;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * The two steady-state Kalman gains of a filter. The first believes the study: it takes each bound
 * for a standard deviation, and is zero on the states that nothing uncertain reaches, unless they
 * are unstable. The second also doubts the model, as if the inputs erred by as much as the sensors
 * can just tell. Every variance comes from the bounds and the dynamics, and none from a scale.
 */
final class KalmanGains {
  /** The share of its own spread that is added to a state's variance, so that none is singular. */
  private static final double STATE_FLOOR = 1e-6;

  /** The same for a reading. */
  private static final double READING_FLOOR = 1e-10;

  /** How much of its bound a load that has a forecast is thought to wander in a step. */
  private static final double WANDER = 0.03;

  /** Lets the estimates of loads that the sensors cannot tell apart come to rest. */
  private static final double LEAK = 0.999;

  final Matrix gain;
  final Matrix recovery;

  /** The share of a load's estimate that is left after a step. */
  final double leak;

  /** Whether every error that the bounds allow is known to die away. */
  final boolean settles;

  private final FilterModel model;
  private final Matrix transition;
  private final Matrix sensing;
  private final Matrix process;
  private final Matrix noise;

  KalmanGains(FilterModel model) {
    this.model = model;
    transition = model.transition(1);
    sensing = FilterModel.pickRows(model.sensing(), model.heededReadings);
    double[] white = whiteShares();
    Matrix pushes = pushes(white);
    process = pushes.times(pushes.transpose());
    Matrix misreadings =
        FilterModel.pickRows(model.unknownsInReadings(), model.heededReadings).scaleColumns(white);
    noise = misreadings.times(misreadings.transpose());

    Spread stated = spreadOf(pushes);
    double[] floors = Vectors.scaled(STATE_FLOOR, stated.ofStates());
    Spread doubt = doubt(stated);
    double[] sizes = stated.ofReadings().clone();
    for (int k : unstableAmong(floors)) {
      floors[k] = STATE_FLOOR * doubt.ofStates()[k];
      floors[k] = floors[k] > 0 ? floors[k] : STATE_FLOOR;
      Vectors.add(sizes, floors[k], spreadOf(Vectors.unit(floors.length, k)).ofReadings());
    }
    Optional<Matrix> lasting = kalman(1, floors, sizes, false);
    leak = lasting.isPresent() ? 1 : LEAK;
    Optional<Matrix> settled = lasting.or(() -> kalman(LEAK, floors, sizes, false));
    settles = settled.isPresent();
    gain =
        settled
            .or(() -> kalman(LEAK, floors, sizes, true))
            .orElse(Matrix.zeros(model.size(), model.readings));
    Spread all = stated.plus(1, doubt);
    recovery =
        kalman(leak, all.ofStates(), all.ofReadings(), false)
            .or(() -> kalman(leak, all.ofStates(), all.ofReadings(), true))
            .orElse(gain);
  }

  /** A held load moves by steps that last, so nearly all of its variance goes to its own state. */
  private double[] whiteShares() {
    return model.sources.all.stream()
        .mapToDouble(
            source ->
                source.kind() == Sources.Kind.LOAD
                        && model.form.plant().loads().get(source.index()).held()
                    ? WANDER
                    : 1)
        .toArray();
  }

  /** Columns whose squares add up to the variance of a step. */
  private Matrix pushes(double[] white) {
    int first = model.states.length;
    Matrix wandering =
        Matrix.of(
            model.size(),
            model.loads.length,
            (k, l) -> transition.get(k, first + l) * (model.load(l).held() ? 1 : WANDER));
    return model
        .unknownsInStates()
        .scaleColumns(white)
        .beside(wandering)
        .beside(model.start().times(WANDER));
  }

  private Spread spreadOf(double[] push) {
    return spreadOf(Matrix.ofColumns(push.length, List.of(push)));
  }

  private Spread spreadOf(Matrix pushes) {
    SparseMatrix a = SparseMatrix.of(transition, 0);
    SparseMatrix c = SparseMatrix.of(sensing, 0);
    Spread sum = Spread.none(a.rows(), c.rows());
    for (int j = 0; j < pushes.columns(); j++) {
      sum = sum.plus(1, Spread.of(a, c, pushes.column(j)));
    }
    return sum;
  }

  /**
   * The spread from errors in the inputs and loads, and in each state that none of them reaches.
   */
  private Spread doubt(Spread stated) {
    Form form = model.form;
    int[] rows = model.readRows();
    SparseMatrix c =
        new SparseMatrix(
            sensing.rows(),
            form.states(),
            0,
            (k, terms) -> form.c().forEachInRow(rows[model.heededReadings[k]], terms));
    SparseMatrix drives = form.b().beside(form.e()).transpose();
    Spread whole = Spread.none(form.states(), c.rows());
    for (int j = 0; j < drives.rows() && model.size() > 0; j++) {
      double[] push = new double[form.states()];
      drives.addRow(j, 1, push);
      Spread response = Spread.of(form.a(), c, push);
      whole = whole.plus(justVisible(response, stated), response);
    }
    double[] ofStates = new double[model.size()];
    for (int k = 0; k < model.states.length; k++) {
      ofStates[k] = whole.ofStates()[model.states[k]];
    }
    Spread doubt = new Spread(ofStates, whole.ofReadings());
    for (int k = 0; k < ofStates.length; k++) {
      if (ofStates[k] + stated.ofStates()[k] == 0) {
        Spread response = spreadOf(Vectors.unit(ofStates.length, k));
        doubt = doubt.plus(justVisible(response, stated), response);
      }
    }
    return doubt;
  }

  /**
   * The factor at which a response is as large in the readings as their stated uncertainty. Where
   * it shows only in readings that have none, any factor gives them the last word.
   */
  private double justVisible(Spread response, Spread stated) {
    int[] rows = model.readRows();
    double uncertain = 0;
    double certain = 0;
    for (int k = 0; k < sensing.rows(); k++) {
      double variance = noise.get(k, k) + stated.ofReadings()[k];
      double scale = model.form.scale(rows[model.heededReadings[k]]);
      uncertain += variance > 0 ? response.ofReadings()[k] / variance : 0;
      certain += response.ofReadings()[k] * scale * scale;
    }
    double factor = 1 / (uncertain > 0 ? uncertain : certain);
    return Double.isFinite(factor) ? factor : 0;
  }

  /** The states without a variance that lie in a loop which grows, even from rounding alone. */
  private List<Integer> unstableAmong(double[] variances) {
    List<Integer> unstable = new ArrayList<>();
    Matrix backwards = transition.transpose();
    boolean[] done = new boolean[variances.length];
    for (int k = 0; k < done.length; k++) {
      if (variances[k] == 0 && !done[k]) {
        double[] here = Vectors.unit(done.length, k);
        int[] before = FilterModel.reached(backwards, here);
        int[] loop =
            Arrays.stream(FilterModel.reached(transition, here))
                .filter(other -> Arrays.binarySearch(before, other) >= 0)
                .toArray();
        Arrays.stream(loop).forEach(member -> done[member] = true);
        if (Observability.grows(FilterModel.pick(transition, loop, loop).spectralRadius())) {
          Arrays.stream(loop).forEach(unstable::add);
        }
      }
    }
    return unstable;
  }

  /**
   * L = P C' (C P C' + R)⁻¹, from the Riccati equation of the dual system, on the states that a
   * variance reaches.
   *
   * @param added to each state's variance
   * @param spreads of the readings
   * @param discounted whether to damp the system first, so that there is a gain for what can be
   *     seen
   */
  private Optional<Matrix> kalman(
      double retained, double[] added, double[] spreads, boolean discounted) {
    int[] live = FilterModel.reached(transition, added);
    if (live.length == 0) {
      return Optional.of(placed(Matrix.zeros(0, sensing.rows()), live));
    }
    Matrix moves = FilterModel.pick(model.transition(retained), live, live);
    Matrix a = discounted ? moves.times(LEAK / Math.max(1, moves.spectralRadius())) : moves;
    Matrix q = FilterModel.pick(process.plus(Matrix.diagonal(added)), live, live);
    // Each reading counts in units of its own size. One of no size tells nothing.
    double[] weights = new double[spreads.length];
    Arrays.setAll(weights, k -> 1 / Math.sqrt(noise.get(k, k) + spreads[k]));
    Arrays.setAll(weights, k -> Double.isFinite(weights[k]) ? weights[k] : 0);
    Matrix c =
        Matrix.of(weights.length, live.length, (k, j) -> weights[k] * sensing.get(k, live[j]));
    Matrix r =
        Matrix.of(
            weights.length,
            weights.length,
            (i, j) -> weights[i] * noise.get(i, j) * weights[j] + (i == j ? READING_FLOOR : 0));
    return Riccati.solve(a.transpose(), c.transpose(), q, r)
        .flatMap(p -> c.times(p).times(c.transpose()).plus(r).solve(c.times(p)))
        .map(transposed -> placed(transposed.transpose().scaleColumns(weights), live))
        .filter(
            l -> {
              Matrix corrected = FilterModel.pick(l.times(model.sensing()), live, live);
              return a.minus(a.times(corrected)).spectralRadius() < 1 - 1e-9;
            });
  }

  /** A gain on all states and readings. A state that is read exactly keeps its reading. */
  private Matrix placed(Matrix found, int[] live) {
    int[] rows = model.readRows();
    int[] exact =
        IntStream.range(0, model.size())
            .map(k -> k < model.states.length ? model.states[k] : -1)
            .map(state -> state >= 0 && model.isReadExactly(state) ? state : -1)
            .toArray();
    return Matrix.of(
        model.size(),
        model.readings,
        (k, sensor) -> {
          if (exact[k] >= 0) {
            return rows[sensor] == exact[k] ? 1 : 0;
          }
          int row = Arrays.binarySearch(live, k);
          int column = Arrays.binarySearch(model.heededReadings, sensor);
          return row < 0 || column < 0 ? 0 : found.get(row, column);
        });
  }
}
