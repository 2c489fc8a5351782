package org.tubeworks.control.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Plant;
import org.tubeworks.control.form.Form;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.Riccati;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.algorithms.Vectors;

/**
 * The steady-state Kalman filter of a plant, in units of scale. It takes each bound for a standard
 * deviation, and has a further state for each uncertain load that is not measured. It leaves out
 * the states that only delay what is known, and is empty if all the others are read exactly.
 * Immutable.
 */
public final class Filter {
  /**
   * The variance given to every state and, far smaller, every reading, as shares of the largest.
   */
  private static final double STATE_FLOOR = 1e-6;

  private static final double READING_FLOOR = 1e-10;

  /**
   * The variance of every state as a share of the noise's: no model is believed over all readings.
   */
  private static final double DOUBT = 1e-2;

  /** How much of its bound a load that has a forecast is thought to wander in a step. */
  private static final double WANDER = 0.03;

  /** Lets the estimates of loads that the sensors cannot tell apart come to rest. */
  private static final double LEAK = 0.999;

  /** An error below this, in units of scale, is within the tolerance of every limit. */
  private static final double FORGOTTEN = 1e-7;

  final Form form;
  final List<Sensor> sensors;
  private final List<Sensor> heeded;
  final int[] states;
  final int[] loads;

  /** The sensors of states and outputs, which come first. */
  final int readings;

  final Matrix gain;
  final double leak;
  private final Set<Integer> unheeded;
  private final Sources sources;
  private final ErrorModel errors;
  private final double[] surpriseBounds;

  /** Heeds every sensor. Refuses a plant whose estimation error would not die away. */
  public Filter(Form form) throws ControlException {
    this(form, Set.of());
  }

  /**
   * The filter of the same study without some of its sensors, which are still read and monitored.
   *
   * @param unheeded indices into {@link Sensor#of}
   */
  public Filter(Form form, Set<Integer> unheeded) throws ControlException {
    this.form = form;
    this.unheeded = Set.copyOf(unheeded);
    Plant plant = form.plant();
    sensors = Sensor.of(plant);
    unheeded.forEach(k -> Objects.checkIndex(k, sensors.size()));
    heeded = IntStream.range(0, sensors.size()).filter(this::heeds).mapToObj(sensors::get).toList();
    sources = new Sources(form, sensors, unheeded);
    readings = (int) sensors.stream().filter(sensor -> !sensor.isLoad()).count();
    int[] unknown = Observability.statesBeyondDelays(form, heeded);
    boolean needed = Arrays.stream(unknown).anyMatch(s -> !isReadExactly(s));
    states = needed ? unknown : new int[0];
    loads =
        IntStream.range(0, needed ? plant.loads().size() : 0)
            .filter(l -> plant.loads().get(l).uncertainty() > 0 && !isMeasured(l))
            .toArray();
    Optional<Matrix> settled = needed ? kalman(1, 1) : Optional.of(Matrix.zeros(0, readings));
    leak = settled.isPresent() ? 1 : LEAK;
    settled = settled.or(() -> kalman(LEAK, 1));
    gain =
        settled
            .or(() -> kalman(LEAK, LEAK / Math.max(1, transition(LEAK).spectralRadius())))
            .orElse(Matrix.zeros(size(), readings));
    Matrix sensing = sensing();
    Matrix remaining = Matrix.identity(size()).minus(gain.times(sensing));
    Matrix inReadings = unknownsInReadings();
    Matrix misled = gain.times(inReadings).times(-1);
    Matrix decay = transition(leak).times(remaining);
    Matrix growth = transition(leak).times(misled).plus(unknownsInStates());
    Matrix start = start();
    if (settled.isEmpty()) {
      Observability.require(form, heeded, states, decay, growth.beside(start));
    }
    errors = errorModel(remaining, misled, decay, growth, start);
    surpriseBounds = Observability.reach(sensing, decay, growth, start);
    Vectors.add(surpriseBounds, 1, inReadings.absoluteRowSums());
    for (int k = 0; k < readings; k++) {
      surpriseBounds[k] +=
          heeds(k) ? 0 : sensors.get(k).noise() / form.scale(sensors.get(k).index());
    }
  }

  public ErrorModel errors() {
    return errors;
  }

  /** The sensors that take no part in the estimate, as indices into {@link Sensor#of}. */
  public Set<Integer> unheeded() {
    return unheeded;
  }

  boolean heeds(int sensor) {
    return !unheeded.contains(sensor);
  }

