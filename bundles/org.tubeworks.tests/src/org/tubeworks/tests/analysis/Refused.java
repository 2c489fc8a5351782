package org.tubeworks.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.review.infeasibility.Diagnosis;
import org.tubeworks.review.infeasibility.Remedy;
import org.tubeworks.review.infeasibility.Search;
import org.tubeworks.simulation.Status;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.values.Targets;

/** Explains refusals, and holds each remedy to its word. */
final class Refused {
  /** Its clock stands still, so that no result depends on the machine. */
  static final Search UNHURRIED = Search.until(() -> false).timedBy(() -> 0);

  private static final Pattern LIMIT = Pattern.compile(".*\\.(\\w*[mM](in|ax)|generators)=.*");
  private static final Pattern NUMBER = Pattern.compile("-?\\d*\\.?\\d+(e-?\\d+)?");

  private Refused() {}

  /** Each remedy must let the study run with every limit kept, and half a relaxation must not. */
  static Diagnosis verified(String study, Diagnosis.Verdict verdict) throws Exception {
    Diagnosis found = diagnose(Samples.load(study), Catalog.installed(), UNHURRIED);
    assertEquals(verdict, found.verdict(), found.text());
    assertFalse(found.remedies().isEmpty(), found.text());
    for (Remedy remedy : found.remedies()) {
      assertEquals(remedy.text().contains("Merge"), remedy.edits().isEmpty(), remedy.text());
      String[] edits = remedy.edits().toArray(String[]::new);
      if (edits.length > 0) {
        assertEquals(Status.COMPLETE, Samples.run(study, edits).status(), remedy.text());
      }
      if (remedy.edits().stream().anyMatch(LIMIT.asMatchPredicate())) {
        for (int k = 0; k < edits.length; k++) {
          edits[k] = LIMIT.matcher(edits[k]).matches() ? halved(study, edits[k]) : edits[k];
        }
        assertThrows(
            ControlException.class, () -> Samples.run(study, edits), "half of: " + remedy.text());
      }
    }
    return found;
  }

  static Diagnosis diagnose(LoadedStudy study, Catalog catalog, Search search) {
    ControlException refusal =
        assertThrows(ControlException.class, () -> Samples.run(study, catalog));
    return Diagnosis.of(study, catalog, refusal, search);
  }

  static List<String> causes(Diagnosis found) {
    return found.causes().stream().map(Diagnosis.Cause::text).toList();
  }

  static List<String> remedies(Diagnosis found) {
    return found.remedies().stream().map(Remedy::text).toList();
  }

  /** The edit with each number half way back to the study's. */
  private static String halved(String study, String edit) throws Exception {
    String[] parts = edit.split("=", 2);
    Iterator<MatchResult> before =
        NUMBER.matcher(Targets.value(StudyFiles.parse(study), parts[0])).results().iterator();
    return parts[0]
        + "="
        + NUMBER
            .matcher(parts[1])
            .replaceAll(after -> Double.toString((value(after) + value(before.next())) / 2));
  }

  private static double value(MatchResult number) {
    return Double.parseDouble(number.group());
  }
}
