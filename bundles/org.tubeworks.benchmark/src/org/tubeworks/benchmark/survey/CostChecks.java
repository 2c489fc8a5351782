package org.tubeworks.benchmark.survey;

import java.util.ArrayList;
import java.util.List;
import org.tubeworks.control.ControlException;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.study.values.InvalidStudyException;

/** The default's cost beside that without room, and beside the centralized controller's. */
final class CostChecks {
  private static final int SEEDS = 3;
  private static final double ROOM_RATIO = 1.02;
  private static final double CENTRALIZED_RATIO = 1.1;

  /** The factor on every uncertainty that leaves no margin to speak of. */
  private static final double TINY = 1e-3;

  /** A rival that passes a limit by more than this share of scale is not playing the same game. */
  private static final double FAIR_EXCESS = 1e-3;

  private final Examination exam;
  private final Sketch sketch;

  CostChecks(Examination exam) {
    this.exam = exam;
    sketch = exam.sketch();
  }

  void room() throws InvalidStudyException, ControlException {
    Variant rigid = Variant.STATED.with("rigid", List.of("flexibilityLimit=0"));
    compare(Property.ROOM, Variant.STATED, rigid, SEEDS, ROOM_RATIO);
  }

  /** The limits stay and references still surprise, but loads are known and all else is tiny. */
  void certain() throws InvalidStudyException, ControlException {
    List<String> overrides = new ArrayList<>();
    for (Quantity signal : sketch.quantities) {
      for (String bound : List.of("disturbance", "noise", "initialUncertainty", "uncertainty")) {
        if (signal.tag().has(bound)) {
          overrides.add(signal.override(bound, TINY * Double.parseDouble(signal.tag().get(bound))));
        }
      }
      if (signal.is("load") && signal.tag().has("forecast")) {
        overrides.add(signal.override("forecast", ""));
      }
    }
    Variant certain = equallyInformed().with("certain", overrides);
    // A study that is refused as stated may lie on the edge of the possible, where margins bind.
    if (exam.run(Variant.STATED).ran() || exam.run(certain).ran()) {
      compare(Property.COST_CERTAIN, certain, certain.centralized(), 1, CENTRALIZED_RATIO);
    }
  }

  /** Every uncertainty and surprise stays, but there is no hard limit to keep a margin from. */
  void unlimited() throws InvalidStudyException, ControlException {
    List<String> overrides = new ArrayList<>();
    for (Quantity signal : sketch.quantities) {
      // A price goes too, since only the limits bound what it can earn.
      for (String attribute :
          List.of(
              "min", "max", "finalMin", "finalMax", "moveMin", "moveMax", "price", "finalPrice")) {
        if (signal.tag().has(attribute)) {
          overrides.add(signal.override(attribute, ""));
        }
      }
    }
    Variant free = equallyInformed().with("unlimited", overrides);
    compare(Property.COST_UNLIMITED, free, free.centralized(), SEEDS, CENTRALIZED_RATIO);
  }

  /** The centralized controller sees through a wrong forecast of a reference, but not "held". */
  private Variant equallyInformed() {
    return Variant.STATED.with(
        "held",
        sketch.controlled.stream()
            .filter(signal -> !List.of("", "held").contains(signal.tag().get("forecast")))
            .map(signal -> signal.override("forecast", "held"))
            .toList());
  }

  private void compare(Property property, Variant own, Variant rival, int seeds, double most)
      throws InvalidStudyException, ControlException {
    List<Trial> ours = new ArrayList<>();
    List<Trial> theirs = new ArrayList<>();
    for (int seed = 1; seed <= seeds; seed++) {
      Trial other = exam.run(rival, Disturbance.CORNERS, seed);
      if (!other.ran() || other.summary().worstViolation() > FAIR_EXCESS) {
        return;
      }
      Trial trial = exam.run(own, Disturbance.CORNERS, seed);
      if (!exam.requireStart(property, trial)) {
        return;
      }
      ours.add(trial);
      theirs.add(other);
    }
    CostGap gap = CostGap.of(sketch, ours, theirs);
    String figures = gap + (seeds > 1 ? " over " + seeds + " seeds" : "");
    exam.judge(property, gap.ratio() <= most, ours.get(0), figures, gap.ratio());
  }
}
