package org.tubeworks.benchmark.survey;

import java.util.List;
import java.util.stream.Stream;

/**
 * A study under overrides.
 *
 * @param name that of its scenario in a kept file; empty for the study itself
 * @param overrides each NAME=VALUE; later ones prevail
 */
record Variant(String name, List<String> overrides) {
  static final Variant STATED = new Variant("", List.of());

  /** Itself if there is nothing to change. */
  Variant with(String word, List<String> further) {
    return further.isEmpty()
        ? this
        : new Variant(
            name.isEmpty() ? word : name + "-" + word,
            Stream.concat(overrides.stream(), further.stream()).toList());
  }

  Variant centralized() {
    return with("centralized", List.of("kind=centralized"));
  }

  Variant withoutHorizon() {
    return with("whole", List.of("horizon="));
  }
}
