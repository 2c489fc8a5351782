package org.tubeworks.simulation.live;

import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tubeworks.control.PlantConnection;
import org.tubeworks.control.PlantPort;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.simulation.ControlLoop;
import org.tubeworks.simulation.Digits;

/**
 * Puts any plant on the clock, and keeps inputs from it unless writing is allowed. Step k is due k
 * sample times after the first inputs were chosen. A step whose successor is due already is passed
 * over: the plant is neither read nor written, so that a stall never ends in a burst of moves.
 */
final class ClockedPlant implements PlantConnection {
  private final PlantConnection plant;
  private final List<PlantPort> ports;
  private final int[] inputs;
  private final LiveOptions options;
  private final long period;
  private final Logbook log;

  /** At the inputs' ports, what the plant was last known to have. */
  private final double[] held;

  private Supplier<Optional<String>> lapse;
  private double[] values;
  private long start;
  private boolean wasLate;
  private volatile int lateSteps;

  ClockedPlant(PlantConnection plant, List<PlantPort> ports, GrantedTerms terms) {
    this.plant = plant;
    this.ports = ports;
    inputs =
        IntStream.range(0, ports.size())
            .filter(p -> ports.get(p).role() == PlantPort.Role.INPUT)
            .toArray();
    options = terms.options();
    period = terms.period().toNanos();
    log = terms.log();
    held = ports.stream().mapToDouble(port -> port.signal().initial()).toArray();
  }

  void askForLapses(Supplier<Optional<String>> source) {
    lapse = source;
  }

  List<String> inputNames() {
    return IntStream.of(inputs).mapToObj(p -> ports.get(p).name()).toList();
  }

  int lateSteps() {
    return lateSteps;
  }

  @Override
  public double[] read(int step) throws IOException {
    if (step == 0) {
      start = options.clock.nanos();
    }
    while (sinceDue(step) < 0) {
      if (options.cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      options.clock.pause(-sinceDue(step));
    }
    double[] readings = Vectors.filled(ports.size(), Double.NaN);
    if (plant.isSimulated()) {
      // A simulation has to make each step, and each only once.
      values = step == 0 && values != null ? values : plant.read(step).clone();
      if (step == 0 || sinceDue(step) < period) {
        readings = plant.readings(values).clone();
      }
      for (int p : inputs) {
        readings[p] = step == 0 && Double.isFinite(readings[p]) ? readings[p] : held[p];
      }
    } else if (step == 0 || sinceDue(step) < period) {
      readings = plant.readings(plant.read(step)).clone();
    }
    hold(readings);
    return readings;
  }

  @Override
  public double[] apply(int step, double[] asked) throws IOException {
    if (options.cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    if (step == 0) {
      startTheClock();
    }
    long delay = sinceDue(step);
    boolean sends = options.writes && delay < period;
    Map<String, Double> chosen = new LinkedHashMap<>();
    IntStream.of(inputs).forEach(p -> chosen.put(ports.get(p).name(), asked[p]));
    boolean late = delay > period / 2;
    LiveStep decided =
        new LiveStep(step, Instant.now(), delay / 1e9, late, sends, chosen, lapse.get());
    double[] answer = asked.clone();
    if (sends) {
      hold(asked);
    }
    if (sends || plant.isSimulated()) {
      double[] given = withHeldInputs(plant.isSimulated() ? values : asked.clone());
      answer = plant.apply(step, given).clone();
      hold(answer);
    }
    log.decided(decided);
    noteLateness(decided);
    return withHeldInputs(answer);
  }

  @Override
  public boolean isSimulated() {
    return false;
  }

  private long sinceDue(int step) {
    return options.clock.nanos() - start - step * period;
  }

  private void startTheClock() {
    long planning = sinceDue(0);
    if (planning > period) {
      log.event(
          "The first plan took "
              + Digits.of(planning / 1e9, 2)
              + " s, so the readings of step 0 are that old.");
    }
    start += planning;
  }

  private void hold(double[] known) {
    for (int p : inputs) {
      boolean usable = Math.abs(known[p]) <= ControlLoop.absurd(ports.get(p).signal());
      held[p] = usable ? known[p] : held[p];
    }
  }

  private double[] withHeldInputs(double[] all) {
    IntStream.of(inputs).forEach(p -> all[p] = held[p]);
    return all;
  }

  private void noteLateness(LiveStep step) {
    if (step.isLate()) {
      lateSteps++;
    }
    if (step.isLate() != wasLate) {
      log.event(
          "Step "
              + step.step()
              + (wasLate
                  ? " is on time again."
                  : " is " + Digits.of(step.delay(), 2) + " s late."));
    }
    wasLate = step.isLate();
  }
}
