package org.tubeworks.control.hierarchical.room;

import java.util.Arrays;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.hierarchical.margin.Impulses;
import org.tubeworks.control.runtime.Policy;
import org.tubeworks.control.runtime.RoomAxes;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.math.algorithms.SparseBlock;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * What the fast controllers' moves can add to the rows. A size bounds one direction of Δz or Δv at
 * one step of the first interval, on one side. Later steps see that interval only through a box
 * around the deviation that is handed over.
 */
public final class RoomResponses {
  final RoomAxes axes;
  final int interval;
  final OwnReach ownReach;
  public final HandedResponses handed;
  private final int rows;
  private final int states;
  private final boolean[] isState;
  private final Envelope[][] onRows;
  private final Envelope[][] onBox;

  /** Takes the age beyond which no response is followed. */
  public RoomResponses(ControlTask task, Form form, Policy policy, RoomAxes axes, int lastAge) {
    this.axes = axes;
    interval = policy.interval();
    ownReach = new OwnReach(form, axes, interval);
    rows = form.rows();
    states = form.states();
    isState = new boolean[axes.count()];
    onRows = new Envelope[axes.count()][interval];
    onBox = new Envelope[axes.count()][interval + 1];
    followMoves(task, form, new Impulses(form, policy, axes.count()));
    handed = new HandedResponses(task, form, policy, lastAge);
  }

  /**
   * Per cell, what one size per direction, at every step, adds to other signals and later steps.
   */
  public double[][] laterLoads(double[] perAxis) {
    double[][] sizes = noSizes();
    for (int step = 0; step <= interval; step++) {
      for (int side = 0; side < sizes[step].length; side++) {
        sizes[step][side] = exists(side / 2, step) ? perAxis[side / 2] : 0;
      }
    }
    return loads(sizes, 1, interval);
  }

  /** How far a fast controller may miss its room: that acts as a disturbance at each step. */
  public double moveTolerance(Form form, Policy policy) {
    SparseMatrix loop = policy.localLoop(form);
    SparseMatrix power = SparseMatrix.identity(states);
    SparseMatrix closedRows = form.c().plus(1, form.d().times(policy.local(), 0));
    double[] sums = new double[rows];
    for (int step = 0; step < interval; step++) {
      Vectors.add(sums, 1, closedRows.times(power, 1e-6).absoluteRowSums());
      power = loop.times(power, 1e-6);
    }
    double later = Vectors.maxAbs(handed.peaks().times(Arrays.copyOf(sums, states)));
    double[] passedOn = new double[states];
    for (int s = 0; s < states; s++) {
      int state = s;
      form.a()
          .forEachInRow(
              s,
              (j, a) ->
                  passedOn[state] +=
                      form.subsystemOf(j) == form.subsystemOf(state) ? 0 : Math.abs(a));
    }
    double gain = Math.max(1, Vectors.maxAbs(passedOn)) * Math.max(Vectors.maxAbs(sums), later);
    return Tolerances.MOVES / Math.max(1, gain);
  }

  /** Sizes of zero, per step from 0 to the interval's end. */
  double[][] noSizes() {
    return new double[interval + 1][2 * axes.count()];
  }

  /** Δz starts at zero, and Δv ends a step before it. */
  boolean exists(int axis, int step) {
    return isState[axis] ? step > 0 : step < interval;
  }

  /**
   * Per cell, what sizes add to the rows, at lags from the least to the most. Later cells count as
   * the lag of a whole interval.
   */
  double[][] loads(double[][] sizes, int leastLag, int mostLag) {
    double[][] loads = new double[mostLag < interval ? interval : handed.cells()][2 * rows];
    double[] box = new double[2 * states];
    for (int step = 0; step <= interval; step++) {
      for (int axis = 0; axis < axes.count(); axis++) {
        double down = sizes[step][2 * axis];
        double up = sizes[step][2 * axis + 1];
        if (down + up > 0) {
          for (int lag = leastLag; lag <= mostLag && step + lag < interval; lag++) {
            onRows[axis][lag].addLoads(down, up, loads[step + lag]);
          }
          onBox[axis][interval - step].addLoads(down, up, box);
        }
      }
    }
    if (mostLag >= interval) {
      handed.addLoads(box, loads);
    }
    return loads;
  }

  /** Per step up to the interval's end, what the sizes of that very step add to the rows. */
  double[][] directLoads(double[][] sizes) {
    double[][] loads = new double[interval + 1][2 * rows];
    for (int step = 0; step <= interval; step++) {
      for (int axis = 0; axis < axes.count(); axis++) {
        onRows[axis][0].addLoads(sizes[step][2 * axis], sizes[step][2 * axis + 1], loads[step]);
      }
    }
    return loads;
  }

