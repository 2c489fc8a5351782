package org.tubeworks.study.values;

import java.util.List;

/** A study or an override is bad input. The message has a line per fault, ready for the user. */
public final class InvalidStudyException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Finding> findings;

  /** The findings are empty if the fault came before there was a model to point into. */
  public InvalidStudyException(String message, List<Finding> findings) {
    super(message);
    this.findings = List.copyOf(findings);
  }

  /** The errors that point into the model. */
  public List<Finding> findings() {
    return findings;
  }
}
