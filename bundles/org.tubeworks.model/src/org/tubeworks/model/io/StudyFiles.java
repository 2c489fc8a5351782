package org.tubeworks.model.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tubeworks.files.WholeFiles;
import org.tubeworks.model.Study;

/** Reads and writes studies. Reading checks the structure; the values are checked later. */
public final class StudyFiles {
  /** The largest study file: room for 1,500 densely coupled states at full precision. */
  public static final int MAX_BYTES = 64 << 20;

  /** The deepest nesting of elements. */
  public static final int MAX_NESTING = 16;

  /** The most elements in a file. */
  public static final int MAX_ELEMENTS = 250_000;

  private StudyFiles() {}

  /** Reads a file. One that is missing or unreadable is reported like any other fault. */
  public static Study read(Path file) throws StudyFormatException {
    byte[] bytes;
    try {
      bytes = WholeFiles.read(file, MAX_BYTES);
    } catch (IOException e) {
      throw new StudyFormatException(
          Position.UNKNOWN,
          "The study cannot be read: " + WholeFiles.reason(e) + ".",
          "Give the path of a .tube file.");
    }
    return read(bytes);
  }

  /** Reads the bytes of a file, in any encoding of {@link DecodedText}. */
  public static Study read(byte[] bytes) throws StudyFormatException {
    checkSize(bytes.length);
    DecodedText decoded = DecodedText.of(bytes);
    return StudyReader.read(decoded.text(), decoded.assumed());
  }

  /** Reads the text of a study. */
  public static Study parse(String text) throws StudyFormatException {
    checkSize(text.length());
    return StudyReader.read(text, false);
  }

  /** The text of a study, to be stored as UTF-8. */
  public static String print(Study study) {
    return StudyPrinter.print(study);
  }

  /** Saves a study atomically. */
  public static void write(Study study, Path file) throws IOException {
    WholeFiles.write(file, print(study).getBytes(StandardCharsets.UTF_8));
  }

  /** A deep copy that keeps the comments and positions, for use on another thread. */
  public static Study copy(Study study) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Study copy = (Study) copier.copy(study);
    copier.copyReferences();
    copier.forEach(SourceLayout::copy);
    return copy;
  }

  private static void checkSize(int size) throws StudyFormatException {
    if (size > MAX_BYTES) {
      throw new StudyFormatException(
          Position.UNKNOWN,
          "The file is larger than " + (MAX_BYTES >> 20) + " MB, the limit for a study.",
          "Check that it is a study; if so, split large subsystems or shorten the profiles.");
    }
  }
}
