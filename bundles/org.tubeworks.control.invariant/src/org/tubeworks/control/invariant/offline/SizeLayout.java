package org.tubeworks.control.invariant.offline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.control.TubeShape;
import org.tubeworks.solver.Expression;

/**
 * The order of all generator sizes in one vector: per subsystem those of ΔZ (δz), ΔV (δv) and E
 * (φ), and last a constant one that sizes the disturbances.
 */
public final class SizeLayout {
  private final List<TubeShape> shapes;
  private final int[] starts;

  SizeLayout(List<TubeShape> shapes) {
    this.shapes = shapes;
    starts = new int[shapes.size() + 2];
    for (int i = 0; i < shapes.size(); i++) {
      starts[i + 1] = firstError(i) + shapes.get(i).error().columns();
    }
    starts[shapes.size() + 1] = unit() + 1;
  }

  public int count() {
    return unit() + 1;
  }

  /** The place of the constant. */
  public int unit() {
    return starts[shapes.size()];
  }

  public int[] stateDeviation(int subsystem) {
    return IntStream.range(starts[subsystem], firstInput(subsystem)).toArray();
  }

  public int[] inputDeviation(int subsystem) {
    return IntStream.range(firstInput(subsystem), firstError(subsystem)).toArray();
  }

  /** δz, then δv. */
  public int[] deviation(int subsystem) {
    return IntStream.range(starts[subsystem], firstError(subsystem)).toArray();
  }

  public int[] error(int subsystem) {
    return IntStream.range(firstError(subsystem), starts[subsystem + 1]).toArray();
  }

  /** δz, δv, then φ. */
  public int[] all(int subsystem) {
    return IntStream.range(starts[subsystem], starts[subsystem + 1]).toArray();
  }

  /** The entries at some places. */
  public static double[] pick(double[] sizes, int[] places) {
    double[] picked = new double[places.length];
    Arrays.setAll(picked, k -> sizes[places[k]]);
    return picked;
  }

  /** The entries at some places. */
  public static Expression[] pick(Expression[] sizes, int[] places) {
    Expression[] picked = new Expression[places.length];
    Arrays.setAll(picked, k -> sizes[places[k]]);
    return picked;
  }

  int[] blockStarts() {
    return starts;
  }

  private int firstInput(int subsystem) {
    return starts[subsystem] + shapes.get(subsystem).stateDeviation().columns();
  }

  private int firstError(int subsystem) {
    return firstInput(subsystem) + shapes.get(subsystem).inputDeviation().columns();
  }
}
