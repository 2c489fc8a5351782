package org.tubeworks.control.invariant.offline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.TubeShape;
import org.tubeworks.control.design.Shapes;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.Riccati;

/**
 * Chooses the gains and the template depth: LQR per subsystem with unit weights on the limited
 * states, over a range of input weights, for a loop gain under one and little tightening.
 */
final class InvariantGainSearch {
  private static final double[] FEW_INPUT_WEIGHTS = {1e2, 1, 1e-2};
  private static final double[] INPUT_WEIGHTS = {1e3, 1e2, 1e1, 1, 1e-1, 1e-2, 1e-3, 1e-4};

  /** A gentler gain is preferred while it tightens no more than this many times the least. */
  private static final double GENTLENESS = 1.3;

  /** Keeps rounding, and so the user's units, from deciding between equals. */
  private static final double TIE = 1.001;

  /** About half of a limit. */
  private static final double HEAVY_BURDEN = 1;

  /** The weight of a state that no near limit bounds. */
  private static final double FREE_STATE_WEIGHT = 0.1;

  private static final int[] DEPTHS = {Shapes.USUAL_DEPTH, 8, 16};
  private static final int[] SHALLOW_DEPTHS = {0, 2};

  private final ControlTask task;
  private final Plant plant;

  InvariantGainSearch(ControlTask task, Plant scaledPlant) {
    this.task = task;
    this.plant = scaledPlant;
  }

  /** The preferred choice, then under disturbances those that spare the states or inputs most. */
  List<ErrorTubes> ranked() throws ControlException {
    int mostStates =
        plant.subsystems().stream().mapToInt(part -> part.states().size()).max().orElse(0);
    boolean large = mostStates > InvariantTuning.LARGE_SUBSYSTEM;
    List<List<Matrix>> choices =
        Arrays.stream(large ? FEW_INPUT_WEIGHTS : INPUT_WEIGHTS)
            .mapToObj(this::gains)
            .distinct()
            .toList();
    OptionalInt givenDepth = task.settings().templateDepth();
    int[] depths =
        givenDepth.isPresent()
            ? new int[] {givenDepth.getAsInt()}
            : large ? SHALLOW_DEPTHS : DEPTHS;
    List<ErrorTubes> best = null;
    for (int depth : depths) {
      List<ErrorTubes> found = rankedAtDepth(choices, depth);
      boolean stalls = best != null && stalls(found.get(0), best.get(0));
      best = best == null || improves(found.get(0), best.get(0)) ? found : best;
      ErrorTubes chosen = best.get(0);

      boolean roomy =
          IntStream.range(0, plant.subsystems().size())
              .allMatch(i -> chosen.burden(i) < HEAVY_BURDEN);
      if (mostStates == 1
          || stalls
          || roomy
          || !plant.isDisturbed() && (large || chosen.failings() == 0)) {
        break;
      }
    }
    return best;
  }

  /** Whether a deeper template has come so little nearer a loop gain of 1 that the next cannot. */
  private static boolean stalls(ErrorTubes deeper, ErrorTubes before) {
    return deeper.failings() > 0 && deeper.loopGain() - 1 > 0.8 * (before.loopGain() - 1);
  }

  /** A deeper template slows every solve, so it must do clearly better. */
  private static boolean improves(ErrorTubes deeper, ErrorTubes before) {
    return deeper.failings() == before.failings()
        ? GENTLENESS * deeper.totalBurden() < before.totalBurden()
        : deeper.failings() < before.failings();
  }

  private List<ErrorTubes> rankedAtDepth(List<List<Matrix>> choices, int depth)
      throws ControlException {
    List<ErrorTubes> trials = new ArrayList<>();
    for (List<Matrix> gains : choices) {
      trials.add(trial(gains, depth));
    }
    // Unlike subsystems may each do best under a different weight.
    List<Matrix> mixed =
        IntStream.range(0, plant.subsystems().size())
            .mapToObj(
                i ->
                    firstNearLeast(trials, trial -> trial.burden(i), GENTLENESS).geometry().gain(i))
            .toList();
    if (!choices.contains(mixed)) {
      trials.add(0, trial(mixed, depth));
    }
    long fewest = trials.stream().mapToLong(ErrorTubes::failings).min().orElseThrow();
    trials.removeIf(trial -> trial.failings() > fewest);
    if (!trials.get(0).coversDisturbance()) {
      return List.of(firstNearLeast(trials, ErrorTubes::loopGain, TIE));
    }
    ErrorTubes preferred = firstNearLeast(trials, ErrorTubes::totalBurden, GENTLENESS);
    if (!plant.isDisturbed()) {
      return List.of(preferred);
    }
    return Stream.of(
            preferred,
            firstNearLeast(trials, ErrorTubes::totalBurden, TIE),
            firstNearLeast(trials, ErrorTubes::stateBurden, TIE),
            firstNearLeast(trials, ErrorTubes::inputBurden, TIE))
        .distinct()
        .toList();
  }

  private static ErrorTubes firstNearLeast(
      List<ErrorTubes> trials, ToDoubleFunction<ErrorTubes> measure, double factor) {
    double[] values = trials.stream().mapToDouble(measure).toArray();
    double least = Arrays.stream(values).min().orElseThrow();
    return trials.get(
        IntStream.range(0, values.length)
            .filter(k -> values[k] <= factor * least)
            .findFirst()
            .orElse(0));
  }

  private ErrorTubes trial(List<Matrix> gains, int depth) throws ControlException {
    List<TubeShape> shapes = new ArrayList<>();
    for (int i = 0; i < gains.size(); i++) {
      task.checkCancelled();
      shapes.add(Shapes.of(task, plant.subsystems().get(i), gains.get(i), depth));
    }
    return new ErrorTubes(new TubeGeometry(plant, gains, shapes), task::checkCancelled);
  }

  private List<Matrix> gains(double inputWeight) {
    task.checkCancelled();
    return plant.subsystems().stream()
        .map(part -> part.gain().orElseGet(() -> regulator(part, inputWeight)))
        .toList();
  }

  /** Where a mode cannot be stabilized, discounting still gives the others a gain. */
  private static Matrix regulator(Subsystem part, double inputWeight) {
    Matrix none = Matrix.zeros(part.inputs().size(), part.states().size());
    Matrix q =
        Matrix.diagonal(
            part.states().stream()
                .mapToDouble(
                    state ->
                        Math.max(
                            FREE_STATE_WEIGHT,
                            Math.min(1, 4 / Math.pow(state.max() - state.min(), 2))))
                .toArray());
    Matrix r = Matrix.identity(part.inputs().size()).times(inputWeight);
    if (part.b().maxAbs() == 0) {
      return none;
    }
    return Riccati.gain(part.a(), part.b(), q, r)
        .or(
            () -> {
              double discount = 0.99 / Math.max(1, part.a().spectralRadius());
              return Riccati.gain(part.a().times(discount), part.b().times(discount), q, r);
            })
        .orElse(none);
  }
}
