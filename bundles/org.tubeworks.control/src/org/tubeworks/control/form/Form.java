package org.tubeworks.control.form;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.control.Output;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Terms;
import org.tubeworks.control.support.Dynamics;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/**
 * A plant as controllers see it, in units of scale from each signal's origin:
 *
 * <pre>
 * x⁺ = A x + B u + drift(loads)        rows = C x + D u + F loads + offsets
 * </pre>
 *
 * The first rows are {@link Plant#signals}, in that order; the facets of zonotope limits follow.
 * Loads stay in the user's units. Immutable.
 */
public final class Form {
  private final Plant plant;
  private final double[] scales;
  private final double[] origins;
  private final SparseMatrix stateMatrix;
  private final SparseMatrix inputMatrix;
  private final SparseMatrix loadMatrix;
  private final double[] originDrift;
  private final Rows rows;
  private final int[] owners;
  private final int[] ranges;
  private final int[] finalRanges;

  public Form(Plant plant) {
    this.plant = plant;
    scales = plant.signals().stream().mapToDouble(Signal::scale).toArray();
    origins = plant.signals().stream().mapToDouble(Signal::origin).toArray();
    int n = states();
    Dynamics dynamics = new Dynamics(plant);
    stateMatrix = scaled(dynamics.a(), 0);
    inputMatrix = scaled(dynamics.b(), n);
    loadMatrix =
        new SparseMatrix(
                plant.loads().size(),
                n,
                0,
                (load, terms) -> {
                  Terms effect = plant.loads().get(load).effect();
                  for (int k = 0; k < effect.size(); k++) {
                    int state = effect.index()[k];
                    terms.accept(state, effect.factor()[k] / scales[state]);
                  }
                })
            .transpose();
    originDrift = dynamics.a().times(Vectors.part(origins, 0, n));
    dynamics.b().addProduct(Vectors.part(origins, n, inputs()), originDrift);
    Arrays.setAll(originDrift, s -> (originDrift[s] - origins[s]) / scales[s]);
    rows = new Rows(plant, scales, origins);
    owners = IntStream.range(0, scales.length).map(plant::subsystemOf).toArray();
    ranges = new int[rows()];
    Arrays.fill(ranges, -1);
    finalRanges = ranges.clone();
    for (int index = 0; index < limits().size(); index++) {
      Limit limit = limits().get(index);
      (limit.kind() == Limit.Kind.FINAL ? finalRanges : ranges)[limit.row()] = index;
    }
  }

  /** In the user's units. */
  public Plant plant() {
    return plant;
  }

  public int states() {
    return plant.states().size();
  }

  public int inputs() {
    return plant.inputs().size();
  }

  /** How many rows are signals. */
  public int signals() {
    return scales.length;
  }

  public int rows() {
    return c().rows();
  }

  public SparseMatrix a() {
    return stateMatrix;
  }

  public SparseMatrix b() {
    return inputMatrix;
  }

  /** What one unit of each load adds to the next state. */
  public SparseMatrix e() {
    return loadMatrix;
  }

  public SparseMatrix c() {
    return rows.onStates;
  }

  public SparseMatrix d() {
    return rows.onInputs;
  }

  public SparseMatrix f() {
    return rows.onLoads;
  }

  /** Every hard limit of the plant, subsystem by subsystem and kind by kind; the totals' last. */
  public List<Limit> limits() {
    return rows.limits;
  }

  /** The index of a row's limit at every step; negative if it has none. */
  public int rangeOf(int row) {
    return ranges[row];
  }

  /** Whether a row has a limit, or is a signal that users see. */
  public boolean matters(int row) {
    return ranges[row] >= 0 || finalRanges[row] >= 0 || !plant.signals().get(row).isHidden();
  }

  /** The indices of the limits on a row. */
  public IntStream limitsOn(int row) {
    return IntStream.of(ranges[row], finalRanges[row]).filter(index -> index >= 0);
  }

  /** The index of a signal's subsystem; negative for a total. */
  public int subsystemOf(int signal) {
    return owners[signal];
  }

