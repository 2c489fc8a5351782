package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.STUDY__SAMPLE_TIME;
import static org.tubeworks.model.StudyPackage.Literals.TRANSFER__DENOMINATOR;
import static org.tubeworks.model.StudyPackage.Literals.TRANSFER__FROM;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.tubeworks.control.posed.Tap;
import org.tubeworks.model.DelayedSignal;
import org.tubeworks.model.Load;
import org.tubeworks.model.Signal;
import org.tubeworks.model.State;
import org.tubeworks.model.Study;
import org.tubeworks.model.Transfer;
import org.tubeworks.study.values.StudyLimits;

/** The states that delays and transfers add count towards the limit on states. */
final class HiddenStateRule implements Rule {
  @Override
  public void check(Inspection inspection) {
    Study study = inspection.study();
    Map<Signal, Double> delays = new HashMap<>();
    BiConsumer<Signal, Double> reach =
        (source, delay) ->
            delays.merge(
                source instanceof Load load ? inspection.definition(load) : source,
                delay,
                Math::max);
    inspection.all(DelayedSignal.class).forEach(s -> reach.accept(s, inspection.delay(s)));
    long hidden = 0;
    for (Transfer transfer : study.getTransfers()) {
      hidden += inspection.polynomial(transfer, TRANSFER__DENOMINATOR).length - 1;
      inspection
          .signal(transfer, TRANSFER__FROM)
          .ifPresent(source -> reach.accept(source, inspection.delay(transfer)));
    }
    double sampleTime =
        inspection.number(study, STUDY__SAMPLE_TIME).orElse(Double.POSITIVE_INFINITY);
    for (double delay : delays.values()) {
      hidden += (long) Math.ceil(Tap.inSteps(delay, sampleTime));
    }
    int own = inspection.all(State.class).size();
    if (own <= StudyLimits.MAX_SIGNALS && own + hidden > StudyLimits.MAX_SIGNALS) {
      inspection.error(
          study,
          STUDY__SAMPLE_TIME,
          "Delays and transfers add "
              + hidden
              + " states to the study's "
              + own
              + ", and the limit is "
              + StudyLimits.MAX_SIGNALS
              + " in all.",
          "Use a longer sampleTime, or fewer and simpler transfers.");
    }
  }
}
