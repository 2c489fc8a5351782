package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__FORECAST;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__REFERENCE;
import static org.tubeworks.model.StudyPackage.Literals.LOAD__PROFILE;
import static org.tubeworks.model.StudyPackage.Literals.STUDY__SAMPLE_TIME;
import static org.tubeworks.model.StudyPackage.Literals.STUDY__STEPS;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.tubeworks.model.Signal;
import org.tubeworks.model.Study;
import org.tubeworks.model.text.NumberText;

/** A profile that starts after the mission has ended is most likely in another unit of time. */
final class LateProfileRule implements Rule {
  @Override
  public void check(Inspection inspection) {
    Study study = inspection.study();
    double end =
        inspection.number(study, STUDY__STEPS).orElse(Double.NaN)
            * inspection.number(study, STUDY__SAMPLE_TIME).orElse(Double.NaN);
    for (Signal signal : inspection.all(Signal.class)) {
      for (EAttribute feature :
          List.of(LIMITED_SIGNAL__REFERENCE, LIMITED_SIGNAL__FORECAST, LOAD__PROFILE)) {
        inspection
            .profile(signal, feature)
            .map(profile -> profile.times()[0])
            .filter(start -> start > end)
            .ifPresent(
                start ->
                    inspection.warn(
                        signal,
                        feature,
                        "The profile starts at "
                            + NumberText.brief(start)
                            + " and the mission ends at "
                            + NumberText.brief(end)
                            + ", so only its first value is used.",
                        "Count its times from 0, in the unit of sampleTime."));
      }
    }
  }
}
