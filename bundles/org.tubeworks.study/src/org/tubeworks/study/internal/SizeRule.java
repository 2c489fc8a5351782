package org.tubeworks.study.internal;

import java.util.List;
import org.tubeworks.model.Input;
import org.tubeworks.model.Load;
import org.tubeworks.model.Output;
import org.tubeworks.model.Signal;
import org.tubeworks.model.State;
import org.tubeworks.model.Total;
import org.tubeworks.study.values.StudyLimits;

/** The number of signals must stay within the stated limits. */
final class SizeRule implements Rule {
  @Override
  public void check(Inspection inspection) {
    check(inspection, State.class, "states");
    check(inspection, Input.class, "inputs");
    check(inspection, Output.class, "outputs");
    check(inspection, Load.class, "loads");
    check(inspection, Total.class, "totals");
  }

  private static void check(Inspection inspection, Class<? extends Signal> kind, String plural) {
    List<? extends Signal> signals = inspection.all(kind);
    if (signals.size() > StudyLimits.MAX_SIGNALS) {
      inspection.error(
          signals.get(StudyLimits.MAX_SIGNALS),
          null,
          "The study has "
              + signals.size()
              + " "
              + plural
              + ", and the limit is "
              + StudyLimits.MAX_SIGNALS
              + ".",
          "Reduce the model, or study parts of the plant one at a time.");
    }
  }
}
