package org.tubeworks.control.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Plant;
import org.tubeworks.control.form.Form;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * How readings correct an estimate, and what error that leaves. A reading's surprise is its
 * distance from its prediction, in units of scale, and its excess the part that the study's bounds
 * cannot explain:
 *
 * <pre>
 * correction = gain (surprise − excess) + recovery excess
 * </pre>
 *
 * A correction has an entry for each of the plant's states, in units of scale, and then one for
 * each load, in the user's units. While the bounds hold there is no excess, so the {@link #errors}
 * are those of the gain alone. Immutable, and plain data.
 */
public final class Filter {
  /** An error below this, in units of scale, is within the tolerance of every limit. */
  private static final double FORGOTTEN = 1e-7;

  private final Form form;
  private final List<Sensor> sensors;
  private final Set<Integer> unheeded;
  private final List<Integer> estimatedLoads;
  private final boolean estimates;
  private final SparseMatrix gain;
  private final SparseMatrix recovery;
  private final double leak;
  private final ErrorModel errors;

  /** The state or load of each entry of ζ, as an index into a correction. */
  private final int[] erring;

  private final double[] stepBounds;
  private final double[] surpriseBounds;
  private final double[] passingBounds;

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
    FilterModel model = new FilterModel(form, unheeded);
    sensors = List.copyOf(model.sensors);
    unheeded.forEach(k -> Objects.checkIndex(k, sensors.size()));
    estimatedLoads = Arrays.stream(model.loads).boxed().toList();
    estimates = model.size() > 0;
    KalmanGains gains = new KalmanGains(model);
    gain = onPlant(model, gains.gain);
    recovery = onPlant(model, gains.recovery);
    leak = gains.leak;

    Matrix remaining = Matrix.identity(model.size()).minus(gains.gain.times(model.sensing()));
    Matrix inReadings = model.unknownsInReadings();
    Matrix misled = gains.gain.times(inReadings).times(-1);
    Matrix decay = model.transition(leak).times(remaining);
    Matrix growth = model.transition(leak).times(misled).plus(model.unknownsInStates());
    Matrix start = model.start();
    if (!gains.settles) {
      Observability.require(form, model.heeded, model.states, decay, growth.beside(start));
    }
    int[] fed = FilterModel.reached(decay, growth.beside(start).beside(misled).absoluteRowSums());
    erring = Arrays.stream(fed).map(k -> placeOf(model, k)).toArray();
    errors =
        new ErrorModel(
            model.sources.onStates(),
            model.sources.onRows(),
            onStates(model, columns(remaining, fed)),
            onStates(model, misled),
            SparseMatrix.of(FilterModel.pick(decay, fed, fed), 0),
            SparseMatrix.of(FilterModel.pickRows(growth, fed), 0),
            SparseMatrix.of(FilterModel.pickRows(start, fed), 0));

