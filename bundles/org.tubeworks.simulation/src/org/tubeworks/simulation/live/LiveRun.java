package org.tubeworks.simulation.live;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantConnection;
import org.tubeworks.control.PlantDriver;
import org.tubeworks.control.PlantPort;
import org.tubeworks.control.PlantRequest;
import org.tubeworks.control.Settings;
import org.tubeworks.control.runtime.estimator.Estimator;
import org.tubeworks.simulation.ControlLoop;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.PlantChoice;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.RunNotes;
import org.tubeworks.simulation.Simulation;

/**
 * A run on the wall clock, against the plant of any driver. Connect, give the study the plant's
 * {@link #present} values, {@link #prepare}, {@link #execute}, and close.
 */
public final class LiveRun implements AutoCloseable {
  private static final Map<String, Double> SECONDS =
      Map.of("ms", 1e-3, "s", 1.0, "min", 60.0, "h", 3600.0, "d", 86400.0);
  private static final double SHORTEST_SECONDS = 1e-3;

  private final Catalog catalog;
  private final PlantChoice choice;
  private final LiveOptions options;
  private final Logbook log;
  private final List<PlantPort> ports;
  private final PlantConnection connection;
  private final ClockedPlant clocked;

  /** How long a first reading that is wild gets to pass: a step, but at most a second. */
  private final Duration secondLook;

  private Simulation simulation;

  /** Gives a simulation the plant that is open already. */
  private record Opened(String id, String description, PlantConnection plant)
      implements PlantDriver {
    @Override
    public boolean opens(String address) {
      return false;
    }

    @Override
    public PlantConnection open(PlantRequest request) {
      return plant;
    }
  }

  /** Connects to the plant, and writes nothing to it yet. */
  public LiveRun(
      Catalog catalog,
      Plant model,
      Settings settings,
      PlantChoice choice,
      LiveOptions options,
      LiveWatcher watcher)
      throws ControlException {
    this.catalog = catalog;
    this.choice = choice;
    this.options = options;
    log = new Logbook(watcher);
    GrantedTerms terms = new GrantedTerms(options, period(model), log);
    secondLook = Collections.min(List.of(period(model), Duration.ofSeconds(1)));
    PlantRequest request = choice.liveRequest(task(model, settings), terms);
    ports = request.ports();
    try {
      connection = choice.driver().open(request);
    } catch (IOException failure) {
      throw refusal(failure.getMessage(), "");
    }
    clocked = new ClockedPlant(connection, ports, terms);
  }

  /** What the plant now shows of each input, and of each state that is read. */
  public Map<PlantPort, Double> present() throws ControlException {
    double[] values;
    try {
      values = clocked.read(0);
      Optional<PlantPort> wild = farFromTheStart(values);
      if (wild.isPresent()) {
        log.event(
            "The first reading of "
                + wild.get().name()
                + " is far from its initial value, so it is set aside and read again.");
        long until = options.clock.nanos() + secondLook.toNanos();
        for (long left = secondLook.toNanos(); left > 0; left = until - options.clock.nanos()) {
          options.clock.pause(left);
        }
        values = clocked.read(0);
      }
    } catch (IOException failure) {
      throw refusal(failure.getMessage(), "");
    }
    Map<PlantPort, Double> present = new LinkedHashMap<>();
    for (int p = 0; p < values.length; p++) {
      PlantPort port = ports.get(p);
      if (port.needed() && !(Math.abs(values[p]) <= ControlLoop.absurd(port.signal()))) {
        throw refusal(
            "There is no good reading of " + port.name() + " to start from.",
            "Start again once the plant gives one.");
      }
      if (port.needed()
          && (port.role() == PlantPort.Role.INPUT || port.role() == PlantPort.Role.STATE)) {
        present.put(port, values[p]);
      }
    }
    return present;
  }

  private Optional<PlantPort> farFromTheStart(double[] values) {
    for (int p = 0; p < values.length; p++) {
      PlantPort port = ports.get(p);
      double distance = Math.abs(values[p] - port.signal().initial()) / port.signal().scale();
      if (port.needed() && port.role() == PlantPort.Role.STATE && distance > Estimator.ANY_START) {
        return Optional.of(port);
      }
    }
    return Optional.empty();
  }

  /** Takes the study as it starts from those values, and begins its folder. */
  public void prepare(Plant model, Settings settings, String studyText, Path folder)
      throws ControlException, IOException {
    PlantDriver driver = new Opened(choice.driver().id(), choice.driver().description(), clocked);
    simulation =
        new Simulation(
            task(model, settings),
            Disturbance.NONE,
            Disturbance.DEFAULT_SEED,
            studyText,
            new PlantChoice(driver, choice.address(), choice.links(), choice.parameters()),
            options.endless || !options.keepsAll);
    clocked.askForLapses(simulation::lapse);
    log.begin(simulation.results(), folder, clocked.inputNames());
    log.event(
        options.writes
            ? "Writing the inputs to " + choice.address() + "."
            : "Reading " + choice.address() + " and advising. Nothing is written.");
  }

  /** The run, which may be read while it grows. */
  public Run results() {
    return simulation.results();
  }

  /** Runs to the mission's end, or until cancelled; see {@link Simulation#execute}. */
  public Run execute() throws ControlException {
    return simulation.execute(
        stepsDone -> {
          if (stepsDone == 0) {
            RunNotes.atStart(results().summary().guarantee())
                .forEach(note -> log.event(note.line()));
          }
          log.advanced();
        });
  }

  /** How many steps so far were {@link LiveStep#isLate late}. */
  public int lateSteps() {
    return clocked.lateSteps();
  }

  /**
   * Completes the folder with the steps so far. Any thread may call it.
   *
   * @throws IOException if the log failed, now or earlier
   */
  public void endLog() throws IOException {
    log.end();
  }

  /** Ends the log and the connection. The plant keeps the inputs that it has. */
  @Override
  public void close() throws IOException {
    try (connection) {
      endLog();
    }
  }

  private ControlTask task(Plant model, Settings settings) throws ControlException {
    ControlTask task =
        options.endless
            ? catalog.task(
                model.withSteps(Plant.ENDLESS),
                settings.withHorizon(settings.horizon().orElse(model.steps())))
            : catalog.task(model, settings);
    // Reading may take a quarter of a step, and inputs are late after half of it.
    return task.withPace(ControlTask.Pace.REAL_TIME)
        .withPatience(period(model).dividedBy(4))
        .withCancellation(options.cancelled);
  }

  private static Duration period(Plant model) throws ControlException {
    if (!SECONDS.containsKey(model.timeUnit())) {
      throw new ControlException(
          ControlException.Kind.BAD_INPUT,
          Place.STUDY,
          "The study has no timeUnit, so it does not say how long a step lasts on the clock.",
          "Set timeUnit to ms, s, min, h or d.");
    }
    double seconds = model.sampleTime() * SECONDS.get(model.timeUnit());
    if (seconds < SHORTEST_SECONDS) {
      throw new ControlException(
          ControlException.Kind.BAD_INPUT,
          Place.STUDY,
          "A step lasts under a millisecond, which is too short to keep on the clock.",
          "Check sampleTime and timeUnit.");
    }
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }

  private ControlException refusal(String reason, String remedy) {
    return new ControlException(
        ControlException.Kind.BAD_INPUT, new Place("", choice.address(), ""), reason, remedy);
  }
}
