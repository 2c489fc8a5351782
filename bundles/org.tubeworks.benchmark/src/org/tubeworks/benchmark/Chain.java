package org.tubeworks.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

/** Plants of any size in which each subsystem is coupled to its two neighbours. */
public enum Chain {
  /** Heated rooms that lose heat to each other and to the outside; steps of a minute. */
  ROOMS(60, 20, "absolute"),
  /** Driven carts joined by springs and dampers; steps of a tenth of a second. */
  CARTS(0.1, 6, "quadratic");

  /** Heat conductances in kW/K. */
  private static final double WALL = 0.4;

  private static final double OUTSIDE = 0.15;

  /** The spring in N/m and the damper in Ns/m between carts of 1 kg. */
  private static final double SPRING = 0.3;

  private static final double DAMPER = 0.1;

  private final double sampleTime;
  private final int slowRatio;
  private final String cost;

  Chain(double sampleTime, int slowRatio, String cost) {
    this.sampleTime = sampleTime;
    this.slowRatio = slowRatio;
    this.cost = cost;
  }

  public Settings settings() {
    return Settings.DEFAULTS.withSlowRatio(slowRatio).withCost(cost);
  }

  /** The same numbers on every call; a longer chain or mission extends a shorter one. */
  public Plant plant(int count, int steps) {
    List<Subsystem> parts = new ArrayList<>();
    List<Coupling> couplings = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      SplittableRandom random = new SplittableRandom(i);
      int[] neighbours = IntStream.of(i - 1, i + 1).filter(j -> j >= 0 && j < count).toArray();
      double warming = sampleTime / random.nextDouble(1600, 3000);
      Matrix pull =
          this == ROOMS
              ? Matrix.diagonal(WALL * warming)
              : cartInput().times(Matrix.of(new double[][] {{SPRING, DAMPER}}));
      Matrix loss = pull.times(neighbours.length);
      parts.add(
          this == ROOMS ? room(i, warming, loss, steps, random) : cart(i, loss, steps, random));
      for (int from : neighbours) {
        couplings.add(new Coupling(from, i, pull, Matrix.zeros(pull.rows(), 1)));
      }
    }
    return new Plant(
        count + " " + name().toLowerCase(Locale.ROOT) + " in a row",
        sampleTime,
        steps,
        parts,
        couplings);
  }

  private Subsystem room(
      int index, double warming, Matrix loss, int steps, SplittableRandom random) {
    Profile wanted =
        alternating(19 + index % 2, 21 + random.nextInt(3), random.nextInt(15, 40), steps);
    Signal.Builder temperature = Signal.named("T").unit("degC").min(16).max(24).initial(19);
    return Subsystem.named("room" + (index + 1))
        .states(List.of(temperature.finalMin(18).finalMax(22).weight(1).reference(wanted).build()))
        .inputs(List.of(Signal.named("heat").unit("kW").min(0).max(14).weight(0.002).build()))
        .dynamics(Matrix.diagonal(1 - OUTSIDE * warming).minus(loss), Matrix.diagonal(warming))
        .loads(
            List.of(
                new Load(
                    "outside", alternating(5, 0, 70, steps), new double[] {OUTSIDE * warming})))
        .build();
  }

  private Subsystem cart(int index, Matrix loss, int steps, SplittableRandom random) {
    double side = index % 2 == 0 ? 1 : -1;
    Profile wanted = alternating(0, side / 2, random.nextInt(15, 30), steps);
    Signal.Builder position = Signal.named("position").unit("m").min(-1).max(1).initial(0.3 * side);
    return Subsystem.named("cart" + (index + 1))
        .states(
            List.of(
                position.finalMin(-0.4).finalMax(0.4).weight(10).reference(wanted).build(),
                Signal.named("speed").unit("m/s").min(-1.5).max(1.5).weight(0.1).build()))
        .inputs(List.of(Signal.named("force").unit("N").min(-4).max(4).weight(0.05).build()))
        .dynamics(Matrix.of(new double[][] {{1, sampleTime}, {0, 1}}).minus(loss), cartInput())
        .build();
  }

  private Matrix cartInput() {
    return Matrix.of(new double[][] {{sampleTime * sampleTime / 2}, {sampleTime}});
  }

  private Profile alternating(double first, double second, int stepsEach, int steps) {
    int rows = steps / stepsEach + 1;
    return new Profile(
        IntStream.range(0, rows).mapToDouble(k -> k * stepsEach * sampleTime).toArray(),
        IntStream.range(0, rows).mapToDouble(k -> k % 2 == 0 ? first : second).toArray());
  }
}
