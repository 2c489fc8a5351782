package org.tubeworks.ui.editor.internal.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.ProfileText;
import org.tubeworks.model.text.TextException;
import org.tubeworks.model.values.TypedValues;

/** A factor for the numbers in an attribute, typed as *2 or /10. */
public record TypedFactor(BigDecimal factor, boolean divides) {
  /** Empty for text that is a value of its own. */
  public static Optional<TypedFactor> parse(String text) throws TextException {
    String typed = text.strip();
    if (typed.isEmpty() || "*×/÷".indexOf(typed.charAt(0)) < 0) {
      return Optional.empty();
    }
    double factor = Values.number(typed.substring(1), 0);
    if (factor == 0) {
      throw new TextException(
          "A factor other than 0 must follow.", "Write *2 to double, or /10 for a tenth.");
    }
    return Optional.of(
        new TypedFactor(BigDecimal.valueOf(factor), "/÷".indexOf(typed.charAt(0)) >= 0));
  }

  /** The scaled text. A profile keeps its times, and what is no number stays as it is. */
  public String of(EObject element, EAttribute attribute) {
    Double number = TypedValues.number(element, attribute);
    ProfileText profile = TypedValues.profile(element, attribute);
    if (profile != null) {
      double[] values = Arrays.stream(profile.values()).map(this::of).toArray();
      return new ProfileText(profile.times(), values, profile.period()).print();
    }
    return number == null ? Values.text(element, attribute) : NumberText.print(of(number));
  }

  /** In decimals, so that three times 0.1 is 0.3. */
  private double of(double value) {
    if (!Double.isFinite(value)) {
      return value * factor.signum();
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    return (divides ? exact.divide(factor, MathContext.DECIMAL64) : exact.multiply(factor))
        .doubleValue();
  }
}
