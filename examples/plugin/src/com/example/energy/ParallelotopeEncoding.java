package com.example.energy;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.tubeworks.control.SetEncoding;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.TubeShape;
import org.tubeworks.math.Matrix;

/**
 * Tubes with one generator per state, along the modes of A + BK. The problems are the smallest that
 * any encoding gives, and the tubes are coarser. A mode a ± bi shrinks such a set only if |a| + |b|
 * is under 1.
 */
@Component(service = SetEncoding.class)
public final class ParallelotopeEncoding implements SetEncoding {
  @Override
  public String id() {
    return "parallelotope";
  }

  @Override
  public String description() {
    return "One parallelotope per subsystem, along the modes of its closed loop";
  }

  @Override
  public TubeShape shape(
      Subsystem subsystem, Matrix gain, int depth, Map<String, String> parameters) {
    Matrix edges = Modes.basis(subsystem.a().plus(subsystem.b().times(gain)));
    return new TubeShape(edges, Matrix.identity(subsystem.inputs().size()), edges);
  }
}
