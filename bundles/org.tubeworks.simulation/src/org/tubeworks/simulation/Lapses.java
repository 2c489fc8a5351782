package org.tubeworks.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tubeworks.control.Assurance;
import org.tubeworks.control.Plant;

/**
 * Counts the steps that the guarantee did not cover, and notes how far it reached at the others.
 */
final class Lapses {
  private boolean promised;
  private int count;
  private int first = Guarantee.NEVER;
  private int last = Guarantee.NEVER;
  private String firstCause = "";
  private String lastCause = "";
  private int reach = Guarantee.NEVER;
  private int leastAhead = Guarantee.NEVER;

  /** Of several causes at one step, the first counts. */
  void add(int step, String cause) {
    if (step == last) {
      return;
    }
    if (count++ == 0) {
      first = step;
      firstCause = cause;
    }
    last = step;
    lastCause = cause;
  }

  void add(int step, Assurance assurance, Supplier<Optional<String>> whyNot, int missionEnd) {
    promised = true;
    if (!assurance.holds()) {
      add(step, whyNot.get().orElse("the controller had no plan that is sure to keep every limit"));
    } else if (step != last) {
      // The final limits of a mission without an end are never met, and cut nothing short.
      reach = assurance.reach() >= Plant.ENDLESS - 1 ? missionEnd : assurance.reach();
      if (reach < missionEnd && (leastAhead == Guarantee.NEVER || reach - step < leastAhead)) {
        leastAhead = reach - step;
      }
    }
  }

  Optional<String> whyAt(int step) {
    return step == last ? Optional.of(lastCause) : Optional.empty();
  }

  Guarantee guarantee(List<String> coveringBounds, Notices notices) {
    return new Guarantee(
        promised, count, first, last, firstCause, reach, leastAhead, coveringBounds, notices);
  }
}
