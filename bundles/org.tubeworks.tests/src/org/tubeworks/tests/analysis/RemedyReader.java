package org.tubeworks.tests.analysis;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.Place;
import org.tubeworks.math.Matrix;
import org.tubeworks.model.Study;
import org.tubeworks.model.ZonotopeSet;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.text.MatrixText;
import org.tubeworks.study.Places;
import org.tubeworks.study.Studies;

/** Follows a remedy as a user would: from its words alone, on the study's text. */
final class RemedyReader {
  private static final Pattern LIMIT =
      Pattern.compile("(\\w+)\\.(\\w+) (min|max|finalMin|finalMax) to (\\S*\\d)");
  private static final Pattern SET = Pattern.compile("(\\w+) (\\w+Set) generators to (\\S+) times");
  private static final Pattern SETTING = Pattern.compile("\\bSet (\\w+) to (\\w+)\\.");
  private static final Pattern WEAKER = Pattern.compile("Multiply every disturbance by (\\S*\\d)");

  private RemedyReader() {}

  static boolean widensLimits(String remedy) {
    return LIMIT.matcher(remedy).find() || SET.matcher(remedy).find();
  }

  /** The study with limits moved by a share of what the remedy says, and the rest done in full. */
  static String apply(String text, String remedy, double share) throws Exception {
    Study study = StudyFiles.parse(text);
    for (Matcher edit = LIMIT.matcher(remedy); edit.find(); ) {
      EObject signal = Places.element(study, new Place(edit.group(1), edit.group(2), ""));
      EStructuralFeature side = signal.eClass().getEStructuralFeature(edit.group(3));
      double before = Double.parseDouble((String) signal.eGet(side));
      double after = Double.parseDouble(edit.group(4));
      signal.eSet(side, Double.toString(after + (1 - share) * (before - after)));
    }
    for (Matcher edit = SET.matcher(remedy); edit.find(); ) {
      EObject part = Places.element(study, new Place(edit.group(1), "", ""));
      ZonotopeSet set = (ZonotopeSet) part.eGet(part.eClass().getEStructuralFeature(edit.group(2)));
      Matrix wider =
          Matrix.of(MatrixText.parse(set.getGenerators()))
              .times(1 + share * (Double.parseDouble(edit.group(3)) - 1));
      set.setGenerators(
          MatrixText.print(
              IntStream.range(0, wider.rows()).mapToObj(wider::row).toArray(double[][]::new)));
    }
    Matcher weaker = WEAKER.matcher(remedy);
    if (weaker.find()) {
      study.getSubsystems().stream()
          .flatMap(part -> part.getStates().stream())
          .filter(state -> state.getDisturbance() != null)
          .forEach(
              state ->
                  state.setDisturbance(
                      Double.toString(
                          Double.parseDouble(state.getDisturbance())
                              * Double.parseDouble(weaker.group(1)))));
    }
    if (remedy.contains("Remove every disturbance")) {
      study
          .getSubsystems()
          .forEach(part -> part.getStates().forEach(state -> state.setDisturbance(null)));
    }
    if (remedy.contains("Remove every gain")) {
      study.getSubsystems().forEach(part -> part.setGain(null));
    }
    List<String> settings =
        SETTING.matcher(remedy).results().map(edit -> edit.group(1) + "=" + edit.group(2)).toList();
    return StudyFiles.print(Studies.withOverrides(study, settings, Catalog.installed()));
  }
}
