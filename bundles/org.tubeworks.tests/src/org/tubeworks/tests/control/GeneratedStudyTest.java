package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tubeworks.benchmark.survey.GeneratedStudy;
import org.tubeworks.benchmark.survey.Trait;
import org.tubeworks.control.Catalog;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.Finding;

/** The survey's studies are seeded, valid, and of every kind. */
class GeneratedStudyTest {
  private static final int STUDIES = 200;

  @Test
  void aSeedGivesOneText() {
    assertEquals(new GeneratedStudy(7).text(), new GeneratedStudy(7).text());
    assertNotEquals(
        new GeneratedStudy(7).text().replace("seed 7", "seed 8"), new GeneratedStudy(8).text());
  }

  /** A start or a load outside the study's own bounds would be blamed on the controller. */
  @Test
  void studiesAreValidAndKeepTheirOwnBounds() throws Exception {
    for (int seed = 1; seed <= STUDIES; seed++) {
      String text = new GeneratedStudy(seed).text();
      LoadedStudy study = Studies.load(StudyFiles.parse(text), List.of(), Catalog.installed());
      List<String> warnings =
          study.warnings().stream()
              .map(Finding::message)
              .filter(message -> !message.contains("horizon"))
              .toList();
      assertEquals(List.of(), warnings, text);
      assertTrue(study.plant().steps() >= 30 && study.plant().steps() <= 100, text);
    }
  }

  @Test
  void everyKindOccursAndShowsInTheText() {
    Map<Trait, String> marks =
        Map.of(
            Trait.TRANSFER, "<transfer",
            Trait.DELAY, " delay=",
            Trait.NOISE, " noise=",
            Trait.SOFT_LIMIT, " softPrice=",
            Trait.FINAL_PRICE, " finalPrice=",
            Trait.MOVE_LIMIT, " moveMax=",
            Trait.PRICE, " price=",
            Trait.TOTAL, "<total",
            Trait.HORIZON, " horizon=",
            Trait.SLOW_RATIO, " slowRatio=");
    Set<Trait> missing = EnumSet.allOf(Trait.class);
    for (int seed = 1; seed <= STUDIES; seed++) {
      GeneratedStudy study = new GeneratedStudy(seed);
      missing.removeAll(study.traits());
      marks.forEach(
          (trait, mark) ->
              assertTrue(!study.traits().contains(trait) || study.text().contains(mark), mark));
    }
    assertEquals(Set.of(), missing);
  }
}
