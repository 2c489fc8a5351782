package org.tubeworks.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.tubeworks.control.support.Dynamics;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.algorithms.SparseVector;
import org.tubeworks.math.vectors.Vectors;

/**
 * Default scales from what signals do, so that a limit which is never reached sets no tolerance.
 * The study demands some movement of a signal: from its start to its references and limits, and by
 * loads and disturbances. An input moves as far as it takes to meet those demands, and every signal
 * as far as the inputs and the start then drive it. Each step keeps the user's units out of it.
 */
final class TypicalSizes {
  /** Half the range is the scale unless it is this many times what the signal does. */
  private static final double FAR = 50;

  /** Steps over which a response is watched, after its dead time. */
  private static final int WINDOW = 20;

  /** Steps in which an input is taken to meet a demand, likewise. */
  private static final int HASTE = 5;

  /** A signal far from every input is reached late. It gets a faint share of what then arrives. */
  private static final int LONG_WINDOW = 300;

  private static final double FAINT = 1e-3;

  /** The share of a signal's own value below which a movement is none. */
  private static final double ROUNDING = 1e-9;

  private final Plant plant;
  private final int states;
  private final int inputs;
  private final SparseMatrix columns;
  private final SparseMatrix readers;
  private final double[] rest;
  private final double[] aims;
  private final double[] demands;
  private final double[] sizes;
  private final double damping;

  private TypicalSizes(Plant plant) {
    this.plant = plant;
    states = plant.states().size();
    inputs = plant.inputs().size();
    Dynamics dynamics = new Dynamics(plant);
    columns = dynamics.a().beside(dynamics.b()).transpose();
    readers = new SparseMatrix(plant.outputs().size(), states + inputs, 0, this::emit).transpose();
    damping = 1 / Math.max(1, dynamics.a().growthRate());
    rest = new double[inputs];
    Arrays.setAll(rest, j -> allowed(plant.inputs().get(j), plant.inputs().get(j).initial()));
    demands = new double[plant.signals().size()];
    aims = new double[demands.length];
    sizes = new double[demands.length];
  }

  static Plant applyTo(Plant plant) {
    if (plant.signals().stream().allMatch(Signal::hasGivenScale)) {
      return plant;
    }
    return new TypicalSizes(plant).scaledPlant();
  }

  private Plant scaledPlant() {
    double[] start = Vectors.join(Vectors.join(plant.initialState(), rest), startOutputs());
    Arrays.setAll(aims, s -> aim(plant.signals().get(s), start[s]));
    Arrays.setAll(demands, s -> Math.max(aims[s], unknown(plant.signals().get(s))));
    double[] push = followStart(start);
    if (Vectors.maxAbs(demands) == 0) {
      // A cost plug-in may want what no weight shows.
      Arrays.setAll(demands, s -> finiteOrZero(nearerLimit(plant.signals().get(s), start[s])));
    }
    Arrays.setAll(sizes, s -> Math.max(sizes[s], demands[s]));
    double[] kick = Arrays.copyOf(push, states + inputs);
    for (int input = states; input < kick.length; input++) {
      // Irregular sizes keep the inputs of a symmetric plant from cancelling.
      kick[input] = followInput(input) * (0.5 + input * Math.PI % 0.5);
    }
    peaks(Terms.of(kick), HASTE, LONG_WINDOW)
        .forEach((s, peak) -> sizes[s] = Math.max(sizes[s], FAINT * peak));
    List<Signal> signals = new ArrayList<>();
    for (Signal signal : plant.signals()) {
      int s = signals.size();
      Signal started = s < states + inputs ? signal : signal.toBuilder().initial(start[s]).build();
      double movement = movement(signal, sizes[s], start[s]);
      double halfRange = signal.max() / 2 - signal.min() / 2;
      signals.add(
          started.withTypicalSize(
              halfRange > 0 && halfRange <= FAR * movement ? halfRange : movement, movement));
    }
    return plant.withSignals(signals);
  }

  private static double movement(Signal signal, double size, double start) {
    // Rounding in the signal's own value is no movement.
    double moved = size > ROUNDING * Math.abs(start) ? size : 0;
    double typical = moved > 0 ? moved : finiteOrZero(nearerLimit(signal, start));
    return typical > 0 ? typical : Math.max(1, Math.abs(start));
  }

  private double[] startOutputs() {
    double[] loads = plant.loads().stream().mapToDouble(load -> load.center().at(0)).toArray();
    double[] state = plant.initialState();
    return plant.outputs().stream().mapToDouble(y -> y.valueAt(state, rest, loads)).toArray();
  }

  /** How far the references, limits and prices want a signal to move. */
  private static double aim(Signal signal, double start) {
    double low = Math.max(signal.minProfile().greatest(), signal.finalMin());
    double high = Math.min(signal.maxProfile().least(), signal.finalMax());
    double most =
        Math.max(
            Math.max(low, signal.softMin().greatest()) - start,
            start - Math.min(high, signal.softMax().least()));
    if (signal.weight() + signal.finalWeight() > 0) {
      for (double target :
          new double[] {signal.reference().least(), signal.reference().greatest()}) {
        most = Math.max(most, Math.abs(allowed(signal, target) - start));
      }
    }
    if (signal.price().least() != 0 || signal.price().greatest() != 0 || signal.finalPrice() != 0) {
      most = Math.max(most, finiteOrZero(nearerLimit(signal, start)));
    }
    return most > ROUNDING * Math.abs(start) ? most : 0;
  }

  private static double unknown(Signal signal) {
    return Math.sqrt(WINDOW)
        * (signal.disturbance() + signal.noise() + signal.initialUncertainty());
  }

