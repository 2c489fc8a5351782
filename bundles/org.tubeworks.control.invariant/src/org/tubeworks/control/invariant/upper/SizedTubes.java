package org.tubeworks.control.invariant.upper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.TubeSection;
import org.tubeworks.control.invariant.offline.TubeGeometry;
import org.tubeworks.math.Matrix;

/**
 * Sized tubes whose invariance has been checked.
 *
 * @param sizes in the order of the design's layout
 * @param steering per subsystem, [Γz; Γv]: from coordinates in ΔZ, as shares of their sizes, to the
 *     next coordinates in ΔZ and those of the input in ΔV
 */
public record SizedTubes(double[] sizes, List<Matrix> steering) {
  /** Tubes of no size, in which there is nothing to steer. */
  static SizedTubes closed(TubeGeometry geometry) {
    return new SizedTubes(
        new double[geometry.layout().count()],
        Collections.nCopies(geometry.count(), Matrix.zeros(0, 0)));
  }

  /** Per subsystem, the zonotopes of deviation and error in the user's units. */
  public List<TubeSection> sections(TubeGeometry geometry, Plant plant) {
    List<TubeSection> sections = new ArrayList<>();
    for (int i = 0; i < geometry.count(); i++) {
      List<Signal> signals = plant.subsystems().get(i).signals();
      sections.add(
          new TubeSection(
              inUserUnits(signals, geometry.deviation(i), geometry.layout().deviation(i)),
              inUserUnits(signals, geometry.error(i), geometry.layout().error(i))));
    }
    return List.copyOf(sections);
  }

  private Matrix inUserUnits(List<Signal> signals, Matrix directions, int[] places) {
    return Matrix.of(
        directions.rows(),
        places.length,
        (s, j) -> signals.get(s).scale() * directions.get(s, j) * sizes[places[j]]);
  }
}
