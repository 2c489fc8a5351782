package org.tubeworks.control.invariant.lower;

import java.util.Arrays;
import org.tubeworks.control.TubeShape;
import org.tubeworks.control.invariant.offline.SizeLayout;
import org.tubeworks.control.invariant.offline.TubeGeometry;
import org.tubeworks.control.invariant.upper.SizedTubes;
import org.tubeworks.math.Matrix;

/**
 * One subsystem's sets, which hold at every step of a plan.
 *
 * @param states ΔZ
 * @param inputs ΔV
 * @param error E
 * @param steering its [Γz; Γv] of {@link SizedTubes}
 */
record SubsystemTube(SizedSet states, SizedSet inputs, SizedSet error, Matrix steering) {
  /**
   * One step of the deviation, in coordinates within the sets.
   *
   * @param input of Δv
   * @param next of the next Δz
   */
  record Step(double[] input, double[] next) {}

  static SubsystemTube of(TubeGeometry geometry, SizedTubes sized, int subsystem) {
    TubeShape shape = geometry.shape(subsystem);
    SizeLayout layout = geometry.layout();
    double[] sizes = sized.sizes();
    return new SubsystemTube(
        new SizedSet(
            shape.stateDeviation(), SizeLayout.pick(sizes, layout.stateDeviation(subsystem))),
        new SizedSet(
            shape.inputDeviation(), SizeLayout.pick(sizes, layout.inputDeviation(subsystem))),
        new SizedSet(shape.error(), SizeLayout.pick(sizes, layout.error(subsystem))),
        sized.steering().get(subsystem));
  }

  boolean isClosed() {
    return states.isClosed() && inputs.isClosed();
  }

  /** The step that the invariance certificate promises from a point of ΔZ. */
  Step steer(double[] coordinates) {
    double[] sizes = states.sizes();
    double[] shares = new double[sizes.length];
    Arrays.setAll(shares, j -> sizes[j] > 0 ? coordinates[j] / sizes[j] : 0);
    double[] both = steering.times(shares);
    return new Step(
        inputs.within(Arrays.copyOfRange(both, sizes.length, both.length)),
        states.within(Arrays.copyOf(both, sizes.length)));
  }
}
