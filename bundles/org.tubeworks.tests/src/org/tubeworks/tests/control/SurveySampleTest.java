package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tubeworks.benchmark.survey.Judgement;
import org.tubeworks.benchmark.survey.Property;
import org.tubeworks.benchmark.survey.Survey;
import org.tubeworks.control.Catalog;

/** The default controller passes every check of the survey on its first studies. */
class SurveySampleTest {
  private static final int STUDIES = 25;

  @Test
  void everyPropertyHolds() throws Exception {
    Set<Property> all = EnumSet.allOf(Property.class);
    List<String> lines = new ArrayList<>();
    Survey.Options options = new Survey.Options(1, STUDIES, all, List.of(), Optional.empty());
    List<Judgement> judgements =
        new Survey(Catalog.installed(), options, lines::add, () -> false).run();
    String report = String.join("\n", lines);
    assertTrue(judgements.stream().allMatch(Judgement::holds), report);

    // A controller that refused these studies would leave the checks nothing to judge.
    assertEquals(
        all, EnumSet.copyOf(judgements.stream().map(Judgement::property).toList()), report);
    long started =
        judgements.stream().filter(each -> each.property() == Property.GUARANTEE).count();
    long compared = judgements.stream().filter(each -> each.property() == Property.ROOM).count();
    assertTrue(Math.min(started, compared) >= 0.8 * STUDIES, report);
  }
}
