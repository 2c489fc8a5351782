package org.tubeworks.model.io;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/** A file or text is not a study that this version can read. */
public final class StudyFormatException extends IOException {
  private static final long serialVersionUID = 1L;

  /** One fault of the file. The line and column count from 1, and are 0 for the whole file. */
  public record Problem(int line, int column, String fault, String remedy) {
    /** A fault at a position. */
    public Problem(Position position, String fault, String remedy) {
      this(position.line(), position.column(), fault, remedy);
    }

    /** The fault and its remedy. */
    public String message() {
      return fault + " " + remedy;
    }
  }

  private final transient List<Problem> problems;

  /** Takes at least one problem. */
  public StudyFormatException(List<Problem> problems) {
    super(
        problems.stream()
            .map(
                p ->
                    (p.line() > 0 ? "Line " + p.line() + ", column " + p.column() + ": " : "")
                        + p.message())
            .collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** A single fault. */
  public StudyFormatException(Position position, String fault, String remedy) {
    this(List.of(new Problem(position, fault, remedy)));
  }

  /** The faults, in the order of the file. */
  public List<Problem> problems() {
    return problems;
  }
}
