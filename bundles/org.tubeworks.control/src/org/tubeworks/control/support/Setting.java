package org.tubeworks.control.support;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.tubeworks.control.Settings;
import org.tubeworks.control.Settings.Intersample;
import org.tubeworks.control.Settings.TubeKind;

/**
 * One attribute of a study's controller, as text. {@link #ALL} is the only list of them: studies
 * are read, and runs described, through it.
 *
 * @param name that of the attribute
 * @param read the value that applies; null if there is none, as for no time limit
 * @param write takes a valid value: a word, or a number as {@link Double#parseDouble} reads it
 */
public record Setting(
    String name, Function<Settings, Object> read, BiFunction<Settings, String, Settings> write) {
  /** In the order to show them. */
  public static final List<Setting> ALL =
      List.of(
          new Setting("kind", Settings::controller, Settings::withController),
          new Setting("cost", Settings::cost, Settings::withCost),
          new Setting("solver", Settings::solver, Settings::withSolver),
          new Setting("encoding", Settings::encoding, Settings::withEncoding),
          count("slowRatio", Settings::slowRatio, Settings::withSlowRatio),
          count("horizon", s -> orNull(s.horizon()), Settings::withHorizon),
          word("tubes", TubeKind.class, Settings::tubes, Settings::withTubes),
          word("intersample", Intersample.class, Settings::intersample, Settings::withIntersample),
          count("fineIntervals", Setting::fineIntervals, Settings::withFineIntervals),
          number("flexibilityWeight", Settings::flexibilityWeight, Settings::withFlexibilityWeight),
          number("flexibilityLimit", Settings::flexibilityLimit, Settings::withFlexibilityLimit),
          count("templateDepth", s -> orNull(s.templateDepth()), Settings::withTemplateDepth),
          number(
              "timeLimit",
              s -> Double.isFinite(s.timeLimit()) ? s.timeLimit() : null,
              Settings::withTimeLimit));

  /** The values that apply, defaults included, and then each plug-in's parameters as ID.NAME. */
  public static Map<String, String> describe(Settings settings) {
    Map<String, String> text = new LinkedHashMap<>();
    for (Setting setting : ALL) {
      Object value = setting.read.apply(settings);
      if (value != null) {
        text.put(setting.name, value.toString());
      }
    }
    new TreeMap<>(settings.parameters())
        .forEach(
            (id, own) ->
                new TreeMap<>(own).forEach((name, value) -> text.put(id + "." + name, value)));
    return Collections.unmodifiableMap(text);
  }

  private static Setting number(
      String name, Function<Settings, Object> read, BiFunction<Settings, Double, Settings> with) {
    return new Setting(name, read, (settings, text) -> with.apply(settings, Double.valueOf(text)));
  }

  private static Setting count(
      String name, Function<Settings, Object> read, BiFunction<Settings, Integer, Settings> with) {
    return number(name, read, (settings, value) -> with.apply(settings, value.intValue()));
  }

  private static <E extends Enum<E>> Setting word(
      String name,
      Class<E> words,
      Function<Settings, E> read,
      BiFunction<Settings, E, Settings> with) {
    return new Setting(
        name,
        settings -> read.apply(settings).name().toLowerCase(Locale.ROOT),
        (settings, text) ->
            with.apply(settings, Enum.valueOf(words, text.toUpperCase(Locale.ROOT))));
  }

  /** With response tubes the design chooses it, unless it is given. */
  private static Object fineIntervals(Settings settings) {
    boolean fixed = settings.hasGivenFineIntervals() || settings.tubes() == TubeKind.INVARIANT;
    return fixed ? settings.fineIntervals() : "automatic";
  }

  private static Integer orNull(OptionalInt value) {
    return value.isPresent() ? value.getAsInt() : null;
  }
}
