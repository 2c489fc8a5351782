package org.tubeworks.control.invariant.upper;

import java.util.Comparator;
import java.util.Optional;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.design.Overflow;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.invariant.offline.InvariantTuning;
import org.tubeworks.control.invariant.offline.TubeLimit;
import org.tubeworks.control.support.CheckedSolver;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/** The condition that the least error tube fits within every limit. */
final class DisturbanceFit {
  private DisturbanceFit() {}

  /** Refuses at once, and by name, a disturbance whose tube is wider than a limit. */
  static Optional<ControlException> refusal(InvariantTubes invariant) {
    double[] sizes = invariant.design.errors().disturbanceSizes();
    TubeLimit worst =
        invariant.limits.stream()
            .max(Comparator.comparingDouble(limit -> limit.overflow(sizes)))
            .orElse(null);
    if (worst == null || worst.overflow(sizes) <= InvariantTuning.TOLERANCE) {
      return Optional.empty();
    }
    // An encoding with online certificates may find a narrower tube than the compiled one.
    ProblemBuilder builder = new ProblemBuilder();
    TubeVariables tubes = new TubeVariables(builder, invariant, 0);
    for (TubeLimit limit : invariant.limits) {
      builder.addRow(
          "room",
          Expressions.combination(limit.support(), tubes.sizes(limit.places())),
          0,
          limit.limit().halfRange());
    }
    try (CheckedSolver solver = new CheckedSolver(invariant.setup.task())) {
      if (solver.solve(builder.build()).status() != Solution.Status.INFEASIBLE) {
        return Optional.empty();
      }
    }
    Limit limit = worst.limit();
    return Optional.of(
        new ControlException(
            ControlException.Kind.NO_DESIGN,
            limit.upperPlace(),
            Overflow.sentence(
                invariant.setup.form(), limit, worst.tightening(sizes), 2 * limit.halfRange()),
            "Widen that limit or weaken the disturbance."));
  }
}
