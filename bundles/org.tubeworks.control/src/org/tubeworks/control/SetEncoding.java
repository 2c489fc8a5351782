package org.tubeworks.control;

import java.util.Map;
import org.tubeworks.math.Matrix;
import org.tubeworks.solver.Extension;

/**
 * The service that shapes the tubes and states their invariance as linear constraints. All is in
 * units of scale. The controller checks every tube that results, so an encoding can cost
 * performance but not the guarantee.
 */
public interface SetEncoding extends Extension {
  /**
   * The directions of a subsystem's tubes. A user's own templates replace the deviations.
   *
   * @param subsystem in units of scale
   * @param gain K of u = v + K (x - z)
   * @param depth the highest power of A + BK to draw directions from
   * @param parameters the text of each declared parameter, by name
   */
  TubeShape shape(Subsystem subsystem, Matrix gain, int depth, Map<String, String> parameters);
}
