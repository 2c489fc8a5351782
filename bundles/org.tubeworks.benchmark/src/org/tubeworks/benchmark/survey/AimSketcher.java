package org.tubeworks.benchmark.survey;

import java.util.List;

/** Draws the limits, references and costs of signals. */
final class AimSketcher {
  private final Sketch sketch;

  AimSketcher(Sketch sketch) {
    this.sketch = sketch;
  }

  /** The signal that a subsystem is there for; if asked, its rest is its lower limit. */
  void controlled(Quantity signal, boolean restsOnLimit) {
    StudyTag tag = signal.tag();
    boolean onlySoft = !restsOnLimit && sketch.draw(Trait.SOFT_LIMIT, 0.1);
    if (!onlySoft) {
      limits(signal, 0.15);
      if (restsOnLimit) {
        tag.set("min", signal.rest());
      }
    }
    if (onlySoft || !restsOnLimit && sketch.draw(Trait.SOFT_LIMIT, 0.15)) {
      tag.set("softMin", signal.at(-sketch.between(0.3, 1)));
      tag.set("softMax", signal.at(sketch.between(0.3, 1)));
      tag.set("softPrice", sketch.oneOf(List.of(1, 5, 30)) / signal.unit());
    }
    if (!onlySoft || sketch.chance(0.5)) {
      tag.set("weight", sketch.weight(signal, sketch.oneOf(List.of(1.0, 1.0, 0.3, 10.0))));
      if (sketch.chance(0.85)) {
        reference(signal);
      }
    }
    if (sketch.draw(Trait.FINAL_LIMIT, 0.1)) {
      tag.set("finalMin", signal.at(-0.6)).set("finalMax", signal.at(0.6));
    } else if (!onlySoft && sketch.draw(Trait.FINAL_PRICE, 0.05)) {
      tag.set("finalPrice", sketch.sign() * sketch.between(1, 5) / signal.unit());
    }
  }

  private void reference(Quantity signal) {
    double size = sketch.chance(sketch.usually(0.3, 0.9)) ? 2 : 0.9;
    double first = sketch.between(-size, size);
    StudyTag tag = signal.tag();
    tag.set(
        "reference",
        sketch.chance(0.15)
            ? sketch.alternating(signal, first, sketch.between(-size, size))
            : sketch.profile(signal, sketch.jumps(first, size)));
    if (sketch.draw(Trait.HELD_REFERENCE, 0.3)) {
      tag.set("forecast", "held");
    } else if (sketch.draw(Trait.MISFORECAST_REFERENCE, 0.15)) {
      tag.set("forecast", sketch.profile(signal, sketch.jumps(first, size)));
    }
  }

  /** A further state or output. */
  void secondary(Quantity signal) {
    if (sketch.chance(0.6)) {
      limits(signal, 0.05);
    }
    if (sketch.chance(0.4)) {
      signal.tag().set("weight", sketch.weight(signal, 0.1));
    }
  }

  /** Every input has a weight, so that the best plan is unique and costs can be compared. */
  void input(Quantity input) {
    StudyTag tag = input.tag();
    limits(input, 0.08);
    tag.set("weight", sketch.weight(input, sketch.oneOf(List.of(0.001, 0.01, 0.1, 0.5))));
    if (sketch.draw(Trait.MOVE_LIMIT, 0.25)) {
      double move = input.unit() * sketch.between(0.25, 0.8);
      tag.set("moveMin", -move).set("moveMax", move);
    }
    if (sketch.draw(Trait.MOVE_WEIGHT, 0.3)) {
      tag.set("moveWeight", sketch.weight(input, sketch.oneOf(List.of(0.03, 0.3, 1.0))));
    }
    price(input, 0.08);
  }

  void store(Quantity level, Quantity flow) {
    level.tag().set("min", level.at(-1)).set("max", level.at(1));
    flow.tag().set("min", flow.at(-1)).set("max", flow.at(1));
    flow.tag().set("weight", sketch.weight(flow, 0.02));
    if (sketch.draw(Trait.FINAL_PRICE, 0.5)) {
      level.tag().set("finalPrice", -sketch.between(2, 10) / level.unit());
    } else {
      sketch.traits.add(Trait.FINAL_LIMIT);
      level.tag().set("finalMin", level.at(sketch.between(0.4, 0.8)));
    }
  }

  void total(Quantity total, int inputs, boolean loaded) {
    StudyTag tag = total.tag();
    boolean weighted = sketch.chance(loaded ? 0.6 : 0.15);
    if (weighted) {
      tag.set("weight", sketch.weight(total, sketch.between(0.3, 2)))
          .set("reference", total.rest());
    }
    if (!weighted || sketch.chance(0.4)) {
      double most = (loaded ? 0.5 : 0) + inputs * sketch.between(0.4, 0.8);
      tag.set("min", total.at(-1.5 * most)).set("max", total.at(most));
    }
    price(total, 0.3);
  }

  private void price(Quantity signal, double probability) {
    if (sketch.draw(Trait.PRICE, probability)) {
      Quantity perUnit = new Quantity("", signal.tag(), 0, 1 / signal.unit());
      signal
          .tag()
          .set(
              "price",
              sketch.alternating(perUnit, sketch.between(0.01, 0.2), sketch.between(-0.1, 0.3)));
    }
  }

  private void limits(Quantity signal, double varyingChance) {
    double factor = sketch.draw(Trait.LOOSE_LIMIT, 0.12) ? sketch.between(8, 30) : 1;
    double most = factor * sketch.between(1, 2);
    StudyTag tag = signal.tag();
    tag.set("min", signal.at(-factor * sketch.between(1, 2))).set("max", signal.at(most));
    if (factor == 1 && sketch.draw(Trait.VARYING_LIMIT, varyingChance)) {
      double dip = most * sketch.between(0.4, 0.7);
      int from = sketch.whole(12, sketch.steps - 10);
      tag.set(
          "max",
          sketch.draw(Trait.REPEATING_LIMIT, 0.4)
              ? sketch.alternating(signal, most, dip)
              : sketch.profile(signal, 0, most, from, dip, from + sketch.whole(5, 20), most));
    }
  }
}
