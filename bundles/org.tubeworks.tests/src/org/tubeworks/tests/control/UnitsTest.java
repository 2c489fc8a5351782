package org.tubeworks.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Coupling;
import org.tubeworks.control.Load;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Settings;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.simulation.Run;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.tests.PlainServices;
import org.tubeworks.tests.RandomPlants;

/** The same plant in other units costs the same. */
class UnitsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "pair",
        "skewed",
        "tanks",
        "mission",
        "carts",
        "vehicle",
        "gusty-rooms",
        "surprises"
      })
  void examples(String name) throws Exception {
    LoadedStudy study = ExampleStudies.load(name);
    assertSameCost(study.plant(), study.settings(), name.length());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void randomPlants(int seed) throws ControlException {
    assertSameCost(RandomPlants.plant(seed, seed % 2 == 0), RandomPlants.settings(seed), seed);
  }

  private static void assertSameCost(Plant plant, Settings settings, int seed)
      throws ControlException {
    Plant restated = restated(plant, settings.cost().equals("quadratic") ? 2 : 1, new Random(seed));
    Run run = PlainServices.run(restated, settings);
    PlainServices.assertGuarantee(restated, run, plant.name());
    assertEquals(
        1, run.summary().cost() / PlainServices.run(plant, settings).summary().cost(), 1e-3);
  }

  private static Plant restated(Plant plant, int costPower, Random random) {
    List<double[]> states =
        plant.subsystems().stream().map(part -> factors(part.states(), random)).toList();
    List<double[]> inputs =
        plant.subsystems().stream().map(part -> factors(part.inputs(), random)).toList();
    states.get(0)[0] = 1e6;
    inputs.get(0)[0] = 1e-6;
    List<Subsystem> parts =
        IntStream.range(0, states.size())
            .mapToObj(
                i -> restated(plant.subsystems().get(i), states.get(i), inputs.get(i), costPower))
            .toList();
    List<Coupling> couplings =
        plant.couplings().stream()
            .map(
                c ->
                    new Coupling(
                        c.from(),
                        c.to(),
                        map(c.a(), states.get(c.to()), states.get(c.from())),
                        map(c.b(), states.get(c.to()), inputs.get(c.from()))))
            .toList();
    return new Plant(plant.name(), plant.sampleTime(), plant.steps(), parts, couplings);
  }

  private static Subsystem restated(Subsystem part, double[] x, double[] u, int costPower) {
    return part.toBuilder()
        .states(restated(part.states(), x, costPower))
        .inputs(restated(part.inputs(), u, costPower))
        .dynamics(map(part.a(), x, x), map(part.b(), x, u))
        .loads(
            part.loads().stream()
                .map(
                    load ->
                        new Load(
                            load.name(), load.profile(), Matrix.diagonal(x).times(load.effect())))
                .toList())
        .gain(part.gain().map(gain -> map(gain, u, x)).orElse(null))
        .stateSet(part.stateSet().map(set -> set.map(Matrix.diagonal(x))).orElse(null))
        .inputSet(part.inputSet().map(set -> set.map(Matrix.diagonal(u))).orElse(null))
        .terminalSet(part.terminalSet().map(set -> set.map(Matrix.diagonal(x))).orElse(null))
        .build();
  }

  private static List<Signal> restated(List<Signal> signals, double[] factors, int costPower) {
    List<Signal> restated = new ArrayList<>();
    for (Signal old : signals) {
      double factor = factors[restated.size()];
      double price = Math.pow(factor, -costPower);
      Signal.Builder signal =
          Signal.named(old.name()).min(factor * old.min()).max(factor * old.max());
      signal.finalMin(factor * old.finalMin()).finalMax(factor * old.finalMax());
      if (old.hasGivenScale()) {
        signal.scale(factor * old.scale());
      }
      signal.initial(factor * old.initial()).disturbance(factor * old.disturbance());
      signal.weight(price * old.weight()).finalWeight(price * old.finalWeight());
      if (old.forecast() != old.reference()) {
        signal.forecast(times(factor, old.forecast()));
      }
      restated.add(signal.reference(times(factor, old.reference())).build());
    }
    return restated;
  }

  private static double[] factors(List<Signal> signals, Random random) {
    return random.doubles(signals.size(), -6, 6).map(power -> Math.pow(10, power)).toArray();
  }

  private static Matrix map(Matrix map, double[] rows, double[] columns) {
    return Matrix.of(map.rows(), map.columns(), (i, j) -> rows[i] * map.get(i, j) / columns[j]);
  }

  private static Profile times(double factor, Profile profile) {
    return new Profile(profile.times(), Vectors.scaled(factor, profile.values()));
  }
}