  /** Whether a limit is on inputs alone or on a move, so that the controller can always keep it. */
  public boolean boundsActuators(Limit limit) {
    int row = limit.row();
    int output = row - states() - inputs();
    boolean isMove =
        output >= 0 && row < signals() && plant.outputs().get(output).kind() == Output.Kind.MOVE;
    return limit.kind() == Limit.Kind.INPUT && (isMove || c().rowSize(row) + f().rowSize(row) == 0);
  }

  public double scale(int signal) {
    return scales[signal];
  }

  public double toScaled(int signal, double value) {
    return (value - origins[signal]) / scales[signal];
  }

  public double toUser(int signal, double value) {
    return origins[signal] + scales[signal] * value;
  }

  public Expression toUser(int signal, Expression value) {
    return value.times(scales[signal]).plus(origins[signal]);
  }

  /** Scales consecutive signals: the states from 0, the inputs from {@link #states}. */
  public double[] toScaled(int firstSignal, double[] values) {
    double[] scaled = new double[values.length];
    Arrays.setAll(scaled, s -> toScaled(firstSignal + s, values[s]));
    return scaled;
  }

  /** The reverse of {@link #toScaled(int, double[])}. */
  public double[] toUser(int firstSignal, double[] scaled) {
    double[] values = new double[scaled.length];
    Arrays.setAll(values, s -> toUser(firstSignal + s, scaled[s]));
    return values;
  }

  /** What the loads, and the choice of origins, add to the next state. */
  public double[] drift(double[] loads) {
    double[] drift = originDrift.clone();
    loadMatrix.addProduct(loads, drift);
    return drift;
  }

  /** A x + B u + drift. */
  public double[] next(double[] state, double[] input, double[] drift) {
    double[] next = drift.clone();
    stateMatrix.addProduct(state, next);
    inputMatrix.addProduct(input, next);
    return next;
  }

  /** What a row is worth at a state and input of zero. */
  public double rowOffset(int row, double[] loads) {
    return rows.offsets[row] + rows.onLoads.dot(row, loads);
  }

  /** C x + D u of one row. */
  public double rowChange(int row, double[] state, double[] input) {
    if (row < state.length + input.length) {
      return row < state.length ? state[row] : input[row - state.length];
    }
    return rows.onStates.dot(row, state) + rows.onInputs.dot(row, input);
  }

  /** C x + D u of one row. */
  public Expression rowChange(int row, Expression[] state, Expression[] input) {
    if (row < states() + inputs()) {
      return row < states() ? state[row] : input[row - states()];
    }
    return Expressions.row(c(), row, state).plus(1, Expressions.row(d(), row, input));
  }

  public double row(int row, double[] state, double[] input, double[] loads) {
    return rowChange(row, state, input) + rowOffset(row, loads);
  }

  /** Whether a row depends on an input, and so has no value at the mission's last step. */
  public boolean needsInput(int row) {
    return rows.onInputs.rowSize(row) > 0;
  }

  /** The indices of a subsystem's states among the whole plant's. */
  public int[] statesOf(int subsystem) {
    return IntStream.range(plant.stateOffset(subsystem), plant.stateOffset(subsystem + 1))
        .toArray();
  }

  /** The indices of a subsystem's inputs among the whole plant's. */
  public int[] inputsOf(int subsystem) {
    return IntStream.range(plant.inputOffset(subsystem), plant.inputOffset(subsystem + 1))
        .toArray();
  }

  /** Names what is added next after a subsystem, or the whole plant, and a step. */
  public void label(ProblemBuilder problem, int subsystem, int step) {
    problem.label(subsystem < 0 ? "" : plant.subsystems().get(subsystem).name(), step);
  }

  private SparseMatrix scaled(SparseMatrix map, int firstColumnSignal) {
    return new SparseMatrix(
        map.rows(),
        map.columns(),
        0,
        (row, terms) ->
            map.forEachInRow(
                row,
                (j, entry) ->
                    terms.accept(j, entry * scales[firstColumnSignal + j] / scales[row])));
  }
}
