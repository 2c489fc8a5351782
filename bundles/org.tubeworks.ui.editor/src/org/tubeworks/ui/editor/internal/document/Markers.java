package org.tubeworks.ui.editor.internal.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;

/** Notices as markers for the Problems view, and back. */
public final class Markers {
  private static final String TYPE = "org.tubeworks.ui.editor.problem";
  private static final String ELEMENT = "element";
  private static final String FEATURE = "feature";

  private Markers() {}

  /** Replaces the markers of a file in one workspace change. */
  public static void replace(IFile file, List<Notice> notices) {
    ICoreRunnable update =
        monitor -> {
          if (file.isAccessible()) {
            file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
            for (Notice notice : notices) {
              file.createMarker(TYPE, attributes(notice));
            }
          }
        };
    try {
      file.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException failure) {
      // A file that was deleted meanwhile needs no markers.
      if (file.isAccessible()) {
        ILog.get().log(failure.getStatus());
      }
    }
  }

  /** The field of a marker; empty for one that has only a line. */
  public static Optional<Address> address(IMarker marker) {
    return Optional.ofNullable(marker.getAttribute(ELEMENT, null))
        .map(element -> new Address(element, marker.getAttribute(FEATURE, "")));
  }

  private static Map<String, Object> attributes(Notice notice) {
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(IMarker.SEVERITY, notice.severity());
    attributes.put(IMarker.MESSAGE, notice.message());
    attributes.put(IMarker.LOCATION, notice.place());
    attributes.put(IMarker.LINE_NUMBER, notice.position().line());
    if (notice.address() != null) {
      attributes.put(ELEMENT, notice.address().element());
      attributes.put(FEATURE, notice.address().feature());
    }
    return attributes;
  }
}
