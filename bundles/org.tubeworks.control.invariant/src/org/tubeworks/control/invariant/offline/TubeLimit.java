package org.tubeworks.control.invariant.offline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.design.Margins;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.Zonotope;

/**
 * A limit of one subsystem with what each of its tube's generators takes from it.
 *
 * @param limit in units of scale
 * @param offset where the bounded vector starts in the whole plant's states or inputs
 * @param normal the limit's row on that vector
 * @param support |normal·g| per generator g
 * @param places where those generators' sizes are in the layout
 */
public record TubeLimit(Limit limit, int offset, double[] normal, double[] support, int[] places) {
  /** Every limit of the plant, in the order of the form's. */
  public static List<TubeLimit> all(Form form, TubeGeometry geometry) {
    List<TubeLimit> limits = new ArrayList<>();
    for (Limit limit : form.limits()) {
      int i = limit.subsystem();
      boolean onInputs = limit.kind() == Limit.Kind.INPUT;
      int[] row = {limit.row()};
      Matrix normal =
          onInputs ? form.d().pick(row, form.inputsOf(i)) : form.c().pick(row, form.statesOf(i));
      limits.add(
          new TubeLimit(
              limit,
              onInputs ? form.plant().inputOffset(i) : form.plant().stateOffset(i),
              normal.row(0),
              normal.times(geometry.tube(i, limit.kind())).abs().row(0),
              geometry.layout().all(i)));
    }
    return limits;
  }

  /** What tubes of these sizes take from the rows of a form, at every step and on both sides. */
  public static Margins margins(Form form, List<TubeLimit> limits, double[] sizes) {
    double[] taken = new double[form.rows()];
    limits.forEach(limit -> taken[limit.limit.row()] = limit.tightening(sizes));
    return (row, step, upperSide) -> taken[row];
  }

  /** The signals that a kind of limit bounds. */
  static List<Signal> signals(Subsystem part, Limit.Kind kind) {
    return kind == Limit.Kind.INPUT ? part.inputs() : part.states();
  }

  /** The zonotope that stands in place of their own limits. */
  public static Optional<Zonotope> set(Subsystem part, Limit.Kind kind) {
    return switch (kind) {
      case STATE -> part.stateSet();
      case INPUT -> part.inputSet();
      case FINAL -> part.terminalSet();
    };
  }

  public int subsystem() {
    return limit.subsystem();
  }

  public Limit.Kind kind() {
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

  /** By how much a tube of these sizes is too wide for the limit. */
  public double overflow(double[] sizes) {
    return tightening(sizes) - limit.halfRange();
  }
}
