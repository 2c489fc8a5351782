package org.tubeworks.study.values;

import java.util.Locale;

/** How much a finding matters, gravest first. */
public enum Severity {
  /** The study cannot be run. */
  ERROR,
  /** The study can be run, but may not do what was meant. */
  WARNING,
  /** Worth knowing; nothing needs to change. */
  INFO;

  /** The word that messages use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