  /**
   * How far the start and the loads drive the plant while its inputs rest; gives their first push.
   */
  private double[] followStart(double[] start) {
    double[] state = plant.initialState();
    double[] push = Vectors.scaled(-1, state);
    Dynamics dynamics = new Dynamics(plant);
    dynamics.a().addProduct(state, push);
    dynamics.b().addProduct(rest, push);
    double[] swing = new double[states];
    for (PlantLoad load : plant.loads()) {
      load.effect().addTo(push, load.center().at(0));
      Profile center = load.center();
      load.effect().addTo(swing, center.greatest() - center.least() + load.uncertainty());
    }
    // A start at rest leaves only rounding, which as a demand would shrink the inputs' sizes.
    Arrays.setAll(push, s -> Math.abs(push[s]) > ROUNDING * Math.abs(state[s]) ? push[s] : 0);
    double[] disturbance = plant.states().stream().mapToDouble(Signal::disturbance).toArray();
    for (double[] source : List.of(push, swing, disturbance)) {
      peaks(Terms.of(source), WINDOW, WINDOW)
          .forEach((s, peak) -> sizes[s] = Math.max(sizes[s], peak));
    }
    for (int s = 0; s < sizes.length; s++) {
      Signal signal = plant.signals().get(s);
      if (signal.weight() + signal.finalWeight() > 0
          || nearerLimit(signal, start[s]) <= FAR * sizes[s]
          || start[s] <= signal.min()
          || start[s] >= signal.max()) {
        demands[s] = Math.max(demands[s], Math.min(sizes[s], signal.max() - signal.min()));
      }
    }
    return push;
  }

  /** Gives the size that an input needs, and notes how far that drives each signal. */
  private double followInput(int input) {
    SparseVector peaks = peaks(new Terms(new int[] {input}, new double[] {1}), HASTE, HASTE);
    Signal signal = plant.signals().get(input);
    double size =
        Math.max(
            demands[input], Math.max(needed(input, peaks, aims), needed(input, peaks, demands)));
    double used = Math.min(size, signal.max() - signal.min());
    peaks.forEach((s, peak) -> sizes[s] = Math.max(sizes[s], used * peak));
    return used;
  }

  /**
   * The geometric mean of the sizes that would meet each wish, in the input's own subsystem if that
   * has any. A signal that it barely reaches asks too much of it, and is left out.
   */
  private double needed(int input, SparseVector peaks, double[] wishes) {
    List<Double> own = new ArrayList<>();
    List<Double> foreign = new ArrayList<>();
    peaks.forEach(
        (s, peak) -> {
          if (s != input && wishes[s] > 0 && peak > 0) {
            (plant.subsystemOf(s) == plant.subsystemOf(input) ? own : foreign)
                .add(wishes[s] / peak);
          }
        });
    if (own.isEmpty()) {
      return wishes == aims ? 0 : foreign.stream().mapToDouble(size -> size).min().orElse(0);
    }
    double least = Collections.min(own);
    return Math.exp(
        own.stream()
            .filter(size -> FAINT * size <= least)
            .mapToDouble(Math::log)
            .average()
            .orElseThrow());
  }

  /**
   * The peak of each signal under a push on states and inputs. Growth is damped away, since any
   * controller will stop it.
   */
  private SparseVector peaks(Terms push, int duration, int window) {
    SparseVector now = new SparseVector(states + inputs);
    SparseVector next = new SparseVector(states + inputs);
    SparseVector outputs = new SparseVector(plant.outputs().size());
    SparseVector peaks = new SparseVector(demands.length);
    int deadTime = 0;
    for (int step = 0; step < Math.min(plant.steps() + 1, window + deadTime); step++) {
      for (int k = 0; k < push.size() && step < duration + deadTime; k++) {
        now.add(push.index()[k], push.factor()[k]);
      }
      outputs.clear();
      readers.addTransposedProduct(now, 1, outputs);
      int reached = peaks.size();
      now.forEach((s, value) -> raise(peaks, s, value));
      outputs.forEach((y, value) -> raise(peaks, states + inputs + y, value));
      // A delay line passes the push on to one state at a time, which keeps none of it.
      deadTime += peaks.size() > reached && forgets(peaks.indexAt(reached)) ? 1 : 0;
      next.clear();
      columns.addTransposedProduct(now, damping, next);
      now.copy(next);
    }
    return peaks;
  }

  private static void raise(SparseVector peaks, int signal, double value) {
    peaks.add(signal, Math.max(0, Math.abs(value) - peaks.get(signal)));
  }

  private boolean forgets(int signal) {
    return signal < states && columns.get(signal, signal) == 0;
  }

  private void emit(int row, SparseMatrix.EntryConsumer terms) {
    Output output = plant.outputs().get(row);
    for (int k = 0; k < output.states().size(); k++) {
      terms.accept(output.states().index()[k], output.states().factor()[k]);
    }
    for (int k = 0; k < output.inputs().size(); k++) {
      terms.accept(states + output.inputs().index()[k], output.inputs().factor()[k]);
    }
  }

  private static double allowed(Signal signal, double value) {
    return Math.max(signal.min(), Math.min(signal.max(), value));
  }

  /** The distance to the nearer limit that the value is not on. */
  private static double nearerLimit(Signal signal, double value) {
    return DoubleStream.of(signal.min(), signal.max())
        .map(limit -> Math.abs(limit - value))
        .filter(distance -> distance > 0)
        .min()
        .orElse(0);
  }

  private static double finiteOrZero(double value) {
    return Double.isFinite(value) ? value : 0;
  }
}
