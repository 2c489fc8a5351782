package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.SUBSYSTEM__E;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyPackage;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.io.Features;

/** What has no default must be given. */
final class RequiredRule implements Rule {
  @Override
  public void check(Inspection inspection) {
    Study study = inspection.study();
    if (study.getSubsystems().isEmpty()) {
      inspection.error(study, null, "The study has no subsystem.", "Add one.");
    }
    for (Subsystem subsystem : study.getSubsystems()) {
      if (subsystem.getStates().isEmpty()) {
        inspection.error(subsystem, null, "The subsystem has no state.", "Add one per row of a.");
      }
      if (!subsystem.getLoads().isEmpty()) {
        require(inspection, subsystem, SUBSYSTEM__E);
      }
    }
    for (EObject element : inspection.all(EObject.class)) {
      for (EAttribute feature : element.eClass().getEAllAttributes()) {
        if (feature.isRequired()) {
          require(inspection, element, feature);
        }
      }
    }
  }

  private static void require(Inspection inspection, EObject element, EAttribute feature) {
    boolean given =
        feature.getEAttributeType() == StudyPackage.Literals.MATRIX_TEXT
            ? inspection.matrix(element, feature).isPresent()
            : Inspection.isGiven(element, feature);
    if (!given) {
      inspection.error(element, feature, "A value is needed.", Features.help(feature));
    }
  }
}
