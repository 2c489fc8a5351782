package org.tubeworks.control.baselines;

import java.util.Arrays;
import java.util.List;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.control.support.LimitKind;
import org.tubeworks.control.support.Scaling;
import org.tubeworks.solver.Expression;

/** The states and inputs of the rest of a mission, as expressions of a problem's variables. */
public final class Trajectory {
  private final Plant plant;
  private final int firstStep;
  private final Expression[][] states;
  private final Expression[][] inputs;

  Trajectory(Plant plant, int firstStep, Expression[][] states, Expression[][] inputs) {
    this.plant = plant;
    this.firstStep = firstStep;
    this.states = states;
    this.inputs = inputs;
  }

  int firstStep() {
    return firstStep;
  }

  /** The first step at which a kind of limit applies. */
  public int firstStep(LimitKind kind) {
    return kind == LimitKind.FINAL ? plant.steps() : firstStep;
  }

  /** The last step at which a kind of limit applies. */
  public int lastStep(LimitKind kind) {
    return kind == LimitKind.INPUT ? plant.steps() - 1 : plant.steps();
  }

  /** The signals of one subsystem that a kind of limit bounds, in scaled units. */
  public Expression[] scaled(LimitKind kind, int subsystem, int step) {
    boolean input = kind == LimitKind.INPUT;
    int from = input ? plant.inputOffset(subsystem) : plant.stateOffset(subsystem);
    int size = kind.signals(plant.subsystems().get(subsystem)).size();
    return Arrays.copyOfRange((input ? inputs : states)[step - firstStep], from, from + size);
  }

  /** The signals of one subsystem as a cost takes them. */
  Expression[] stage(int subsystem, int step) {
    Expression[] signals = scaled(LimitKind.STATE, subsystem, step);
    if (step < plant.steps()) {
      signals = Expressions.join(signals, scaled(LimitKind.INPUT, subsystem, step));
    }
    return Scaling.fromScaled(plant.subsystems().get(subsystem).signals(), signals);
  }

  Plan at(double[] values, double cost) {
    return new Plan(
        firstStep,
        valuesOf(states, plant.states(), values),
        valuesOf(inputs, plant.inputs(), values),
        cost);
  }

  private static double[][] valuesOf(Expression[][] rows, List<Signal> signals, double[] values) {
    return Arrays.stream(rows)
        .map(row -> Scaling.fromScaled(signals, Expressions.valuesAt(row, values)))
        .toArray(double[][]::new);
  }
}
