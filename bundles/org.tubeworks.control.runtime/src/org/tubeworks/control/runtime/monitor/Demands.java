package org.tubeworks.control.runtime.monitor;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.support.Phrases;

/** The most that a run has asked of each of a study's bounds. */
final class Demands {
  /** Other bounds give another run, so a suggestion leaves this much to spare. */
  private static final double HEADROOM = 1.25;

  private static final MathContext ROUNDED_UP = new MathContext(2, RoundingMode.CEILING);

  /** The bounds, by the attribute that states them. */
  enum Kind {
    INITIAL_UNCERTAINTY("initialUncertainty", false),
    DISTURBANCE("disturbance", false),
    NOISE("noise", false),
    UNCERTAINTY("uncertainty", true),
    LOAD_NOISE("noise", true),
    /** A limited total's distance from its equation, which no attribute allows. */
    TOTAL_ERROR("", false);

    private final String attribute;
    private final boolean ofLoad;

    Kind(String attribute, boolean ofLoad) {
      this.attribute = attribute;
      this.ofLoad = ofLoad;
    }
  }

  private final Plant plant;
  private final double[][] excessive = new double[Kind.values().length][];
  private boolean boundsLeft;
  private String cause;

  Demands(Plant plant) {
    this.plant = plant;
    for (Kind kind : Kind.values()) {
      excessive[kind.ordinal()] =
          new double[(kind.ofLoad ? plant.loads() : plant.signals()).size()];
    }
  }

  /** What a bound covers, with the rounding in a signal of that scale and value. */
  static double covered(double bound, double scale, double value) {
    return bound * (1 + 1e-6) + 1e-8 * scale + 1e-12 * Math.abs(value);
  }

  /**
   * Notes an error that a bound should cover; NaN is none.
   *
   * @param value the size of the numbers that it is the difference of
   * @param proven whether no other account of the step could have kept the bounds
   */
  void note(Kind kind, int index, double error, double value, boolean proven) {
    double size = Math.abs(error);
    if (!(size > 0)) {
      return;
    }
    Signal signal = kind.ofLoad ? plant.loads().get(index).signal() : plant.signals().get(index);
    double bound = boundOf(kind, index, signal);
    if (size <= covered(bound, kind.ofLoad ? 0 : signal.scale(), value)) {
      return;
    }
    excessive[kind.ordinal()][index] = Math.max(excessive[kind.ordinal()][index], size);
    if (proven && cause == null) {
      boundsLeft = true;
      cause =
          nameOf(kind, index)
              + (kind == Kind.TOTAL_ERROR
                  ? " was " + Phrases.about(size) + " from what the model makes of the states"
                  : " needed "
                      + kind.attribute
                      + " "
                      + Phrases.about(size)
                      + ", and the study gives "
                      + Phrases.about(bound));
    }
  }

  /** Tells that the plant left the bounds, without saying which. */
  void suspect() {
    boundsLeft = true;
  }

  /** The first bound that was proven too small since the last call, as a clause. */
  Optional<String> takeCause() {
    Optional<String> taken = Optional.ofNullable(cause);
    cause = null;
    return taken;
  }

  List<String> overrides() {
    List<String> overrides = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      double[] sizes = excessive[kind.ordinal()];
      for (int i = 0; boundsLeft && kind != Kind.TOTAL_ERROR && i < sizes.length; i++) {
        if (sizes[i] > 0 && Double.isFinite(HEADROOM * sizes[i])) {
          // Rounding first keeps 0.25000000001 from becoming 0.26.
          BigDecimal bound =
              new BigDecimal(HEADROOM * sizes[i], new MathContext(6)).round(ROUNDED_UP);
          overrides.add(
              nameOf(kind, i)
                  + "."
                  + kind.attribute
                  + "="
                  + Phrases.exact(bound.doubleValue(), ""));
        }
      }
    }
    return List.copyOf(overrides);
  }

  private double boundOf(Kind kind, int index, Signal signal) {
    return switch (kind) {
      case INITIAL_UNCERTAINTY -> signal.initialUncertainty();
      case DISTURBANCE -> signal.disturbance();
      case NOISE, LOAD_NOISE -> signal.noise();
      case UNCERTAINTY -> plant.loads().get(index).uncertainty();
      case TOTAL_ERROR -> 0;
    };
  }

  private String nameOf(Kind kind, int index) {
    return kind.ofLoad ? plant.loads().get(index).signal().name() : plant.nameOf(index);
  }
}
