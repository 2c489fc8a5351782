package org.tubeworks.control;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * A stretch of one subsystem's mission that a cost prices as one term. Its signals are the states
 * and then the inputs; the final stage has the states alone.
 */
public final class Stage {
  private final int subsystem;
  private final int firstStep;
  private final int length;
  private final boolean isFinal;
  private final List<Signal> signals;
  private final double[] targets;

  private Stage(
      Plant plant, int subsystem, int firstStep, int length, Function<Signal, Profile> target) {
    this.subsystem = subsystem;
    this.firstStep = firstStep;
    this.length = length;
    isFinal = firstStep == plant.steps();
    Subsystem part = plant.subsystems().get(subsystem);
    signals = isFinal ? part.states() : part.signals();
    targets = new double[signals.size()];
    Arrays.setAll(
        targets, s -> target.apply(signals.get(s)).mean(firstStep, length, plant.sampleTime()));
  }

  /** One step against the references; the step {@code plant.steps()} is the final stage. */
  public static Stage actual(Plant plant, int subsystem, int step) {
    return new Stage(plant, subsystem, step, 1, Signal::reference);
  }

  /** A run of steps against the mean of the forecasts. */
  public static Stage forecast(Plant plant, int subsystem, int firstStep, int length) {
    return new Stage(plant, subsystem, firstStep, length, Signal::forecast);
  }

  /** The subsystem's index in the plant. */
  public int subsystem() {
    return subsystem;
  }

  public int firstStep() {
    return firstStep;
  }

  /** How many steps the stage stands for; its cost is that many times the cost of one. */
  public int length() {
    return length;
  }

  public boolean isFinal() {
    return isFinal;
  }

  public List<Signal> signals() {
    return signals;
  }

  /** The value that a signal should have. */
  public double target(int signal) {
    return targets[signal];
  }

  /** A signal's weight, or its final weight in the final stage. */
  public double weight(int signal) {
    return isFinal ? signals.get(signal).finalWeight() : signals.get(signal).weight();
  }
}
