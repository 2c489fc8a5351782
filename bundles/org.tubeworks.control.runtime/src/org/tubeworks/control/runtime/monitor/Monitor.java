package org.tubeworks.control.runtime.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Signal;
import org.tubeworks.control.estimation.Sensor;
import org.tubeworks.control.runtime.estimator.Estimator;
import org.tubeworks.control.runtime.estimator.ReadingFate;
import org.tubeworks.control.support.Phrases;

/**
 * Says at each step why the plant has left what the guarantee assumes, and in the end which bounds
 * would have covered it. Call {@link #observe} and {@link #applied} in turn.
 */
public final class Monitor {
  /** The share of scale, or of its value, by which an input may differ from what was asked for. */
  private static final double TOLERANCE = 1e-6;

  /** What was seen of a step before its input was chosen. */
  private record Seen(Outlook outlook, double[] readings, Sample truth, int[] setAside) {}

  /** What followed. */
  private record Acted(double[] input, Sample truth, double[] centers) {}

  private final Plant plant;
  private final List<Sensor> sensors;
  private final Sample nothing;
  private final Profile[] centers;
  private final Demands demands;
  private final Account account;
  private final LimitWatch limits;

  /** A step with a wild reading stays out of the account until the next shows if that was true. */
  private Seen waiting;

  private Acted waitingInput;
  private int step;
  private List<String> disobedient = List.of();
  private List<String> unread = List.of();

  public Monitor(Plant plant) {
    this.plant = plant;
    sensors = Sensor.of(plant);
    nothing = new Sample(plant);
    centers = plant.loads().stream().map(PlantLoad::center).toArray(Profile[]::new);
    demands = new Demands(plant);
    account = new Account(plant, sensors, demands);
    limits = new LimitWatch(plant, sensors);
  }

  /** The truth of a plant that tells none. */
  public Sample nothing() {
    return nothing;
  }

  public void replaceLoadForecast(int load, Profile forecast) {
    centers[load] = forecast;
  }

  /**
   * Overrides that would have covered the run; none unless the plant was seen to leave the bounds.
   */
  public List<String> coveringBounds() {
    return demands.overrides();
  }

  /** A reading of the last step that was beyond a hard limit, be that a lapse or not. */
  public Optional<String> readingBeyondLimit() {
    return limits.latest();
  }

  /** At which steps there was such a reading, as a clause; empty if at none. */
  public String readingsBeyondLimits() {
    return limits.summary();
  }

  /**
   * Says, as clauses, why the guarantee does not cover this step.
   *
   * @param estimator which has just made the outlook from the readings
   * @param missionEnd the step at which the final limits apply
   */
  public Optional<String> observe(
      Estimator estimator, Outlook outlook, double[] readings, Sample truth, int missionEnd) {
    step = outlook.step();
    int[] setAside = withFate(estimator, ReadingFate.SET_ASIDE);
    if (waiting != null) {
      settle(estimator, setAside.length > 0);
    }
    if (setAside.length > 0) {
      waiting = new Seen(outlook, readings.clone(), truth.copy(), setAside);
    } else {
      account.observe(outlook, readings, truth);
    }

    List<String> causes = new ArrayList<>();
    if (!disobedient.isEmpty()) {
      causes.add(Phrases.some(disobedient) + " did not take the value that was asked for");
    }
    List<String> missing = names(withFate(estimator, ReadingFate.MISSING));
    if (!missing.isEmpty()) {
      causes.add("the reading of " + Phrases.some(missing) + " was missing");
    }
    if (setAside.length > 0) {
      causes.add(wild(setAside, readings));
    }
    demands.takeCause().or(() -> unexplained(estimator, causes.isEmpty())).ifPresent(causes::add);
    limits
        .check(step, missionEnd, readings, k -> estimator.fate(k).isUsed())
        .ifPresent(causes::add);
    unread =
        names(
            IntStream.range(0, readings.length).filter(k -> !estimator.fate(k).isUsed()).toArray());
    disobedient = List.of();
    return causes.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", causes));
  }

  /** An input that the plant did not take counts against the next step: this one is decided. */
  public void applied(double[] asked, double[] input, Sample truth) {
    disobedient = new ArrayList<>();
    for (int j = 0; j < input.length; j++) {
      Signal signal = plant.inputs().get(j);
      // A node of single precision rounds what it is given.
      if (Math.abs(input[j] - asked[j])
          > TOLERANCE * Math.max(signal.scale(), Math.abs(asked[j]))) {
        disobedient.add(plant.nameOf(plant.states().size() + j));
      }
    }
    double[] now = new double[centers.length];
    for (int l = 0; l < now.length; l++) {
      now[l] = centers[l].at(step * plant.sampleTime());
    }
    if (waiting != null) {
      waitingInput = new Acted(input.clone(), truth.copy(), now);
    } else {
      account.applied(input, truth, now);
    }
  }

  /**
   * Enters the step that waited, without the readings that proved to be spikes.
   *
   * @param shaken whether something is wild now, as it is after a load's true pulse
   */
  private void settle(Estimator estimator, boolean shaken) {
    for (int k : waiting.setAside) {
      Sensor sensor = sensors.get(k);
      if (estimator.fate(k) != ReadingFate.CONFIRMED && !(sensor.isLoad() && shaken)) {
        waiting.readings[k] = Double.NaN;
        for (Sample truth : List.of(waiting.truth, waitingInput.truth)) {
          (sensor.isLoad() ? truth.loads : truth.signals)[sensor.index()] = Double.NaN;
        }
      }
    }
    account.observe(waiting.outlook, waiting.readings, waiting.truth);
    account.applied(waitingInput.input, waitingInput.truth, waitingInput.centers);
    waiting = null;
  }

  /** The estimator's own test. The bounds are not to blame for what follows a gap. */
  private Optional<String> unexplained(Estimator estimator, boolean nothingElse) {
    Optional<Sensor> sensor = estimator.unexplained();
    if (sensor.isEmpty() || !nothingElse && !unread.isEmpty()) {
      return Optional.empty();
    }
    if (!unread.isEmpty() && withFate(estimator, ReadingFate.CONFIRMED).length == 0) {
      return Optional.of("the estimate was still off after a step without " + Phrases.some(unread));
    }
    demands.suspect();
    return Optional.of(
        "the reading of "
            + sensor.get().name()
            + " differed from the model by more than the bounds allow");
  }

  private String wild(int[] setAside, double[] readings) {
    List<String> named =
        IntStream.of(setAside)
            .mapToObj(k -> sensors.get(k).name() + " (" + LimitWatch.shown(readings[k]) + ")")
            .toList();
    return "the reading of "
        + Phrases.some(named)
        + " was set aside, as far outside what the bounds allow";
  }

  private int[] withFate(Estimator estimator, ReadingFate fate) {
    return IntStream.range(0, sensors.size()).filter(k -> estimator.fate(k) == fate).toArray();
  }

  private List<String> names(int[] picked) {
    return IntStream.of(picked).mapToObj(k -> sensors.get(k).name()).toList();
  }
}
