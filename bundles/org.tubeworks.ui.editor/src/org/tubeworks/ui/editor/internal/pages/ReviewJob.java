package org.tubeworks.ui.editor.internal.pages;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.tubeworks.control.Catalog;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.io.StudyFormatException;
import org.tubeworks.review.Review;
import org.tubeworks.review.ReviewRow;
import org.tubeworks.review.infeasibility.Diagnosis;
import org.tubeworks.review.infeasibility.Search;
import org.tubeworks.study.values.Finding;
import org.tubeworks.study.values.Places;
import org.tubeworks.study.values.Severity;

/** Reviews one version of a study in the background. */
final class ReviewJob extends Job {
  private final String text;
  private final Consumer<ReviewJob> progressed;
  private volatile List<ReviewRow> rows = List.of();
  private volatile String note = "";

  /** {@code progressed} hears, on the job's thread, of each remedy while the search goes on. */
  ReviewJob(String text, Consumer<ReviewJob> progressed) {
    super("Reviewing the design");
    this.text = text;
    this.progressed = progressed;
  }

  boolean isOf(String other) {
    return text.equals(other);
  }

  /** The rows so far, which point into the job's own copy of the study. */
  List<ReviewRow> rows() {
    return rows;
  }

  /** Advice on a refusal that was not tried; may be empty. */
  String note() {
    return note;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(
        "Designing the controller and trying the first plan", IProgressMonitor.UNKNOWN);
    try {
      Study study = StudyFiles.parse(text);
      Search search = Search.until(monitor::isCanceled).reportingTo(soFar -> report(study, soFar));
      Review review = Review.of(study, Catalog.installed(), search);
      note = review.diagnosis().map(Diagnosis::note).orElse("");
      rows = review.rows();
      return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    } catch (CancellationException cancelled) {
      return Status.CANCEL_STATUS;
    } catch (StudyFormatException unreadable) {
      return Status.info(unreadable.getMessage());
    }
  }

  private void report(Study study, Diagnosis soFar) {
    Finding finding =
        Places.finding(study, soFar.causes().get(0).place(), Severity.ERROR, soFar.reason(), "");
    rows = List.of(new ReviewRow(soFar.verdict().sentence(), List.of(finding), soFar.remedies()));
    progressed.accept(this);
  }
}
