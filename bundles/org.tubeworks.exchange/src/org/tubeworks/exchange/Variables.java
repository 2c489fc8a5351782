package org.tubeworks.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tubeworks.exchange.internal.InputFiles;
import org.tubeworks.exchange.internal.Variable;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.Role;
import org.tubeworks.math.Matrix;
import org.tubeworks.model.text.Words;
import org.tubeworks.study.values.StudyLimits;

/** What the files of an import hold, by name. A text file is one variable, named after the file. */
public final class Variables {
  private final Map<String, Variable> byName = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  private Variables() {}

  /** Reads .mat, .npz, .npy, .xlsx and CSV files. */
  public static Variables read(List<Path> files, CsvOptions options) throws ExchangeException {
    Variables variables = new Variables();
    for (Path file : files) {
      for (var entry : InputFiles.variables(file, options, variables.notes).entrySet()) {
        if (variables.byName.put(entry.getKey(), entry.getValue()) != null) {
          throw new ExchangeException(
              file,
              "An earlier file has a variable "
                  + Words.quote(entry.getKey())
                  + " too. Rename one, or leave a file out.");
        }
      }
    }
    return variables;
  }

  /** Matrices and lists of names that were made in memory, each named after its role. */
  public static Variables of(Map<Role, double[][]> matrices, Map<Role, List<String>> names) {
    Variables variables = new Variables();
    matrices.forEach((role, rows) -> variables.byName.put(role.id(), Variable.Numbers.of(rows)));
    names.forEach((role, list) -> variables.byName.put(role.id(), new Variable.Texts(list)));
    return variables;
  }

  /** What was assumed in reading. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  /** The names of the variables of the kind that a role takes. */
  public List<String> candidates(Role role) {
    return byName.keySet().stream()
        .filter(name -> byName.get(name) instanceof Variable.Texts == role.takesNames())
        .toList();
  }

  /** The names of the variables that fill no role. */
  public List<String> unused(Map<Role, String> roles) {
    return byName.keySet().stream().filter(name -> !roles.containsValue(name)).toList();
  }

  /** A variable's size or kind, such as "4 x 2". */
  public String summary(String name) {
    return byName.get(name).summary();
  }

  /**
   * Completes the user's choices with the variables whose names suggest a role. One beside A, in
   * the same struct, comes first; then one outside any struct; then the only one there is.
   *
   * @param chosen variable names by role; an empty name leaves the role unfilled
   */
  public Map<Role, String> assign(Map<Role, String> chosen) {
    Map<Role, String> roles = new EnumMap<>(Role.class);
    roles.putAll(chosen);
    for (Role role : Role.values()) {
      List<String> named = named(role).stream().filter(name -> !roles.containsValue(name)).toList();
      String beside = owner(roles.getOrDefault(Role.A, ""));
      named.stream()
          .filter(name -> owner(name).equals(beside))
          .min(Comparator.comparing(name -> !name.endsWith(role.id())))
          .or(() -> named.stream().filter(name -> owner(name).isEmpty()).findFirst())
          .or(
              () ->
                  named.stream()
                      .filter(name -> named.size() == 1 && !isAnotherModel(name, roles))
                      .findFirst())
          .ifPresent(name -> roles.putIfAbsent(role, name));
    }
    if (!chosen.containsKey(Role.E) && roles.containsKey(Role.E) && isDescriptorIdentity(roles)) {
      roles.remove(Role.E);
    }
    roles.values().removeIf(String::isEmpty);
    // C is as often a capacity, and D a disturbance, so they count unasked only where they fit.
    for (Role role : List.of(Role.C, Role.D)) {
      if (!chosen.containsKey(role) && roles.containsKey(role) && !fitsAsOutputs(role, roles)) {
        roles.remove(role);
      }
    }
    if (!roles.containsKey(Role.C)) {
      roles.keySet().removeIf(role -> role.needsOutputs() && !chosen.containsKey(role));
    }
    return roles;
  }

  /** A sentence for each variable that looks as if it belonged to the plant, but was not taken. */
  List<String> omissions(Map<Role, String> roles, Map<Role, String> chosen) {
    List<String> omissions = new ArrayList<>();
    for (String name : unused(roles)) {
      String field = name.substring(owner(name).length());
      boolean declined = Role.suggestedBy(field).filter(chosen::containsKey).isPresent();
      if (!declined && isBesideA(name, roles)) {
        Omissions.reason(field, byName.get(name), roles)
            .ifPresent(reason -> omissions.add(name + " was left out: " + reason));
      }
    }
    return omissions;
  }

