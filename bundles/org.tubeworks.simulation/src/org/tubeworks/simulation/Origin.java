package org.tubeworks.simulation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.tubeworks.control.Settings;

/**
 * All that it takes to repeat a run.
 *
 * @param studyText the study as it was run, overrides included; empty for a plant made in code
 * @param settings the controller's attributes with the defaults filled in, in the order to show
 *     them; a plug-in's parameters are called ID.NAME
 * @param disturbance how the disturbances were drawn
 * @param seed what they were drawn from
 */
public record Origin(
    String studyText, Map<String, String> settings, Disturbance disturbance, long seed) {

  static Map<String, String> describe(Settings settings) {
    Map<String, String> text = new LinkedHashMap<>();
    text.put("kind", settings.controller());
    text.put("cost", settings.cost());
    text.put("solver", settings.solver());
    text.put("encoding", settings.encoding());
    text.put("slowRatio", Integer.toString(settings.slowRatio()));
    text.put("intersample", settings.intersample().name().toLowerCase(Locale.ROOT));
    text.put("fineIntervals", Integer.toString(settings.fineIntervals()));
    text.put("flexibilityWeight", Double.toString(settings.flexibilityWeight()));
    text.put("flexibilityLimit", Double.toString(settings.flexibilityLimit()));
    if (settings.templateDepth().isPresent()) {
      text.put("templateDepth", Integer.toString(settings.templateDepth().getAsInt()));
    }
    if (Double.isFinite(settings.timeLimit())) {
      text.put("timeLimit", Double.toString(settings.timeLimit()));
    }
    for (var service : new TreeMap<>(settings.parameters()).entrySet()) {
      new TreeMap<>(service.getValue())
          .forEach((name, value) -> text.put(service.getKey() + "." + name, value));
    }
    return Collections.unmodifiableMap(text);
  }
}
