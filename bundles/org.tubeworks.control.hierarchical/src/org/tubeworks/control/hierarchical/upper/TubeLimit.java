package org.tubeworks.control.hierarchical.upper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tubeworks.control.Plant;
import org.tubeworks.control.hierarchical.design.TubeGeometry;
import org.tubeworks.control.support.Limit;
import org.tubeworks.control.support.LimitKind;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.solver.Expression;

/**
 * A limit of one subsystem with what each of its tube's generators takes from it.
 *
 * @param subsystem the subsystem's index
 * @param limit in units of scale
 * @param offset where the bounded vector starts in the whole plant's states or inputs
 * @param support |normal·g| per generator g
 * @param places where those generators' sizes are in the layout
 */
public record TubeLimit(int subsystem, Limit limit, int offset, double[] support, int[] places) {
  /** Every limit of the plant. */
  public static List<TubeLimit> all(TubeGeometry geometry) {
    Plant plant = geometry.plant();
    List<TubeLimit> limits = new ArrayList<>();
    for (int i = 0; i < geometry.count(); i++) {
      int[] places = geometry.layout().all(i);
      for (LimitKind kind : LimitKind.values()) {
        Matrix generators = geometry.tube(i, kind).transpose();
        int offset = kind == LimitKind.INPUT ? plant.inputOffset(i) : plant.stateOffset(i);
        for (Limit limit : Limit.of(plant.subsystems().get(i), kind)) {
          double[] support =
              Arrays.stream(generators.times(limit.slab().normal())).map(Math::abs).toArray();
          limits.add(new TubeLimit(i, limit, offset, support, places));
        }
      }
    }
    return limits;
  }

  public LimitKind kind() {
    return limit.kind();
  }

  /** What a tube of these sizes takes from each side. */
  public double tightening(double[] sizes) {
    double sum = 0;
    for (int j = 0; j < support.length; j++) {
      sum += support[j] > 0 ? support[j] * sizes[places[j]] : 0;
    }
    return sum;
  }

  /** Infinite for a one-sided limit. */
  public double halfRange() {
    return (limit.slab().upper() - limit.slab().lower()) / 2;
  }

  /** By how much a tube of these sizes is too wide for the limit. */
  public double overflow(double[] sizes) {
    return tightening(sizes) - halfRange();
  }

  /** The bounded quantity, given the whole plant's states or inputs. */
  public double valueAt(double[] vector) {
    return limit.signal() >= 0
        ? vector[offset + limit.signal()]
        : Vectors.dot(limit.slab().normal(), vector, offset);
  }

  /** How far the quantity is outside the untightened limit; negative inside. */
  public double excess(double[] vector) {
    double value = valueAt(vector);
    return Math.max(limit.slab().lower() - value, value - limit.slab().upper());
  }

  /** Whether the quantity is nearer the upper side than the lower, or beyond it. */
  public boolean facesUpperSide(double[] vector) {
    double value = valueAt(vector);
    return limit.slab().upper() - value < value - limit.slab().lower();
  }

  /** The bounded quantity, given the whole plant's states or inputs. */
  Expression of(Expression[] vector) {
    return limit.of(Arrays.copyOfRange(vector, offset, offset + limit.slab().normal().length));
  }
}
