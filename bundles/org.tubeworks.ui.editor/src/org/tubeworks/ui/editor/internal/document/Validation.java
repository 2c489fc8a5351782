package org.tubeworks.ui.editor.internal.document;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Display;
import org.tubeworks.control.Catalog;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.io.StudyFormatException;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.Severity;

/** Checks the document in the background whenever typing pauses. */
public final class Validation {
  private static final int PAUSE_MILLIS = 250;
  private static final int MAX_NOTICES = 500;

  private final StudyDocument document;
  private final Supplier<IFile> file;
  private final Runnable listener;
  private final Display display = Display.getCurrent();
  private final Runnable start = this::start;
  private final Job job = Job.createSystem("Validating the study", (ICoreRunnable) m -> check());
  private final Scales scales;
  private volatile String wanted;
  private List<Notice> notices = List.of();

  /** The listener runs on the UI thread after each check. */
  public Validation(StudyDocument document, Supplier<IFile> file, Runnable listener) {
    this.document = document;
    this.file = file;
    this.listener = listener;
    scales = new Scales(listener);
    document.onChange(() -> display.timerExec(PAUSE_MILLIS, start));
    start();
  }

  /** The result of the latest check, errors first. */
  public List<Notice> notices() {
    return notices;
  }

  public Scales scales() {
    return scales;
  }

  /** The gravest notice at a field; the feature is null for the element as a whole. */
  public Optional<Notice> at(EObject element, EStructuralFeature feature) {
    if (element == null || notices.isEmpty()) {
      return Optional.empty();
    }
    Address address = Address.of(element, feature);
    return notices.stream().filter(notice -> address.equals(notice.address())).findFirst();
  }

  /** The gravest notice anywhere in an element. */
  public Optional<Notice> within(EObject element) {
    if (notices.isEmpty()) {
      return Optional.empty();
    }
    Address container = Address.of(element, null);
    return notices.stream()
        .filter(notice -> notice.address() != null && notice.address().isWithin(container))
        .findFirst();
  }

  public void dispose() {
    display.timerExec(-1, start);
    wanted = null;
    scales.dispose();
    Markers.replace(file.get(), List.of());
  }

  /** Checks now, without waiting for a change. */
  public void start() {
    wanted = document.text();
    job.schedule();
  }

  /** Reads the text anew, which gives this thread its own model, and each finding its line. */
  private void check() {
    String text = wanted;
    if (text == null) {
      return;
    }
    List<Notice> found = noticesOf(text);
    if (text.equals(wanted)) {
      display.asyncExec(() -> publish(text, found));
    }
  }

  private void publish(String text, List<Notice> found) {
    if (text.equals(wanted)) {
      notices = found;
      if (found.stream().noneMatch(Notice::isError)) {
        scales.offer(text);
      }
      Markers.replace(file.get(), found);
      listener.run();
    }
  }

  private static List<Notice> noticesOf(String text) {
    try {
      return Studies.validate(StudyFiles.parse(text), Catalog.installed()).stream()
          .filter(finding -> finding.severity() != Severity.INFO)
          .map(Notice::of)
          .sorted(Comparator.comparingInt(Notice::severity).reversed())
          .limit(MAX_NOTICES)
          .toList();
    } catch (StudyFormatException unreadable) {
      return unreadable.problems().stream().map(Notice::of).toList();
    }
  }
}