  private boolean fitsAsOutputs(Role role, Map<Role, String> roles) {
    if (!(byName.get(roles.get(Role.A)) instanceof Variable.Numbers a)
        || !(byName.get(roles.get(role)) instanceof Variable.Numbers given)
        || !isBesideA(roles.get(role), roles)
        || (roles.get(role).matches(".*[cd]") && !roles.get(Role.A).endsWith("a"))) {
      return false;
    }
    if (role == Role.C) {
      return given.columns() == a.rows() || given.isVector(a.rows());
    }
    return byName.get(roles.get(Role.C)) instanceof Variable.Numbers c
        && byName.get(roles.get(Role.B)) instanceof Variable.Numbers b
        && given.fitsAsFeedthrough(
            c.columns() == a.rows() ? c.rows() : 1, b.rows() == a.rows() ? b.columns() : 1);
  }

  /** Whether E is square and sits beside C and D, where MATLAB means E x' = A x + B u by it. */
  boolean looksLikeDescriptor(String e) {
    return byName.get(e) instanceof Variable.Numbers numbers
        && numbers.rows() == numbers.columns()
        && byName.containsKey(owner(e) + "C")
        && byName.containsKey(owner(e) + "D");
  }

  Variable get(String name) throws ExchangeException {
    Variable variable = byName.get(name);
    if (variable == null) {
      throw new ExchangeException(
          "There is no variable "
              + Words.quote(name)
              + ". "
              + Words.suggest(name, byName.keySet()));
    }
    if (variable instanceof Variable.Unusable unusable) {
      throw new ExchangeException(unusable.explain(name));
    }
    return variable;
  }

  /** Says why no variable was found for A, which is often an ss object in its place. */
  ExchangeException noStateMatrix() {
    List<String> named = named(Role.A);
    if (named.size() > 1) {
      return new ExchangeException(
          "Several variables could be A: " + Words.list(named) + ". Choose one.");
    }
    for (var entry : byName.entrySet()) {
      if (entry.getValue() instanceof Variable.Unusable object
          && object.remedy().contains("ssdata")) {
        return new ExchangeException(
            entry.getKey()
                + " is "
                + object.summary()
                + ", which only MATLAB can read. "
                + object.remedy());
      }
    }
    List<String> all =
        byName.keySet().stream().map(name -> name + " (" + summary(name) + ")").toList();
    return new ExchangeException(
        all.isEmpty()
            ? "The files hold no matrix. Save A and B in them."
            : "No variable is named A. Choose the state matrix among: " + Words.list(all) + ".");
  }

  private static boolean isBesideA(String name, Map<Role, String> roles) {
    return owner(name).isEmpty() || owner(name).equals(owner(roles.get(Role.A)));
  }

  private boolean isDescriptorIdentity(Map<Role, String> roles) {
    String e = roles.get(Role.E);
    return looksLikeDescriptor(e)
        && byName.get(e) instanceof Variable.Numbers numbers
        && numbers.rows() <= StudyLimits.MAX_SIGNALS
        && Matrix.of(numbers.entries().get()).equals(Matrix.identity(numbers.rows()));
  }

  private boolean isAnotherModel(String name, Map<Role, String> roles) {
    return roles.containsKey(Role.A)
        && (byName.containsKey(owner(name) + "A")
            || (!owner(name).isEmpty() && byName.containsKey(owner(name) + "a")));
  }

  private List<String> named(Role role) {
    return candidates(role).stream()
        .filter(name -> !byName.get(name).isEmpty())
        .filter(name -> Role.suggestedBy(name.substring(owner(name).length())).orElse(null) == role)
        .toList();
  }

  /** The struct's name with its dot, or the "plant_" of plant_A.csv; else empty. */
  private static String owner(String name) {
    String struct = name.substring(0, name.lastIndexOf('.') + 1);
    String field = name.substring(struct.length());
    // Behind a prefix only the exact name counts: T_a is not a state matrix.
    for (Role role : Role.values()) {
      if (field.endsWith("_" + role.id())) {
        return name.substring(0, name.length() - role.id().length());
      }
    }
    return struct;
  }
}
