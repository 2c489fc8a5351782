package org.tubeworks.control.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.Place;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.math.Slab;
import org.tubeworks.math.Zonotope;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.solver.Expression;

/**
 * One two-sided limit on a subsystem's states or inputs: a signal's range, or a pair of facets.
 *
 * @param kind which vector it bounds, and when
 * @param signal the index of the bounded signal in that vector; negative for a zonotope's facets
 * @param name the signal's name, or the set's
 * @param slab the allowed values
 */
public record Limit(LimitKind kind, int signal, String name, Slab slab) {
  /** The limits of one kind. FINAL leaves out what STATE already says. */
  public static List<Limit> of(Subsystem part, LimitKind kind) {
    Optional<Zonotope> set = kind.set(part);
    if (set.isPresent()) {
      return set.get().slabs().stream()
          .map(slab -> new Limit(kind, -1, kind.setName(), slab))
          .toList();
    }
    List<Signal> signals = kind.signals(part);
    List<Limit> limits = new ArrayList<>();
    for (int i = 0; i < signals.size(); i++) {
      Signal signal = signals.get(i);
      double lower = signal.min();
      double upper = signal.max();
      if (kind == LimitKind.FINAL) {
        lower = signal.finalMin() > lower ? signal.finalMin() : Double.NEGATIVE_INFINITY;
        upper = signal.finalMax() < upper ? signal.finalMax() : Double.POSITIVE_INFINITY;
      }
      if (Double.isFinite(lower) || Double.isFinite(upper)) {
        Slab slab = new Slab(Vectors.unit(signals.size(), i), lower, upper);
        limits.add(new Limit(kind, i, signal.name(), slab));
      }
    }
    return limits;
  }

  /** The limits of every kind. */
  public static List<Limit> of(Subsystem part) {
    return Arrays.stream(LimitKind.values()).flatMap(kind -> of(part, kind).stream()).toList();
  }

  /** The bounded quantity, given the subsystem's states or inputs. */
  public Expression of(Expression[] point) {
    return signal >= 0 ? point[signal] : Expressions.combination(slab.normal(), point);
  }

  /** The study's word for one side of this limit. */
  public String attribute(boolean upperSide) {
    if (signal < 0) {
      return kind.setName();
    }
    if (kind == LimitKind.FINAL) {
      return upperSide ? "finalMax" : "finalMin";
    }
    return upperSide ? "max" : "min";
  }

  /** Where the study states one side of this limit. */
  public Place place(Subsystem part, boolean upperSide) {
    return new Place(part.name(), signal < 0 ? "" : name, attribute(upperSide));
  }
}
