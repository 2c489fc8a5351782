package org.tubeworks.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tubeworks.control.Coupling;
import org.tubeworks.control.Load;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Settings;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.Zonotope;

/** Seeded random coupled plants: 1 to 5 subsystems of 1 to 3 states, some of them unstable. */
public final class RandomPlants {
  private final Random random;
  private final boolean disturbed;

  private RandomPlants(long seed, boolean disturbed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.disturbed = disturbed;
  }

  /** References lie beyond the limits now and then, so that the limits are really in play. */
  public static Plant plant(long seed, boolean disturbed) {
    return new RandomPlants(seed, disturbed).plant();
  }

  /** Settings that vary the slow ratio, the fine intervals and the cost. */
  public static Settings settings(long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    return Settings.DEFAULTS
        .withSlowRatio(random.nextInt(2, 7))
        .withFineIntervals(random.nextInt(3))
        .withCost(List.of("quadratic", "absolute", "peak").get(random.nextInt(3)));
  }

  private Plant plant() {
    List<Subsystem> parts =
        IntStream.range(0, 1 + random.nextInt(5)).mapToObj(this::subsystem).toList();
    List<Coupling> couplings = new ArrayList<>();
    for (int to = 0; to < parts.size(); to++) {
      for (int from = 0; from < parts.size(); from++) {
        if (from != to && random.nextDouble() < 0.5) {
          int rows = parts.get(to).states().size();
          Matrix a = matrix(rows, parts.get(from).states().size(), 0.03);
          Matrix b = matrix(rows, parts.get(from).inputs().size(), random.nextBoolean() ? 0.02 : 0);
          couplings.add(new Coupling(from, to, a, b));
        }
      }
    }
    return new Plant("random", 1, 17 + random.nextInt(10), parts, couplings);
  }

  private Subsystem subsystem(int index) {
    int states = 1 + random.nextInt(3);
    int inputs = index > 0 && random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(states);
    boolean unstable = inputs > 0 && random.nextInt(3) == 0;
    Matrix a = matrix(states, states, 1);
    a = a.times((unstable ? between(1.02, 1.2) : between(0.4, 0.95)) / a.spectralRadius());
    Subsystem.Builder part =
        Subsystem.named("part" + index)
            .states(IntStream.range(0, states).mapToObj(this::state).toList())
            .inputs(IntStream.range(0, inputs).mapToObj(this::input).toList())
            .dynamics(a, matrix(states, inputs, 1))
            .loads(List.of(new Load("load", steps(0.03), matrix(states, 1, 1).column(0))));
    if (states > 1 && random.nextInt(4) == 0) {
      part.stateSet(
          new Zonotope(
              new double[states],
              Matrix.identity(states).times(0.7).beside(matrix(states, 2, 0.4))));
    }
    if (inputs > 1 && random.nextInt(4) == 0) {
      part.inputSet(
          new Zonotope(
              new double[inputs],
              Matrix.identity(inputs).times(0.7).beside(matrix(inputs, 1, 0.4))));
    }
    return part.build();
  }

  private Signal state(int index) {
    Signal.Builder state =
        Signal.named("x" + index)
            .initial(between(-0.2, 0.2))
            .weight(between(0.1, 2))
            .reference(steps(1.6));
    state.disturbance(between(0, disturbed ? 0.015 : 0));
    int form = random.nextInt(8);
    if (form != 0) {
      state.max(between(0.7, 1.3));
    }
    if (form > 1) {
      state.min(-between(0.7, 1.3));
    }
    if (form > 5) {
      state.finalMin(-0.5).finalMax(0.5);
    }
    if (random.nextInt(3) == 0) {
      state.forecast(Profile.constant(0));
    }
    return state.build();
  }

  private Signal input(int index) {
    return Signal.named("u" + index)
        .min(-between(0.7, 1.3))
        .max(between(0.7, 1.3))
        .weight(between(0, 0.2))
        .build();
  }

  private Profile steps(double size) {
    return new Profile(
        new double[] {0, 1 + random.nextInt(8), 9 + random.nextInt(8)}, matrix(1, 3, size).row(0));
  }

  private Matrix matrix(int rows, int columns, double size) {
    return Matrix.of(rows, columns, (i, j) -> between(-size, size));
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }
}
