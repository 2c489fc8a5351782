package org.tubeworks.review.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tubeworks.control.Place;
import org.tubeworks.review.internal.Words;
import org.tubeworks.study.Finding;
import org.tubeworks.study.Severity;

/** The baselines promise nothing about what their models leave out. */
final class GuaranteeRule implements Rule {
  @Override
  public Stream<Finding> check(Subject subject) {
    String kind = subject.settings().controller();
    List<String> ignored = new ArrayList<>();
    if (kind.equals("decentralized") && !subject.plant().couplings().isEmpty()) {
      ignored.add("the couplings");
    }
    if (List.of("centralized", "decentralized").contains(kind) && subject.plant().isDisturbed()) {
      ignored.add("the disturbances");
    }
    return ignored.isEmpty()
        ? Stream.empty()
        : Stream.of(
            subject.finding(
                Severity.WARNING,
                Place.controller("kind"),
                "The "
                    + kind
                    + " controller ignores "
                    + Words.all(ignored)
                    + ", so a run may break a limit.",
                "Set kind to hierarchical for a guarantee."));
  }
}
