package org.tubeworks.control.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Signal;
import org.tubeworks.control.form.Form;

/**
 * Turns readings into what a controller knows: the state, and which errors of the model and the
 * forecasts will last. Call {@link #observe} and {@link #applied} in turn. It holds nothing that
 * grows, and serves one thread.
 */
public final class Estimator {
  /** A residual this small, in units of scale, is rounding. */
  private static final double ROUNDING = 1e-9;

  private final Form form;
  private final Plant plant;
  private final Filter filter;
  private final double[] loadErrors;
  private final double[] lastingLoadErrors;
  private final double[] centerShifts;
  private final Trend[] loadTrends;
  private final Trend[] surpriseTrends;
  private final double[] stepBounds;
  private Knowledge.Schedules schedules;
  private double[] state;
  private double[] input;
  private double[] loads;
  private boolean started;
  private boolean withinBounds;

  /** Takes the plant of a task, and refuses one that its sensors cannot follow. */
  public Estimator(Plant plant) throws ControlException {
    this(new Filter(new Form(plant)));
  }

  public Estimator(Filter filter) {
    this.filter = filter;
    form = filter.form;
    plant = form.plant();
    schedules = Knowledge.Schedules.of(plant);
    state = form.toScaled(0, plant.initialState());
    input =
        form.toScaled(
            form.states(), plant.inputs().stream().mapToDouble(Signal::initial).toArray());
    loadErrors = new double[plant.loads().size()];
    lastingLoadErrors = loadErrors.clone();
    centerShifts = loadErrors.clone();
    loadTrends =
        plant.loads().stream().map(load -> new Trend(load.uncertainty())).toArray(Trend[]::new);
    stepBounds = IntStream.range(0, form.states()).mapToDouble(filter::stepBound).toArray();
    surpriseTrends = new Trend[filter.readings];
    Arrays.setAll(surpriseTrends, k -> new Trend(whiteNoise(k)));
  }

  /** What is known from the exact state alone, with nothing learnt from the past. */
  public static Outlook exact(Plant plant, int step, double[] state) {
    double[] loads = new double[plant.loads().size()];
    double[] none = new double[plant.signals().size()];
    return new Knowledge(
        step,
        state.clone(),
        true,
        Knowledge.Schedules.of(plant),
        loads,
        loads,
        loads,
        none,
        none,
        none);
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
    for (int load : filter.loads) {
      loadErrors[load] = earlier.lastingLoadErrors[load];
    }
    System.arraycopy(earlier.loadTrends, 0, loadTrends, 0, loadTrends.length);
    started = earlier.started;
    return filter.stepsToForget(earlier.filter, loadErrors);
  }

