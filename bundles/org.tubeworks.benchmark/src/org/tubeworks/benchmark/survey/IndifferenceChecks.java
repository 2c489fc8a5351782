package org.tubeworks.benchmark.survey;

import java.util.ArrayList;
import java.util.List;
import org.tubeworks.control.ControlException;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Run;
import org.tubeworks.study.values.InvalidStudyException;

/** What cannot matter changes nothing. */
final class IndifferenceChecks {
  private static final double SAME_COST = 1e-3;
  private static final double FAR_LEVEL = 1000;

  /** A limit is never near if no run covers more than this share of the way from rest to it. */
  private static final double NEVER_NEAR = 0.2;

  private final Examination exam;
  private final Sketch sketch;
  private final List<Quantity> signals;

  IndifferenceChecks(Examination exam) {
    this.exam = exam;
    sketch = exam.sketch();
    signals = sketch.quantities.stream().filter(signal -> !signal.is("load")).toList();
  }

  void farHard() throws InvalidStudyException, ControlException {
    List<String> overrides = new ArrayList<>();
    for (Quantity signal : signals) {
      if (!signal.tag().has("min") && staysWithin(signal, -FAR_LEVEL, FAR_LEVEL)) {
        overrides.add(signal.override("min", signal.at(-FAR_LEVEL)));
        overrides.add(signal.override("max", signal.at(FAR_LEVEL)));
      }
    }
    requireSameCost(Property.FAR_HARD, overrides);
  }

  void farSoft() throws InvalidStudyException, ControlException {
    List<Quantity> plain = signals.stream().filter(each -> !each.tag().has("softMin")).toList();
    Quantity signal = plain.get((int) Math.floorMod(exam.seed(), (long) plain.size()));
    if (staysWithin(signal, -FAR_LEVEL, FAR_LEVEL)) {
      requireSameCost(
          Property.FAR_SOFT,
          List.of(
              signal.override("softMin", signal.at(-FAR_LEVEL)),
              signal.override("softMax", signal.at(FAR_LEVEL)),
              signal.override("softPrice", 100 / signal.unit())));
    }
  }

  void unreached() throws InvalidStudyException, ControlException {
    List<String> overrides = new ArrayList<>();
    for (Quantity signal : signals) {
      if (isNeverNear(signal, "min", "max")) {
        overrides.addAll(List.of(signal.override("min", ""), signal.override("max", "")));
      }
      if (isNeverNear(signal, "softMin", "softMax")) {
        List.of("softMin", "softMax", "softPrice")
            .forEach(attribute -> overrides.add(signal.override(attribute, "")));
      }
    }
    requireSameCost(Property.UNREACHED, overrides);
  }

  /** Adds a poor sensor to a study that runs; takes noisy ones from a study that is refused. */
  void sensor() throws InvalidStudyException, ControlException {
    Trial stated = exam.run(Variant.STATED);
    Variant blind = Variant.STATED;
    for (Quantity signal : sketch.quantities) {
      if (stated.ran() && !signal.isMeasured()) {
        List<String> added =
            List.of(
                signal.override("measured", "true"), signal.override("noise", signal.unit() / 2));
        Trial trial = exam.run(Variant.STATED.with("reading-" + signal.name(), added));
        if (exam.requireStart(Property.SENSOR, trial)) {
          exam.judge(Property.SENSOR, true, trial, "runs");
        }
      } else if (!stated.refusal().isEmpty() && signal.tag().has("noise")) {
        List<String> taken =
            List.of(signal.override("measured", "false"), signal.override("noise", ""));
        requireRefusal(Variant.STATED.with("no-" + signal.name(), taken));
        blind = blind.with("no-" + signal.name(), taken);
      }
    }
    if (!blind.equals(Variant.STATED)) {
      requireRefusal(blind);
    }
  }

  private void requireRefusal(Variant fewerSensors) throws InvalidStudyException, ControlException {
    Trial trial = exam.run(fewerSensors);
    String outcome = trial.ran() ? "but runs" : "and also";
    exam.judge(Property.SENSOR, !trial.ran(), trial, "refused, " + outcome + " with fewer sensors");
  }

  private boolean isNeverNear(Quantity signal, String lower, String upper)
      throws InvalidStudyException, ControlException {
    StudyTag tag = signal.tag();
    return tag.has(lower)
        && !tag.get(upper).contains(";")
        && staysWithin(
            signal,
            (Double.parseDouble(tag.get(lower)) - signal.rest()) / signal.unit(),
            (Double.parseDouble(tag.get(upper)) - signal.rest()) / signal.unit());
  }

  /** Whether these levels are never near: of the true value, the plan or the reference. */
  private boolean staysWithin(Quantity signal, double least, double most)
      throws InvalidStudyException, ControlException {
    if (Math.min(-least, most) < NEVER_NEAR) {
      // A limit at rest is as near as can be, though no run gets any part of the way to it.
      return false;
    }
    for (Disturbance draws : List.of(Disturbance.CORNERS, Disturbance.WORST)) {
      Trial trial = exam.run(Variant.STATED, draws, Disturbance.DEFAULT_SEED);
      if (!trial.ran()) {
        return false;
      }
      Run run = trial.run();
      Channel channel = trial.channel(signal);
      for (int k = 0; k < run.samples(channel); k++) {
        double wanted = signal.tag().has("reference") ? run.reference(channel, k) : signal.rest();
        for (double value : new double[] {run.value(channel, k), run.plan(channel, k), wanted}) {
          if (value < signal.at(NEVER_NEAR * least) || value > signal.at(NEVER_NEAR * most)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private void requireSameCost(Property property, List<String> overrides)
      throws InvalidStudyException, ControlException {
    Trial stated = exam.run(Variant.STATED);
    // Once limits are broken, what is given up depends on every limit's scale.
    if (overrides.isEmpty() || !stated.ran() || !stated.summary().limitsKept()) {
      return;
    }
    Trial changed = exam.run(Variant.STATED.with(property.id(), overrides));
    if (exam.requireStart(property, changed)) {
      CostGap gap = CostGap.of(sketch, List.of(changed), List.of(stated));
      exam.judge(property, Math.abs(gap.ratio() - 1) <= SAME_COST, changed, gap.toString());
    }
  }
}
