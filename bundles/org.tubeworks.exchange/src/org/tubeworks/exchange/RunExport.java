package org.tubeworks.exchange;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.tubeworks.exchange.internal.HtmlReport;
import org.tubeworks.exchange.internal.MatWriter;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.files.WholeFiles;
import org.tubeworks.simulation.Run;

/** The forms in which a run can be handed on. */
public enum RunExport {
  /** A MATLAB file of version 7, which Octave and SciPy read too. */
  MAT("mat"),
  /** One page with the verdict, the settings and the plots, which needs no other file. */
  HTML("html");

  private final String extension;

  RunExport(String extension) {
    this.extension = extension;
  }

  /** The ending of such a file's name, without the dot. */
  public String extension() {
    return extension;
  }

  /** The form that a file's name asks for. */
  public static RunExport of(Path file) throws ExchangeException {
    String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
    for (RunExport form : values()) {
      if (name.endsWith("." + form.extension)) {
        return form;
      }
    }
    throw new ExchangeException(
        file, "The name must end in .mat or .html, which chooses the form.");
  }

  /** Writes the steps so far, atomically. */
  public void write(Run run, Path file) throws ExchangeException {
    try {
      WholeFiles.write(
          file,
          this == MAT ? MatWriter.bytes(run) : HtmlReport.of(run).getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new ExchangeException(file, "It cannot be written: " + WholeFiles.reason(e) + ".");
    }
  }
}
