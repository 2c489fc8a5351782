package org.tubeworks.review.internal.infeasibility;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Subsystem;
import org.tubeworks.review.internal.Words;

/**
 * How much some limits give.
 *
 * @param plant the plant as the user stated it
 * @param amounts positive, in the user's units; for a zonotope, as a share of its size
 */
record Relaxation(Plant plant, Map<Bound, Double> amounts) {
  static Relaxation none(Plant plant) {
    return new Relaxation(plant, Map.of());
  }

  boolean isEmpty() {
    return amounts.isEmpty();
  }

  Relaxation times(double factor) {
    return mapped(amount -> factor * amount);
  }

  /** This, with some limits wider by a share of their size. */
  Relaxation plus(double share, List<Bound> bounds) {
    Map<Bound, Double> wider = new LinkedHashMap<>(amounts);
    bounds.forEach(bound -> wider.merge(bound, share * bound.size(plant), Double::sum));
    return new Relaxation(plant, wider);
  }

  /**
   * Up by 5 % at most, to few digits, and never just to the edge, where a solver's rounding would
   * decide.
   */
  Relaxation roundedOutwards() {
    return mapped(
        amount -> {
          double rough = Words.round(1.0001 * amount, 2, RoundingMode.UP);
          return rough < 1.05 * amount ? rough : Words.round(1.0001 * amount, 3, RoundingMode.UP);
        });
  }

  /** The greatest amount, in units of scale. */
  double largest() {
    return amounts.keySet().stream()
        .mapToDouble(bound -> amounts.get(bound) / bound.size(plant))
        .max()
        .orElse(0);
  }

  Plant applied() {
    List<Subsystem> parts = new ArrayList<>(plant.subsystems());
    amounts.forEach(
        (bound, amount) ->
            parts.set(
                bound.subsystem(),
                bound.with(parts.get(bound.subsystem()), bound.widened(plant, amount))));
    return Variants.withSubsystems(plant, parts);
  }

  /** The edits, as a sentence without its full stop. */
  String instruction() {
    return "Set " + Words.all(amounts.keySet().stream().map(this::edit).toList());
  }

  private String edit(Bound bound) {
    double value = bound.widened(plant, amounts.get(bound));
    return bound.place(plant)
        + (bound.isSet()
            ? " generators to " + Words.exact(value, "times their size")
            : " to " + Words.exact(value, bound.signal(plant).unit()));
  }

  private Relaxation mapped(UnaryOperator<Double> change) {
    Map<Bound, Double> changed = new LinkedHashMap<>();
    amounts.forEach((bound, amount) -> changed.put(bound, change.apply(amount)));
    return new Relaxation(plant, changed);
  }
}
