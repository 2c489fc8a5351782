package org.tubeworks.exchange;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tubeworks.exchange.internal.Variable;
import org.tubeworks.exchange.values.Role;
import org.tubeworks.study.values.StudyLimits;

/** Why a variable that looks like part of the plant, or of its problem, fills no role. */
final class Omissions {
  private Omissions() {}

  /**
   * The reason and the remedy; empty if the variable is likely something else.
   *
   * @param field its name without that of its struct
   */
  static Optional<String> reason(String field, Variable variable, Map<Role, String> roles) {
    String bare = field.replace("_", "").toLowerCase(Locale.ROOT);
    Role role = Role.suggestedBy(field).orElse(null);
    if (variable.isEmpty() || (role != null && roles.containsKey(role))) {
      return Optional.empty();
    }
    if (variable instanceof Variable.Unusable unusable) {
      return Optional.of("it is " + unusable.summary() + ". " + unusable.remedy())
          .filter(any -> role != null);
    }
    if (role != null && role.needsOutputs() && !roles.containsKey(Role.C) && !isZero(variable)) {
      return Optional.of(
          "there is no C, and so no output."
              + (role == Role.D ? " If it is a load matrix, choose it as E." : " Add C."));
    }
    if (field.equals("C") || field.equals("D")) {
      return Optional.of("it does not fit y = C x + D u. If it is meant so, correct its size.")
          .filter(any -> !isZero(variable));
    }
    if (bare.matches(".*(delay|deadtime)s?|iodelaymatrix") && role == null && !isZero(variable)) {
      return Optional.of(
          "only inputs and loads can lag, so the study's plant answers sooner than yours. State it"
              + " as inputDelay, or in MATLAB use absorbDelay(c2d(sys, Ts)).");
    }
    if (field.matches("Q_?[fFN]")) {
      return Optional.of("the last step is weighed like the others. Set finalWeight in the study.");
    }
    return Optional.empty();
  }

  private static boolean isZero(Variable variable) {
    return variable instanceof Variable.Numbers numbers
        && Math.max(numbers.rows(), numbers.columns()) <= StudyLimits.MAX_SIGNALS
        && Arrays.stream(numbers.entries().get())
            .flatMapToDouble(Arrays::stream)
            .allMatch(entry -> entry == 0);
  }
}
