package org.tubeworks.control.invariant.offline;

import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.TubeShape;
import org.tubeworks.control.form.Limit;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;

/** The gains and tube directions of every subsystem of a scaled plant. */
public final class TubeGeometry {
  private final Plant plant;
  private final List<Matrix> gains;
  private final List<TubeShape> shapes;
  private final List<Matrix> tubes;
  private final SizeLayout layout;

  TubeGeometry(Plant plant, List<Matrix> gains, List<TubeShape> shapes) {
    this.plant = plant;
    this.gains = gains;
    this.shapes = shapes;
    layout = new SizeLayout(shapes);
    tubes = IntStream.range(0, count()).mapToObj(i -> deviation(i).beside(error(i))).toList();
  }

  public Plant plant() {
    return plant;
  }

  /** The number of subsystems. */
  public int count() {
    return shapes.size();
  }

  public SizeLayout layout() {
    return layout;
  }

  public Matrix gain(int subsystem) {
    return gains.get(subsystem);
  }

  /** K of the whole plant. */
  public SparseMatrix wholeGain() {
    int states = plant.states().size();
    return new SparseMatrix(
        plant.inputs().size(),
        states,
        0,
        (row, terms) -> {
          int i = plant.subsystemOf(states + row);
          double[] entries = gain(i).row(row - plant.inputOffset(i));
          IntStream.range(0, entries.length)
              .forEach(s -> terms.accept(plant.stateOffset(i) + s, entries[s]));
        });
  }

  public TubeShape shape(int subsystem) {
    return shapes.get(subsystem);
  }

  /** [G_z, 0; 0, G_v]. */
  public Matrix deviation(int subsystem) {
    Matrix states = shape(subsystem).stateDeviation();
    Matrix inputs = shape(subsystem).inputDeviation();
    return states
        .beside(Matrix.zeros(states.rows(), inputs.columns()))
        .above(Matrix.zeros(inputs.rows(), states.columns()).beside(inputs));
  }

  /** [G_ε; K G_ε]. */
  public Matrix error(int subsystem) {
    Matrix states = shape(subsystem).error();
    return states.above(gain(subsystem).times(states));
  }

  /** All directions: a row per signal, a column per entry of {@link SizeLayout#all}. */
  public Matrix tube(int subsystem) {
    return tubes.get(subsystem);
  }

  /** The rows of {@link #tube} that a kind of limit bounds. */
  public Matrix tube(int subsystem, Limit.Kind kind) {
    Subsystem part = plant.subsystems().get(subsystem);
    int first = kind == Limit.Kind.INPUT ? part.states().size() : 0;
    Matrix tube = tube(subsystem);
    return Matrix.of(
        TubeLimit.signals(part, kind).size(), tube.columns(), (i, j) -> tube.get(first + i, j));
  }
}
