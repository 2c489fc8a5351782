package org.tubeworks.simulation.files;

import java.io.IOException;
import java.nio.file.Path;

/** Says, in words fit for the user, why a run cannot be written or reopened. */
public final class RunFolderException extends IOException {
  private static final long serialVersionUID = 1;

  RunFolderException(Path place, String message) {
    super(place + ": " + message);
  }

  RunFolderException(Path place, String message, Throwable cause) {
    super(place + ": " + message, cause);
  }
}
