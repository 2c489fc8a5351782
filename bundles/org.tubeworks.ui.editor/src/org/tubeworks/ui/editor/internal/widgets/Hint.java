package org.tubeworks.ui.editor.internal.widgets;

import org.eclipse.core.resources.IMarker;

/**
 * A line of help, or the problem that takes its place.
 *
 * @param severity one of {@link IMarker}'s
 */
public record Hint(int severity, String text) {
  public static Hint help(String text) {
    return new Hint(IMarker.SEVERITY_INFO, text);
  }

  public static Hint error(String text) {
    return new Hint(IMarker.SEVERITY_ERROR, text);
  }

  public boolean isProblem() {
    return severity != IMarker.SEVERITY_INFO;
  }
}
