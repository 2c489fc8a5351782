package org.tubeworks.control.invariant.offline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.control.Coupling;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.TubeShape;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * One subsystem's invariance condition as a containment of zonotopes.
 *
 * @param inner directions that must be covered
 * @param innerSizes where each one's size is in the {@link SizeLayout}
 * @param outer directions that cover them
 * @param outerSizes where each one's size is
 */
public record Condition(Matrix inner, int[] innerSizes, Matrix outer, int[] outerSizes) {
  /** (A + BK) E ⊕ A_C ΔZ ⊕ B_C ΔV ⊕ W ⊆ E, in the rows of one subsystem. */
  static Condition errorInvariance(TubeGeometry geometry, int subsystem) {
    Plant plant = geometry.plant();
    Subsystem part = plant.subsystems().get(subsystem);
    SizeLayout layout = geometry.layout();
    Matrix error = geometry.shape(subsystem).error();
    Columns sources = new Columns();
    sources.add(
        part.a().beside(part.b()).times(geometry.error(subsystem)), layout.error(subsystem));
    for (Coupling coupling : plant.couplingsInto(subsystem)) {
      Matrix drive = coupling.a().beside(coupling.b());
      sources.add(drive.times(geometry.tube(coupling.from())), layout.all(coupling.from()));
    }
    int[] constants = part.states().stream().mapToInt(state -> layout.unit()).toArray();
    sources.add(
        Matrix.diagonal(part.states().stream().mapToDouble(Signal::disturbance).toArray()),
        constants);
    return sources.within(error, layout.error(subsystem));
  }

  /**
   * A ΔZ ⊆ ΔZ ⊕ (-B ΔV), which needs no inverse of A. The rows of its certificate give, for a point
   * of ΔZ, the next point and the input that leads there.
   */
  static Condition steering(TubeGeometry geometry, int subsystem) {
    Subsystem part = geometry.plant().subsystems().get(subsystem);
    TubeShape shape = geometry.shape(subsystem);
    return new Condition(
        part.a().times(shape.stateDeviation()),
        geometry.layout().stateDeviation(subsystem),
        shape.stateDeviation().beside(part.b().times(shape.inputDeviation()).times(-1)),
        geometry.layout().deviation(subsystem));
  }

  private static final class Columns {
    private final List<double[]> directions = new ArrayList<>();
    private final IntStream.Builder places = IntStream.builder();

    void add(Matrix columns, int[] sizes) {
      for (int j = 0; j < sizes.length; j++) {
        double[] column = columns.column(j);
        if (Vectors.maxAbs(column) > 0) {
          directions.add(column);
          places.add(sizes[j]);
        }
      }
    }

    Condition within(Matrix outer, int[] outerSizes) {
      return new Condition(
          Matrix.ofColumns(outer.rows(), directions), places.build().toArray(), outer, outerSizes);
    }
  }
}
