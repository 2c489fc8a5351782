package org.tubeworks.review.infeasibility;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.Profile;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.support.Phrases;
import org.tubeworks.review.infeasibility.Diagnosis.Cause;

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
   * @param side the limit
   * @param steps when it is reached
   * @param price how fast the relaxation falls as this limit widens
   */
  record Pressure(Side side, BitSet steps, double price) {}

  /** The limits that must give most, then those that keep them from being met. */
  List<Cause> causes(Timeline timeline) {
    List<Side> giving = new ArrayList<>(relaxation.amounts().keySet());
    giving.sort(Comparator.comparingDouble(side -> -relaxation.amounts().get(side) / side.size()));
    List<Cause> causes = new ArrayList<>();
    giving.stream()
        .limit(MOST_NAMED)
        .forEach(side -> causes.add(cause(side, missed(side, timeline))));
    if (giving.size() > MOST_NAMED) {
      List<Side> rest = giving.subList(MOST_NAMED, giving.size());
      List<String> places = rest.stream().map(side -> side.place().toString()).toList();
      causes.add(new Cause(rest.get(0).place(), "Missed by less: " + Phrases.some(places) + "."));
    }
    List<Pressure> holding =
        pressures.stream()
            .filter(pressure -> !giving.contains(pressure.side()))
            .sorted(Comparator.comparingDouble(Pressure::price).reversed())
            .toList();
    holding.stream()
        .filter(pressure -> pressure.price() >= MINOR * holding.get(0).price())
        .limit(MOST_NAMED)
        .map(Pressure::side)
        .forEach(
            side -> {
              String verb = side.isSet() ? "is at the edge of its " : "is at its ";
              causes.add(cause(side, verb + limit(side, timeline)));
            });
    return causes;
  }

  private static Cause cause(Side side, String predicate) {
    return new Cause(side.place(), side.owner() + " " + predicate + ".");
  }

  private String missed(Side side, Timeline timeline) {
    double amount = relaxation.amounts().get(side);
    boolean isFinal = side.limit().kind() == Limit.Kind.FINAL;
    if (side.isSet()) {
      return (isFinal ? "cannot reach its " : "cannot stay in its ")
          + limit(side, timeline)
          + ", which is too small by "
          + Phrases.percent(amount);
    }
    return (isFinal ? "cannot reach " : "cannot keep to ")
        + limit(side, timeline)
        + (side.upper() ? ", over by " : ", short by ")
        + Phrases.about(amount, side.unit());
  }

  /** The limit, its value if it has one while it presses, and when that is. */
  private String limit(Side side, Timeline timeline) {
    Optional<BitSet> steps =
        pressures.stream().filter(p -> p.side().equals(side)).map(Pressure::steps).findFirst();
    String words = side.place().attribute();
    if (!side.isSet()) {
      Profile stated = side.stated();
      double[] values =
          steps
              .map(at -> at.stream().mapToDouble(k -> stated.at(k * timeline.sampleTime())))
              .map(all -> all.distinct().toArray())
              .orElse(stated.values());
      words += values.length == 1 ? " " + Phrases.exact(values[0], side.unit()) : "";
    }
    return words + steps.map(at -> " " + timeline.when(at)).orElse("");
  }
}
