package org.tubeworks.experiments;

/** An experiment is bad input. The message gives the place, the cause and the remedy. */
public final class ExperimentException extends Exception {
  private static final long serialVersionUID = 1;

  ExperimentException(String message) {
    super(message);
  }
}
