package org.tubeworks.control.hierarchical.margin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.control.estimation.ErrorModel;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * What the errors from before a plan's start can add to each row. They live on in the filter's
 * error ζ(t) = F^t G₀ ω₀ + Σ F^j G ω, to which row and step respond by T(k). The amount is |T(k)
 * F^t G₀| 1 + Σ |T(k) F^j G| 1.
 */
final class PastErrors {
  /** What is left of a sum at this share of it is bounded by a box. */
  private static final double REMAINDER = 1e-4;

  private static final int LONGEST_MEMORY = 200_000;

  private final ErrorModel errors;
  private final List<Matrix> responses = new ArrayList<>();

  /** Σ (|F^j G| + |F^j G₀|) 1 over the mission: a box that holds ζ at any step. */
  private final double[] box;

  private boolean diesAway = true;
  private int memory;

  /** The amounts, per step of a plan and row, for plans that start from a step on. */
  record Epoch(int fromStep, double[][] amounts) {}

  PastErrors(
      ErrorModel errors, Impulses response, int rows, int interval, int longest, int missionEnd) {
    this.errors = errors;
    int size = errors.decay().rows();
    List<double[][]> entries = new ArrayList<>();
    for (int index = 0; index < size; index += response.width) {
      response.start(response.filterError, index, size);
      for (int age = 0; age < longest && !response.hasDied(); age++) {
        response.step(age == 0, age % interval == 0);
        if (age == entries.size()) {
          entries.add(new double[rows][size]);
        }
        for (int entry = 0; entry < response.rows.size(); entry++) {
          int row = response.rows.indexAt(entry);
          System.arraycopy(
              response.rows.row(row),
              0,
              entries.get(age)[row],
              index,
              Math.min(response.width, size - index));
        }
      }
      diesAway &= response.hasDied();
    }
    entries.forEach(now -> responses.add(Matrix.of(now)));
    box = new double[size];
    SparseMatrix both = errors.growth().beside(errors.start());
    for (; !both.isZero() && memory <= Math.min(missionEnd, LONGEST_MEMORY); memory++) {
      Vectors.add(box, 1, both.absoluteRowSums());
      both = errors.decay().times(both, Tolerances.NEGLIGIBLE);
    }
    diesAway &= both.isZero() || memory > missionEnd;
  }

  int length() {
    return responses.size();
  }

  boolean diesAway() {
    return diesAway;
  }

  /** Up to some epochs, each half as long as all before it. The last of all has no end. */
  List<Epoch> epochs(int most) {
    int exact = exactAges();
    double[][] fedSums = new double[responses.size()][];
    Arrays.setAll(
        fedSums, age -> responses.get(age).abs().times(age < exact ? new double[box.length] : box));
    List<Epoch> epochs = new ArrayList<>();
    SparseMatrix fed = errors.growth();
    SparseMatrix initial = errors.start();
    double[] left = box.clone();
    for (int step = 0; epochs.size() < most; ) {
      double[][] amounts = new double[fedSums.length][];
      if (step >= memory || step > 0 && isSpent(left)) {
        Arrays.setAll(left, k -> Math.max(0, left[k]));
        Arrays.setAll(
            amounts,
            age ->
                Vectors.sum(
                    fedSums[age], age < exact ? 1 : 0, responses.get(age).abs().times(left)));
        epochs.add(new Epoch(step, amounts));
        break;
      }
      epochs.add(new Epoch(step, amounts));
      Arrays.setAll(amounts, age -> fedSums[age].clone());
      for (int end = step + 1 + step / 2; step < end; step++) {
        Matrix denseFed = fed.block(0, fed.rows(), 0, fed.columns());
        Matrix denseInitial = initial.block(0, initial.rows(), 0, initial.columns());
        for (int age = 0; age < exact; age++) {
          double[] now =
              Vectors.sum(
                  fedSums[age], 1, responses.get(age).times(denseInitial).absoluteRowSums());
          double[] widest = amounts[age];
          Arrays.setAll(widest, row -> Math.max(widest[row], now[row]));
          Vectors.add(fedSums[age], 1, responses.get(age).times(denseFed).absoluteRowSums());
        }
        Vectors.add(left, -1, fed.beside(initial).absoluteRowSums());
        fed = errors.decay().times(fed, Tolerances.NEGLIGIBLE);
        initial = errors.decay().times(initial, Tolerances.NEGLIGIBLE);
      }
    }
    return epochs;
  }

  private boolean isSpent(double[] left) {
    return IntStream.range(0, box.length).allMatch(k -> left[k] <= REMAINDER * box[k]);
  }

  /** From here on the responses are so faint that the box will do. */
  private int exactAges() {
    double largest = responses.stream().mapToDouble(Matrix::maxAbs).max().orElse(0);
    int ages = responses.size();
    while (ages > 0 && responses.get(ages - 1).maxAbs() < REMAINDER * REMAINDER * largest) {
      ages--;
    }
    return ages;
  }
}
