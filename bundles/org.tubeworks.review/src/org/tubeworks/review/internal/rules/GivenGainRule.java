package org.tubeworks.review.internal.rules;

import java.util.stream.Stream;
import org.tubeworks.control.Place;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.support.Scaling;
import org.tubeworks.review.internal.Words;
import org.tubeworks.study.Finding;
import org.tubeworks.study.Severity;

/** A gain that the user gives must make A + BK stable. */
final class GivenGainRule implements Rule {
  /** A mode of this size or more does not decay, rounding considered. */
  static final double STABLE = 1 - 1e-10;

  @Override
  public Stream<Finding> check(Subject subject) {
    return Scaling.of(subject.plant()).subsystems().stream()
        .filter(part -> part.gain().isPresent() && radius(part, 1) >= STABLE)
        .map(
            part ->
                subject.finding(
                    Severity.WARNING,
                    new Place(part.name(), "", "gain"),
                    "A + BK is unstable with this gain: it has a mode of size "
                        + Words.about(radius(part, 1))
                        + ", and all must be under 1.",
                    radius(part, -1) < STABLE
                        ? "Change its sign: here u = v + K (x - z), while dlqr gives K for u = -Kx."
                            + " Or remove the gain to have one designed."
                        : "Remove the gain to have one designed."));
  }

  private static double radius(Subsystem part, double sign) {
    return part.a().plus(part.b().times(part.gain().orElseThrow()).times(sign)).spectralRadius();
  }
}
