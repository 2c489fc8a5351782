package org.tubeworks.simulation;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Decision;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantConnection;
import org.tubeworks.control.form.Objective;

/**
 * One run: it joins a {@link ControlLoop} and a plant under control, applies the inputs unchanged,
 * and audits and records every step. Cancel it through {@link ControlTask#withCancellation}.
 */
public final class Simulation {
  private final ControlTask task;
  private final Plant model;
  private final PlantChoice choice;
  private final Recorder recorder;
  private final Scribe scribe;
  private final Audit audit;
  private final Wiring wiring;
  private final Surroundings surroundings;
  private final Observations seen;
  private final Objective objective;
  private final Objective.Targets references;
  private final Timing timing = new Timing();
  private PlantConnection plant;
  private ControlLoop loop;
  private double[] values;
  private int stepsDone;
  private double cost;

  /** Prepares a run on the controller's own model. */
  public Simulation(ControlTask task, Disturbance disturbance, long seed, String studyText)
      throws ControlException {
    this(task, disturbance, seed, studyText, PlantChoice.MODEL);
  }

  /**
   * Prepares a run. Any plant but the model is taken as it comes: a start without a guarantee is
   * reported, not refused.
   *
   * @param studyText what to keep with the run as its source; may be empty
   * @throws ControlException when the run cannot fit in memory
   */
  public Simulation(
      ControlTask task, Disturbance disturbance, long seed, String studyText, PlantChoice choice)
      throws ControlException {
    this(task, disturbance, seed, studyText, choice, false);
  }

  /** The same for results that, if asked, hold only the last {@link Run#RECENT} steps. */
  public Simulation(
      ControlTask task,
      Disturbance disturbance,
      long seed,
      String studyText,
      PlantChoice choice,
      boolean recentOnly)
      throws ControlException {
    boolean foreign = !choice.isModel() && task.pace() == ControlTask.Pace.SIMULATED;
    this.task = foreign ? task.withPace(ControlTask.Pace.SERVED) : task;
    this.choice = choice;
    model = task.plant();
    Layout layout = Layout.of(model);
    if (!recentOnly) {
      Footprint.requireRun(task, layout);
    }
    Origin origin =
        new Origin(
            studyText, Origin.describe(task.settings()), disturbance, seed, choice.address());
    recorder = new Recorder(layout, origin, recentOnly);
    scribe = new Scribe(model, recorder);
    audit = new Audit(model);
    wiring = new Wiring(model, choice.links());
    surroundings = new Surroundings(task, choice, wiring.ports(), origin);
    seen = new Observations(model, wiring);
    objective = new Objective(task);
    references = objective.references();
  }

  /** Runs a task to its end. */
  public static Run run(ControlTask task, Disturbance disturbance, long seed)
      throws ControlException {
    return new Simulation(task, disturbance, seed, "").execute(step -> {});
  }

  /** The run, which may be read while it grows, and after {@link #execute} has thrown. */
  public Run results() {
    return recorder.run();
  }

  /**
   * Runs the loop, once. A cancelled run is returned as {@link Status#PARTIAL}, and one whose plant
   * fails as {@link Status#FAILED}.
   *
   * @param progress told the number of steps done: 0 after the design, then after each step
   * @throws ControlException when the plant cannot be reached, or the controller cannot start or go
   *     on; {@link #results} then holds the steps so far as {@link Status#FAILED}
   */
  public Run execute(IntConsumer progress) throws ControlException {
    timing.start();
    try (PlantConnection connection = connect()) {
      plant = connection;
      control(progress);
    } catch (CancellationException cancelled) {
      finish(Status.PARTIAL, "");
    } catch (IOException failure) {
      finish(Status.FAILED, choice.address() + ": " + failure.getMessage());
    } catch (OutOfMemoryError exhausted) {
      loop = null;
      ControlException refusal = Footprint.exhausted(task);
      finish(Status.FAILED, refusal.getMessage());
      throw refusal;
    } catch (ControlException | RuntimeException | Error failure) {
      finish(
          Status.FAILED,
          failure instanceof ControlException ? failure.getMessage() : failure.toString());
      throw failure;
    }
    return results();
  }

  /** Why the guarantee does not cover the step last decided, if so. For the loop's own thread. */
  public Optional<String> lapse() {
    return loop.lapse();
  }

  private PlantConnection connect() throws ControlException {
    try {
      return choice.driver().open(surroundings);
    } catch (IOException failure) {
      throw new ControlException(
          ControlException.Kind.BAD_INPUT,
          new Place("", choice.address(), ""),
          failure.getMessage(),
          "");
    }
  }

