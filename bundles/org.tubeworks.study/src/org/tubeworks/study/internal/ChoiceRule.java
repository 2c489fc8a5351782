package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__INTERSAMPLE;
import static org.tubeworks.model.StudyPackage.Literals.STUDY__TIME;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tubeworks.model.Study;
import org.tubeworks.model.text.Words;

/** An attribute with a fixed list of words must hold one of them. */
final class ChoiceRule implements Rule {
  @Override
  public void check(Inspection inspection) {
    Study study = inspection.study();
    check(inspection, study, STUDY__TIME, List.of("discrete", "continuous"));
    check(
        inspection,
        study.getController(),
        CONTROLLER_SETUP__INTERSAMPLE,
        List.of("exact", "interpolation"));
  }

  private static void check(
      Inspection inspection, EObject element, EAttribute feature, List<String> words) {
    String word = Inspection.text(element, feature);
    if (!word.isEmpty() && !words.contains(word)) {
      inspection.error(
          element,
          feature,
          Words.quote(word) + " is not a choice here.",
          Words.suggest(word, words));
    }
  }
}
