package org.tubeworks.study.internal;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tubeworks.control.Profile;
import org.tubeworks.math.Matrix;
import org.tubeworks.model.StudyPackage;
import org.tubeworks.model.text.MatrixText;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.ProfileText;
import org.tubeworks.model.text.TextException;

/** Numbers, matrices and profiles must be readable. Stores their values for the other rules. */
final class SyntaxRule implements Rule {
  @Override
  public void check(Inspection inspection) {
    for (EObject element : inspection.all(EObject.class)) {
      for (EAttribute feature : element.eClass().getEAllAttributes()) {
        if (Inspection.isGiven(element, feature)) {
          try {
            inspection.put(element, feature, parse(feature, (String) element.eGet(feature)));
          } catch (TextException e) {
            inspection.error(element, feature, e.fault(), e.remedy());
          }
        }
      }
    }
  }

  private static Object parse(EAttribute feature, String text) throws TextException {
    Object type = feature.getEAttributeType();
    if (type == StudyPackage.Literals.NUMBER_TEXT) {
      return NumberText.parse(text);
    }
    if (type == StudyPackage.Literals.COUNT_TEXT) {
      return (double) NumberText.parseWhole(text);
    }
    if (type == StudyPackage.Literals.MATRIX_TEXT) {
      double[][] rows = MatrixText.parse(text);
      // As in MATLAB, [] stands for an argument that is left out.
      return rows.length == 0 ? null : Matrix.of(rows);
    }
    if (type == StudyPackage.Literals.PROFILE_TEXT) {
      ProfileText profile = ProfileText.parse(text);
      return new Profile(profile.times(), profile.values());
    }
    return text;
  }
}
