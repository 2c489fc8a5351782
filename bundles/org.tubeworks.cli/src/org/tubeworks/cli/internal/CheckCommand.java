package org.tubeworks.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.model.text.Words;
import org.tubeworks.review.Review;
import org.tubeworks.review.ReviewRow;
import org.tubeworks.review.infeasibility.Diagnosis;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.Finding;
import org.tubeworks.study.values.InvalidStudyException;
import org.tubeworks.study.values.Places;
import org.tubeworks.study.values.Severity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints a design review. */
@Command(name = "check", description = "Review a study without simulating it.")
final class CheckCommand implements Callable<Integer> {
  private static final int MOST_ALIKE = 3;

  @Mixin StudyOptions study;

  @Option(names = "--all", description = "List every finding, also where many are alike.")
  boolean all;

  @Override
  public Integer call() throws InvalidStudyException, ControlException {
    Catalog catalog = Catalog.installed();
    LoadedStudy loaded = Studies.load(study.file, study.overrides(), catalog);
    DiagnosisPrinter printer = new DiagnosisPrinter(Terminal.OUT, found -> heading(loaded, found));
    Review review = Review.of(loaded, catalog, printer.search(Interrupt.watch()));
    review.diagnosis().ifPresent(printer);
    review.rows().stream().skip(review.diagnosis().isPresent() ? 1 : 0).forEach(this::print);
    long warnings =
        review.findings().stream()
            .filter(finding -> finding.severity() == Severity.WARNING)
            .count();
    String verdict =
        review.diagnosis().isPresent()
            ? "The study does not run as it is"
            : "The study can run: the controller found its first plan";
    Terminal.OUT.println(
        verdict + (warnings == 0 ? "." : " (" + Words.count(warnings, "warning") + ")."));
    return review.diagnosis().map(Refusals::exitCode).orElse(ExitCode.DONE);
  }

  private void print(ReviewRow row) {
    List<Finding> findings = row.findings();
    int shown = all || findings.size() <= MOST_ALIKE + 1 ? findings.size() : MOST_ALIKE;
    for (int i = 0; i < shown; i++) {
      Finding finding = findings.get(i);
      Terminal.OUT.println(heading(finding) + finding.cause());
      if (i + 1 == shown && shown < findings.size()) {
        Terminal.OUT.println(
            "  ... and " + (findings.size() - shown) + " more like these (--all).");
      }
      // Findings that share a remedy have it once, after the last.
      if (i + 1 == shown || !findings.get(i + 1).remedy().equals(finding.remedy())) {
        finding.remedy().lines().forEach(line -> Terminal.OUT.println("  " + line));
      }
    }
  }

  private String heading(LoadedStudy loaded, Diagnosis found) {
    return heading(
        Places.finding(loaded.study(), found.causes().get(0).place(), Severity.ERROR, "", ""));
  }

  private String heading(Finding finding) {
    return "%s: %s: %s: "
        .formatted(
            finding.position().in(study.file.toString()),
            finding.severity().label(),
            finding.place());
  }
}
