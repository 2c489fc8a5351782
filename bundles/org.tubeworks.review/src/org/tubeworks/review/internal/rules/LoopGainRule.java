package org.tubeworks.review.internal.rules;

import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tubeworks.control.Place;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.hierarchical.Inspection;
import org.tubeworks.control.support.CouplingStrength;
import org.tubeworks.review.internal.Words;
import org.tubeworks.study.Finding;
import org.tubeworks.study.Places;
import org.tubeworks.study.Severity;

/** Errors must shrink as they pass around the couplings, or no tube can hold them. */
final class LoopGainRule implements Rule {
  @Override
  public Stream<Finding> check(Subject subject) {
    return subject.design().stream().map(design -> finding(subject, design));
  }

  private static Finding finding(Subject subject, Inspection design) {
    String cause =
        "The loop gain is " + Words.exact(Words.round(design.loopGain(), 4, RoundingMode.DOWN), "");
    List<String> couplings =
        design.drivers().stream()
            .map(
                driver ->
                    driver.from()
                        + " to "
                        + driver.to()
                        + " ("
                        + Words.about(driver.strength())
                        + ")")
            .toList();
    String drivers =
        couplings.isEmpty()
            ? ""
            : " The couplings that drive it, strongest first: " + Words.some(couplings) + ".";
    if (design.loopGain() < GivenGainRule.STABLE) {
      return subject.finding(
          Severity.INFO,
          Place.STUDY,
          cause + ": under 1, so tubes can hold every error." + drivers,
          "Stronger gains or weaker couplings lower it, which narrows the error tubes.");
    }
    cause += ", and must be under 1 for tubes to open or to hold a disturbance." + drivers;
    if (couplings.isEmpty()) {
      return subject.finding(
          Severity.WARNING,
          Place.STUDY,
          cause,
          "Give each subsystem a gain that damps all its modes, or raise templateDepth.");
    }
    CouplingStrength strongest = design.drivers().get(0);
    String remedy =
        "Merge "
            + strongest.from()
            + " and "
            + strongest.to()
            + " into one subsystem, or give them stronger gains.";
    List<String> names = subject.plant().subsystems().stream().map(Subsystem::name).toList();
    EObject element =
        Places.coupling(
                subject.study(), names.indexOf(strongest.from()), names.indexOf(strongest.to()))
            .map(EObject.class::cast)
            .orElse(subject.study());
    return new Finding(Severity.WARNING, element, null, cause, remedy);
  }
}
