package org.tubeworks.benchmark.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.io.StudyFormatException;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Extreme;
import org.tubeworks.simulation.Guarantee;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;

/** The runs of one study's variants, each made once, and the verdicts on them. */
final class Examination {
  /** Longer lists of overrides are left to the kept file's scenario. */
  private static final int MOST_SHOWN = 3;

  private final GeneratedStudy study;
  private final Study model;
  private final Catalog catalog;
  private final List<String> common;
  private final BooleanSupplier cancelled;
  private final Map<Variant, LoadedStudy> loaded = new LinkedHashMap<>();
  private final Map<Key, Trial> trials = new HashMap<>();
  private final List<Judgement> verdicts = new ArrayList<>();

  private record Key(Variant variant, Disturbance draws, long seed) {}

  Examination(
      GeneratedStudy study, Catalog catalog, List<String> common, BooleanSupplier cancelled) {
    this.study = study;
    this.catalog = catalog;
    this.common = common;
    this.cancelled = cancelled;
    try {
      model = StudyFiles.parse(study.text());
    } catch (StudyFormatException fault) {
      throw new IllegalStateException("The study of seed " + study.seed() + " is malformed", fault);
    }
  }

  static String figure(double value) {
    return String.format(Locale.ROOT, "%.4g", value);
  }

  static String describe(Extreme worst) {
    return worst.place()
        + " "
        + worst.limit()
        + " passed by "
        + figure(worst.excess())
        + " of scale at step "
        + worst.step();
  }

  long seed() {
    return study.seed();
  }

  Sketch sketch() {
    return study.sketch();
  }

  LoadedStudy load(Variant variant) throws InvalidStudyException {
    if (!loaded.containsKey(variant)) {
      loaded.put(variant, Studies.load(model, overrides(variant), catalog));
    }
    return loaded.get(variant);
  }

  private List<String> overrides(Variant variant) {
    return Stream.concat(common.stream(), variant.overrides().stream()).toList();
  }

  ControlTask task(Variant variant) throws InvalidStudyException, ControlException {
    LoadedStudy posed = load(variant);
    return catalog.task(posed.plant(), posed.settings()).withCancellation(cancelled);
  }

  Trial run(Variant variant) throws InvalidStudyException, ControlException {
    return run(variant, Disturbance.CORNERS, Disturbance.DEFAULT_SEED);
  }

  /** Every run, whichever check asks for it, must end and keep its word. */
  Trial run(Variant variant, Disturbance draws, long seed)
      throws InvalidStudyException, ControlException {
    Key key = new Key(variant, draws, seed);
    Trial trial = trials.get(key);
    if (trial == null) {
      trial = new Trial(variant, task(variant), draws, seed);
      trials.put(key, trial);
      judge(Property.NO_CRASH, trial.crash().isEmpty(), trial, trial.crash());
      if (trial.summary().guarantee().promised()) {
        judgeGuarantee(trial);
      }
    }
    return trial;
  }

  private void judgeGuarantee(Trial trial) throws InvalidStudyException {
    Guarantee guarantee = trial.summary().guarantee();
    boolean toTheEnd = load(trial.variant()).settings().horizon().isEmpty();
    String fault = "";
    if (!trial.brokenPromise().equals(Extreme.NONE)) {
      fault = describe(trial.brokenPromise());
    } else if (toTheEnd && guarantee.lapses() > 0 && trial.isGuaranteed(0)) {
      fault = "lapse at step " + guarantee.firstLapse() + ": " + guarantee.cause();
    }
    judge(Property.GUARANTEE, fault.isEmpty(), trial, fault);
  }

  void judge(Property property, boolean holds, Trial trial, String figures) {
    judge(property, holds, trial, figures, Double.NaN);
  }

  /** A study has one verdict per property: its first failure, if any. */
  void judge(Property property, boolean holds, Trial trial, String figures, double ratio) {
    verdicts.removeIf(earlier -> earlier.property() == property && earlier.holds());
    if (verdicts.stream().noneMatch(earlier -> earlier.property() == property)) {
      verdicts.add(new Judgement(study.seed(), property, holds, ratio, figures + options(trial)));
    }
  }

  /** Fails unless the trial started, and says whether it can be judged further. */
  boolean requireStart(Property property, Trial trial) {
    if (!trial.refusal().isEmpty()) {
      judge(property, false, trial, "refused: " + trial.refusal());
    }
    return trial.ran();
  }

  private static String options(Trial trial) {
    List<String> options = new ArrayList<>();
    Variant variant = trial.variant();
    if (variant.overrides().size() > MOST_SHOWN) {
      options.add("--scenario " + variant.name());
    } else {
      variant.overrides().forEach(override -> options.add("--set '" + override + "'"));
    }
    Disturbance draws = trial.run().origin().disturbance();
    if (draws != Disturbance.CORNERS) {
      options.add("--disturbance " + draws.id());
    }
    if (trial.run().origin().seed() != Disturbance.DEFAULT_SEED) {
      options.add("--seed " + trial.run().origin().seed());
    }
    return options.isEmpty() ? "" : " [" + String.join(" ", options) + "]";
  }

  List<Judgement> verdicts() {
    return verdicts;
  }

  int runs() {
    return trials.size();
  }

  /** The study, with a scenario for each variant that was run. */
  String keptText() {
    List<StudyTag> scenarios = new ArrayList<>();
    for (Variant variant : loaded.keySet()) {
      if (!variant.name().isEmpty()) {
        StudyTag scenario = new StudyTag("scenario").set("name", variant.name());
        Map<String, String> last = new LinkedHashMap<>();
        variant.overrides().stream()
            .map(override -> override.split("=", 2))
            .forEach(sides -> last.put(sides[0], sides[1]));
        last.forEach((name, value) -> scenario.add("set").set("target", name).set("value", value));
        scenarios.add(scenario);
      }
    }
    return study.text(scenarios);
  }
}
