package org.tubeworks.benchmark.survey;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.files.WholeFiles;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.study.values.InvalidStudyException;

/** Checks the default controller on generated studies, and prints each failure as it comes. */
public final class Survey {
  private final Catalog catalog;
  private final Options options;
  private final Consumer<String> lines;
  private final BooleanSupplier cancelled;
  private final List<Judgement> verdicts = new ArrayList<>();
  private final List<Long> impossible = new ArrayList<>();
  private final List<Long> unguaranteed = new ArrayList<>();
  private int runs;

  /**
   * What to survey.
   *
   * @param firstSeed of the first study; the others follow it
   * @param studies how many; of a single one, every verdict is printed and the file always kept
   * @param properties what to check; every run that they need is checked for crashes and broken
   *     guarantees too
   * @param overrides for every run, the rivals' too
   * @param keep the folder for the studies that fail
   */
  public record Options(
      long firstSeed,
      int studies,
      Set<Property> properties,
      List<String> overrides,
      Optional<Path> keep) {}

  public Survey(
      Catalog catalog, Options options, Consumer<String> lines, BooleanSupplier cancelled) {
    this.catalog = catalog;
    this.options = options;
    this.lines = lines;
    this.cancelled = cancelled;
  }

  /** Runs it, once, and returns a verdict per study and property that applied to it. */
  public List<Judgement> run() throws InvalidStudyException, ControlException, IOException {
    if (options.keep().isPresent()) {
      Files.createDirectories(options.keep().get());
    }
    long begun = System.nanoTime();
    for (int k = 0; k < options.studies(); k++) {
      examine(new GeneratedStudy(options.firstSeed() + k));
    }
    summarize((System.nanoTime() - begun) / 1e9);
    return List.copyOf(verdicts);
  }

  private void examine(GeneratedStudy study)
      throws InvalidStudyException, ControlException, IOException {
    Examination exam = new Examination(study, catalog, options.overrides(), cancelled);
    boolean alone = options.studies() == 1;
    String refusal = exam.run(Variant.STATED).refusal();
    if (alone) {
      lines.accept(study.traits().toString().toLowerCase(Locale.ROOT));
      lines.accept(refusal.isEmpty() ? "It runs." : "It is refused: " + refusal);
    }
    if (!refusal.isEmpty()) {
      (exam.run(Variant.STATED.centralized()).ran() ? unguaranteed : impossible).add(study.seed());
    }
    for (Property property : Property.values()) {
      if (options.properties().contains(property)) {
        check(property, exam);
      }
    }
    runs += exam.runs();
    verdicts.addAll(exam.verdicts());
    List<Judgement> shown =
        exam.verdicts().stream().filter(each -> alone || !each.holds()).toList();
    for (Judgement verdict : shown) {
      boolean general = verdict.property().compareTo(Property.GUARANTEE) <= 0;
      String detail = general && verdict.holds() ? "" : verdict.detail();
      String mark = !alone ? "" : verdict.holds() ? "ok     " : "FAILED ";
      print("%sseed %-4d %-14s %s", mark, study.seed(), verdict.property().id(), detail);
    }
    if (options.keep().isPresent() && !shown.isEmpty()) {
      WholeFiles.write(
          options.keep().get().resolve("seed-" + study.seed() + ".tube"),
          exam.keptText().getBytes(StandardCharsets.UTF_8));
    }
  }

  private static void check(Property property, Examination exam)
      throws InvalidStudyException, ControlException {
    switch (property) {
      case NO_CRASH, GUARANTEE -> {
        if (exam.run(Variant.STATED).ran()) {
          exam.run(Variant.STATED, Disturbance.WORST, Disturbance.DEFAULT_SEED);
        }
      }
      case SHORT_HORIZON -> new HorizonChecks(exam).shortHorizon();
      case FALLING_LIMIT, IN_VIEW -> new HorizonChecks(exam).fallingLimit();
      case HIDDEN_END -> new HorizonChecks(exam).hiddenEnd();
      case FAR_HARD -> new IndifferenceChecks(exam).farHard();
      case FAR_SOFT -> new IndifferenceChecks(exam).farSoft();
      case UNREACHED -> new IndifferenceChecks(exam).unreached();
      case SENSOR -> new IndifferenceChecks(exam).sensor();
      case ROOM -> new CostChecks(exam).room();
      case COST_CERTAIN -> new CostChecks(exam).certain();
      case COST_UNLIMITED -> new CostChecks(exam).unlimited();
    }
  }

  private void summarize(double seconds) {
    lines.accept("");
    print(
        "Survey: %d studies from seed %d, %d runs, %.0f s",
        options.studies(), options.firstSeed(), runs, seconds);
    print("  refused, and by centralized too: %d %s", impossible.size(), first(impossible));
    print("  refused, though centralized starts: %d %s", unguaranteed.size(), first(unguaranteed));
    print("  %-15s %7s %6s   %s", "check", "studies", "failed", "cost ratio: median, 95 %, worst");
    for (Property property : Property.values()) {
      List<Judgement> own = verdicts.stream().filter(each -> each.property() == property).toList();
      if (!own.isEmpty()) {
        long failed = own.stream().filter(each -> !each.holds()).count();
        print("  %-15s %7d %6d   %s", property.id(), own.size(), failed, ratios(own));
      }
    }
  }

  private static String ratios(List<Judgement> some) {
    List<Judgement> sorted =
        some.stream()
            .filter(each -> !Double.isNaN(each.ratio()))
            .sorted(Comparator.comparingDouble(Judgement::ratio))
            .toList();
    if (sorted.isEmpty()) {
      return "";
    }
    double[] ratios = sorted.stream().mapToDouble(Judgement::ratio).toArray();
    return String.format(
        Locale.ROOT,
        "%.3f, %.3f, %.3f (seed %d)",
        Percentile.of(ratios, 0.5),
        Percentile.of(ratios, 0.95),
        Percentile.of(ratios, 1),
        sorted.get(ratios.length - 1).seed());
  }

  private static String first(List<Long> seeds) {
    return seeds.isEmpty() ? "" : "from " + seeds.subList(0, Math.min(seeds.size(), 12));
  }

  private void print(String format, Object... values) {
    lines.accept(String.format(Locale.ROOT, format, values).stripTrailing());
  }
}
