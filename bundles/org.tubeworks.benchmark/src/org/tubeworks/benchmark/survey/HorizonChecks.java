package org.tubeworks.benchmark.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Remark;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Summary;
import org.tubeworks.study.values.Finding;
import org.tubeworks.study.values.InvalidStudyException;

/** What a horizon must not spoil. */
final class HorizonChecks {
  /** In units of scale. */
  private static final double FURTHER_THAN_RIVAL = 0.05;

  /** A price that moves a final value by less than this level has nothing to show. */
  private static final double PLAIN_PULL = 0.2;

  private final Examination exam;
  private final Sketch sketch;

  HorizonChecks(Examination exam) {
    this.exam = exam;
    sketch = exam.sketch();
  }

  void shortHorizon() throws InvalidStudyException, ControlException {
    Variant constant = constantLimits();
    if (!sketch.has(Trait.HORIZON) || !exam.run(constant.withoutHorizon()).ran()) {
      return;
    }
    for (Disturbance draws : List.of(Disturbance.CORNERS, Disturbance.WORST)) {
      Trial trial = exam.run(constant, draws, Disturbance.DEFAULT_SEED);
      if (exam.requireStart(Property.SHORT_HORIZON, trial)) {
        judgeLimits(Property.SHORT_HORIZON, trial);
      }
    }
  }

  /** Holds a signal high, and drops its upper limit late in the mission. Nothing is drawn. */
  void fallingLimit() throws InvalidStudyException, ControlException {
    Quantity signal = sketch.controlled.get(0);
    if (!sketch.has(Trait.HORIZON) || sketch.has(Trait.START_ON_LIMIT)) {
      return;
    }
    int fall = sketch.steps - 6;
    int horizon = sketch.longestDelay + 2 + (int) Math.floorMod(exam.seed(), 7L);
    Variant falling =
        constantLimits()
            .with(
                "falling",
                List.of(
                    "horizon=" + horizon,
                    signal.override("weight", sketch.weight(signal, 10)),
                    signal.override("reference", signal.at(0.8)),
                    signal.override("forecast", ""),
                    signal.override("min", signal.at(-2)),
                    signal.override("max", sketch.profile(signal, 0, 1.2, fall, -0.6))));
    Trial own = exam.run(falling, Disturbance.NONE, Disturbance.DEFAULT_SEED);
    if (!own.ran()) {
      return;
    }
    Channel channel = own.channel(signal);
    if (own.excess(channel, fall) > Summary.TOLERANCE) {
      long claimed = IntStream.range(fall - horizon + 1, fall).filter(own::isGuaranteed).count();
      String figures = claimed + " guaranteed steps with the broken limit of step " + fall;
      exam.judge(Property.IN_VIEW, claimed == 0, own, figures + " in view");
    }
    Trial rival = exam.run(falling.centralized(), Disturbance.NONE, Disturbance.DEFAULT_SEED);
    if (rival.ran() && keepsAllBut(rival, channel, fall)) {
      // Where the rival happened to be lower before either could know, that is no merit of its.
      double headStart = 0;
      for (int k = Math.max(0, fall - horizon - 3);
          k <= fall - horizon + sketch.longestDelay;
          k++) {
        headStart =
            Math.max(headStart, own.run().value(channel, k) - rival.run().value(channel, k));
      }
      headStart /= channel.signal().scale();
      double ours = worstFrom(own, channel, fall);
      double theirs = worstFrom(rival, channel, fall);
      exam.judge(
          Property.FALLING_LIMIT,
          ours <= theirs + headStart + FURTHER_THAN_RIVAL,
          own,
          "passed by "
              + Examination.figure(ours)
              + " of scale against "
              + Examination.figure(theirs)
              + ", with a head start of "
              + Examination.figure(headStart));
    }
  }

