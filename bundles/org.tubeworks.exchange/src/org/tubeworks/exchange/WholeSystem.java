package org.tubeworks.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tubeworks.exchange.WeightSquares.Square;
import org.tubeworks.exchange.internal.Variable;
import org.tubeworks.exchange.internal.Variable.Numbers;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.Role;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.text.MatrixText;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.Words;
import org.tubeworks.study.values.StudyLimits;

/**
 * A plant in one piece, as imported: x⁺ or x' = A x + B u + E d and y = C x + D u, with what else
 * the files gave.
 */
public final class WholeSystem {
  private static final List<Role> WEIGHTS =
      List.of(Role.STATE_WEIGHTS, Role.INPUT_WEIGHTS, Role.OUTPUT_WEIGHTS, Role.MOVE_WEIGHTS);

  private final Variables variables;
  private final Map<Role, String> roles;
  private final Map<Role, double[][]> matrices = new EnumMap<>(Role.class);
  private final Map<Role, double[]> vectors = new EnumMap<>(Role.class);
  private final Map<Role, List<Square>> squares = new EnumMap<>(Role.class);
  private final List<String> omissions;
  private final Map<Role, List<String>> names = new EnumMap<>(Role.class);

  /**
   * Takes the variables out of the files and checks that they fit together.
   *
   * @param chosen the user's choices, which {@link Variables#assign} completes
   */
  public WholeSystem(Variables variables, Map<Role, String> chosen) throws ExchangeException {
    this.variables = variables;
    roles = variables.assign(chosen);
    if (!roles.containsKey(Role.A)) {
      throw variables.noStateMatrix();
    }
    if (!chosen.containsKey(Role.E)
        && roles.containsKey(Role.E)
        && variables.looksLikeDescriptor(roles.get(Role.E))) {
      throw fault(
          Role.E,
          "It may be the E of a descriptor model, E x' = A x + B u. If so, save E\\A and E\\B as A"
              + " and B. If it is a load matrix, choose it as E yourself.");
    }
    Numbers a = numbers(Role.A, m -> m.rows() == m.columns() && m.rows() > 0, "be square");
    matrices.put(Role.A, finite(Role.A, a.entries().get()));
    readNames(
        Role.STATE_NAMES,
        a.rowLabels().isEmpty() ? a.columnLabels() : a.rowLabels(),
        a.rows(),
        "x");
    readColumns(Role.B, Role.INPUT_NAMES, "u");
    readColumns(Role.E, Role.LOAD_NAMES, "d");
    for (Role role : List.of(Role.STATE_MIN, Role.STATE_MAX, Role.INITIAL, Role.STATE_WEIGHTS)) {
      readVector(role, states());
    }
    for (Role role :
        List.of(
            Role.INPUT_MIN,
            Role.INPUT_MAX,
            Role.INPUT_WEIGHTS,
            Role.MOVE_MIN,
            Role.MOVE_MAX,
            Role.MOVE_WEIGHTS,
            Role.INPUT_DELAY)) {
      readVector(role, inputs());
    }
    readOutputs();
    for (Role role : List.of(Role.OUTPUT_MIN, Role.OUTPUT_MAX, Role.OUTPUT_WEIGHTS)) {
      readVector(role, outputs());
    }
    readVector(Role.LOAD_DELAY, names(Role.LOAD_NAMES).size());
    readVector(Role.SAMPLE_TIME, 1);
    omissions = variables.omissions(roles, chosen);
  }

  /** The variable that fills each role. */
  public Map<Role, String> roles() {
    return Collections.unmodifiableMap(roles);
  }

  /** The number of states. */
  public int states() {
    return names(Role.STATE_NAMES).size();
  }

  /** The number of inputs. */
  public int inputs() {
    return names(Role.INPUT_NAMES).size();
  }

  /** The number of outputs. */
  public int outputs() {
    return names(Role.OUTPUT_NAMES).size();
  }