  int size() {
    return states.length + loads.length;
  }

  /** The most by which a reading can differ from its prediction while the bounds hold. */
  double surpriseBound(int sensor) {
    return surpriseBounds[sensor];
  }

  /**
   * For how many steps an error that another filter has left in the estimate can still matter.
   * Until then the {@link #errors} do not cover it.
   */
  int stepsToForget(Filter earlier, double[] loadErrors) {
    int n = form.states();
    double[] bounds = new double[n + loads.length];
    ErrorModel old = earlier.errors;
    double[] left = old.predictionBounds();
    for (int k = 0; k < Math.min(left.length, earlier.states.length); k++) {
      int s = earlier.states[k];
      bounds[s] = left[k] * earlier.form.scale(s) / form.scale(s);
    }
    for (int k = 0; k < loads.length; k++) {
      bounds[n + k] = Math.abs(loadErrors[loads[k]]) / loadUnit(k);
    }
    int[] all = IntStream.range(0, n).toArray();
    Matrix correction = Matrix.of(bounds.length, readings, this::correction);
    Matrix remaining = Matrix.identity(bounds.length).minus(correction.times(sensing(all)));
    Matrix transition = transition(all, leak);
    Matrix error = remaining.scaleColumns(bounds);
    int steps = 0;
    while (Vectors.maxAbs(error.absoluteRowSums()) > FORGOTTEN) {
      if (++steps == Observability.MOST_STEPS) {
        return Plant.ENDLESS;
      }
      error = remaining.times(transition.times(error));
    }
    return steps;
  }

  /** The gain on any of the plant's states, and after them on the filter's loads. */
  private double correction(int row, int sensor) {
    if (row >= form.states()) {
      return gain.get(states.length + row - form.states(), sensor);
    }
    int k = Arrays.binarySearch(states, row);
    boolean adopted = size() == 0 && heeds(sensor) && sensors.get(sensor).index() == row;
    return k >= 0 ? gain.get(k, sensor) : adopted ? 1 : 0;
  }

  /** What the unknowns of one step can add to a state. */
  double stepBound(int state) {
    double[] sum = {0};
    errors.onStates().forEachInRow(state, (j, entry) -> sum[0] += Math.abs(entry));
    return sum[0];
  }

  boolean isReadExactly(int state) {
    return form.plant().states().get(state).noise() == 0 && Sensor.anyReads(heeded, false, state);
  }

  private boolean isMeasured(int load) {
    return Sensor.anyReads(heeded, true, load);
  }

  /** The filter's states for loads count in units of their uncertainty. */
  double loadUnit(int k) {
    return form.plant().loads().get(loads[k]).uncertainty();
  }

  private Matrix perLoadUnit(SparseMatrix map, int[] rows) {
    return map.pick(rows, loads)
        .scaleColumns(IntStream.range(0, loads.length).mapToDouble(this::loadUnit).toArray());
  }

  private Matrix transition(double retained) {
    return transition(states, retained);
  }

  private Matrix transition(int[] kept, double retained) {
    return form.a()
        .pick(kept, kept)
        .beside(perLoadUnit(form.e(), kept))
        .above(
            Matrix.zeros(loads.length, kept.length)
                .beside(Matrix.identity(loads.length).times(retained)));
  }

  private int[] readRows() {
    return sensors.stream().limit(readings).mapToInt(Sensor::index).toArray();
  }

  private Matrix sensing() {
    return sensing(states);
  }

  private Matrix sensing(int[] kept) {
    return form.c().pick(readRows(), kept).beside(perLoadUnit(form.f(), readRows()));
  }

  private Matrix unknownsInReadings() {
    int[] rows = readRows();
    return Matrix.of(
        readings,
        sources.all.size(),
        (k, j) -> {
          Sources.Source source = sources.all.get(j);
          boolean own = source.kind() == Sources.Kind.NOISE && source.index() == k;
          return own ? source.bound() : unseenLoad(source, form.f(), rows[k]);
        });
  }

  private Matrix unknownsInStates() {
    return Matrix.of(
        size(),
        sources.all.size(),
        (k, j) -> {
          Sources.Source source = sources.all.get(j);
          if (k >= states.length) {
            return 0;
          }
          boolean own = source.kind() == Sources.Kind.DISTURBANCE && source.index() == states[k];
          return own ? source.bound() : unseenLoad(source, form.e(), states[k]);
        });
  }

