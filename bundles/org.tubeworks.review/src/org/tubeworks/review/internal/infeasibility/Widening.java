package org.tubeworks.review.internal.infeasibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tubeworks.control.Settings;
import org.tubeworks.control.support.LimitKind;

/**
 * Finds wider limits that a controller accepts, and of which half would not do. A controller may
 * need more than the mission itself: room for its tubes, and for inputs that it holds.
 */
final class Widening {
  private static final double[] FACTORS = {1, 1.1, 1.3, 1.7};
  private static final double[] SHARES = {0.02, 0.1, 0.5, 2.5, 12.5};
  private static final int MOST_HALVINGS = 16;
  private static final int MOST_TRIMMED_SINGLY = 6;

  private final Trials trials;
  private final Settings settings;

  Widening(Trials trials, Settings settings) {
    this.trials = trials;
    this.settings = settings;
  }

  /** Starts from the least relaxation of the mission, and widens other limits only if it must. */
  Optional<Relaxation> from(Relaxation least) {
    return along(least).or(() -> beyond(least));
  }

  /** The least relaxation of the mission, or a little more of the same. */
  Optional<Relaxation> along(Relaxation least) {
    return Arrays.stream(FACTORS)
        .mapToObj(least::times)
        .filter(this::works)
        .findFirst()
        .map(Relaxation::roundedOutwards);
  }

  /** Widens limits until the controller starts, then takes back what it does not need. */
  Optional<Relaxation> beyond(Relaxation least) {
    List<Bound> all = Bound.all(least.plant());
    List<List<Bound>> groups =
        Stream.of(
                all.stream().filter(bound -> bound.kind() != LimitKind.INPUT).toList(),
                all.stream().filter(bound -> bound.kind() == LimitKind.INPUT).toList(),
                all)
            .filter(group -> !group.isEmpty())
            .distinct()
            .toList();
    for (double share : SHARES) {
      for (List<Bound> group : groups) {
        if (works(least.plus(share, group))) {
          return Optional.of(trimmed(least, share, group));
        }
      }
    }
    return Optional.empty();
  }

  private Relaxation trimmed(Relaxation least, double enough, List<Bound> group) {
    List<Bound> needed = new ArrayList<>(group);
    dropUnneeded(group, needed, rest -> works(least.plus(enough, rest)));
    double share = Trials.bisect(enough, 0, 4, less -> works(least.plus(less, needed)));
    Relaxation found = least.plus(share, needed);
    if (needed.size() <= MOST_TRIMMED_SINGLY) {
      for (Bound bound : needed) {
        Relaxation before = found;
        DoubleFunction<Relaxation> returning = part -> before.plus(-part * share, List.of(bound));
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