  /** The names of one kind of signal; x1, u1, y1, d1 and so on where the files gave none. */
  public List<String> names(Role role) {
    return names.get(role);
  }

  /** An entry of a vector, if the files gave that vector. */
  public OptionalDouble value(Role role, int index) {
    return vectors.containsKey(role)
        ? OptionalDouble.of(vectors.get(role)[index])
        : OptionalDouble.empty();
  }

  /** What the files hold for the plant that the study will lack, a sentence each. */
  public List<String> omissions() {
    return Collections.unmodifiableList(omissions);
  }

  /** What the files left out that the study will still need, a sentence each. */
  public List<String> gaps() {
    List<String> gaps = new ArrayList<>();
    if (inputs() == 0) {
      gaps.add("There is no B, so the plant has no inputs.");
    }
    if (WEIGHTS.stream().noneMatch(roles::containsKey)) {
      gaps.add("No signal has a weight yet, so every plan within the limits costs nothing.");
    }
    if (!names(Role.LOAD_NAMES).isEmpty()) {
      gaps.add("The loads are 0 until they get profiles.");
    }
    if (outputs() > 0) {
      gaps.add("Every state counts as measured. If only outputs are, say so in the study.");
    }
    for (Role role : squares.keySet()) {
      gaps.add(
          roles.get(role)
              + " is not diagonal, so sums named "
              + role.id()
              + "1 and so on carry its weights. They give the same quadratic cost about zero; for another set point, give them references too.");
    }
    return gaps;
  }

  /** An entry of a vector for a study; null where its default serves. */
  String text(Role role, int index, double byDefault) {
    double value = value(role, index).orElse(byDefault);
    return value == byDefault ? null : NumberText.print(value);
  }

  /** The squares of a weight matrix; none if it is diagonal, and so a vector. */
  List<Square> squares(Role role) {
    return squares.getOrDefault(role, List.of());
  }

  /** The rows of one of A to E, which are empty if there are no inputs or no loads. */
  double[][] matrix(Role role) {
    return matrices.get(role);
  }

  private void readColumns(Role role, Role nameRole, String letter) throws ExchangeException {
    int n = states();
    double[][] rows = new double[n][0];
    List<String> labels = List.of();
    if (roles.containsKey(role)) {
      Numbers given =
          numbers(
              role,
              m -> m.rows() == n || m.isVector(n),
              "have " + Words.count(n, "row") + ", as A has");
      rows = finite(role, given.entries().get());
      if (given.rows() == n) {
        labels = given.columnLabels();
      } else {
        rows = MatrixText.transpose(rows);
      }
    }
    matrices.put(role, rows);
    readNames(nameRole, labels, rows[0].length, letter);
  }

  private void readOutputs() throws ExchangeException {
    int n = states();
    double[][] c = new double[0][];
    List<String> labels = List.of();
    if (roles.containsKey(Role.C)) {
      Numbers given =
          numbers(
              Role.C,
              m -> m.columns() == n || m.isVector(n),
              "have " + Words.count(n, "column") + ", as A has");
      c = finite(Role.C, given.entries().get());
      c = given.columns() == n ? c : MatrixText.transpose(c);
      labels = given.columns() == n ? given.rowLabels() : List.of();
    }
    matrices.put(Role.C, c);
    int p = c.length;
    matrices.put(Role.D, new double[p][inputs()]);
    if (roles.containsKey(Role.D)) {
      Numbers given =
          numbers(
              Role.D,
              m -> m.fitsAsFeedthrough(p, inputs()),
              "be " + p + " x " + inputs() + ", as C and B ask");
      double[][] d = finite(Role.D, given.entries().get());
      if (given.rows() * given.columns() == p * inputs()) {
        matrices.put(Role.D, given.rows() == p ? d : MatrixText.transpose(d));
      }
    }
    readNames(Role.OUTPUT_NAMES, labels, p, "y");
  }

