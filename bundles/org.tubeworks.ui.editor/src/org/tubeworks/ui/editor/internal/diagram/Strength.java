package org.tubeworks.ui.editor.internal.diagram;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EReference;
import org.tubeworks.math.Zonotope;
import org.tubeworks.model.Coupling;
import org.tubeworks.model.LimitedSignal;
import org.tubeworks.model.Signal;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.ZonotopeSet;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.ui.editor.internal.edit.MatrixSlot;
import org.tubeworks.ui.editor.internal.edit.Sets;
import org.tubeworks.ui.editor.internal.edit.Values;

/**
 * How hard a coupling pushes: the largest row sum of |[A B]| in units of the signals' scales. In
 * continuous time it is taken times the sample time, which is right to first order.
 */
public final class Strength {
  public static final String MEANING =
      "Strength is how far the source, at full scale, moves the target in one step, as a share of"
          + " the target's scale.";

  private Strength() {}

  /** NaN for a malformed coupling. */
  public static double of(Coupling coupling) {
    if (coupling.getFrom() == null || coupling.getTo() == null) {
      return Double.NaN;
    }
    double[] target = scales(coupling.getTo(), Literals.SUBSYSTEM__STATE_SET);
    double[] push = new double[target.length];
    if (!add(
            push,
            MatrixSlot.of(coupling, Literals.COUPLING__A),
            scales(coupling.getFrom(), Literals.SUBSYSTEM__STATE_SET))
        || !add(
            push,
            MatrixSlot.of(coupling, Literals.COUPLING__B),
            scales(coupling.getFrom(), Literals.SUBSYSTEM__INPUT_SET))) {
      return Double.NaN;
    }
    Study study = (Study) coupling.eContainer();
    double step = Values.isContinuous(study) ? Values.number(study.getSampleTime(), Double.NaN) : 1;
    return step
        * IntStream.range(0, push.length).mapToDouble(i -> push[i] / target[i]).max().orElse(0);
  }

  /** As a percentage with two significant digits. */
  public static String label(double strength) {
    return Double.isFinite(100 * strength)
        ? NumberText.print(new BigDecimal(100 * strength).round(new MathContext(2)).doubleValue())
            + " %"
        : "?";
  }

  private static boolean add(double[] push, MatrixSlot slot, double[] source) {
    Optional<double[][]> entries = slot.read();
    for (int i = 0; entries.isPresent() && i < entries.get().length; i++) {
      for (int j = 0; j < source.length; j++) {
        push[i] += Math.abs(entries.get()[i][j]) * source[j];
      }
    }
    return entries.isPresent();
  }

  /** The given scale, else half the range, else 1. */
  private static double[] scales(Subsystem subsystem, EReference set) {
    List<Signal> signals = Sets.kind(set).in(subsystem);
    Optional<double[]> widths =
        Optional.ofNullable((ZonotopeSet) subsystem.eGet(set))
            .flatMap(Sets::read)
            .map(Zonotope::halfWidths);
    double[] scales = new double[signals.size()];
    for (int i = 0; i < scales.length; i++) {
      LimitedSignal signal = (LimitedSignal) signals.get(i);
      double half =
          widths.isPresent()
              ? widths.get()[i]
              : (Values.number(signal.getMax(), Double.NaN)
                      - Values.number(signal.getMin(), Double.NaN))
                  / 2;
      double scale = Values.number(signal.getScale(), half);
      scales[i] = scale > 0 ? scale : 1;
    }
    return scales;
  }
}
