package org.tubeworks.review.internal.infeasibility;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.support.LimitKind;
import org.tubeworks.math.Zonotope;

/**
 * A limit that the user can change with one edit: one side of a signal's range, or a zonotope's
 * size.
 *
 * @param subsystem its index in the plant
 * @param kind which vector it bounds, and when
 * @param signal the index in that vector; negative for a zonotope
 * @param upper whether it is a signal's upper side
 */
record Bound(int subsystem, LimitKind kind, int signal, boolean upper) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Those that the study states. */
  static List<Bound> all(Plant plant) {
    List<Bound> bounds = new ArrayList<>();
    for (LimitKind kind : List.of(LimitKind.INPUT, LimitKind.STATE, LimitKind.FINAL)) {
      for (int i = 0; i < plant.subsystems().size(); i++) {
        Subsystem part = plant.subsystems().get(i);
        if (kind.set(part).isPresent()) {
          bounds.add(new Bound(i, kind, -1, true));
          continue;
        }
        for (int s = 0; s < kind.signals(part).size(); s++) {
          Stream.of(new Bound(i, kind, s, false), new Bound(i, kind, s, true))
              .filter(bound -> Double.isFinite(bound.value(plant)))
              .forEach(bounds::add);
        }
      }
    }
    return bounds;
  }

  boolean isSet() {
    return signal < 0;
  }

  Subsystem part(Plant plant) {
    return plant.subsystems().get(subsystem);
  }

  Signal signal(Plant plant) {
    return kind.signals(part(plant)).get(signal);
  }

  /** A signal's limit. A final limit that merely follows min or max is infinite. */
  double value(Plant plant) {
    Signal own = signal(plant);
    if (kind != LimitKind.FINAL) {
      return upper ? own.max() : own.min();
    }
    Signal unlimited = own.toBuilder().min(-INFINITY).max(INFINITY).build();
    return upper ? unlimited.finalMax() : unlimited.finalMin();
  }

  /** The amount that counts as one: a signal's scale, or the whole of a zonotope. */
  double size(Plant plant) {
    return isSet() ? 1 : signal(plant).scale();
  }

  Place place(Plant plant) {
    if (isSet()) {
      return new Place(part(plant).name(), "", kind.setName());
    }
    String side =
        kind == LimitKind.FINAL ? (upper ? "finalMax" : "finalMin") : (upper ? "max" : "min");
    return new Place(part(plant).name(), signal(plant).name(), side);
  }

  /**
   * The limit, or the factor on a zonotope, after it gives an amount; added as decimals, to stay
   * short.
   */
  double widened(Plant plant, double amount) {
    return BigDecimal.valueOf(isSet() ? 1 : value(plant))
        .add(BigDecimal.valueOf(upper ? amount : -amount))
        .doubleValue();
  }

  /** The subsystem with this limit, or the factor on this zonotope, at a new value. */
  Subsystem with(Subsystem part, double value) {
    Subsystem.Builder changed = part.toBuilder();
    if (isSet()) {
      Zonotope set = kind.set(part).orElseThrow();
      Zonotope wider = new Zonotope(set.center(), set.generators().times(value));
      return switch (kind) {
        case STATE -> changed.stateSet(wider).build();
        case INPUT -> changed.inputSet(wider).build();
        case FINAL -> changed.terminalSet(wider).build();
      };
    }
    List<Signal> signals = new ArrayList<>(kind.signals(part));
    Signal.Builder own = signals.get(signal).toBuilder();
    if (kind == LimitKind.FINAL) {
      signals.set(signal, (upper ? own.finalMax(value) : own.finalMin(value)).build());
    } else {
      signals.set(signal, (upper ? own.max(value) : own.min(value)).build());
    }
    return (kind == LimitKind.INPUT ? changed.inputs(signals) : changed.states(signals)).build();
  }
}
