package org.tubeworks.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tubeworks.control.Place;
import org.tubeworks.control.Remark;
import org.tubeworks.model.Study;
import org.tubeworks.review.infeasibility.Diagnosis;
import org.tubeworks.review.infeasibility.Remedy;
import org.tubeworks.study.values.Finding;
import org.tubeworks.study.values.Places;
import org.tubeworks.study.values.Severity;

/** Collects a review's findings, and folds those of one severity and title into a row. */
final class ReviewTable {
  private final Study study;
  private final Map<Heading, ReviewRow> rows = new LinkedHashMap<>();

  private record Heading(Severity severity, String title) {}

  public ReviewTable(Study study) {
    this.study = study;
  }

  /** Those of the validation, whose first sentence is their title. */
  public void addFindings(List<Finding> findings) {
    for (Finding finding : findings) {
      add(finding.cause().split("\\.( |$)", 2)[0], finding, List.of());
    }
  }

  public void addRemarks(List<Remark> remarks) {
    for (Remark remark : remarks) {
      Severity severity = remark.isWarning() ? Severity.WARNING : Severity.INFO;
      add(
          remark.title(),
          Places.finding(study, remark.place(), severity, remark.detail(), remark.advice()),
          List.of());
    }
  }

  public void addDiagnosis(Diagnosis found) {
    Place place = found.causes().get(0).place();
    String title =
        switch (found.verdict()) {
          case IMPOSSIBLE -> "The mission is impossible";
          case BEYOND_CONTROLLER -> "This controller cannot guarantee the mission";
          case SOLVER_FAILURE -> "The solver failed";
          case UNDECIDED -> "The controller refused the study";
        };
    add(
        title,
        Places.finding(study, place, Severity.ERROR, found.reason(), found.advice()),
        found.remedies());
  }

  /** The gravest first, and otherwise as they came. */
  public List<ReviewRow> rows() {
    return rows.values().stream()
        .map(row -> new ReviewRow(row.title(), List.copyOf(row.findings()), row.remedies()))
        .sorted(Comparator.comparing(ReviewRow::severity))
        .toList();
  }

  private void add(String title, Finding finding, List<Remedy> remedies) {
    rows.computeIfAbsent(
            new Heading(finding.severity(), title),
            heading -> new ReviewRow(title, new ArrayList<>(), remedies))
        .findings()
        .add(finding);
  }
}
