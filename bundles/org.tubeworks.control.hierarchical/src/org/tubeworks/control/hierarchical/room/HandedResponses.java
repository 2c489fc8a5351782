package org.tubeworks.control.hierarchical.room;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.hierarchical.margin.Impulses;
import org.tubeworks.control.runtime.Policy;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * What a box of deviations at the end of a plan's first interval can add to the rows, once K_c has
 * them. Loads are kept per cell: each step of that interval, then runs of steps that grow in
 * length.
 */
public final class HandedResponses {
  /** Each cell after the first interval is longer by this share of its distance from that. */
  private static final int CELL_GROWTH = 3;

  private final int interval;
  private final int rows;
  private final int states;
  private final Envelope[][] tail;
  private final int[] cellStarts;
  private final int[] cellsByAge;
  private final boolean settled;
  private final SparseMatrix peaks;
  private final int lifetime;
  private final double tailSum;

  /** Takes the age beyond which no response is followed. */
  HandedResponses(ControlTask task, Form form, Policy policy, int lastAge) {
    interval = policy.interval();
    rows = form.rows();
    states = form.states();
    int longest = lastAge - interval;
    cellStarts = cellStarts(longest);
    cellsByAge = new int[cellStarts[cells() - 1] + 1];
    for (int age = 1; age < cellsByAge.length; age++) {
      cellsByAge[age] = cellsByAge[age - 1] + (cellStarts[cellsByAge[age - 1] + 1] == age ? 1 : 0);
    }
    tail = new Envelope[states][];
    double[] sums = new double[rows];
    Impulses response = new Impulses(form, policy, states);
    boolean died = true;
    for (int first = 0; first < states; first += response.width) {
      task.checkCancelled();
      followHanded(form, response, first, longest, sums);
      died &= response.hasDied();
    }
    settled = died || lastAge == form.plant().steps();
    tailSum = Vectors.maxAbs(sums);
    peaks = findPeaks();
    int cells = interval + Arrays.stream(tail).mapToInt(own -> own.length).max().orElse(0);
    lifetime = cells < cells() ? cellStarts[cells] : Integer.MAX_VALUE;
  }

  /** Whether the last cell covers all later steps of the mission. */
  public boolean isSettled() {
    return settled;
  }

  /** The most that a lasting push of 1 on every state adds to a row, once it is handed over. */
  public double lastingGain() {
    return tailSum;
  }

  /** The steps after a plan's start beyond which its room loads nothing. */
  public int lifetime() {
    return lifetime;
  }

  public int cells() {
    return cellStarts.length;
  }

  /** The cell of the step that comes a number of steps after the plan's start. */
  public int cellOf(int age) {
    return cellsByAge[Math.min(age, cellsByAge.length - 1)];
  }

  /**
   * Per side of a box at the interval's end, the least of the shares of the loads that it adds to.
   */
  double[] shares(double[][] loadShares, boolean[] binding) {
    double[] boxShares = Vectors.filled(2 * states, 1);
    for (int s = 0; s < states; s++) {
      for (int cell = 0; cell < tail[s].length; cell++) {
        if (binding[interval + cell]) {
          tail[s][cell].limitShares(loadShares[interval + cell], boxShares, s);
        }
      }
    }
    return boxShares;
  }

  void addLoads(double[] box, double[][] loads) {
    for (int s = 0; s < states; s++) {
      for (int cell = 0; cell < tail[s].length && box[2 * s] + box[2 * s + 1] > 0; cell++) {
        tail[s][cell].addLoads(box[2 * s], box[2 * s + 1], loads[interval + cell]);
      }
    }
  }

  /** What a unit on both sides of each state costs, at the even places. */
  double[] prices(double[][] cellPrices) {
    double[] onStates = new double[2 * states];
    for (int s = 0; s < states; s++) {
      for (int cell = 0; cell < tail[s].length; cell++) {
        onStates[2 * s] +=
            cellPrices[interval + cell] == null
                ? 0
                : tail[s][cell].priced(cellPrices[interval + cell]);
      }
    }
    return onStates;
  }

  /** Per row and state, the most that a unit of that state, once handed over, ever adds. */
  public SparseMatrix peaks() {
    return peaks;
  }

  private SparseMatrix findPeaks() {
    return new SparseMatrix(
            states,
            rows,
            0,
            (s, terms) -> {
              Map<Integer, Double> most = new HashMap<>();
              for (Envelope cell : tail[s]) {
                for (int k = 0; k < cell.places().length; k++) {
                  most.merge(
                      cell.places()[k], Math.max(cell.rising()[k], cell.falling()[k]), Math::max);
                }
              }
              most.forEach(terms::accept);
            })
        .transpose();
  }

  private int[] cellStarts(int longest) {
    IntStream.Builder starts = IntStream.builder();
    IntStream.range(0, interval).forEach(starts);
    for (int age = 0; age <= longest; age += 1 + age / CELL_GROWTH) {
      starts.add(interval + age);
    }
    return starts.build().toArray();
  }

  /**
   * After the first step it leaves out the rows that do not matter, such as those of a long delay.
   */
  private void followHanded(Form form, Impulses response, int first, int longest, double[] sums) {
    response.start(response.handed, first, states);
    Envelope.Builder envelopes = new Envelope.Builder(rows, response.width);
    List<Envelope[]> cells = new ArrayList<>();
    for (int cell = interval; cell < cells() && !response.hasDied(); cell++) {
      int end = cell + 1 < cells() ? cellStarts[cell + 1] : interval + longest + 1;
      for (int age = cellStarts[cell]; age < end && !response.hasDied(); age++) {
        response.step(false, false);
        envelopes.cover(response.rows, age == interval ? row -> true : form::matters);
        for (int entry = 0; entry < response.rows.size(); entry++) {
          int row = response.rows.indexAt(entry);
          sums[row] += Vectors.norm1(response.rows.row(row));
        }
      }
      cells.add(envelopes.build());
    }
    for (int k = 0; k < Math.min(response.width, states - first); k++) {
      int column = k;
      tail[first + k] = cells.stream().map(cell -> cell[column]).toArray(Envelope[]::new);
    }
  }
}
