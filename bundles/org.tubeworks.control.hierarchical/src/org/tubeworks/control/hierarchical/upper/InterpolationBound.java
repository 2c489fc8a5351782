package org.tubeworks.control.hierarchical.upper;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.support.Limit;
import org.tubeworks.control.support.LimitKind;
import org.tubeworks.math.Slab;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.algorithms.Vectors;

/**
 * Appendix A.1: a box F around how far the state can stray, within a held interval, from the line
 * between its ends. With both ends in X ⊖ F, every step between them is in X.
 */
final class InterpolationBound {
  private static final String REMEDY =
      "Set intersample=\"exact\", which needs no such bound, or lower slowRatio.";

  private final Plant plant;
  private final HeldModel model;
  private final double[] least;
  private final double[] most;

  /** Covers the held intervals from a step on. */
  InterpolationBound(Plant scaledPlant, HeldModel model, int firstHeldStep) {
    plant = scaledPlant;
    this.model = model;
    least = new double[plant.states().size()];
    most = new double[least.length];
    Map<Integer, List<Integer>> startsByLength = new TreeMap<>();
    for (int start = firstHeldStep; start < plant.steps(); start += model.intervalLength(start)) {
      startsByLength
          .computeIfAbsent(model.intervalLength(start), length -> new ArrayList<>())
          .add(start);
    }
    startsByLength.forEach(
        (length, starts) ->
            IntStream.range(1, length).forEach(step -> cover(step, length, starts)));
  }

  /** The limit's slab ⊖ F. */
  Slab tightened(TubeLimit limit) {
    Slab slab = limit.limit().slab();
    double down = 0;
    double up = 0;
    for (int s = 0; s < slab.normal().length; s++) {
      double factor = slab.normal()[s];
      if (factor != 0) {
        down += factor * (factor > 0 ? least : most)[limit.offset() + s];
        up += factor * (factor > 0 ? most : least)[limit.offset() + s];
      }
    }
    return new Slab(
        slab.normal(),
        Double.isFinite(slab.lower()) ? slab.lower() - down : slab.lower(),
        Double.isFinite(slab.upper()) ? slab.upper() - up : slab.upper());
  }

  /** Refuses a bound that leaves no room, or none for a start that has to lie within it. */
  void requireRoom(List<TubeLimit> limits, Plant userPlant, boolean startIsHeld)
      throws ControlException {
    for (TubeLimit limit : limits) {
      if (limit.kind() != LimitKind.STATE) {
        continue;
      }
      Subsystem part = userPlant.subsystems().get(limit.subsystem());
      String name = part.name() + "." + limit.limit().name();
      Slab slab = tightened(limit);
      double start = limit.valueAt(plant.initialState());
      String reason = "";
      if (slab.lower() == Double.POSITIVE_INFINITY || slab.upper() == Double.NEGATIVE_INFINITY) {
        reason = "does not exist for " + name + ", which depends on a signal without limits.";
      } else if (slab.lower() > slab.upper()) {
        reason = "leaves nothing of the limits of " + name + ".";
      } else if (startIsHeld && Math.max(slab.lower() - start, start - slab.upper()) > 1e-9) {
        reason = "cuts off the start of " + name + remainingRange(part, limit.limit(), slab) + ".";
      }
      if (!reason.isEmpty()) {
        throw new ControlException(
            ControlException.Kind.NO_DESIGN,
            Place.controller("intersample"),
            "The interpolation bound between slow steps " + reason,
            REMEDY);
      }
    }
  }

  private static String remainingRange(Subsystem part, Limit limit, Slab slab) {
    if (limit.signal() < 0) {
      return "";
    }
    Signal signal = part.states().get(limit.signal());
    return String.format(
        Locale.ROOT,
        ": it starts at %.4g, and only %.4g to %.4g%s is left",
        signal.initial(),
        signal.fromScaled(slab.lower()),
        signal.fromScaled(slab.upper()),
        signal.unit().isEmpty() ? "" : " " + signal.unit());
  }

  /** The stray at step j of ν is x(j) - (1 - j/ν) x(0) - (j/ν) x(ν), affine in x(0) and u. */
  private void cover(int step, int length, List<Integer> starts) {
    double share = (double) step / length;
    SparseMatrix states =
        model
            .stateMatrix(step)
            .plus(-share, model.stateMatrix(length))
            .plus(share - 1, model.stateMatrix(0));
    SparseMatrix inputs = model.inputMatrix(step).plus(-share, model.inputMatrix(length));
    for (int row = 0; row < least.length; row++) {
      double down =
          support(states, row, -1, LimitKind.STATE) + support(inputs, row, -1, LimitKind.INPUT);
      double up =
          support(states, row, 1, LimitKind.STATE) + support(inputs, row, 1, LimitKind.INPUT);
      for (int start : starts) {
        double load =
            model.loadEffect(start, step)[row] - share * model.loadEffect(start, length)[row];
        least[row] = Math.min(least[row], load - down);
        most[row] = Math.max(most[row], load + up);
      }
    }
  }

  /** The greatest value of sign × a row over the state or the input limits. */
  private double support(SparseMatrix matrix, int row, double sign, LimitKind kind) {
    double[] direction = new double[matrix.columns()];
    matrix.forEachInRow(
        row, (j, value) -> direction[j] = Math.abs(value) < 1e-14 ? 0 : sign * value);
    double sum = 0;
    int offset = 0;
    for (Subsystem part : plant.subsystems()) {
      List<Signal> signals = kind.signals(part);
      double[] own = Vectors.part(direction, offset, signals.size());
      offset += own.length;
      sum += kind.set(part).map(set -> set.support(own)).orElseGet(() -> boxSupport(signals, own));
    }
    return sum;
  }

  private static double boxSupport(List<Signal> signals, double[] direction) {
    return IntStream.range(0, direction.length)
        .filter(s -> direction[s] != 0)
        .mapToDouble(
            s -> direction[s] * (direction[s] > 0 ? signals.get(s).max() : signals.get(s).min()))
        .sum();
  }
}