  void hiddenEnd() throws InvalidStudyException, ControlException {
    boolean hasEnd = sketch.has(Trait.FINAL_LIMIT) || sketch.has(Trait.FINAL_PRICE);
    Variant whole = Variant.STATED.withoutHorizon();
    if (!sketch.has(Trait.HORIZON) || !hasEnd || !exam.run(whole).ran()) {
      return;
    }
    Trial own = exam.run(Variant.STATED);
    if (!own.ran()) {
      return;
    }
    if (isWarned()) {
      exam.judge(Property.HIDDEN_END, true, own, "warned of");
      return;
    }
    for (Quantity signal : sketch.quantities) {
      if (signal.tag().has("finalMin")) {
        double value = last(own, signal);
        Channel channel = own.channel(signal);
        double excess =
            Math.max(channel.signal().finalMin() - value, value - channel.signal().finalMax())
                / channel.signal().scale();
        String figures = signal.name() + " ends " + Examination.figure(excess) + " of scale beyond";
        exam.judge(Property.HIDDEN_END, excess <= Summary.TOLERANCE, own, figures + ", unwarned");
      } else if (signal.tag().has("finalPrice")) {
        judgePrice(signal, own, exam.run(whole));
      }
    }
  }

  /** The price acts if it moves the final value at least half as far as without a horizon. */
  private void judgePrice(Quantity signal, Trial own, Trial whole)
      throws InvalidStudyException, ControlException {
    List<String> free = List.of(signal.override("finalPrice", ""));
    Trial unpriced = exam.run(Variant.STATED.with("unpriced-" + signal.name(), free));
    if (!unpriced.ran()) {
      return;
    }
    double cheaper = -Math.signum(own.channel(signal).signal().finalPrice()) / signal.unit();
    double due = cheaper * (last(whole, signal) - last(unpriced, signal));
    double moved = cheaper * (last(own, signal) - last(unpriced, signal));
    if (due > PLAIN_PULL) {
      String share = Examination.figure(moved / due);
      exam.judge(
          Property.HIDDEN_END,
          moved >= due / 2,
          own,
          signal.name() + " finalPrice has " + share + " of its effect, unwarned");
    }
  }

  /** Whether the study's checks or the controller's review warn of the horizon and the end. */
  private boolean isWarned() throws InvalidStudyException, ControlException {
    ControlTask task = exam.task(Variant.STATED);
    return Stream.concat(
            exam.load(Variant.STATED).warnings().stream().map(Finding::message),
            task.controller().inspect(task).remarks().stream()
                .filter(Remark::isWarning)
                .map(remark -> remark.place() + remark.title() + remark.detail() + remark.advice()))
        .map(text -> text.toLowerCase(Locale.ROOT))
        .anyMatch(text -> text.contains("horizon") && text.contains("final"));
  }

  private void judgeLimits(Property property, Trial trial) {
    Summary summary = trial.summary();
    String figures = summary.limitsKept() ? "kept" : Examination.describe(summary.worstLimit());
    exam.judge(property, summary.limitsKept(), trial, figures);
  }

  /** Each varying limit stays at its first value, and there are no final ones. */
  private Variant constantLimits() {
    List<String> overrides = new ArrayList<>();
    for (Quantity signal : sketch.quantities) {
      if (signal.tag().get("max").contains(";")) {
        overrides.add(signal.override("max", signal.tag().get("max").split("[ ;]")[1]));
      }
      Stream.of("finalMin", "finalMax")
          .filter(signal.tag()::has)
          .forEach(attribute -> overrides.add(signal.override(attribute, "")));
    }
    return Variant.STATED.with("constant", overrides);
  }

  /** A rival that gives up other limits for the one that falls sets no standard. */
  private static boolean keepsAllBut(Trial trial, Channel falling, int fall) {
    return trial.run().layout().channels().stream()
        .allMatch(
            channel ->
                IntStream.range(
                        0, channel.index() == falling.index() ? fall : trial.run().samples(channel))
                    .allMatch(k -> trial.excess(channel, k) <= 1e-3));
  }

  private static double worstFrom(Trial trial, Channel channel, int first) {
    return IntStream.range(first, trial.run().samples(channel))
        .mapToDouble(k -> trial.excess(channel, k))
        .reduce(0, Math::max);
  }

  private static double last(Trial trial, Quantity signal) {
    return trial.run().value(trial.channel(signal), trial.run().stepsDone());
  }
}
