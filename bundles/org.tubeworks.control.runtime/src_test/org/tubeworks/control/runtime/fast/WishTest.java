package org.tubeworks.control.runtime.fast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Subsystem;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.District;
import org.tubeworks.control.runtime.Policy;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/** The wished moves against the least squares over every input to the mission's end. */
class WishTest {
  private static final Matrix A = Matrix.of(new double[][] {{1.05, 0.3}, {-0.1, 0.8}});
  private static final Matrix B = Matrix.of(new double[][] {{0.1}, {0.5}});
  private static final double[] WEIGHTS = {2, 0.5, 0.3};
  private static final double[] FINAL_WEIGHTS = {6, 1, 0};
  private static final int WINDOW = 4;

  @ParameterizedTest
  @CsvSource({"1, true", "3, true", "9, true", "9, false"})
  void theyAreTheUnconstrainedOptimum(int left, boolean foresees) {
    Design design = design(left);
    Surprises news = new Surprises(design);
    Random random = new Random(left);
    Arrays.setAll(news.deviation, s -> random.nextGaussian());
    Arrays.fill(news.hasGap, foresees);
    Arrays.fill(news.hasDrift, foresees);
    Stream.of(news.gaps, news.drifts)
        .flatMap(Stream::of)
        .forEach(row -> Arrays.setAll(row, j -> foresees ? random.nextGaussian() : 0));
    Wish wish = new Wish(design, design.districts().get(0));
    assertTrue(wish.make(news, 0, WINDOW));

    double[] idle = residuals(news, new double[left]);
    Matrix effects =
        Matrix.ofColumns(
            idle.length,
            IntStream.range(0, left)
                .mapToObj(j -> Vectors.sum(residuals(news, Vectors.unit(left, j)), -1, idle))
                .toList());
    Matrix best =
        effects
            .transpose()
            .times(effects)
            .solve(effects.transpose().times(Matrix.ofColumns(idle.length, List.of(idle))))
            .orElseThrow()
            .times(-1);
    for (int j = 0; j < Math.min(WINDOW, left); j++) {
      assertEquals(best.get(j, 0), wish.points[j][2], 1e-9, "step " + j);
    }
  }

  /** The cost is the sum of their squares. What holds at the window's end lasts. */
  private static double[] residuals(Surprises news, double[] inputs) {
    double[] residuals = new double[3 * (inputs.length + 1)];
    double[] state = news.deviation;
    for (int j = 0; j <= inputs.length; j++) {
      int seen = Math.min(j, WINDOW);
      double[] input = {j < inputs.length ? inputs[j] : 0};
      double[] signals = Vectors.join(state, input);
      for (int s = 0; s < 3; s++) {
        residuals[3 * j + s] =
            Math.sqrt((j < inputs.length ? WEIGHTS : FINAL_WEIGHTS)[s])
                * (signals[s] - news.gaps[s][seen]);
      }
      state = Vectors.sum(A.times(state), 1, B.times(input));
      Vectors.add(state, 1, new double[] {news.drifts[0][seen], news.drifts[1][seen]});
    }
    return residuals;
  }

  /** As much of a design as a wish reads. */
  private static Design design(int steps) {
    List<District.Gain> regulators = new ArrayList<>();
    Matrix p = Matrix.diagonal(FINAL_WEIGHTS[0], FINAL_WEIGHTS[1]);
    while (regulators.size() < steps) {
      Matrix curvature = Matrix.diagonal(WEIGHTS[2]).plus(B.transpose().times(p).times(B));
      Matrix inverse = Matrix.diagonal(1 / curvature.get(0, 0));
      Matrix gain = inverse.times(B.transpose()).times(p).times(A).times(-1);
      regulators.add(new District.Gain(SparseMatrix.of(gain, 0), curvature, inverse));
      p =
          Matrix.diagonal(WEIGHTS[0], WEIGHTS[1])
              .plus(A.transpose().times(p).times(A.plus(B.times(gain))));
    }
    District district =
        new District(
            new int[] {0, 1},
            new int[] {0},
            SparseMatrix.of(A.beside(B), 0),
            new int[] {0, 1, 2},
            SparseMatrix.identity(3),
            Vectors.filled(3, 1),
            regulators,
            List.of());
    Subsystem part =
        Subsystem.named("s")
            .states(List.of(Signal.named("x").build(), Signal.named("v").build()))
            .inputs(List.of(Signal.named("u").build()))
            .dynamics(A, B)
            .build();
    Form form = new Form(new Plant("one", 1, steps, List.of(part), List.of()));
    return new Design(
        form,
        null,
        new Policy(null, null, WINDOW),
        null,
        null,
        null,
        List.of(district),
        WEIGHTS,
        FINAL_WEIGHTS,
        WINDOW,
        0);
  }
}
