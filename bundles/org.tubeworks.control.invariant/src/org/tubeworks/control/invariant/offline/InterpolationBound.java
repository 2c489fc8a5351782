package org.tubeworks.control.invariant.offline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.design.HeldModel;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.math.Slab;
import org.tubeworks.math.Zonotope;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * Appendix A.1: a box F around how far the state can stray, within a held interval, from the line
 * between its ends. With both ends in X ⊖ F, every step between them is in X.
 */
public final class InterpolationBound {
  private static final String REMEDY =
      "Set intersample=\"exact\", which needs no such bound, or lower slowRatio.";

  private final Plant plant;
  private final Form form;
  private final HeldModel model;
  private final boolean startIsHeld;
  private final double[] least;
  private final double[] most;

  /** Covers the held intervals of the first plan, and so of all later ones. */
  public InterpolationBound(InvariantSetup setup, Plant scaledPlant) {
    plant = scaledPlant;
    form = setup.form();
    model = new HeldModel(form);
    least = new double[plant.states().size()];
    most = new double[least.length];
    long firstHeld = (long) setup.task().settings().fineIntervals() * setup.slowRatio();
    startIsHeld = firstHeld == 0;
    Map<Integer, List<Integer>> startsByLength = new TreeMap<>();
    for (long start = firstHeld; start < plant.steps(); start += setup.slowRatio()) {
      startsByLength
          .computeIfAbsent(
              (int) Math.min(setup.slowRatio(), plant.steps() - start), length -> new ArrayList<>())
          .add((int) start);
    }
    startsByLength.forEach(
        (length, starts) -> {
          List<double[][]> loads = starts.stream().map(start -> fromRest(start, length)).toList();
          IntStream.range(1, length).forEach(step -> cover(step, length, loads));
        });
  }

  /** The limit's slab ⊖ F. */
  public Slab tightened(TubeLimit limit) {
    Slab slab = new Slab(limit.normal(), limit.limit().lowerAt(0), limit.limit().upperAt(0));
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
  public void requireRoom(List<TubeLimit> limits) throws ControlException {
    for (TubeLimit limit : limits) {
      if (limit.kind() != Limit.Kind.STATE) {
        continue;
      }
      Subsystem part = plant.subsystems().get(limit.subsystem());
      String name = part.name() + "." + limit.limit().name();
      Slab slab = tightened(limit);
      double start = Vectors.dot(limit.normal(), plant.initialState(), limit.offset());
      String reason = "";
      if (slab.lower() == Double.POSITIVE_INFINITY || slab.upper() == Double.NEGATIVE_INFINITY) {
        reason = "does not exist for " + name + ", which depends on a signal without limits.";
      } else if (slab.lower() > slab.upper()) {
        reason = "leaves nothing of the limits of " + name + ".";
      } else if (startIsHeld && Math.max(slab.lower() - start, start - slab.upper()) > 1e-9) {
        reason = "cuts off the start of " + name + remainingRange(limit.limit(), slab) + ".";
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

  private String remainingRange(Limit limit, Slab slab) {
    if (limit.row() >= form.signals()) {
      return "";
    }
    Signal signal = form.plant().signals().get(limit.row());
    return String.format(
        Locale.ROOT,
        ": it starts at %.4g, and only %.4g to %.4g%s is left",
        signal.initial(),
        signal.fromScaled(slab.lower()),
        signal.fromScaled(slab.upper()),
        signal.unit().isEmpty() ? "" : " " + signal.unit());
  }

  /** What the loads add, step by step, over an interval. */
  private double[][] fromRest(int start, int length) {
    double[][] states = new double[length + 1][least.length];
    for (int j = 0; j < length; j++) {
      states[j + 1] = plant.next(start + j, states[j], new double[form.inputs()]);
    }
    return states;
  }

  /** The stray at step j of ν is x(j) - (1 - j/ν) x(0) - (j/ν) x(ν), affine in x(0) and u. */
  private void cover(int step, int length, List<double[][]> loads) {
    double share = (double) step / length;
    SparseMatrix states =
        model
            .stateMatrix(step)
            .plus(-share, model.stateMatrix(length))
            .plus(share - 1, model.stateMatrix(0));
    SparseMatrix inputs = model.inputMatrix(step).plus(-share, model.inputMatrix(length));
    for (int row = 0; row < least.length; row++) {
      double down =
          support(states, row, -1, Limit.Kind.STATE) + support(inputs, row, -1, Limit.Kind.INPUT);
      double up =
          support(states, row, 1, Limit.Kind.STATE) + support(inputs, row, 1, Limit.Kind.INPUT);
      for (double[][] effect : loads) {
        double load = effect[step][row] - share * effect[length][row];
        least[row] = Math.min(least[row], load - down);
        most[row] = Math.max(most[row], load + up);
      }
    }
  }

  /** The greatest value of sign × a row over the state or the input limits. */
  private double support(SparseMatrix matrix, int row, double sign, Limit.Kind kind) {
    double[] direction = new double[matrix.columns()];
    matrix.forEachInRow(
        row, (j, value) -> direction[j] = Math.abs(value) < 1e-14 ? 0 : sign * value);
    double sum = 0;
    int offset = 0;
    for (Subsystem part : plant.subsystems()) {
      List<Signal> signals = TubeLimit.signals(part, kind);
      double[] own = Vectors.part(direction, offset, signals.size());
      offset += own.length;
      Optional<Zonotope> set = TubeLimit.set(part, kind);
      int covered = set.map(Zonotope::dimension).orElse(0);
      sum += set.map(zonotope -> zonotope.support(Arrays.copyOf(own, covered))).orElse(0.0);
      Arrays.fill(own, 0, covered, 0);
      sum += boxSupport(signals, own);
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
