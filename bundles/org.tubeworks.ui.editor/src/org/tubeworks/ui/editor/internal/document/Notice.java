package org.tubeworks.ui.editor.internal.document;

import org.eclipse.core.resources.IMarker;
import org.tubeworks.model.io.Position;
import org.tubeworks.model.io.StudyFormatException;
import org.tubeworks.study.values.Finding;
import org.tubeworks.ui.editor.internal.widgets.Hint;

/**
 * A problem to show at a field, in the source and in the Problems view.
 *
 * @param severity one of {@link IMarker}'s
 * @param address null for a fault that keeps the source from being read
 * @param place the field in the user's words
 * @param position where the field is in the source
 */
public record Notice(
    int severity, Address address, String place, Position position, String message) {
  public static Notice of(StudyFormatException.Problem fault) {
    return new Notice(
        IMarker.SEVERITY_ERROR,
        null,
        fault.line() > 0 ? "line " + fault.line() : "file",
        new Position(fault.line(), fault.column()),
        fault.message());
  }

  public static Notice of(Finding finding) {
    int severity =
        switch (finding.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case INFO -> IMarker.SEVERITY_INFO;
        };
    return new Notice(
        severity,
        Address.of(finding.element(), finding.feature()),
        finding.place(),
        finding.position(),
        (finding.cause() + " " + finding.remedy()).strip());
  }

  public Hint hint() {
    return new Hint(severity, message);
  }

  public boolean isError() {
    return severity == IMarker.SEVERITY_ERROR;
  }
}