    stepBounds = errors.onStates().absoluteRowSums();
    surpriseBounds =
        estimates ? errors.reach(columns(model.sensing(), fed)) : model.oneStepInReadings();
    Vectors.add(surpriseBounds, 1, inReadings.absoluteRowSums());
    for (int k = 0; k < model.readings; k++) {
      surpriseBounds[k] += heeds(k) ? 0 : model.noise(k);
    }
    passingBounds = estimates ? surpriseBounds : model.passingInReadings();
  }

  public Form form() {
    return form;
  }

  /** All of {@link Sensor#of}, heeded or not. */
  public List<Sensor> sensors() {
    return sensors;
  }

  /** How many sensors read a state or an output. They come first, and each has a surprise. */
  public int readings() {
    return surpriseBounds.length;
  }

  /** The sensors that take no part in the estimate, as indices into {@link #sensors}. */
  public Set<Integer> unheeded() {
    return unheeded;
  }

  public boolean heeds(int sensor) {
    return !unheeded.contains(sensor);
  }

  /** False if every state is read exactly, or only delays what is known. */
  public boolean estimates() {
    return estimates;
  }

  /** The loads whose errors it estimates. */
  public List<Integer> estimatedLoads() {
    return estimatedLoads;
  }

  /** The share of such an estimate that is left after a step. */
  public double leak() {
    return leak;
  }

  public SparseMatrix gain() {
    return gain;
  }

  public SparseMatrix recovery() {
    return recovery;
  }

  public ErrorModel errors() {
    return errors;
  }

  /** The most by which a reading can differ from its prediction while the bounds hold. */
  public double surpriseBound(int sensor) {
    return surpriseBounds[sensor];
  }

  /** The size of a sensor's surprises that do not last. */
  public double passingBound(int sensor) {
    return passingBounds[sensor];
  }

  /** What the unknowns of one step can add to a state. */
  public double stepBound(int state) {
    return stepBounds[state];
  }

  /**
   * For how many steps an error that another filter has left in the estimate can still matter.
   * Until then the {@link #errors} do not cover it.
   *
   * @param loadErrors the estimates of the loads' errors that this filter starts with
   */
  public int stepsToForget(Filter earlier, double[] loadErrors) {
    int n = form.states();
    FilterModel model = new FilterModel(form, unheeded);
    double[] bounds = new double[n + model.loads.length];
    double[] left = earlier.errors.reach(Matrix.identity(earlier.erring.length));
    for (int k = 0; k < left.length && earlier.erring[k] < n; k++) {
      int s = earlier.erring[k];
      bounds[s] = left[k] * earlier.form.scale(s) / form.scale(s);
    }
    for (int k = 0; k < model.loads.length; k++) {
      bounds[n + k] = Math.abs(loadErrors[model.loads[k]]) / model.load(k).uncertainty();
    }
    Matrix correction =
        Matrix.of(
            bounds.length,
            readings(),
            (k, sensor) ->
                k < n
                    ? gain.get(k, sensor)
                    : gain.get(n + model.loads[k - n], sensor) / model.load(k - n).uncertainty());
    int[] all = IntStream.range(0, n).toArray();
    Matrix remaining = Matrix.identity(bounds.length).minus(correction.times(model.sensing(all)));
    Matrix decay = remaining.times(model.transition(all, leak));
    Matrix error = remaining.scaleColumns(bounds);
    for (int steps = 0; steps < Observability.MOST_STEPS; steps++) {
      if (Vectors.maxAbs(error.absoluteRowSums()) <= FORGOTTEN) {
        return steps;
      }
      error = decay.times(error);
    }
    return Plant.ENDLESS;
  }

  private int placeOf(FilterModel model, int k) {
    int states = model.states.length;
    return k < states ? model.states[k] : form.states() + model.loads[k - states];
  }

  /** A gain on the model's states as one that gives a correction. */
  private SparseMatrix onPlant(FilterModel model, Matrix found) {
    int states = model.states.length;
    return new SparseMatrix(
            model.readings,
            form.states() + form.plant().loads().size(),
            0,
            (sensor, terms) -> {
              int row = sensors.get(sensor).index();
              if (!estimates && row < form.states() && heeds(sensor)) {
                terms.accept(row, 1);
              }
              for (int k = 0; k < model.size(); k++) {
                double unit = k < states ? 1 : model.load(k - states).uncertainty();
                terms.accept(placeOf(model, k), unit * found.get(k, sensor));
              }
            })
        .transpose();
  }

  /** The rows of the model's states, at their places among the plant's. */
  private SparseMatrix onStates(FilterModel model, Matrix rows) {
    return new SparseMatrix(
        form.states(),
        rows.columns(),
        0,
        (state, terms) -> {
          int k = Arrays.binarySearch(model.states, state);
          for (int j = 0; k >= 0 && j < rows.columns(); j++) {
            terms.accept(j, rows.get(k, j));
          }
        });
  }

  private static Matrix columns(Matrix matrix, int[] picked) {
    return Matrix.of(matrix.rows(), picked.length, (i, j) -> matrix.get(i, picked[j]));
  }
}
