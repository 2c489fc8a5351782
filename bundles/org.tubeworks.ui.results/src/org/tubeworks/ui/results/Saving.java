package org.tubeworks.ui.results;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks where to save a result. */
public final class Saving {
  private Saving() {}

  /** Suggests the name, less what a file system might refuse. */
  public static Optional<Path> ask(Shell shell, String title, String name, String extension) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFileName(fileName(name) + "." + extension);
    dialog.setFilterExtensions(new String[] {"*." + extension});
    dialog.setOverwrite(true);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** A study's name as the stem of a file's. */
  public static String fileName(String name) {
    String stem = name.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
    return stem.isEmpty() ? "run" : stem.substring(0, Math.min(60, stem.length()));
  }
}
