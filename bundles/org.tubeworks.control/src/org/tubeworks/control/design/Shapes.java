package org.tubeworks.control.design;

import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Place;
import org.tubeworks.control.SetEncoding;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.TubeShape;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Facets;
import org.tubeworks.math.vectors.Vectors;

/** The directions of a subsystem's tubes, from its encoding and the study's templates. */
public final class Shapes {
  /** The highest power of A + BK that an encoding draws on, unless something says otherwise. */
  public static final int USUAL_DEPTH = 4;

  private Shapes() {}

  /** Takes a subsystem in units of scale, and gives columns of unit length. */
  public static TubeShape of(ControlTask task, Subsystem part, Matrix gain, int depth)
      throws ControlException {
    SetEncoding encoding = task.encoding();
    TubeShape offered =
        encoding.shape(
            part, gain, part.templateDepth().orElse(depth), task.settings().parametersOf(encoding));
    TubeShape shape =
        new TubeShape(
            unitColumns(part.stateTemplate().orElse(offered.stateDeviation())),
            unitColumns(part.inputTemplate().orElse(offered.inputDeviation())),
            unitColumns(offered.error()));
    int states = part.states().size();
    if (shape.stateDeviation().rows() != states
        || shape.inputDeviation().rows() != part.inputs().size()
        || shape.error().rows() != states
        || Facets.rank(shape.error().toRows()) < states) {
      throw new ControlException(
          ControlException.Kind.BAD_INPUT,
          Place.controller("encoding"),
          "The tube directions that "
              + encoding.id()
              + " gives for "
              + part.name()
              + " do not fit or do not span its signals.",
          "Choose another encoding.");
    }
    return shape;
  }

  private static Matrix unitColumns(Matrix directions) {
    return Matrix.ofColumns(
        directions.rows(),
        IntStream.range(0, directions.columns())
            .mapToObj(directions::column)
            .filter(column -> Vectors.norm2(column) > 0 && Double.isFinite(Vectors.norm2(column)))
            .map(column -> Vectors.scaled(1 / Vectors.norm2(column), column))
            .toList());
  }
}
