package org.tubeworks.control.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tubeworks.control.Coupling;
import org.tubeworks.control.Load;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.Zonotope;
import org.tubeworks.math.vectors.Vectors;

/** Restates a plant in units of each signal's scale, measured from its origin. */
public final class Scaling {
  private Scaling() {}

  /**
   * The same dynamics, limits and templates in scaled units. Weights and references are left out:
   * costs work in the user's units.
   */
  public static Plant of(Plant plant) {
    double[] origin = plant.states().stream().mapToDouble(Signal::origin).toArray();
    double[] inputOrigin = plant.inputs().stream().mapToDouble(Signal::origin).toArray();
    Dynamics dynamics = new Dynamics(plant);
    double[] drift = Vectors.sum(dynamics.a().times(origin), -1, origin);
    dynamics.b().addProduct(inputOrigin, drift);
    List<Subsystem> parts = plant.subsystems();
    List<Subsystem> scaledParts = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Subsystem part = parts.get(i);
      scaledParts.add(
          scaled(part, Vectors.part(drift, plant.stateOffset(i), part.states().size())));
    }
    List<Coupling> couplings = new ArrayList<>();
    for (Coupling coupling : plant.couplings()) {
      List<Signal> rows = parts.get(coupling.to()).states();
      Subsystem from = parts.get(coupling.from());
      Matrix a = toScaledUnits(coupling.a(), rows, from.states());
      Matrix b = toScaledUnits(coupling.b(), rows, from.inputs());
      couplings.add(new Coupling(coupling.from(), coupling.to(), a, b));
    }
    return new Plant(plant.name(), plant.sampleTime(), plant.steps(), scaledParts, couplings);
  }

  /** A map from one list of signals to another, restated from the user's units in scaled ones. */
  public static Matrix toScaledUnits(Matrix map, List<Signal> rows, List<Signal> columns) {
    return Matrix.of(
        map.rows(),
        map.columns(),
        (i, j) -> map.get(i, j) * columns.get(j).scale() / rows.get(i).scale());
  }

  /** The reverse of {@link #toScaledUnits}. */
  public static Matrix toUserUnits(Matrix map, List<Signal> rows, List<Signal> columns) {
    return Matrix.of(
        map.rows(),
        map.columns(),
        (i, j) -> map.get(i, j) * rows.get(i).scale() / columns.get(j).scale());
  }

  public static double[] toScaled(List<Signal> signals, double[] values) {
    double[] scaled = new double[values.length];
    Arrays.setAll(scaled, i -> signals.get(i).toScaled(values[i]));
    return scaled;
  }

  private static Subsystem scaled(Subsystem part, double[] drift) {
    List<Signal> states = part.states();
    List<Signal> inputs = part.inputs();
    List<Load> loads =
        Stream.concat(
                part.loads().stream(), Stream.of(new Load("origin", Profile.constant(1), drift)))
            .map(load -> new Load(load.name(), load.profile(), perScale(load.effect(), states)))
            .toList();
    return part.toBuilder()
        .states(states.stream().map(Scaling::scaled).toList())
        .inputs(inputs.stream().map(Scaling::scaled).toList())
        .loads(loads)
        .dynamics(toScaledUnits(part.a(), states, states), toScaledUnits(part.b(), states, inputs))
        .gain(part.gain().map(gain -> toScaledUnits(gain, inputs, states)).orElse(null))
        .stateSet(part.stateSet().map(set -> scaled(set, states)).orElse(null))
        .inputSet(part.inputSet().map(set -> scaled(set, inputs)).orElse(null))
        .terminalSet(part.terminalSet().map(set -> scaled(set, states)).orElse(null))
        .stateTemplate(part.stateTemplate().map(g -> perScale(g, states)).orElse(null))
        .inputTemplate(part.inputTemplate().map(g -> perScale(g, inputs)).orElse(null))
        .build();
  }

  private static Signal scaled(Signal signal) {
    return Signal.named(signal.name())
        .scale(1)
        .min(signal.toScaled(signal.min()))
        .max(signal.toScaled(signal.max()))
        .finalMin(signal.toScaled(signal.finalMin()))
        .finalMax(signal.toScaled(signal.finalMax()))
        .initial(signal.toScaled(signal.initial()))
        .disturbance(signal.disturbance() / signal.scale())
        .build();
  }

  /** A set of these signals, restated in scaled units. */
  public static Zonotope scaled(Zonotope set, List<Signal> signals) {
    return new Zonotope(toScaled(signals, set.center()), perScale(set.generators(), signals));
  }

  private static Matrix perScale(Matrix directions, List<Signal> rows) {
    return Matrix.of(
        directions.rows(),
        directions.columns(),
        (i, j) -> directions.get(i, j) / rows.get(i).scale());
  }

  private static double[] perScale(double[] direction, List<Signal> rows) {
    return IntStream.range(0, direction.length)
        .mapToDouble(i -> direction[i] / rows.get(i).scale())
        .toArray();
  }
}
