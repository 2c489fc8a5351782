package org.tubeworks.review.internal.infeasibility;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.support.LimitKind;
import org.tubeworks.review.Diagnosis.Cause;
import org.tubeworks.review.internal.Words;

/**
 * The answer to a least-relaxation problem.
 *
 * @param relaxation what must give; empty when the mission is possible
 * @param pressures the limits that decide how much
 */
record Shortfall(Relaxation relaxation, List<Pressure> pressures) {
  private static final int MOST_NAMED = 4;

  /** A limit whose price is under this share of the highest is not worth a mention. */
  private static final double MINOR = 0.02;

  /**
   * A limit that the least relaxation rests on.
   *
   * @param bound the limit
   * @param steps when it is reached
   * @param price how fast the relaxation falls as this limit widens
   */
  record Pressure(Bound bound, BitSet steps, double price) {}

  /** A sentence per limit that must give, then one per limit that keeps it from being met. */
  List<Cause> causes() {
    List<Cause> causes = new ArrayList<>();
    relaxation
        .amounts()
        .forEach((bound, amount) -> causes.add(cause(bound, missed(bound, amount))));
    List<Pressure> holding =
        pressures.stream()
            .filter(pressure -> !relaxation.amounts().containsKey(pressure.bound()))
            .sorted(Comparator.comparingDouble(Pressure::price).reversed())
            .toList();
    holding.stream()
        .filter(pressure -> pressure.price() >= MINOR * holding.get(0).price())
        .limit(MOST_NAMED)
        .forEach(pressure -> causes.add(cause(pressure.bound(), reached(pressure.bound()))));
    return causes;
  }

  private Cause cause(Bound bound, String predicate) {
    Place place = bound.place(relaxation.plant());
    return new Cause(
        place,
        place.subsystem() + (bound.isSet() ? "" : "." + place.signal()) + " " + predicate + ".");
  }

  private String missed(Bound bound, double amount) {
    boolean isFinal = bound.kind() == LimitKind.FINAL;
    if (bound.isSet()) {
      return (isFinal ? "cannot reach its " : "cannot stay in its ")
          + limit(bound)
          + when(bound)
          + ", which is too small by "
          + Words.percent(amount);
    }
    String size = Words.about(amount, bound.signal(relaxation.plant()).unit());
    return (isFinal ? "cannot reach " : "cannot keep to ")
        + limit(bound)
        + when(bound)
        + (bound.upper() ? ", over by " : ", short by ")
        + size;
  }

  private String reached(Bound bound) {
    return (bound.isSet() ? "is at the edge of its " : "is at its ") + limit(bound) + when(bound);
  }

  private String limit(Bound bound) {
    Plant plant = relaxation.plant();
    String attribute = bound.place(plant).attribute();
    return bound.isSet()
        ? attribute
        : attribute + " " + Words.exact(bound.value(plant), bound.signal(plant).unit());
  }

  private String when(Bound bound) {
    return pressures.stream()
        .filter(pressure -> pressure.bound().equals(bound))
        .findFirst()
        .map(pressure -> " " + Words.when(pressure.steps(), relaxation.plant().sampleTime()))
        .orElse("");
  }
}
