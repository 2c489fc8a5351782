package org.tubeworks.control.runtime.estimator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Signal;
import org.tubeworks.control.estimation.Filter;
import org.tubeworks.control.estimation.Knowledge;
import org.tubeworks.control.estimation.Sensor;
import org.tubeworks.control.form.Form;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * Turns readings into what a controller knows: the state, and which errors of the model and the
 * forecasts will last. Call {@link #observe} and {@link #applied} in turn. It holds nothing that
 * grows, and serves one thread.
 */
public final class Estimator {
  /** A residual this small, in units of scale, is rounding. */
  private static final double ROUNDING = 1e-9;

  /** No surprise below this, in units of scale, is wild, even where the bounds allow none. */
  private static final double HARMLESS = 0.01;

  /** A start that is read exactly may lie this many scales from the stated one. */
  public static final double ANY_START = 5;

  private final Form form;
  private final Plant plant;
  private final Filter filter;
  private final Screen screen;
  private final double[] loadErrors;
  private final double[] lastingLoadErrors;
  private final double[] centerShifts;
  private final double[] loadSlacks;
  private final Trend[] loadTrends;
  private final Trend[] surpriseTrends;
  private final Trend[] excessTrends;

  /** Per reading of a state or an output, the last that was used; NaN before the first. */
  private final double[] lastReadings;

  private Knowledge.Schedules schedules;
  private double[] state;
  private double[] input;
  private double[] loads;
  private int firstUnexplained;
  private boolean complete;

  /** Takes the plant of a task, and refuses one that its sensors cannot follow. */
  public Estimator(Plant plant) throws ControlException {
    this(new Filter(new Form(plant)));
  }

  public Estimator(Filter filter) {
    this.filter = filter;
    form = filter.form();
    plant = form.plant();
    screen = new Screen(filter.sensors().size());
    schedules = Knowledge.Schedules.of(plant);
    state = form.toScaled(0, plant.initialState());
    input =
        form.toScaled(
            form.states(), plant.inputs().stream().mapToDouble(Signal::initial).toArray());
    loadErrors = new double[plant.loads().size()];
    lastingLoadErrors = loadErrors.clone();
    centerShifts = loadErrors.clone();
    loadSlacks = loadSlacks();
    loadTrends =
        plant.loads().stream().map(load -> new Trend(load.uncertainty())).toArray(Trend[]::new);
    surpriseTrends = new Trend[filter.readings()];
    Arrays.setAll(surpriseTrends, k -> new Trend(filter.passingBound(k)));
    excessTrends = new Trend[filter.readings()];
    Arrays.setAll(excessTrends, k -> new Trend(0));
    lastReadings = Vectors.filled(filter.readings(), Double.NaN);
  }

  public Filter filter() {
    return filter;
  }

  /**
   * Goes on from where an estimator of the same plant, with another filter, stands.
   *
   * @return for how many steps the other's error may still lie outside this filter's error model
   */
  public int takeOver(Estimator earlier) {
    schedules = earlier.schedules;
    state = form.toScaled(0, earlier.form.toUser(0, earlier.state));
    input = form.toScaled(form.states(), earlier.form.toUser(form.states(), earlier.input));
    for (int load : filter.estimatedLoads()) {
      loadErrors[load] = earlier.lastingLoadErrors[load];
    }
    System.arraycopy(earlier.loadTrends, 0, loadTrends, 0, loadTrends.length);
    System.arraycopy(earlier.lastReadings, 0, lastReadings, 0, lastReadings.length);
    return filter.stepsToForget(earlier.filter, loadErrors);
  }

  /** What {@link #observe} takes, in that order. */
  public List<Sensor> sensors() {
    return filter.sensors();
  }

  /** What became of a sensor's last reading. */
  public ReadingFate fate(int sensor) {
    return screen.fate(sensor);
  }

  /** The first sensor whose last reading was used, though the bounds cannot explain it. */
  public Optional<Sensor> unexplained() {
    return firstUnexplained < 0 ? Optional.empty() : Optional.of(sensors().get(firstUnexplained));
  }

  /** Replaces a signal's reference from now on; the planner knows it too. */
  public void replaceReference(int signal, Profile reference) {
    schedules = schedules.copy();
    schedules.references()[signal] = reference;
    schedules.forecasts()[signal] = reference;
  }

  /** Replaces what the planner expects of a signal's reference from now on. */
  public void replaceForecast(int signal, Profile forecast) {
    schedules = schedules.copy();
    schedules.forecasts()[signal] = forecast;
  }

  /** Replaces a load's forecast from now on. Its uncertainty then lies around that. */
  public void replaceLoadForecast(int load, Profile forecast) {
    schedules = schedules.copy();
    schedules.loadCenters()[load] = forecast;
  }

  /**
   * Takes one step's readings, in the user's units. For one that is missing, not finite or wild,
   * the prediction stands in, and the outlook is not within bounds.
   */
  public Outlook observe(int step, double[] readings) {
    complete = true;
    firstUnexplained = -1;
    screen.beginStep();
    readLoads(step, readings);
    double[] surprises = surprises(readings);
    double[] excesses = new double[surprises.length];
    for (int k = 0; k < surprises.length; k++) {
      if (screen.believes(k)) {
        excesses[k] = Knowledge.beyond(surprises[k], filter.surpriseBound(k));
        learn(k, surprises[k], excesses[k]);
        lastReadings[k] = readings[k];
      } else {
        complete = false;
        surprises[k] = surpriseTrends[k].lasting();
        excesses[k] = excessTrends[k].lasting();
      }
    }
    double[] change = correction(surprises, excesses);
    Arrays.setAll(state, s -> state[s] + change[s]);
    for (int load : filter.estimatedLoads()) {
      loadErrors[load] += change[state.length + load];
      lastingLoadErrors[load] = loadErrors[load];
    }
    Arrays.setAll(loads, l -> schedules.loadCenter(l, step) + loadErrors[l]);
    return knowledge(step);
  }

  /** Takes the input that the plant really got, in the user's units. */
  public void applied(double[] appliedInput) {
    input = form.toScaled(form.states(), appliedInput);
    state = form.next(state, input, form.drift(loads));
    for (int load : filter.estimatedLoads()) {
      loadErrors[load] *= filter.leak();
    }
  }

  /** A load without a bound may do whatever moves no signal by its whole scale in a step. */
  private double[] loadSlacks() {
    double[] effects = new double[loadErrors.length];
    for (SparseMatrix map : List.of(form.e(), form.f())) {
      for (int row = 0; row < map.rows(); row++) {
        map.forEachInRow(row, (l, entry) -> effects[l] = Math.max(effects[l], Math.abs(entry)));
      }
    }
    Arrays.setAll(effects, l -> plant.loads().get(l).uncertainty() > 0 ? 0 : 1 / effects[l]);
    return effects;
  }

  private void readLoads(int step, double[] readings) {
    for (int k = filter.readings(); k < readings.length; k++) {
      Sensor sensor = sensors().get(k);
      int index = sensor.index();
      double error = readings[k] - schedules.loadCenter(index, step);
      double shifted = error - centerShifts[index];
      double bound = plant.loads().get(index).uncertainty() + sensor.noise();
      screen.judge(
          k, Math.abs(shifted) < Math.abs(error) ? shifted : error, bound, loadSlacks[index]);
    }
    for (int k = filter.readings(); k < readings.length; k++) {
      if (screen.believes(k)) {
        readLoad(k, step, readings[k]);
      } else {
        complete = false;
      }
    }
    loads = new double[loadErrors.length];
    Arrays.setAll(loads, l -> schedules.loadCenter(l, step) + loadErrors[l]);
  }

  private void readLoad(int k, int step, double reading) {
    Sensor sensor = sensors().get(k);
    int index = sensor.index();
    PlantLoad load = plant.loads().get(index);
    double error = reading - schedules.loadCenter(index, step);
    check(k, sensor.allowsLoadError(load, error, reading));
    if (filter.heeds(k)) {
      loadTrends[index].add(error);
      loadErrors[index] = error;
      lastingLoadErrors[index] = load.held() ? error : loadTrends[index].lasting();
      centerShifts[index] = sensor.excessOfLoadError(load, lastingLoadErrors[index], reading);
    }
  }

  /** Each reading less its prediction, with the screen's verdict on that. */
  private double[] surprises(double[] readings) {
    double[] surprises = new double[filter.readings()];
    for (int k = 0; k < surprises.length; k++) {
      int row = sensors().get(k).index();
      double predicted = form.row(row, state, input, loads);
      surprises[k] = form.toScaled(row, readings[k]) - predicted;
      // A wrong model can miss by as much as the movement that it predicts.
      double slack =
          Double.isNaN(lastReadings[k])
              ? (filter.estimates() ? 0 : ANY_START)
              : Math.abs(predicted - form.toScaled(row, lastReadings[k]));
      screen.judge(k, surprises[k], filter.surpriseBound(k), HARMLESS + slack);
    }
    return surprises;
  }

  /**
   * A first reading tells of the start, and a jump happens once, so neither is a trend. Without an
   * estimate, any start will do.
   */
  private void learn(int sensor, double surprise, double excess) {
    boolean first = Double.isNaN(lastReadings[sensor]);
    if (!first && screen.fate(sensor) != ReadingFate.CONFIRMED) {
      surpriseTrends[sensor].add(Math.abs(surprise) > ROUNDING ? surprise : 0);
      excessTrends[sensor].add(Math.abs(excess) > ROUNDING ? excess : 0);
    }
    int row = sensors().get(sensor).index();
    // A signal far from zero has few digits left for its changes.
    double digits = 1e-13 * Math.abs(form.toUser(row, 0)) / form.scale(row);
    double tolerance = 1e-6 * filter.surpriseBound(sensor) + 10 * ROUNDING + digits;
    check(sensor, first && !filter.estimates() || Math.abs(excess) <= tolerance);
  }

  private void check(int sensor, boolean explained) {
    firstUnexplained = explained || firstUnexplained >= 0 ? firstUnexplained : sensor;
  }

  private double[] correction(double[] surprises, double[] excesses) {
    if (!filter.estimates()) {
      return filter.gain().times(surprises);
    }
    double[] change = filter.gain().times(Vectors.sum(surprises, -1, excesses));
    filter.recovery().addProduct(excesses, change);
    return change;
  }

  /**
   * A surprise that lasts corrects the state by the same amount at every step, and leaves the rest
   * of itself between the reading and the model. A cost that expects both has no steady offset.
   */
  private Outlook knowledge(int step) {
    double[] lasting = Arrays.stream(surpriseTrends).mapToDouble(Trend::lasting).toArray();
    double[] excesses = Arrays.stream(excessTrends).mapToDouble(Trend::lasting).toArray();
    double[] drifts = Arrays.copyOf(correction(lasting, excesses), state.length);
    double[] offsets = new double[form.signals()];
    for (int k = 0; k < lasting.length; k++) {
      int row = sensors().get(k).index();
      offsets[row] = (lasting[k] - form.c().dot(row, drifts)) * form.scale(row);
    }
    boolean withinBounds = complete && firstUnexplained < 0;
    double[] excess = new double[state.length];
    for (int s = 0; s < state.length; s++) {
      excess[s] =
          withinBounds ? 0 : Knowledge.beyond(drifts[s], filter.stepBound(s)) * form.scale(s);
      drifts[s] *= form.scale(s);
    }
    return new Knowledge(
        step,
        form.toUser(0, state),
        withinBounds,
        schedules,
        loadErrors.clone(),
        lastingLoadErrors.clone(),
        centerShifts.clone(),
        drifts,
        excess,
        offsets);
  }
}
