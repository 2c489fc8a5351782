package org.tubeworks.review.internal.infeasibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.tubeworks.control.Settings;

/**
 * Finds wider limits that a controller accepts, and of which half would not do. A controller may
 * need more than the mission itself: room for its tubes, and for inputs that it holds.
 */
final class Widening {
  private static final double[] FACTORS = {1, 1.1, 1.3, 1.7};
  private static final double[] SHARES = {0.01, 0.04, 0.16, 0.64, 2.56, 10.24};
  private static final int MOST_HALVINGS = 16;

  private final Trials trials;
  private final Settings settings;

  Widening(Trials trials, Settings settings) {
    this.trials = trials;
    this.settings = settings;
  }

  /** The least relaxation of the mission, or a little more of the same. */
  Optional<Relaxation> along(Relaxation least) {
    return Arrays.stream(FACTORS)
        .mapToObj(least::times)
        .filter(this::works)
        .findFirst()
        .map(Relaxation::roundedOutwards);
  }

  /** Widens every limit until the controller starts, then takes back what it does not need. */
  Optional<Relaxation> beyond(Relaxation least) {
    List<Bound> bounds = Bound.all(least.plant());
    OptionalDouble enough =
        Arrays.stream(SHARES)
            .filter(share -> !bounds.isEmpty() && works(least.plus(share, bounds)))
            .findFirst();
    if (enough.isEmpty()) {
      return Optional.empty();
    }
    List<Bound> needed = new ArrayList<>(bounds);
    dropUnneeded(bounds, needed, rest -> works(least.plus(enough.getAsDouble(), rest)));
    double share =
        Trials.bisect(enough.getAsDouble(), 0, 5, less -> works(least.plus(less, needed)));
    Relaxation found = least.plus(share, needed).roundedOutwards();
    for (int i = 0; i < MOST_HALVINGS && halfWorks(found); i++) {
      found = found.times(0.5).roundedOutwards();
    }
    return Optional.of(found);
  }

  private boolean halfWorks(Relaxation found) {
    Relaxation half = found.times(0.5);
    return trials.accepts(half.applied(), settings) && works(half);
  }

  /** Tries to do without a whole group at once, so that few needed limits take few trials. */
  private static void dropUnneeded(
      List<Bound> group, List<Bound> needed, Predicate<List<Bound>> suffices) {
    List<Bound> rest = needed.stream().filter(bound -> !group.contains(bound)).toList();
    if (!rest.isEmpty() && suffices.test(rest)) {
      needed.removeAll(group);
    } else if (group.size() > 1) {
      int middle = group.size() / 2;
      dropUnneeded(group.subList(0, middle), needed, suffices);
      dropUnneeded(group.subList(middle, group.size()), needed, suffices);
    }
  }

  private boolean works(Relaxation relaxation) {
    return trials.accepts(relaxation.roundedOutwards().applied(), settings);
  }
}
