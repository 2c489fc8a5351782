package org.tubeworks.control.hierarchical.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.SetEncoding;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.TubeShape;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.Facets;
import org.tubeworks.math.algorithms.Riccati;
import org.tubeworks.math.algorithms.Vectors;

/**
 * Chooses the gains and the template depth: LQR per subsystem with unit state weights, over a range
 * of input weights, for a loop gain under one and little tightening.
 */
final class GainSearch {
  private static final double[] INPUT_WEIGHTS = {1, 1e-1, 1e1, 1e-2, 1e2, 1e-3, 1e3, 1e-4};
  private static final int[] DEPTHS = {4, 8, 16};

  private final ControlTask task;
  private final Plant plant;

  GainSearch(ControlTask task, Plant scaledPlant) {
    this.task = task;
    this.plant = scaledPlant;
  }

  ErrorTubes best() throws ControlException {
    List<List<Matrix>> choices =
        Arrays.stream(INPUT_WEIGHTS).mapToObj(this::gains).distinct().toList();
    OptionalInt givenDepth = task.settings().templateDepth();
    int[] depths = givenDepth.isPresent() ? new int[] {givenDepth.getAsInt()} : DEPTHS;
    ErrorTubes best = null;
    for (int depth : depths) {
      ErrorTubes found = bestAtDepth(choices, depth);
      best =
          best == null
                  || found.unbounded() < best.unbounded()
                  || found.coversDisturbance() && !best.coversDisturbance()
              ? found
              : best;
      if (best.unbounded() == 0 || plant.states().size() == plant.subsystems().size()) {
        break;
      }
    }
    return best;
  }

  private ErrorTubes bestAtDepth(List<List<Matrix>> choices, int depth) throws ControlException {
    List<ErrorTubes> trials = new ArrayList<>();
    for (List<Matrix> gains : choices) {
      trials.add(trial(gains, depth));
    }
    // Unlike subsystems may each do best under a different weight.
    List<Matrix> mixed =
        IntStream.range(0, plant.subsystems().size())
            .mapToObj(
                i ->
                    trials.stream()
                        .reduce((a, b) -> b.burden(i) < 0.999 * a.burden(i) ? b : a)
                        .orElseThrow()
                        .geometry()
                        .gain(i))
            .toList();
    if (!choices.contains(mixed)) {
      trials.add(trial(mixed, depth));
    }
    return trials.stream().reduce((a, b) -> b.beats(a) ? b : a).orElseThrow();
  }

  private ErrorTubes trial(List<Matrix> gains, int depth) throws ControlException {
    List<TubeShape> shapes = new ArrayList<>();
    for (int i = 0; i < gains.size(); i++) {
      task.checkCancelled();
      shapes.add(shape(plant.subsystems().get(i), gains.get(i), depth));
    }
    return new ErrorTubes(new TubeGeometry(plant, gains, shapes));
  }

  private List<Matrix> gains(double inputWeight) {
    return plant.subsystems().stream()
        .map(part -> part.gain().orElseGet(() -> regulator(part, inputWeight)))
        .toList();
  }

  /** Where a mode cannot be stabilized, discounting still gives the others a gain. */
  private static Matrix regulator(Subsystem part, double inputWeight) {
    Matrix none = Matrix.zeros(part.inputs().size(), part.states().size());
    Matrix q = Matrix.identity(part.states().size());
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

  private TubeShape shape(Subsystem part, Matrix gain, int depth) throws ControlException {
    SetEncoding encoding = task.encoding();
    TubeShape offered =
        encoding.shape(
            part, gain, part.templateDepth().orElse(depth), task.settings().parametersOf(encoding));
    TubeShape shape =
        new TubeShape(
            unitColumns(part.stateTemplate().orElse(offered.stateDeviation())),
            unitColumns(part.inputTemplate().orElse(offered.inputDeviation())),
            unitColumns(offered.error()));
    int states = part.states().size();
    if (shape.stateDeviation().rows() != states
        || shape.inputDeviation().rows() != part.inputs().size()
        || shape.error().rows() != states
        || Facets.rank(shape.error()) < states) {
      throw new ControlException(
          ControlException.Kind.BAD_INPUT,
          Place.controller("encoding"),
          "The tube directions that "
              + encoding.id()
              + " gives for "
              + part.name()
              + " do not fit or do not span its signals.",
          "Choose another encoding.");
    }
    return shape;
  }

  private static Matrix unitColumns(Matrix directions) {
    return Matrix.ofColumns(
        directions.rows(),
        IntStream.range(0, directions.columns())
            .mapToObj(directions::column)
            .filter(column -> Vectors.norm2(column) > 0 && Double.isFinite(Vectors.norm2(column)))
            .map(column -> Vectors.scaled(1 / Vectors.norm2(column), column))
            .toList());
  }
}
