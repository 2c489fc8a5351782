package org.tubeworks.ui.results.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.tubeworks.model.LimitedSignal;
import org.tubeworks.model.io.Features;
import org.tubeworks.model.text.ProfileText;
import org.tubeworks.model.values.TypedValues;

/**
 * One of a study's limits, moved outwards.
 *
 * @param signal the signal's full name
 * @param limit the attribute that states the limit
 * @param amount by how much it is moved, in the signal's unit
 * @param override what moves it, as the command line's --set takes it
 */
public record RelaxedLimit(String signal, String limit, double amount, String override) {
  private static final double SHARE = 0.05;
  private static final List<String> LIMITS =
      List.of("min", "max", "moveMin", "moveMax", "softMin", "softMax", "finalMin", "finalMax");

  /**
   * Each limit that a signal states, moved by about a twentieth of the signal's span.
   *
   * @param span how far the signal ranged in a run
   */
  public static List<RelaxedLimit> of(LimitedSignal signal, double span) {
    List<RelaxedLimit> all = new ArrayList<>();
    double amount = new BigDecimal(SHARE * span, new MathContext(1)).doubleValue();
    for (String limit : LIMITS) {
      if (signal.eClass().getEStructuralFeature(limit) instanceof EAttribute attribute
          && !TypedValues.text(signal, attribute).isEmpty()) {
        ProfileText now =
            Features.isProfile(attribute)
                ? TypedValues.profile(signal, attribute)
                : ProfileText.constant(TypedValues.number(signal, attribute));
        double shift = limit.endsWith("ax") ? amount : -amount;
        double[] moved = Arrays.stream(now.values()).map(value -> value + shift).toArray();
        if (!Arrays.equals(moved, now.values())) {
          String text = new ProfileText(now.times(), moved, now.period()).print();
          String path = signal.getPath();
          all.add(new RelaxedLimit(path, limit, amount, path + "." + limit + "=" + text));
        }
      }
    }
    return all;
  }
}
