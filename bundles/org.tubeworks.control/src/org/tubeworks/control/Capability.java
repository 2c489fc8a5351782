package org.tubeworks.control;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Something that a study may ask for, and that a controller must declare to be given it. Later
 * releases may add constants.
 *
 * @since 1.1
 */
public enum Capability {
  OUTPUT_LIMITS("limits on outputs, totals and moves"),
  OUTPUT_WEIGHTS("weights on outputs, totals and moves"),
  VARYING_LIMITS("limits that vary in time"),
  SOFT_LIMITS("soft limits"),
  PRICES("prices"),
  HELD_REFERENCES("references that nobody knows ahead"),
  UNCERTAIN_LOADS("loads that are not known exactly"),
  ESTIMATION("states that are not measured exactly"),
  HORIZON("a horizon");

  private final String phrase;

  Capability(String phrase) {
    this.phrase = phrase;
  }

  /** What a plant and its settings ask for, each with the first place that does. */
  public static Map<Capability, Place> askedBy(Plant plant, Settings settings) {
    Map<Capability, Place> asked = new EnumMap<>(Capability.class);
    for (int s = 0; s < plant.signals().size(); s++) {
      int index = s;
      askedBy(
          plant, s, (need, attribute) -> asked.putIfAbsent(need, plant.place(index, attribute)));
    }
    for (PlantLoad load : plant.loads()) {
      if (!load.isKnown()) {
        asked.putIfAbsent(
            UNCERTAIN_LOADS, load.place(load.uncertainty() > 0 ? "uncertainty" : "forecast"));
      }
    }
    settings.horizon().ifPresent(steps -> asked.put(HORIZON, Place.controller("horizon")));
    return asked;
  }

  private static void askedBy(Plant plant, int index, BiConsumer<Capability, String> ask) {
    Signal signal = plant.signals().get(index);
    boolean output = index >= plant.states().size() + plant.inputs().size();
    Map<String, Profile> limits = new LinkedHashMap<>();
    limits.put("min", signal.minProfile());
    limits.put("max", signal.maxProfile());
    limits.put("finalMin", Profile.constant(signal.finalMin()));
    limits.put("finalMax", Profile.constant(signal.finalMax()));
    limits.forEach(
        (attribute, limit) -> {
          if (output && binds(limit)) {
            ask.accept(OUTPUT_LIMITS, attribute);
          }
          if (limit.least() != limit.greatest()) {
            ask.accept(VARYING_LIMITS, attribute);
          }
        });
    if (output && signal.weight() + signal.finalWeight() > 0) {
      ask.accept(OUTPUT_WEIGHTS, signal.weight() > 0 ? "weight" : "finalWeight");
    }
    if (binds(signal.softMin()) || binds(signal.softMax())) {
      ask.accept(SOFT_LIMITS, binds(signal.softMin()) ? "softMin" : "softMax");
    }
    boolean priced = signal.price().least() != 0 || signal.price().greatest() != 0;
    if (priced || signal.finalPrice() != 0) {
      ask.accept(PRICES, priced ? "price" : "finalPrice");
    }
    if (signal.isReferenceHeld()) {
      ask.accept(HELD_REFERENCES, "forecast");
    }
    if (index < plant.states().size() && !signal.isHidden()) {
      if (!signal.isMeasured() || signal.noise() > 0) {
        ask.accept(ESTIMATION, signal.isMeasured() ? "noise" : "measured");
      } else if (signal.initialUncertainty() > 0) {
        ask.accept(ESTIMATION, "initialUncertainty");
      }
    } else if (output && signal.isMeasured() && signal.noise() > 0) {
      ask.accept(ESTIMATION, "noise");
    }
  }

  private static boolean binds(Profile limit) {
    return Double.isFinite(limit.least()) || Double.isFinite(limit.greatest());
  }

  /** Refuses, by name, the first thing that the controller or the cost would ignore. */
  static void require(Plant plant, Settings settings, Controller controller, Cost cost)
      throws ControlException {
    Set<Capability> honoured = controller.capabilities(settings);
    boolean tubesAtFault = settings.tubes() == Settings.TubeKind.INVARIANT;
    Set<Capability> otherwise =
        controller.capabilities(settings.withTubes(Settings.TubeKind.RESPONSE));
    for (Map.Entry<Capability, Place> asked : askedBy(plant, settings).entrySet()) {
      Capability need = asked.getKey();
      if (need == OUTPUT_WEIGHTS && !cost.weighsOutputs()) {
        throw need.refusal(asked.getValue(), "The cost " + cost.id(), "choose another cost");
      }
      if (honoured.contains(need)) {
        continue;
      }
      throw tubesAtFault && otherwise.contains(need)
          ? need.refusal(
              asked.getValue(),
              "Invariant tubes",
              settings.impliesInvariantTubes()
                  ? "leave tubes, encoding and intersample at their defaults"
                  : "set tubes=\"response\"")
          : need.refusal(
              asked.getValue(), "The controller " + controller.id(), "choose another kind");
    }
  }

  private ControlException refusal(Place place, String part, String alternative) {
    return new ControlException(
        ControlException.Kind.BAD_INPUT,
        place,
        part
            + " cannot honour "
            + (place.attribute().equals("disturbance") ? "a disturbance on an output" : phrase)
            + ".",
        "Remove it, or " + alternative + ".");
  }
}