  /** What a source adds through a load without the filter's knowledge. */
  private double unseenLoad(Sources.Source source, SparseMatrix map, int row) {
    if (source.kind() == Sources.Kind.LOAD && !isMeasured(source.index())) {
      return source.bound() * map.get(row, source.index());
    }
    boolean misread = source.kind() == Sources.Kind.NOISE && source.index() >= readings;
    return misread ? -source.bound() * map.get(row, sensors.get(source.index()).index()) : 0;
  }

  private Matrix start() {
    List<double[]> columns = new ArrayList<>();
    for (int k = 0; k < states.length; k++) {
      double bound = form.plant().states().get(states[k]).initialUncertainty();
      if (bound > 0) {
        columns.add(Vectors.scaled(bound / form.scale(states[k]), Vectors.unit(size(), k)));
      }
    }
    return Matrix.ofColumns(size(), columns);
  }

  /** L = P C' (C P C' + R)⁻¹, from the Riccati equation of the dual system. */
  private Optional<Matrix> kalman(double retained, double discount) {
    // A held load moves by steps that last, so all of its variance goes to its own state.
    double[] white =
        sources.all.stream()
            .mapToDouble(
                source ->
                    source.kind() == Sources.Kind.LOAD
                            && form.plant().loads().get(source.index()).held()
                        ? WANDER
                        : 1)
            .toArray();
    Matrix inStates = unknownsInStates().scaleColumns(white);
    double[] wander = new double[size()];
    for (int k = 0; k < loads.length; k++) {
      wander[states.length + k] = form.plant().loads().get(loads[k]).held() ? 1 : WANDER;
    }
    Matrix chosen = heededReadings();
    Matrix inReadings = chosen.times(unknownsInReadings()).scaleColumns(white);
    Matrix process = inStates.times(inStates.transpose());
    Matrix noise = inReadings.times(inReadings.transpose());
    Matrix moves = transition(retained).scaleColumns(wander);
    double level = Math.max(process.maxAbs(), noise.maxAbs());
    level = level > 0 ? level : 1;
    process = process.plus(moves.times(moves.transpose()));
    process =
        process.plus(Matrix.identity(size()).times(STATE_FLOOR * level + DOUBT * noise.maxAbs()));
    process = process.plus(start().times(start().transpose()).times(WANDER * WANDER));
    Matrix r = noise.plus(Matrix.identity(chosen.rows()).times(READING_FLOOR * level));
    Matrix a = transition(retained).times(discount);
    Matrix c = chosen.times(sensing());
    return Riccati.solve(a.transpose(), c.transpose(), process, r)
        .flatMap(p -> c.times(p).times(c.transpose()).plus(r).solve(c.times(p)))
        .map(transposed -> trustingExactReadings(transposed.transpose().times(chosen)))
        .filter(l -> a.minus(a.times(l).times(sensing())).spectralRadius() < 1 - 1e-9);
  }

  /** Picks the heeded readings from all. */
  private Matrix heededReadings() {
    int[] picked = IntStream.range(0, readings).filter(this::heeds).toArray();
    return Matrix.of(picked.length, readings, (k, sensor) -> picked[k] == sensor ? 1 : 0);
  }

  private Matrix trustingExactReadings(Matrix found) {
    int[] rows = readRows();
    return Matrix.of(
        size(),
        readings,
        (k, sensor) -> {
          if (k < states.length && isReadExactly(states[k])) {
            return rows[sensor] == states[k] ? 1 : 0;
          }
          return found.get(k, sensor);
        });
  }

  private ErrorModel errorModel(
      Matrix remaining, Matrix misled, Matrix decay, Matrix growth, Matrix start) {
    boolean exact = growth.maxAbs() + misled.maxAbs() + start.maxAbs() == 0;
    int kept = exact ? 0 : size();
    SparseMatrix spread =
        new SparseMatrix(
                kept,
                form.states(),
                0,
                (k, terms) -> {
                  if (k < states.length) {
                    terms.accept(states[k], 1);
                  }
                })
            .transpose();
    BiFunction<Matrix, Integer, SparseMatrix> sparse =
        (dense, columns) -> SparseMatrix.of(Matrix.of(kept, columns, dense::get), 0);
    int count = sources.all.size();
    return new ErrorModel(
        sources.onStates(),
        sources.onRows(),
        spread.times(sparse.apply(remaining, kept), 0),
        spread.times(sparse.apply(misled, count), 0),
        sparse.apply(decay, kept),
        sparse.apply(growth, count),
        sparse.apply(start, start.columns()));
  }
}
