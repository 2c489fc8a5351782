package org.tubeworks.simulation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Decision;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Stage;
import org.tubeworks.control.TubeSection;

/**
 * One closed loop: it designs the controller, applies its inputs unchanged to the plant, adds the
 * disturbances and audits every step. Cancel it through {@link ControlTask#withCancellation}.
 */
public final class Simulation {
  private final ControlTask task;
  private final Plant plant;
  private final Layout layout;
  private final Recorder recorder;
  private final Audit audit;
  private final SplittableRandom random;
  private final List<Channel> states;
  private final List<Channel> inputs;
  private List<TubeSection> sections = List.of();
  private Tubes tubes;
  private int stepsDone;
  private double cost;
  private int fallbacks;
  private long started;
  private double designSeconds;
  private double upperSeconds;
  private double lowerSeconds;
  private double slowestStep;

  /**
   * Prepares a run.
   *
   * @param studyText what to keep with the run as its source; may be empty
   * @throws ControlException when the results cannot fit in memory
   */
  public Simulation(ControlTask task, Disturbance disturbance, long seed, String studyText)
      throws ControlException {
    this.task = task;
    plant = task.plant();
    layout = Layout.of(plant);
    if (!layout.fitsInMemory()) {
      throw new ControlException(
          ControlException.Kind.BAD_INPUT,
          Place.STUDY,
          "The results alone need "
              + Math.round(layout.bytesNeeded() / 1e6)
              + " MB, and Java may use "
              + Math.round(Runtime.getRuntime().maxMemory() / 1e6)
              + " MB.",
          "Use fewer steps, or give Java more memory with -Xmx.");
    }
    recorder =
        new Recorder(
            layout, new Origin(studyText, Origin.describe(task.settings()), disturbance, seed));
    audit = new Audit(recorder.run());
    random = new SplittableRandom(seed);
    states = layout.channels().stream().filter(channel -> !channel.isInput()).toList();
    inputs = layout.channels().stream().filter(Channel::isInput).toList();
    recordValues(states, 0, plant.initialState());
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
   * Runs the loop, once. A cancelled run is returned as {@link Status#PARTIAL}.
   *
   * @param progress told the number of steps done: 0 after the design, then after each step
   * @throws ControlException when the controller cannot start or go on; {@link #results} then holds
   *     the steps so far as {@link Status#FAILED}
   */
  public Run execute(IntConsumer progress) throws ControlException {
    started = System.nanoTime();
    audit.checkStates(0);
    try (ControlLaw law = task.controller().design(task)) {
      designSeconds = secondsSince(started);
      progress.accept(0);
      loop(law, progress);
    } catch (CancellationException cancelled) {
      finish(Status.PARTIAL, "");
    } catch (ControlException | RuntimeException | Error failure) {
      finish(
          Status.FAILED,
          failure instanceof ControlException ? failure.getMessage() : failure.toString());
      throw failure;
    }
    return results();
  }

  private void loop(ControlLaw law, IntConsumer progress) throws ControlException {
    double[] state = plant.initialState();
    while (stepsDone < plant.steps()) {
      task.checkCancelled();
      state = step(law, stepsDone, state);
      stepsDone++;
      publish(Status.RUNNING, "");
      progress.accept(stepsDone);
      if (audit.worstLimit().excess() == Double.POSITIVE_INFINITY) {
        finish(Status.FAILED, audit.worstLimit().place() + " is no longer a finite number.");
        return;
      }
    }
    cost += stageCost(stepsDone);
    finish(results().summary().limitsKept() ? Status.COMPLETE : Status.VIOLATED, "");
  }

  private double[] step(ControlLaw law, int step, double[] state) throws ControlException {
    long before = System.nanoTime();
    Decision decision = law.decide(step, state.clone());
    recordEffort(step, decision.effort(), secondsSince(before));

    double[] next = plant.next(step, state, decision.input());
    Disturbance disturbance = results().origin().disturbance();
    for (int i = 0; i < next.length; i++) {
      // Every state draws, so that changing one bound leaves the others' disturbances alone.
      next[i] += disturbance.draw(random) * states.get(i).signal().disturbance();
    }

    recordValues(inputs, step, decision.input());
    recordValues(states, step + 1, next);
    recordPlan(inputs, step, decision.plannedInput());
    recordPlan(states, step, decision.plannedState());
    recordPlan(states, step + 1, decision.plannedNextState());
    recordTubes(step, decision.tubes());

    audit.checkInputs(step);
    audit.checkStates(step + 1);
    audit.checkTube(step, true);
    cost += stageCost(step);
    return next;
  }

  private void recordValues(List<Channel> channels, int step, double[] values) {
    for (int i = 0; i < channels.size(); i++) {
      recorder.value(channels.get(i), step, values[i]);
    }
  }

  private void recordPlan(List<Channel> channels, int step, double[] values) {
    for (int i = 0; i < channels.size(); i++) {
      recorder.plan(channels.get(i), step, values[i]);
    }
  }

  /** The next step keeps these tubes unless its own decision replaces them. */
  private void recordTubes(int step, List<TubeSection> reported) {
    if (!reported.equals(sections)) {
      tubes = reported.isEmpty() ? null : new Tubes(layout, reported);
    }
    sections = List.copyOf(reported);
    recorder.tubes(step, tubes);
    recorder.tubes(step + 1, tubes);
  }

  private void recordEffort(int step, Decision.Effort effort, double seconds) {
    recorder.effort(
        step,
        new Effort(effort.upperSeconds(), effort.lowerSeconds(), seconds, effort.fallbacks()));
    upperSeconds += effort.upperSeconds();
    lowerSeconds += effort.lowerSeconds();
    fallbacks += effort.fallbacks();
    slowestStep = Math.max(slowestStep, seconds);
  }

  private double stageCost(int step) {
    double sum = 0;
    for (int part = 0; part < layout.parts().size(); part++) {
      Stage stage = Stage.actual(plant, part, step);
      List<Channel> channels = layout.channelsOf(part);
      double[] signals = new double[stage.signals().size()];
      for (int row = 0; row < signals.length; row++) {
        signals[row] = results().value(channels.get(row), step);
      }
      sum += task.cost().valueAt(stage, signals);
    }
    return sum;
  }

  private void finish(Status status, String message) {
    audit.checkTube(stepsDone, false);
    publish(status, message);
  }

  private void publish(Status status, String message) {
    Summary.Seconds seconds =
        new Summary.Seconds(
            designSeconds, upperSeconds, lowerSeconds, slowestStep, secondsSince(started));
    recorder.publish(
        new Summary(
            status,
            message,
            stepsDone,
            cost,
            audit.worstLimit(),
            audit.worstTube(),
            fallbacks,
            seconds));
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
