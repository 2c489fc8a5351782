package org.tubeworks.review;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.DesignReport;
import org.tubeworks.model.Study;
import org.tubeworks.review.infeasibility.Diagnosis;
import org.tubeworks.review.infeasibility.MissionRemarks;
import org.tubeworks.review.infeasibility.Search;
import org.tubeworks.review.internal.Errand;
import org.tubeworks.review.internal.UnusedSettings;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.Finding;
import org.tubeworks.study.values.InvalidStudyException;
import org.tubeworks.study.values.Places;
import org.tubeworks.study.values.Severity;

/**
 * A design review: what can be said about a study before any simulation.
 *
 * @param rows the gravest first
 * @param diagnosis present when the controller refuses to start; it is also the first row
 */
public record Review(List<ReviewRow> rows, Optional<Diagnosis> diagnosis) {
  /**
   * Validates a study and, if it is valid, reviews its design. The findings point into the given
   * model, which must not change meanwhile.
   */
  public static Review of(Study study, Catalog catalog, Search search) {
    List<Finding> validation = Studies.validate(study, catalog);
    ReviewTable table = new ReviewTable(study);
    try {
      if (validation.stream().noneMatch(finding -> finding.severity() == Severity.ERROR)) {
        LoadedStudy copy = Studies.load(study, List.of(), catalog);
        List<Finding> warnings = movedTo(study, copy.warnings());
        return of(new LoadedStudy(study, copy.plant(), copy.settings(), warnings), catalog, search);
      }
      table.addFindings(validation);
    } catch (InvalidStudyException invalid) {
      table.addFindings(movedTo(study, invalid.findings()));
    } catch (ControlException badInput) {
      table.addFindings(List.of(Places.finding(study, badInput)));
      table.addFindings(validation);
    }
    return new Review(table.rows(), Optional.empty());
  }

  /**
   * Reviews a valid study.
   *
   * @throws ControlException when a service rejects the study as bad input
   */
  public static Review of(LoadedStudy loaded, Catalog catalog, Search search)
      throws ControlException {
    BooleanSupplier cancelled = search.cancelled();
    ControlTask task = catalog.task(loaded.plant(), loaded.settings()).withCancellation(cancelled);
    DesignReport report =
        Errand.run(() -> task.controller().inspect(task), cancelled)
            .orElseThrow(CancellationException::new);
    Optional<ControlException> refusal = report.refusal();
    if (refusal.isPresent() && refusal.get().kind() == ControlException.Kind.BAD_INPUT) {
      throw refusal.get();
    }
    Optional<Diagnosis> diagnosis =
        refusal.map(refused -> Diagnosis.of(loaded, catalog, refused, search));
    ReviewTable table = new ReviewTable(loaded.study());
    diagnosis.ifPresentOrElse(
        table::addDiagnosis,
        () -> table.addRemarks(MissionRemarks.of(loaded, task, catalog, search)));
    table.addFindings(loaded.warnings());
    table.addRemarks(report.remarks());
    table.addRemarks(UnusedSettings.remarks(loaded.study(), task));
    return new Review(table.rows(), diagnosis);
  }

  /** Those of all rows, in their order. */
  public List<Finding> findings() {
    return rows.stream().flatMap(row -> row.findings().stream()).toList();
  }

  /** The same findings in the original of the copy that they were made on. */
  private static List<Finding> movedTo(Study study, List<Finding> findings) {
    return findings.stream().map(finding -> movedTo(study, finding)).toList();
  }

  private static Finding movedTo(Study study, Finding finding) {
    String path =
        EcoreUtil.getRelativeURIFragmentPath(
            EcoreUtil.getRootContainer(finding.element()), finding.element());
    EObject element = path.isEmpty() ? study : EcoreUtil.getEObject(study, path);
    return new Finding(
        finding.severity(), element, finding.feature(), finding.cause(), finding.remedy());
  }
}
