package org.tubeworks.control.hierarchical.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tubeworks.control.Outlook;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Signal;
import org.tubeworks.control.form.Form;

/**
 * When the limits, the loads and the cost last change other than by repeating, and their period.
 *
 * @param settlesAt the step from which they only repeat
 * @param period in steps; 0 if nothing repeats, and negative if there is no common one
 * @param endMatters whether the mission's last step has limits or costs of its own
 */
record Prospect(int settlesAt, int period, boolean endMatters) {
  /** A horizon says how far the cost is to be heeded, but no limit waits for it. */
  static Prospect of(Form form, Spans spans, Outlook outlook) {
    Plant plant = form.plant();
    List<Profile> binding = new ArrayList<>();
    form.limits().forEach(limit -> binding.addAll(List.of(limit.lower(), limit.upper())));
    IntStream.range(0, plant.loads().size())
        .forEach(l -> binding.add(outlook.loadSchedule(l).orElse(plant.loads().get(l).center())));
    List<Profile> priced = new ArrayList<>();
    for (Signal signal : plant.signals()) {
      priced.addAll(
          List.of(signal.price(), signal.softMin(), signal.softMax(), signal.softPrice()));
      if (signal.weight() > 0 && !signal.isReferenceHeld()) {
        priced.add(signal.forecast());
      }
    }
    int longest = Spans.MOST_VARIABLES / spans.width();
    int period = 0;
    for (Profile profile : binding) {
      period = common(period, profile, plant.sampleTime(), longest);
    }
    for (Profile profile : period == 0 && spans.hasHorizon() ? List.<Profile>of() : priced) {
      int both = common(period, profile, plant.sampleTime(), longest);
      period = both > 0 ? both : period;
    }
    double lastTime =
        Stream.concat(binding.stream(), spans.hasHorizon() ? Stream.of() : priced.stream())
            .filter(
                profile ->
                    profile.least() < profile.greatest() && Double.isInfinite(profile.period()))
            .mapToDouble(profile -> profile.times()[profile.times().length - 1])
            .max()
            .orElse(0);
    boolean endMatters =
        plant.steps() != Plant.ENDLESS
            && (Ending.lastBeforeFinalLimits(form) < plant.steps()
                || plant.signals().stream()
                    .anyMatch(
                        signal ->
                            signal.finalPrice() != 0 || signal.finalWeight() > signal.weight()));
    double settlesAt = period < 0 ? plant.steps() : Math.ceil(lastTime / plant.sampleTime());
    return new Prospect((int) Math.min(plant.steps(), settlesAt), period, endMatters);
  }

  /**
   * The least multiple of a period after which a profile repeats too; negative beyond the longest.
   */
  private static int common(int period, Profile profile, double sampleTime, int longest) {
    if (period < 0
        || profile.least() == profile.greatest()
        || Double.isInfinite(profile.period())) {
      return period;
    }
    for (int steps = Math.max(1, period); steps <= longest; steps += Math.max(1, period)) {
      double rounds = steps * sampleTime / profile.period();
      if (Math.abs(rounds - Math.rint(rounds)) < 1e-13 * rounds) {
        return steps;
      }
    }
    return -1;
  }
}
