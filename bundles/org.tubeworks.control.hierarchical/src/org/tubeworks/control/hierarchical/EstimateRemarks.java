package org.tubeworks.control.hierarchical;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.control.Remark;
import org.tubeworks.control.Signal;
import org.tubeworks.control.estimation.ErrorModel;
import org.tubeworks.control.estimation.Filter;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.support.Phrases;

/** Tells how well each state, and each output that the states give, is known; the worst first. */
final class EstimateRemarks {
  /** A smaller error, in units of scale, is as good as an exact reading. */
  private static final double WORTH_A_MENTION = 1e-4;

  private EstimateRemarks() {}

  static List<Remark> of(Form form, Filter filter) {
    ErrorModel errors = filter.errors();
    if (!errors.hasEstimationError()) {
      return List.of();
    }
    double[] bounds = errors.estimateBounds(form.c());
    return IntStream.range(0, form.signals())
        .filter(s -> !form.plant().signals().get(s).isHidden() && form.f().rowSize(s) == 0)
        .filter(s -> bounds[s] >= WORTH_A_MENTION)
        .boxed()
        .sorted(Comparator.comparingDouble(s -> -bounds[s]))
        .map(s -> remark(form, s, bounds[s]))
        .toList();
  }

  private static Remark remark(Form form, int index, double bound) {
    Signal signal = form.plant().signals().get(index);
    return new Remark(
        false,
        form.plant().place(index, ""),
        "Accuracy of the estimate",
        "The estimate of "
            + form.plant().nameOf(index)
            + " is within "
            + Phrases.about(bound * signal.scale(), signal.unit())
            + " of the truth.",
        "More sensors, or less noise, narrow it and the margins with it.");
  }
}
