package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.TERM__SIGNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tubeworks.model.Term;
import org.tubeworks.model.Total;
import org.tubeworks.study.values.StudyLimits;

/** A total must have terms, and must not be among them, directly or through other totals. */
final class TotalRule implements Rule {
  @Override
  public void check(Inspection inspection) {
    Map<Total, Integer> depths = new HashMap<>();
    for (Total total : inspection.study().getTotals()) {
      if (total.getTerms().isEmpty()) {
        inspection.error(total, null, "The total has no term.", "Add a term per signal.");
      }
      depth(inspection, total, new ArrayList<>(), depths);
    }
  }

  /** How deeply totals nest in this one. A term at fault is withdrawn, which ends its cycle. */
  private static int depth(
      Inspection inspection, Total total, List<Total> way, Map<Total, Integer> depths) {
    if (depths.containsKey(total)) {
      return depths.get(total);
    }
    way.add(total);
    int depth = 1;
    for (Term term : total.getTerms()) {
      if (!(inspection.signal(term, TERM__SIGNAL).orElse(null) instanceof Total inner)) {
        continue;
      }
      if (way.contains(inner)) {
        String cycle =
            way.subList(way.indexOf(inner), way.size()).stream()
                .map(member -> member.getPath() + " \u2192 ")
                .collect(Collectors.joining("", "", inner.getPath()));
        inspection.error(
            term,
            TERM__SIGNAL,
            "The total contains itself: " + cycle + ".",
            "Remove this term, or name the signals that it stands for.");
      } else if (way.size() + depths.getOrDefault(inner, 1) > StudyLimits.MAX_TOTAL_DEPTH) {
        inspection.error(
            term,
            TERM__SIGNAL,
            "Totals are nested more than " + StudyLimits.MAX_TOTAL_DEPTH + " deep.",
            "Name the signals themselves.");
      } else {
        depth = Math.max(depth, 1 + depth(inspection, inner, way, depths));
      }
    }
    way.remove(way.size() - 1);
    depths.put(total, depth);
    return depth;
  }
}
