package org.tubeworks.control.hierarchical.upper;

import java.util.Comparator;
import java.util.Locale;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.hierarchical.design.Sensitivity;
import org.tubeworks.control.hierarchical.solving.CheckedSolver;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.control.support.LimitKind;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/** The condition that the least error tube fits within every limit. */
public final class DisturbanceRoom {
  private DisturbanceRoom() {}

  /** Refuses at once, and by name, a disturbance whose tube is wider than a limit. */
  public static void require(Mission mission) throws ControlException {
    double[] sizes = mission.design().errors().disturbanceSizes();
    TubeLimit worst =
        mission.limits().stream()
            .max(Comparator.comparingDouble(limit -> limit.overflow(sizes)))
            .orElse(null);
    if (worst == null || worst.overflow(sizes) <= Sensitivity.BUDGET) {
      return;
    }
    // An encoding with online certificates may find a narrower tube than the compiled one.
    ProblemBuilder builder = new ProblemBuilder();
    TubeVariables tubes = new TubeVariables(builder, mission, 0);
    for (TubeLimit limit : mission.limits()) {
      builder.addRow(
          "room",
          Expressions.combination(limit.support(), tubes.sizes(limit.places())),
          0,
          limit.halfRange());
    }
    try (CheckedSolver solver = new CheckedSolver(mission.task())) {
      if (solver.solve(builder.build()).status() != Solution.Status.INFEASIBLE) {
        return;
      }
    }
    Subsystem part = mission.task().plant().subsystems().get(worst.subsystem());
    int index = worst.limit().signal();
    Signal signal =
        index < 0
            ? Signal.named("").unit("units of scale").build()
            : worst.kind().signals(part).get(index);
    throw new ControlException(
        ControlException.Kind.NO_DESIGN,
        worst.limit().place(part, true),
        String.format(
            Locale.ROOT,
            "The disturbance needs %s on each side of %s.%s, whose %srange is %s.",
            amount(worst.tightening(sizes), signal),
            part.name(),
            worst.limit().name(),
            worst.kind() == LimitKind.FINAL ? "final " : "",
            amount(2 * worst.halfRange(), signal)),
        "Widen that limit or weaken the disturbance.");
  }

  private static String amount(double scaled, Signal signal) {
    return String.format(Locale.ROOT, "%.3g %s", scaled * signal.scale(), signal.unit()).strip();
  }
}
