package org.tubeworks.control.hierarchical.lower;

import java.util.Arrays;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.TubeShape;
import org.tubeworks.control.hierarchical.design.SizeLayout;
import org.tubeworks.control.hierarchical.design.TubeGeometry;
import org.tubeworks.control.hierarchical.upper.Tubes;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.Vectors;

/** One subsystem's dynamics and sized tube, in units of scale. */
final class LocalTube {
  /** A tube that is narrower leaves nothing to choose. */
  private static final double CLOSED = 1e-6;

  final Subsystem part;
  final Matrix gain;
  final Section stateDeviation;
  final Section inputDeviation;
  final Section error;
  private final Matrix steering;

  /**
   * The zonotope {directions ξ : |ξ| ≤ sizes}.
   *
   * @param directions its generators at unit length
   * @param sizes their sizes
   */
  record Section(Matrix directions, double[] sizes) {
    double[] point(double[] coordinates) {
      return directions.times(coordinates);
    }
  }

  /**
   * One step of the nominal deviation from the plan, in coordinates within the tube's sizes.
   *
   * @param input in ΔV
   * @param next in ΔZ
   */
  record Move(double[] input, double[] next) {}

  LocalTube(TubeGeometry geometry, int subsystem, Tubes tubes) {
    part = geometry.plant().subsystems().get(subsystem);
    gain = geometry.gain(subsystem);
    TubeShape shape = geometry.shape(subsystem);
    SizeLayout layout = geometry.layout();
    stateDeviation =
        new Section(
            shape.stateDeviation(),
            SizeLayout.pick(tubes.sizes(), layout.stateDeviation(subsystem)));
    inputDeviation =
        new Section(
            shape.inputDeviation(),
            SizeLayout.pick(tubes.sizes(), layout.inputDeviation(subsystem)));
    error = new Section(shape.error(), SizeLayout.pick(tubes.sizes(), layout.error(subsystem)));
    steering = tubes.steering().get(subsystem);
  }

  boolean isClosed() {
    return Vectors.maxAbs(stateDeviation.sizes()) < CLOSED
        && Vectors.maxAbs(inputDeviation.sizes()) < CLOSED;
  }

  /** The move that the invariance certificate promises from a point of ΔZ. */
  Move steer(double[] coordinates) {
    double[] sizes = stateDeviation.sizes();
    double[] shares = new double[sizes.length];
    Arrays.setAll(shares, j -> sizes[j] > 0 ? coordinates[j] / sizes[j] : 0);
    double[] both = steering.times(shares);
    return new Move(
        Vectors.within(Arrays.copyOfRange(both, sizes.length, both.length), inputDeviation.sizes()),
        Vectors.within(Arrays.copyOf(both, sizes.length), sizes));
  }

  /** How far a move misses the dynamics. */
  double residual(double[] coordinates, Move move) {
    double[] miss = Vectors.scaled(-1, stateDeviation.point(move.next()));
    part.a().addProduct(stateDeviation.point(coordinates), 0, miss, 0);
    part.b().addProduct(inputDeviation.point(move.input()), 0, miss, 0);
    return Vectors.maxAbs(miss);
  }
}