  private void readSquares(Role role, double[][] weights) throws ExchangeException {
    if (role == Role.MOVE_WEIGHTS) {
      throw fault(
          role,
          "It is not diagonal, and each move has one weight. Save its diagonal, or leave it out.");
    }
    if (Arrays.stream(weights).flatMapToDouble(Arrays::stream).filter(w -> w != 0).count()
        > StudyFiles.MAX_ELEMENTS) {
      throw fault(
          role, "It has too many entries for a study. Save its diagonal, or blocks along it.");
    }
    squares.put(
        role,
        WeightSquares.of(finite(role, weights))
            .orElseThrow(
                () ->
                    fault(
                        role,
                        "It is not positive semidefinite, so some errors would be rewarded. Correct it, or save it with all its digits.")));
  }

  private void readVector(Role role, int size) throws ExchangeException {
    if (!roles.containsKey(role)) {
      return;
    }
    boolean weights = WEIGHTS.contains(role);
    Numbers given =
        numbers(
            role,
            m ->
                m.isVector(size)
                    || m.isVector(1)
                    || (weights && m.rows() == size && m.columns() == size),
            "have " + Words.count(size, "number") + (size == 1 ? "" : ", or one for all"));
    double[][] rows = given.entries().get();
    double[] vector = new double[size];
    for (int i = 0; i < size; i++) {
      vector[i] = rows[Math.min(i, given.rows() - 1)][Math.min(i, given.columns() - 1)];
      for (int j = 0; given.rows() > 1 && given.columns() > 1 && j < size; j++) {
        if (j != i && rows[i][j] != 0) {
          readSquares(role, rows);
          return;
        }
      }
    }
    vectors.put(role, vector);
  }

  private void readNames(Role role, List<String> labels, int count, String letter)
      throws ExchangeException {
    List<String> given = labels;
    if (roles.containsKey(role)) {
      if (!(variables.get(roles.get(role)) instanceof Variable.Texts list)
          || list.texts().size() != count) {
        throw fault(
            role,
            "It must be a list of "
                + Words.count(count, "name")
                + ". Correct it, or leave it out.");
      }
      given = list.texts();
    }
    List<String> complete = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      complete.add(
          i < given.size() && !given.get(i).isBlank() ? given.get(i).strip() : letter + (i + 1));
    }
    names.put(role, List.copyOf(complete));
  }

  /** The reading of a role's variable that has the needed shape. */
  private Numbers numbers(Role role, Predicate<Numbers> fits, String needed)
      throws ExchangeException {
    if (!(variables.get(roles.get(role)) instanceof Numbers numbers)) {
      throw fault(role, "It holds text. Choose a matrix of numbers.");
    }
    if (Math.max(numbers.rows(), numbers.columns()) > StudyLimits.MAX_SIGNALS) {
      throw fault(
          role,
          "A study has at most "
              + StudyLimits.MAX_SIGNALS
              + " states, inputs or loads. Reduce the model.");
    }
    List<Numbers> readings =
        Stream.of(numbers, numbers.ifCommasAreDecimal())
            .filter(Objects::nonNull)
            .filter(fits)
            .toList();
    if (readings.isEmpty()) {
      throw fault(role, "It must " + needed + ". Correct it, or choose another variable.");
    }
    if (readings.size() > 1) {
      throw fault(
          role,
          "Its commas are ambiguous: they may part two columns or mark decimals. Say whether the"
              + " decimal mark is a point or a comma.");
    }
    return readings.get(0);
  }

  private double[][] finite(Role role, double[][] rows) throws ExchangeException {
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        if (!Double.isFinite(rows[i][j])) {
          throw fault(
              role,
              "Row "
                  + (i + 1)
                  + ", column "
                  + (j + 1)
                  + " is "
                  + NumberText.print(rows[i][j])
                  + ". Give a finite number.");
        }
      }
    }
    return rows;
  }

  private ExchangeException fault(Role role, String message) {
    String name = roles.get(role);
    return new ExchangeException(
        role.label() + " " + name + " (" + variables.summary(name) + ")", message);
  }
}
