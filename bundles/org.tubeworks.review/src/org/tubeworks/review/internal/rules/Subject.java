package org.tubeworks.review.internal.rules;

import java.util.Optional;
import java.util.stream.Stream;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.control.hierarchical.Inspection;
import org.tubeworks.model.Study;
import org.tubeworks.review.Diagnosis;
import org.tubeworks.study.Finding;
import org.tubeworks.study.Places;
import org.tubeworks.study.Severity;

/**
 * What the rules look at.
 *
 * @param study the model that findings point into
 * @param plant in the user's units
 * @param settings the controller's
 * @param design present for the hierarchical controller
 * @param diagnosis present when the controller refuses to start
 */
public record Subject(
    Study study,
    Plant plant,
    Settings settings,
    Optional<Inspection> design,
    Optional<Diagnosis> diagnosis) {
  /** What every rule finds. */
  public Stream<Finding> findings() {
    return Stream.of(
            new RefusalRule(),
            new GuaranteeRule(),
            new StabilizableRule(),
            new GivenGainRule(),
            new LoopGainRule(),
            new DisturbanceShareRule(),
            new ClosedTubeRule(),
            new DesignedGainRule())
        .flatMap(rule -> rule.check(this));
  }

  Finding finding(Severity severity, Place place, String cause, String remedy) {
    return Places.finding(study, place, severity, cause, remedy);
  }
}
