package org.tubeworks.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tubeworks.math.vectors.Vectors;

/**
 * An input that no controller chooses, and what is known of it.
 *
 * @param signal its full name, unit, offset, and whether and how well it is measured
 * @param profile what really happens
 * @param forecast what is known ahead, unless it is held; empty when that is the profile, around
 *     which a simulation may then draw an error
 * @param held whether nobody knows it ahead, so that its present value is expected to last
 * @param uncertainty the guarantee covers any value within this of {@link #center}
 * @param effect what one unit adds to the whole plant's next state
 * @since 1.1
 */
public record PlantLoad(
    Signal signal,
    Profile profile,
    Optional<Profile> forecast,
    boolean held,
    double uncertainty,
    Terms effect) {

  /** A load that is known exactly. */
  public static PlantLoad known(Signal signal, Profile profile, Terms effect) {
    return new PlantLoad(signal, profile, Optional.empty(), false, 0, effect);
  }

  /** Whether the controller knows exactly what will happen. */
  public boolean isKnown() {
    return !held && forecast.isEmpty() && uncertainty == 0;
  }

  /**
   * Whether it is the {@link Signal#disturbance} of the output whose name it bears. Such a load is
   * hidden, is not measured, has a center of zero, and is added to that output alone.
   *
   * @since 1.2
   */
  public boolean isOutputDisturbance() {
    return signal.isHidden() && uncertainty > 0;
  }

  /** The middle of the values that the guarantee covers: the forecast, or a held load's offset. */
  public Profile center() {
    return held ? Profile.constant(signal.offset()) : forecast.orElse(profile);
  }

  /** Where a study states an attribute of it. */
  public Place place(String attribute) {
    String name = signal.name();
    int dot = name.indexOf('.');
    String stated = isOutputDisturbance() ? "disturbance" : attribute;
    return new Place(name.substring(0, Math.max(0, dot)), name.substring(dot + 1), stated);
  }

  static List<PlantLoad> of(List<Subsystem> subsystems) {
    List<PlantLoad> loads = new ArrayList<>();
    int offset = 0;
    for (Subsystem part : subsystems) {
      for (Load load : part.loads()) {
        Signal signal = Signal.named(part.name() + "." + load.name()).build();
        loads.add(known(signal, load.profile(), Terms.of(load.effect(), offset)));
      }
      offset += part.states().size();
    }
    return loads;
  }

  /** The subsystems, each with its part of every load that reaches it or bears its name. */
  static List<Subsystem> spread(List<PlantLoad> loads, List<Subsystem> subsystems) {
    List<Subsystem> parts = new ArrayList<>();
    int offset = 0;
    for (Subsystem part : subsystems) {
      List<Load> own = new ArrayList<>();
      String prefix = part.name() + ".";
      for (PlantLoad load : loads) {
        double[] effect = new double[part.states().size()];
        for (int k = 0; k < load.effect.size(); k++) {
          int state = load.effect.index()[k] - offset;
          if (state >= 0 && state < effect.length) {
            effect[state] = load.effect.factor()[k];
          }
        }
        String name = load.signal.name();
        if (name.startsWith(prefix) && !load.isOutputDisturbance()) {
          own.add(new Load(name.substring(prefix.length()), load.profile, effect));
        } else if (Vectors.maxAbs(effect) != 0) {
          own.add(new Load(name, load.profile, effect));
        }
      }
      parts.add(part.toBuilder().loads(own).build());
      offset += part.states().size();
    }
    return parts;
  }
}
