package org.tubeworks.exchange;

import java.util.Arrays;
import java.util.Optional;

/** The part that a variable of a file can play in an imported plant. */
public enum Role {
  A("A", "State matrix"),
  B("B", "Input matrix"),
  E("E", "Load matrix"),
  SAMPLE_TIME("Ts", "Sample time"),
  STATE_MIN("xmin", "Lower state limits"),
  STATE_MAX("xmax", "Upper state limits"),
  INPUT_MIN("umin", "Lower input limits"),
  INPUT_MAX("umax", "Upper input limits"),
  INITIAL("x0", "Initial state"),
  STATE_WEIGHTS("Q", "State weights"),
  INPUT_WEIGHTS("R", "Input weights"),
  STATE_NAMES("stateNames", "State names"),
  INPUT_NAMES("inputNames", "Input names"),
  LOAD_NAMES("loadNames", "Load names");

  private final String id;
  private final String label;

  Role(String id, String label) {
    this.id = id;
    this.label = label;
  }

  /** The role's name in commands, and that of the variable which takes it unasked. */
  public String id() {
    return id;
  }

  /** The role in words. */
  public String label() {
    return label;
  }

  /** Whether the role takes names instead of numbers. */
  public boolean takesNames() {
    return id.endsWith("Names");
  }

  /** The role that a variable's name suggests, whatever its case and underscores. */
  public static Optional<Role> suggestedBy(String name) {
    String bare = name.replaceAll("[_ -]", "");
    return Arrays.stream(values())
        .filter(
            role ->
                role.id.equalsIgnoreCase(bare)
                    || (role.takesNames() && role.id.equalsIgnoreCase(bare + "s")))
        .filter(role -> !(bare.equals("r") || bare.equals("q") || bare.equals("e")))
        .findFirst();
  }
}
