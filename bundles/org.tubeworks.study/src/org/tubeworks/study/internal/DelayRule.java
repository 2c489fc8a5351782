package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.DELAYED_SIGNAL__DELAY;
import static org.tubeworks.model.StudyPackage.Literals.STUDY__SAMPLE_TIME;
import static org.tubeworks.model.StudyPackage.Literals.TRANSFER__DELAY;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tubeworks.control.posed.Tap;
import org.tubeworks.model.DelayedSignal;
import org.tubeworks.model.Transfer;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.study.values.StudyLimits;

/** A delay costs a hidden state per step, and a discrete study knows nothing between its steps. */
final class DelayRule implements Rule {
  @Override
  public void check(Inspection inspection) {
    double sampleTime = inspection.number(inspection.study(), STUDY__SAMPLE_TIME).orElse(0.0);
    if (sampleTime == 0) {
      return;
    }
    for (DelayedSignal signal : inspection.all(DelayedSignal.class)) {
      check(inspection, signal, DELAYED_SIGNAL__DELAY, inspection.delay(signal), sampleTime);
    }
    for (Transfer transfer : inspection.study().getTransfers()) {
      check(inspection, transfer, TRANSFER__DELAY, inspection.delay(transfer), sampleTime);
    }
  }

  private static void check(
      Inspection inspection, EObject element, EAttribute feature, double total, double sampleTime) {
    double own = inspection.number(element, feature).orElse(0.0);
    if (own == 0) {
      return;
    }
    double steps = Tap.inSteps(own, sampleTime);
    if (Tap.inSteps(total, sampleTime) > StudyLimits.MAX_DELAY_STEPS) {
      inspection.error(
          element,
          feature,
          (total == own ? "The delay" : "With that of its source, the delay")
              + " is "
              + NumberText.brief(total / sampleTime)
              + " steps, and the limit is "
              + StudyLimits.MAX_DELAY_STEPS
              + ".",
          "Give it in the unit of sampleTime, or use a longer sampleTime.");
    } else if (!inspection.study().isContinuous() && steps != Math.rint(steps)) {
      inspection.error(
          element,
          feature,
          "The delay is " + NumberText.print(steps) + " steps, but the study is discrete.",
          "Give a multiple of sampleTime, such as "
              + NumberText.brief(Math.ceil(steps) * sampleTime)
              + ", or state the plant in continuous time.");
    }
  }
}