  /** Per size, the least of the shares of the loads that it adds to, at lags up to the most. */
  double[][] shares(double[][] loadShares, boolean[] binding, int mostLag) {
    double[] boxShares =
        mostLag >= interval ? handed.shares(loadShares, binding) : Vectors.filled(2 * states, 1);
    double[][] shares = noSizes();
    for (int step = 0; step <= interval; step++) {
      Arrays.fill(shares[step], 1);
      for (int axis = 0; axis < axes.count(); axis++) {
        for (int lag = 0; lag <= mostLag && step + lag < interval; lag++) {
          if (binding[step + lag]) {
            onRows[axis][lag].limitShares(loadShares[step + lag], shares[step], axis);
          }
        }
        onBox[axis][interval - step].limitShares(boxShares, shares[step], axis);
      }
    }
    return shares;
  }

  /**
   * Per direction, what a unit size at every step and on both sides costs through other signals and
   * later steps. It takes a price per cell and side of a row; a cell without any may be null.
   */
  public double[] prices(double[][] cellPrices) {
    double[] onStates = handed.prices(cellPrices);
    double[] prices = new double[axes.count()];
    for (int axis = 0; axis < prices.length; axis++) {
      for (int step = 0; step <= interval; step++) {
        for (int cell = step + 1; cell < interval && exists(axis, step); cell++) {
          prices[axis] +=
              cellPrices[cell] == null ? 0 : onRows[axis][cell - step].priced(cellPrices[cell]);
        }
        prices[axis] += exists(axis, step) ? onBox[axis][interval - step].priced(onStates) : 0;
      }
    }
    return prices;
  }

  private void followMoves(ControlTask task, Form form, Impulses response) {
    SparseMatrix drives = form.a().beside(form.b()).transpose();
    SparseMatrix readers = form.c().beside(form.d()).transpose();
    int width = response.width;
    SparseBlock directions = new SparseBlock(states + form.inputs(), width);
    SparseBlock direct = new SparseBlock(rows, width);
    Envelope.Builder envelopes = new Envelope.Builder(rows, width);
    for (int first = 0, subsystem = 0; first < axes.count(); first += width) {
      task.checkCancelled();
      directions.clear();
      response.reset();
      int[] owners = new int[Math.min(width, axes.count() - first)];
      for (int k = 0; k < owners.length; k++) {
        while (first + k >= axes.first(subsystem + 1)) {
          subsystem++;
        }
        owners[k] = subsystem;
        isState[first + k] = first + k < axes.firstInput(subsystem);
        addDirection(form, subsystem, first + k, directions, k);
        if (isState[first + k]) {
          addDirection(form, subsystem, first + k, response.error, k);
        }
      }
      direct.clear();
      readers.addTransposedProduct(directions, direct);
      store(envelopes.cover(direct), onRows, first, 0);
      store(envelopes.cover(response.error), onBox, first, 0);
      response.reset();
      drives.addTransposedProduct(directions, response.error);
      for (int k = 0; k < owners.length; k++) {
        // What stays in the subsystem is part of its own Δz.
        for (int s : form.statesOf(owners[k])) {
          response.error.row(s)[k] = 0;
        }
      }
      for (int lag = 1; lag <= interval; lag++) {
        store(envelopes.cover(response.error), onBox, first, lag);
        response.step(false, false);
        if (lag < interval) {
          store(envelopes.cover(response.rows), onRows, first, lag);
        }
      }
    }
  }

  private static void store(Envelope.Builder batch, Envelope[][] table, int first, int lag) {
    Envelope[] built = batch.build();
    for (int k = 0; k < Math.min(built.length, table.length - first); k++) {
      table[first + k][lag] = built[k];
    }
  }

  private void addDirection(Form form, int subsystem, int axis, SparseBlock target, int column) {
    double[] direction =
        isState[axis]
            ? axes.states().get(subsystem).column(axis - axes.first(subsystem))
            : axes.inputs().get(subsystem).column(axis - axes.firstInput(subsystem));
    int first =
        isState[axis]
            ? form.plant().stateOffset(subsystem)
            : states + form.plant().inputOffset(subsystem);
    for (int k = 0; k < direction.length; k++) {
      if (direction[k] != 0) {
        target.row(first + k)[column] = direction[k];
      }
    }
  }
}
