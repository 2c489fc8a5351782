package org.tubeworks.solver;

/**
 * A setting that a service declares, the study file stores and the editor shows.
 *
 * @param name its name in the study file
 * @param kind what its text must be
 * @param defaultValue the text that applies when the study gives none
 * @param help one line for the editor
 */
public record Parameter(String name, Kind kind, String defaultValue, String help) {
  /** The forms a parameter's text can take. */
  public enum Kind {
    /** Any text. */
    TEXT,
    /** One finite number. */
    NUMBER,
    /** One number, or rows of time and value. */
    PROFILE
  }
}