  private void control(IntConsumer progress) throws ControlException, IOException {
    // A simulated start is recorded even if the design fails; a real one would grow stale.
    if (plant.isSimulated()) {
      take(0, fetch(0));
    }
    try (ControlLoop designed = timing.design(task)) {
      loop = designed;
      publish(Status.RUNNING, "");
      progress.accept(0);
      if (plant.isSimulated()) {
        observeSimulated(0);
      } else {
        observeReal(0, fetch(0));
      }
      while (stepsDone < model.steps() && isFinite()) {
        task.checkCancelled();
        if (step(stepsDone)) {
          stepsDone++;
          publish(Status.RUNNING, "");
          progress.accept(stepsDone);
        }
      }
    }
    if (isFinite()) {
      cost += objective.valueAt(stepsDone, references, seen::best);
      finish(
          audit.worstLimit().excess() > Summary.TOLERANCE ? Status.VIOLATED : Status.COMPLETE, "");
    } else {
      finish(Status.FAILED, audit.worstLimit().place() + " is no longer a finite number.");
    }
  }

  /** False if the input is not fit to be applied. */
  private boolean step(int step) throws ControlException, IOException {
    long before = System.nanoTime();
    Decision decision = loop.decide();
    recorder.effort(step, timing.step(decision.effort(), before));
    double[] asked = decision.input();
    for (int j = 0; j < asked.length; j++) {
      if (!Double.isFinite(asked[j])) {
        audit.notFinite(step, model.states().size() + j);
        return false;
      }
    }
    surroundings.answer(loop, asked);
    wiring.putInputs(asked, values);
    double[] answer = plant.apply(step, values);
    double[] input = wiring.inputs(answer, asked);
    double[] next = null;
    if (!plant.isSimulated()) {
      // Others can set a real plant's inputs too, so the next reading has the last word on them.
      answer = answer.clone();
      next = fetch(step + 1);
      input = wiring.inputs(next, input);
    }
    seen.applied(step, answer, input);
    scribe.decision(step, decision, loop.assurance(), seen.estimate.loads);
    scribe.values(step, seen.truth, seen.estimate, false);
    audit.checkInputs(step, seen.truth.signals);
    audit.checkTube(results(), step, true);
    double stageCost = objective.valueAt(step, references, seen::best);
    if (plant.isSimulated()) {
      loop.applied(input, seen.told);
      take(step + 1, fetch(step + 1));
      observeSimulated(step + 1);
    } else {
      loop.applied(input);
      observeReal(step + 1, next);
    }
    cost += stageCost;
    return true;
  }

  private double[] fetch(int step) throws IOException {
    double[] given = plant.read(step).clone();
    for (int p = 0; p < given.length && !plant.isSimulated(); p++) {
      boolean faulty = Math.abs(given[p]) > ControlLoop.absurd(wiring.ports().get(p).signal());
      given[p] = faulty ? Double.NaN : given[p];
    }
    return given;
  }

  private void take(int step, double[] given) {
    values = given;
    seen.read(step, values);
    scribe.values(step, seen.truth, null, true);
    audit.checkStates(step, seen.truth.signals);
  }

  private void observeSimulated(int step) {
    if (isFinite()) {
      noteEstimate(step, loop.observe(wiring.readings(plant.readings(values)), seen.told));
    }
  }

  /** A real plant's values are only readings, so one that is set aside is not audited either. */
  private void observeReal(int step, double[] given) {
    Outlook outlook = loop.observe(wiring.readings(plant.readings(given)));
    wiring.blank(given, loop::isSetAside);
    take(step, given);
    noteEstimate(step, outlook);
  }

  private void noteEstimate(int step, Outlook outlook) {
    seen.estimated(outlook);
    if (results().layout().hasEstimates()) {
      scribe.values(step, seen.truth, seen.estimate, true);
    }
  }

  private boolean isFinite() {
    return audit.worstLimit().excess() < Double.POSITIVE_INFINITY;
  }

  private void finish(Status status, String message) {
    audit.checkTube(results(), stepsDone, false);
    publish(status, message);
  }

  private void publish(Status status, String message) {
    boolean ended = status != Status.RUNNING;
    Guarantee guarantee =
        loop == null
            ? results().summary().guarantee()
            : ended ? loop.guarantee() : loop.briefGuarantee();
    recorder.publish(
        new Summary(
            status,
            message,
            stepsDone,
            cost,
            audit.worstLimit(),
            audit.worstTube(),
            timing.fallbacks(),
            timing.seconds(),
            audit.worstResponse(),
            ended ? audit.softLimits() : List.of(),
            ended ? audit.unaudited() : List.of(),
            guarantee));
  }
}
