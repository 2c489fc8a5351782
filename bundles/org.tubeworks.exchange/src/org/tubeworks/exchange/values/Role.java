package org.tubeworks.exchange.values;

import java.util.Arrays;
import java.util.Optional;

/** The part that a variable of a file can play in an imported plant. */
public enum Role {
  A("A", "State matrix"),
  B("B", "Input matrix"),
  C("C", "Output matrix"),
  D("D", "Feedthrough"),
  E("E", "Load matrix"),
  SAMPLE_TIME("Ts", "Sample time"),
  INPUT_DELAY("inputDelay", "Input delays"),
  LOAD_DELAY("loadDelay", "Load delays"),
  STATE_MIN("xmin", "Lower state limits"),
  STATE_MAX("xmax", "Upper state limits"),
  INPUT_MIN("umin", "Lower input limits"),
  INPUT_MAX("umax", "Upper input limits"),
  OUTPUT_MIN("ymin", "Lower output limits"),
  OUTPUT_MAX("ymax", "Upper output limits"),
  MOVE_MIN("dumin", "Lower move limits"),
  MOVE_MAX("dumax", "Upper move limits"),
  INITIAL("x0", "Initial state"),
  STATE_WEIGHTS("Q", "State weights"),
  INPUT_WEIGHTS("R", "Input weights"),
  OUTPUT_WEIGHTS("Qy", "Output weights"),
  MOVE_WEIGHTS("Rdu", "Move weights"),
  STATE_NAMES("stateNames", "State names"),
  INPUT_NAMES("inputNames", "Input names"),
  OUTPUT_NAMES("outputNames", "Output names"),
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

  /** Whether the role means nothing without C. */
  public boolean needsOutputs() {
    return this == D || name().startsWith("OUTPUT_");
  }

  /** The role that a variable's name suggests, whatever its case and underscores. */
  public static Optional<Role> suggestedBy(String name) {
    String bare = name.replaceAll("[_ -]", "");
    return Arrays.stream(values())
        .filter(
            role ->
                role.id.equalsIgnoreCase(bare)
                    || (role.takesNames() && role.id.equalsIgnoreCase(bare + "s"))
                    || (role.id.endsWith("Delay") && bare.equalsIgnoreCase(role.id + "s")))
        .filter(role -> !(bare.equals("r") || bare.equals("q") || bare.equals("e")))
        .findFirst();
  }
}
