package org.tubeworks.benchmark.survey;

import java.util.Collections;
import java.util.List;
import java.util.Set;

/** A random posed study. A seed always gives the same text. */
public final class GeneratedStudy {
  private final long seed;
  private final Sketch sketch;

  public GeneratedStudy(long seed) {
    this.seed = seed;
    sketch = new Sketch(seed);
    StudyTag root = sketch.root.set("xmlns:tw", "urn:tubeworks:model:1");
    root.set("name", "Survey, seed " + seed);
    root.set("time", sketch.has(Trait.CONTINUOUS) ? "continuous" : "discrete");
    root.set("sampleTime", sketch.sampleTime).set("steps", sketch.steps);
    new PlantSketcher(sketch).draw();
    StudyTag controller = root.add("controller");
    if (sketch.has(Trait.ABSOLUTE_COST)) {
      controller.set("cost", "absolute");
    }
    if (sketch.draw(Trait.SLOW_RATIO, 0.4)) {
      controller.set("slowRatio", sketch.oneOf(List.of(1, 2, 3, 4, 5, 8, 10)));
    }
    if (sketch.draw(Trait.HORIZON, sketch.usually(0.5, 0.7))) {
      boolean tooShort = sketch.draw(Trait.SHORT_HORIZON, sketch.usually(0.3, 0.8));
      controller.set(
          "horizon", tooShort ? sketch.whole(1, sketch.longestDelay + 3) : sketch.whole(12, 25));
    }
  }

  public String text() {
    return text(List.of());
  }

  /** The text with these scenarios. */
  String text(List<StudyTag> scenarios) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + sketch.root.text("", scenarios);
  }

  public Set<Trait> traits() {
    return Collections.unmodifiableSet(sketch.traits);
  }

  long seed() {
    return seed;
  }

  /** What it was drawn from. */
  Sketch sketch() {
    return sketch;
  }
}
