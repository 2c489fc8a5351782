package org.tubeworks.control;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.Zonotope;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.Extension;
import org.tubeworks.solver.ProblemBuilder;

/**
 * The service that shapes the tubes and states their conditions as linear constraints. All is in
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

  /**
   * Adds an invariance condition to the planner's problem. The default uses the compiled T, and so
   * adds only the rows |T| innerSizes ≤ outerSizes.
   *
   * @return what reads the certificate Γ from a solution's values
   */
  default Function<double[], Matrix> require(ProblemBuilder problem, Containment condition) {
    Matrix compiled = condition.compiled();
    Expression[] sizes = condition.innerSizes();
    for (int row = 0; row < compiled.rows(); row++) {
      Expression need = Expression.ZERO;
      for (int j = 0; j < sizes.length; j++) {
        need =
            compiled.get(row, j) == 0 ? need : need.plus(Math.abs(compiled.get(row, j)), sizes[j]);
      }
      if (!need.isConstant() || need.valueAt(new double[0]) > 0) {
        problem.term(1, condition.outerSizes()[row]).term(-1, need);
        problem.endRow(condition.name(), 0, Double.POSITIVE_INFINITY);
      }
    }
    return values ->
        compiled.scaleColumns(
            Arrays.stream(sizes).mapToDouble(size -> size.valueAt(values)).toArray());
  }

  /**
   * Adds a set that lies in limit ⊖ tube to the planner's problem. The default adds none, and the
   * controller tightens each facet by the tube's support, which is exact.
   *
   * @param tube the directions of the tube
   * @param tubeSizes a size per direction
   * @return what requires a point to be in that set
   */
  default Optional<Consumer<Expression[]>> tighten(
      ProblemBuilder problem, Zonotope limit, Matrix tube, Expression[] tubeSizes) {
    return Optional.empty();
  }
}
