package org.tubeworks.review;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.hierarchical.HierarchicalController;
import org.tubeworks.control.hierarchical.Inspection;
import org.tubeworks.model.Study;
import org.tubeworks.review.internal.infeasibility.Explainer;
import org.tubeworks.review.internal.rules.Subject;
import org.tubeworks.study.Finding;
import org.tubeworks.study.InvalidStudyException;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Places;
import org.tubeworks.study.Severity;
import org.tubeworks.study.Studies;

/**
 * A design review: what can be said about a study before any simulation.
 *
 * @param findings the gravest first
 * @param diagnosis present when the controller refuses to start; it is also the first finding
 */
public record Review(List<Finding> findings, Optional<Diagnosis> diagnosis) {
  /**
   * Validates a study and, if it is valid, reviews its design. The findings point into the given
   * model, which must not change meanwhile.
   *
   * @throws java.util.concurrent.CancellationException once the flag turns true
   */
  public static List<Finding> of(Study study, Catalog catalog, BooleanSupplier cancelled) {
    List<Finding> validation = Studies.validate(study, catalog);
    if (validation.stream().anyMatch(finding -> finding.severity() == Severity.ERROR)) {
      return gravestFirst(validation.stream());
    }
    try {
      LoadedStudy copy = Studies.load(study, List.of(), catalog);
      return of(
              new LoadedStudy(study, copy.plant(), copy.settings(), validation), catalog, cancelled)
          .findings();
    } catch (InvalidStudyException invalid) {
      return invalid.findings().stream().map(finding -> movedTo(study, finding)).toList();
    } catch (ControlException badInput) {
      return gravestFirst(
          Stream.concat(Stream.of(Places.finding(study, badInput)), validation.stream()));
    }
  }

  /**
   * Reviews a valid study.
   *
   * @throws ControlException when a service rejects the study as bad input
   * @throws java.util.concurrent.CancellationException once the flag turns true
   */
  public static Review of(LoadedStudy loaded, Catalog catalog, BooleanSupplier cancelled)
      throws ControlException {
    ControlTask task = catalog.task(loaded.plant(), loaded.settings()).withCancellation(cancelled);
    Optional<Inspection> design = Optional.empty();
    Optional<ControlException> refusal = Optional.empty();
    try {
      if (task.controller() instanceof HierarchicalController) {
        design = Optional.of(Inspection.of(task));
        refusal = design.get().refusal();
      } else {
        Explainer.start(task);
      }
    } catch (ControlException refused) {
      refusal = Optional.of(refused);
    }
    if (refusal.isPresent() && refusal.get().kind() == ControlException.Kind.BAD_INPUT) {
      throw refusal.get();
    }
    Optional<Diagnosis> diagnosis =
        refusal.map(
            refused -> Diagnosis.of(catalog, task.plant(), task.settings(), refused, cancelled));
    Subject subject = new Subject(loaded.study(), task.plant(), task.settings(), design, diagnosis);
    return new Review(
        gravestFirst(Stream.concat(loaded.warnings().stream(), subject.findings())), diagnosis);
  }

  private static List<Finding> gravestFirst(Stream<Finding> findings) {
    return findings.sorted(Comparator.comparing(Finding::severity)).toList();
  }

  /** The same finding in the original of the copy that it was made on. */
  private static Finding movedTo(Study study, Finding finding) {
    String path =
        EcoreUtil.getRelativeURIFragmentPath(
            EcoreUtil.getRootContainer(finding.element()), finding.element());
    EObject element = path.isEmpty() ? study : EcoreUtil.getEObject(study, path);
    return new Finding(
        finding.severity(), element, finding.feature(), finding.cause(), finding.remedy());
  }
}
