package org.tubeworks.control.estimation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Plant;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.Signal;
import org.tubeworks.control.form.Form;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.vectors.Vectors;

/** What a plant's sensors leave unknown. */
final class Observability {
  static final int MOST_STEPS = 20_000;

  private Observability() {}

  /** Every state but the unread ones that only pass on inputs and loads that are known. */
  static int[] statesBeyondDelays(Form form, List<Sensor> sensors) {
    Plant plant = form.plant();
    boolean[] known = new boolean[form.states()];
    boolean[] read = new boolean[form.signals()];
    sensors.stream()
        .filter(sensor -> !sensor.isLoad())
        .forEach(sensor -> read[sensor.index()] = true);
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int s = 0; s < known.length; s++) {
        Signal signal = plant.states().get(s);
        if (known[s] || read[s] || signal.disturbance() + signal.initialUncertainty() > 0) {
          continue;
        }
        boolean[] all = {true};
        form.a().forEachInRow(s, (j, entry) -> all[0] &= known[j]);
        form.e().forEachInRow(s, (j, entry) -> all[0] &= isKnownNow(plant, sensors, j));
        known[s] = all[0];
        grew |= all[0];
      }
    }
    return IntStream.range(0, known.length).filter(s -> !known[s]).toArray();
  }

  private static boolean isKnownNow(Plant plant, List<Sensor> sensors, int index) {
    PlantLoad load = plant.loads().get(index);
    return load.isKnown() || Sensor.anyReads(sensors, true, index) && load.signal().noise() == 0;
  }

  /**
   * Refuses a filter that leaves an error which grows, or one which lasts and is fed.
   *
   * @param feeds the columns through which unknowns enter the error
   */
  static void require(Form form, List<Sensor> sensors, int[] states, Matrix decay, Matrix feeds)
      throws ControlException {
    double radius = decay.spectralRadius();
    Matrix lasting = decay.times(1 / Math.max(1, radius));
    for (int squaring = 0; squaring < 17; squaring++) {
      lasting = lasting.times(lasting);
    }
    boolean grows = grows(radius);
    double[] left = (grows ? lasting : lasting.times(feeds)).absoluteRowSums();
    double most = Vectors.maxAbs(Arrays.copyOf(left, states.length));
    if (!grows && most <= 1e-9 * feeds.maxAbs()) {
      return;
    }
    Plant plant = form.plant();
    List<Integer> unseen =
        IntStream.range(0, states.length)
            .filter(k -> !(left[k] < 1e-3 * most))
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -left[k]))
            .map(k -> states[k])
            .toList();
    // A hidden state shows in the outputs that read it.
    List<Integer> named =
        IntStream.concat(
                unseen.stream().mapToInt(s -> s),
                IntStream.range(form.states() + form.inputs(), form.signals())
                    .filter(y -> unseen.stream().anyMatch(s -> isHiddenIn(form, s, y))))
            .filter(s -> !plant.signals().get(s).isHidden())
            .boxed()
            .toList();
    if (named.isEmpty()) {
      return;
    }
    int best =
        named.stream()
            .filter(s -> !Sensor.anyReads(sensors, false, s))
            .findFirst()
            .orElse(named.get(0));
    throw new ControlException(
        ControlException.Kind.NO_DESIGN,
        plant.place(best, "measured"),
        "The sensors cannot tell "
            + named.stream().limit(6).map(plant::nameOf).collect(Collectors.joining(", "))
            + (named.size() > 6 ? " and more" : "")
            + ", and an error there "
            + (grows ? "grows." : "never dies away."),
        "Measure " + plant.nameOf(best) + ": set its measured=\"true\".");
  }

  /** Rounding moves the eigenvalues of a chain of integrators a little off the unit circle. */
  static boolean grows(double spectralRadius) {
    return spectralRadius > 1 + 1e-4;
  }

  private static boolean isHiddenIn(Form form, int state, int output) {
    return form.plant().states().get(state).isHidden() && form.c().get(output, state) != 0;
  }

  /** The most that rows of ζ can be at any step: max |R F^k G₀| 1 + Σ |R F^k G| 1. */
  static double[] reach(Matrix rows, Matrix decay, Matrix growth, Matrix start) {
    double[] sum = new double[rows.rows()];
    double[] peak = new double[rows.rows()];
    boolean fed = growth.maxAbs() + start.maxAbs() > 0;
    Matrix seen = rows;
    for (int step = 0; fed && step < MOST_STEPS && seen.maxAbs() > 1e-12; step++) {
      Vectors.add(sum, 1, seen.times(growth).absoluteRowSums());
      double[] first = seen.times(start).absoluteRowSums();
      Arrays.setAll(peak, k -> Math.max(peak[k], first[k]));
      seen = seen.times(decay);
    }
    return Vectors.sum(sum, 1, peak);
  }
}
