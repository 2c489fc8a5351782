package org.tubeworks.benchmark.survey;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/** A study while it is drawn: its dice, its clock, and what it has so far. */
final class Sketch {
  final StudyTag root = new StudyTag("tw:Study");
  final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  final List<Quantity> quantities = new ArrayList<>();

  /** Per subsystem, the signal that it is there to control. */
  final List<Quantity> controlled = new ArrayList<>();

  final int steps;
  final double sampleTime;

  /** In steps. */
  int longestDelay;

  private final SplittableRandom random;

  Sketch(long seed) {
    SplittableRandom parent = new SplittableRandom(seed);
    random = parent.split();
    if (parent.nextDouble() < 0.2) {
      traits.add(Trait.ROUGH);
    }
    steps = chance(0.8) ? whole(30, 60) : whole(61, 100);
    sampleTime = oneOf(List.of(1.0, 1.0, 0.25, 60.0));
    draw(Trait.CONTINUOUS, 0.3);
    draw(Trait.ODD_UNITS, 0.4);
    draw(Trait.EXACT, usually(0.1, 0.25));
    draw(Trait.ABSOLUTE_COST, 0.12);
  }

  /** The second value in a rough study. */
  double usually(double usual, double rough) {
    return has(Trait.ROUGH) ? rough : usual;
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Tosses for a trait, and notes it if it comes up. */
  boolean draw(Trait trait, double probability) {
    boolean drawn = chance(probability);
    if (drawn) {
      traits.add(trait);
    }
    return drawn;
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** To three decimals, for a text that can be read. */
  double between(double least, double most) {
    return Math.round(1000 * random.nextDouble(least, most)) / 1000.0;
  }

  int whole(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  double sign() {
    return random.nextBoolean() ? 1 : -1;
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  double unit() {
    return has(Trait.ODD_UNITS) ? oneOf(List.of(0.001, 0.02, 1.0, 50.0, 1e5)) : 1;
  }

  /** Adds a state, input, output or load to a subsystem, or a shared load to the root. */
  Quantity signal(StudyTag parent, String kind, String name) {
    double unit = unit();
    double rest = has(Trait.ODD_UNITS) ? unit * oneOf(List.of(0, 3, -10, 300)) : 0;
    StudyTag tag = parent.add(kind).set("name", name);
    if (rest != 0) {
      tag.set("offset", rest);
    }
    String prefix = parent == root ? "" : parent.get("name") + ".";
    quantities.add(new Quantity(prefix + name, tag, rest, unit));
    return quantities.get(quantities.size() - 1);
  }

  /** Gives an input or a transfer a dead time, by chance. */
  void delay(StudyTag tag, double probability, int most) {
    if (draw(Trait.DELAY, probability)) {
      int delay = whole(1, most);
      longestDelay = Math.max(longestDelay, delay);
      tag.set("delay", sampleTime * (has(Trait.CONTINUOUS) && chance(0.3) ? delay - 0.5 : delay));
    }
  }

  /** The attribute's value for a weight per level. */
  double weight(Quantity signal, double weight) {
    return weight / Math.pow(signal.unit(), has(Trait.ABSOLUTE_COST) ? 1 : 2);
  }

  /** A profile, from pairs of a step and a level. */
  String profile(Quantity signal, double... pairs) {
    StringJoiner rows = new StringJoiner("; ");
    for (int k = 0; k < pairs.length; k += 2) {
      rows.add(
          StudyTag.number(pairs[k] * sampleTime) + " " + StudyTag.number(signal.at(pairs[k + 1])));
    }
    return rows.toString();
  }

  /** Pairs for a profile that starts at a level, and jumps once or twice within ± size. */
  double[] jumps(double first, double size) {
    int early = whole(4, steps / 2);
    return chance(0.5)
        ? new double[] {0, first, early, between(-size, size)}
        : new double[] {
          0, first, early, between(-size, size), whole(early + 4, steps - 4), between(-size, size)
        };
  }

  /** A profile that alternates between two levels for ever. */
  String alternating(Quantity signal, double first, double second) {
    int period = whole(16, 30);
    return profile(signal, 0, first, whole(period / 2, period - 3), second)
        + "; repeat "
        + StudyTag.number(period * sampleTime);
  }
}
