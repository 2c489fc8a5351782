package org.tubeworks.review.infeasibility;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * Finds wider limits that a controller accepts, and of which half would not do. A controller may
 * need more than the mission itself: room for its tubes, and for inputs that it holds.
 *
 * @param hasMargins whether the study bounds anything unknown, so that the least will hardly do
 */
record Widening(Trials trials, Collection<Side> sides, boolean hasMargins) {
  private static final double[] FACTORS = {1, 1.1, 1.3, 1.7};
  private static final double[] SHARES = {0.02, 0.1, 0.5, 2.5, 12.5};
  private static final int MOST_HALVINGS = 16;
  private static final int MOST_TRIMMED_SINGLY = 6;

  /** Starts from the least relaxation of the mission, and widens other limits only if it must. */
  Optional<Remedy> from(Relaxation least) {
    return along(least).or(() -> beyond(least));
  }

  /** The least relaxation of the mission, or a little more of the same. */
  Optional<Remedy> along(Relaxation least) {
    int found = FACTORS.length;
    if (!hasMargins && works(least)) {
      found = 0;
    }
    // Downwards, since a refusal takes longest and time may end at any trial.
    while (found > 0 && works(least.times(FACTORS[found - 1]))) {
      found--;
    }
    return found == FACTORS.length
        ? Optional.empty()
        : trials.verified(least.times(FACTORS[found]).roundedOutwards().remedy());
  }

  /** Widens limits until the controller starts, then takes back what it does not need. */
  Optional<Remedy> beyond(Relaxation least) {
    List<Side> all = List.copyOf(sides);
    for (double share : SHARES) {
      if (!all.isEmpty() && works(least.plus(share, all))) {
        List<Side> group =
            Stream.of(false, true)
                .map(inputs -> all.stream().filter(side -> side.isOfInputs() == inputs).toList())
                .filter(some -> !some.isEmpty() && works(least.plus(share, some)))
                .findFirst()
                .orElse(all);
        return trials.verified(trimmed(least, share, group).remedy());
      }
    }
    return Optional.empty();
  }

  private Relaxation trimmed(Relaxation least, double enough, List<Side> group) {
    List<Side> needed = Trials.fewest(group, rest -> works(least.plus(enough, rest)));
    double share = Trials.bisect(enough, 0, 4, less -> works(least.plus(less, needed)));
    Relaxation found = least.plus(share, needed);
    if (needed.size() <= MOST_TRIMMED_SINGLY) {
      for (Side side : needed) {
        Relaxation before = found;
        DoubleFunction<Relaxation> returning = part -> before.plus(-part * share, List.of(side));
        found = returning.apply(Trials.bisect(0, 1, 3, part -> works(returning.apply(part))));
      }
    }
    found = found.roundedOutwards();
    for (int i = 0; i < MOST_HALVINGS && halfWorks(found); i++) {
      found = found.times(0.5).roundedOutwards();
    }
    return found;
  }

  private boolean halfWorks(Relaxation found) {
    Relaxation half = found.times(0.5);
    return trials.accepts(half.remedy()) && works(half);
  }

  private boolean works(Relaxation relaxation) {
    return trials.accepts(relaxation.roundedOutwards().remedy());
  }
}