  /** What {@link #observe} takes, in that order. */
  public List<Sensor> sensors() {
    return filter.sensors;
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
   * Takes one step's readings, in the user's units. For one that is missing or not finite, the
   * prediction stands in, and the outlook is not within bounds.
   */
  public Outlook observe(int step, double[] readings) {
    withinBounds = Arrays.stream(readings).allMatch(Double::isFinite);
    readLoads(step, readings);
    double[] surprises = surprises(readings);
    if (filter.size() == 0) {
      adoptReadings(surprises);
    } else {
      correct(surprises);
    }
    for (int k = 0; started && k < surprises.length; k++) {
      surpriseTrends[k].add(Math.abs(surprises[k]) > ROUNDING ? surprises[k] : 0);
    }
    Arrays.setAll(loads, l -> schedules.loadCenter(l, step) + loadErrors[l]);
    started = true;
    return knowledge(step);
  }

  /** Takes the input that the plant really got, in the user's units. */
  public void applied(double[] appliedInput) {
    input = form.toScaled(form.states(), appliedInput);
    state = form.next(state, input, form.drift(loads));
    for (int load : filter.loads) {
      loadErrors[load] *= filter.leak;
    }
  }

  private void readLoads(int step, double[] readings) {
    for (int k = filter.readings; k < readings.length; k++) {
      Sensor sensor = filter.sensors.get(k);
      int index = sensor.index();
      PlantLoad load = plant.loads().get(index);
      if (Double.isFinite(readings[k])) {
        double error = readings[k] - schedules.loadCenter(index, step);
        double bound = load.uncertainty() + sensor.noise();
        withinBounds &= Math.abs(beyond(error, bound)) <= ROUNDING * Math.abs(readings[k]);
        if (!filter.heeds(k)) {
          continue;
        }
        loadTrends[index].add(error);
        loadErrors[index] = error;
        lastingLoadErrors[index] = load.held() ? error : loadTrends[index].lasting();
        centerShifts[index] = beyond(lastingLoadErrors[index], bound);
      }
    }
    loads = new double[loadErrors.length];
    Arrays.setAll(loads, l -> schedules.loadCenter(l, step) + loadErrors[l]);
  }

  private double[] surprises(double[] readings) {
    double[] surprises = new double[filter.readings];
    for (int k = 0; k < surprises.length; k++) {
      int row = filter.sensors.get(k).index();
      surprises[k] =
          Double.isFinite(readings[k])
              ? form.toScaled(row, readings[k]) - form.row(row, state, input, loads)
              : surpriseTrends[k].lasting();
    }
    return surprises;
  }

  private void adoptReadings(double[] surprises) {
    for (int k = 0; k < surprises.length; k++) {
      int row = filter.sensors.get(k).index();
      if (row < state.length && filter.heeds(k)) {
        state[row] += surprises[k];
        withinBounds &= !started || isWithin(surprises[k], stepBounds[row] + misread(row), row);
      }
    }
  }

  /** What noise on the readings of loads can add to a state's prediction. */
  private double misread(int row) {
    double sum = 0;
    for (Sensor sensor : filter.sensors.subList(filter.readings, filter.sensors.size())) {
      sum += sensor.noise() == 0 ? 0 : sensor.noise() * Math.abs(form.e().get(row, sensor.index()));
    }
    return sum;
  }

  private void correct(double[] surprises) {
    double[] change = filter.gain.times(surprises);
    for (int k = 0; k < filter.states.length; k++) {
      state[filter.states[k]] += change[k];
    }
    for (int k = 0; k < filter.loads.length; k++) {
      int load = filter.loads[k];
      loadErrors[load] += filter.loadUnit(k) * change[filter.states.length + k];
      lastingLoadErrors[load] = loadErrors[load];
    }
    for (int k = 0; k < surprises.length; k++) {
      withinBounds &=
          isWithin(surprises[k], filter.surpriseBound(k), filter.sensors.get(k).index());
    }
  }

  private boolean isWithin(double surprise, double bound, int signal) {
    // A signal far from zero has few digits left for its changes.
    double digits = 1e-13 * Math.abs(form.toUser(signal, 0)) / form.scale(signal);
    return Math.abs(surprise) <= bound * (1 + 1e-6) + 10 * ROUNDING + digits;
  }

  /**
   * A surprise that lasts corrects the state by the same amount at every step, and leaves the rest
   * of itself between the reading and the model. A cost that expects both has no steady offset.
   */
  private Outlook knowledge(int step) {
    double[] lasting = new double[surpriseTrends.length];
    Arrays.setAll(lasting, k -> surpriseTrends[k].lasting());
    double[] drifts = new double[state.length];
    double[] change = filter.gain.times(lasting);
    for (int k = 0; k < filter.states.length; k++) {
      drifts[filter.states[k]] = change[k];
    }
    for (int k = 0; k < lasting.length && filter.size() == 0; k++) {
      int row = filter.sensors.get(k).index();
      if (row < state.length && filter.heeds(k)) {
        drifts[row] = lasting[k];
      }
    }
    double[] offsets = new double[form.signals()];
    for (int k = 0; k < lasting.length; k++) {
      int row = filter.sensors.get(k).index();
      offsets[row] = (lasting[k] - form.c().dot(row, drifts)) * form.scale(row);
    }
    double[] excess = new double[state.length];
    for (int s = 0; s < state.length; s++) {
      excess[s] = withinBounds ? 0 : beyond(drifts[s], stepBounds[s]) * form.scale(s);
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

  /** The size of a sensor's surprises that do not last. A held load's do. */
  private double whiteNoise(int sensor) {
    int row = filter.sensors.get(sensor).index();
    if (filter.size() > 0) {
      return filter.surpriseBound(sensor);
    }
    double[] sum = {0};
    form.c()
        .forEachInRow(
            row,
            (s, factor) -> {
              sum[0] += Math.abs(factor) * plant.states().get(s).disturbance() / form.scale(s);
              form.e()
                  .forEachInRow(
                      s,
                      (l, effect) -> {
                        PlantLoad load = plant.loads().get(l);
                        sum[0] += load.held() ? 0 : Math.abs(factor * effect) * load.uncertainty();
                      });
            });
    return sum[0];
  }

  private static double beyond(double value, double bound) {
    return value - Math.max(-bound, Math.min(bound, value));
  }
}
