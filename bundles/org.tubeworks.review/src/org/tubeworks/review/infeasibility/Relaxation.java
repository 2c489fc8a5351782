package org.tubeworks.review.infeasibility;

import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.tubeworks.control.support.Phrases;

/**
 * How much some limits give.
 *
 * @param amounts positive, in the user's units; for a zonotope, as a share of its size
 */
record Relaxation(Map<Side, Double> amounts) {
  static final Relaxation NONE = new Relaxation(Map.of());

  boolean isEmpty() {
    return amounts.isEmpty();
  }

  Relaxation times(double factor) {
    return mapped(amount -> factor * amount);
  }

  /** This, with some limits wider by a share of their size. */
  Relaxation plus(double share, List<Side> sides) {
    Map<Side, Double> wider = new LinkedHashMap<>(amounts);
    sides.forEach(side -> wider.merge(side, share * side.size(), Double::sum));
    return new Relaxation(wider);
  }

  /**
   * Up by 5 % at most, to few digits, and never just to the edge, where a solver's rounding would
   * decide.
   */
  Relaxation roundedOutwards() {
    return mapped(
        amount -> {
          double rough = Phrases.round(1.0001 * amount, 2, RoundingMode.UP);
          return rough < 1.05 * amount ? rough : Phrases.round(1.0001 * amount, 3, RoundingMode.UP);
        });
  }

  /** The greatest amount, in units of scale. */
  double largest() {
    return amounts.keySet().stream()
        .mapToDouble(side -> amounts.get(side) / side.size())
        .max()
        .orElse(0);
  }

  Remedy remedy() {
    return Edit.remedy(
        amounts.keySet().stream()
            .flatMap(side -> side.giving(amounts.get(side)).stream())
            .toList());
  }

  private Relaxation mapped(UnaryOperator<Double> change) {
    Map<Side, Double> changed = new LinkedHashMap<>();
    amounts.forEach((side, amount) -> changed.put(side, change.apply(amount)));
    return new Relaxation(changed);
  }
}
