package org.tubeworks.review.internal.infeasibility;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;
import org.tubeworks.review.internal.Words;

/** Changes that let the controller start on a mission that is possible in itself. */
final class ControllerRemedies {
  static final String NO_DISTURBANCE = "Remove every disturbance.";

  private static final double WEAKEST_DISTURBANCE = 1e-3;

  private final Trials trials;
  private final Plant plant;
  private final Settings settings;

  ControllerRemedies(Trials trials, Plant plant, Settings settings) {
    this.trials = trials;
    this.plant = plant;
    this.settings = settings;
  }

  /** Each is enough alone. Those that leave the plant as it is come first. */
  List<String> find() {
    // Finer plans make the slowest trials, so the search for them starts last.
    Optional<String> exact = portion().exactIntersample();
    Optional<String> weaker = portion().weakerDisturbance();
    Optional<String> gains = portion().automaticGains();
    Optional<String> merged = Merging.remedy(trials.portion(), plant, settings);
    Optional<String> ratio = portion().smallerSlowRatio();
    // No number of fine intervals gives a plan more freedom than slowRatio 1 does.
    Optional<String> fine = ratio.flatMap(helps -> portion().moreFineIntervals());
    return Stream.of(exact, ratio, fine, gains, merged, weaker)
        .flatMap(Optional::stream)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /**
   * For errors that grow without bound: no finer plan helps then, nor a disturbance that is merely
   * weaker.
   */
  List<String> findForGrowingErrors() {
    Optional<String> calm =
        Optional.of(NO_DISTURBANCE).filter(any -> plant.isDisturbed() && portion().bears(0));
    return Stream.of(
            portion().automaticGains(), Merging.remedy(trials.portion(), plant, settings), calm)
        .flatMap(Optional::stream)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** For when no single change helps. */
  Optional<String> combined() {
    Plant calm = Variants.withAutomaticGains(Variants.withDisturbanceTimes(plant, 0));
    List<String> steps = new ArrayList<>();
    if (settings.slowRatio() > 1) {
      steps.add("set slowRatio to 1");
    }
    if (plant.isDisturbed()) {
      steps.add("remove every disturbance");
    }
    if (hasGains()) {
      steps.add("remove every gain");
    }
    return steps.size() > 1 && trials.accepts(calm, settings.withSlowRatio(1))
        ? Optional.of("All at once: " + Words.all(steps) + ".")
        : Optional.empty();
  }

  private ControllerRemedies portion() {
    return new ControllerRemedies(trials.portion(), plant, settings);
  }

  private Optional<String> exactIntersample() {
    return settings.intersample() != Settings.Intersample.EXACT
            && trials.accepts(plant, settings.withIntersample(Settings.Intersample.EXACT))
        ? Optional.of("Set intersample to exact.")
        : Optional.empty();
  }

  private Optional<String> smallerSlowRatio() {

    int start = Math.min(settings.slowRatio(), plant.steps());
    return IntStream.iterate(start / 2, ratio -> ratio >= 1, ratio -> ratio / 2)
        .filter(ratio -> trials.accepts(plant, settings.withSlowRatio(ratio)))
        .mapToObj(ratio -> "Set slowRatio to " + ratio + ".")
        .findFirst();
  }

  private Optional<String> moreFineIntervals() {
    int all = (plant.steps() - 1) / settings.slowRatio() + 1;
    int count = settings.fineIntervals();
    while (count < all) {
      count = Math.min(all, Math.max(1, 2 * count));
      if (trials.accepts(plant, settings.withFineIntervals(count))) {
        return Optional.of("Set fineIntervals to " + count + ".");
      }
    }
    return Optional.empty();
  }

  private Optional<String> automaticGains() {
    return hasGains() && trials.accepts(Variants.withAutomaticGains(plant), settings)
        ? Optional.of("Remove every gain, so that the design chooses them.")
        : Optional.empty();
  }

  private Optional<String> weakerDisturbance() {
    if (!plant.isDisturbed() || !bears(0)) {
      return Optional.empty();
    }
    for (double factor = 0.5; factor > WEAKEST_DISTURBANCE; factor /= 2) {
      if (bears(factor)) {
        double greatest = roundedDown(Trials.bisect(factor, 2 * factor, 4, this::bears));
        return Optional.of("Multiply every disturbance by " + Words.exact(greatest, "") + ".");
      }
    }
    return Optional.of(NO_DISTURBANCE);
  }

  private boolean bears(double factor) {
    return trials.accepts(Variants.withDisturbanceTimes(plant, roundedDown(factor)), settings);
  }

  private static double roundedDown(double factor) {
    return Words.round(factor, 2, RoundingMode.DOWN);
  }

  private boolean hasGains() {
    return plant.subsystems().stream().anyMatch(part -> part.gain().isPresent());
  }
}
