package org.tubeworks.control.hierarchical.response;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.setup.Tuning;
import org.tubeworks.control.hierarchical.upper.LimitPrice;
import org.tubeworks.control.support.Expressions;
import org.tubeworks.math.algorithms.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/**
 * The room that a plan pays for. Subsystem i buys the share θ_i of what its news needs, and lacking
 * the rest costs value_i (1 − θ_i)². It pays where its moves load other signals or later steps. At
 * limits that the running plan is far from, all the room is set aside at once, which needs no row.
 * No plan backs away from a signal's own limit for room to return to it.
 */
final class Purchase {
  /** A limit is near when its slack is under this many times what all the room would take. */
  private static final double NEAR = 2;

  private final RoomResponses responses;
  private final double[] needs;
  private final Expression[] shares;
  private final Expression[][] taken;

  Purchase(
      ProblemBuilder problem,
      ResponseDesign design,
      int firstStep,
      News.Demand demand,
      Supplier<double[][]> slack) {
    Setup setup = design.setup;
    responses = design.responses();
    needs = demand.needs();
    RoomAxes axes = responses.axes;
    shares = Expressions.constants(new double[axes.subsystems()]);
    taken = new Expression[responses.handed.cells()][];
    double[][] sizes = responses.noSizes();
    List<Integer> buyers = buyers(design, firstStep, demand.values());
    for (int i : buyers) {
      shares[i] = Expression.constant(1);
      for (int step = 0; step < sizes.length; step++) {
        for (int side = 2 * axes.first(i); side < 2 * axes.first(i + 1); side++) {
          sizes[step][side] = responses.exists(side / 2, step) ? needs[side / 2] : 0;
        }
      }
    }
    List<int[]> near = buyers.isEmpty() ? List.of() : setAside(sizes, slack.get());
    for (int i : near.isEmpty() ? List.<Integer>of() : buyers) {
      double[][] loads =
          responses.loads(sizes, axes.first(i), axes.first(i + 1), 1, responses.interval);
      for (int[] place : near) {
        double load = loads[place[0]][place[1]];
        // The faintest loads fit within the tolerance.
        if (load > Tuning.ROOM_SLACK / (4 * shares.length)) {
          if (shares[i].isConstant()) {
            setup.form().label(problem, i, -1);
            shares[i] = Expression.of(problem.addVariable("room", 0, 1));
            double value = demand.values()[i];
            setup.penalize(
                problem,
                "room",
                setup.task().isQuadratic() ? value : value * value,
                shares[i].plus(-1));
          }
          add(place[0], place[1], loads[0].length, shares[i].times(Math.min(load, 1e6)));
        }
      }
    }
  }

  /** What the bought room takes from one side of a row, some steps after the plan's start. */
  Expression taken(int row, int age, boolean upperSide) {
    Expression[] cell = taken[responses.handed.cellOf(age)];
    Expression load = cell == null ? null : cell[2 * row + (upperSide ? 1 : 0)];
    return load == null ? Expression.ZERO : load;
  }

  /** Per direction, the size that a solution has bought. */
  double[] bought(double[] values) {
    double[] bought = needs.clone();
    for (int i = 0; i < shares.length; i++) {
      double share = Math.max(0, Math.min(1, shares[i].valueAt(values)));
      for (int axis = responses.axes.first(i); axis < responses.axes.first(i + 1); axis++) {
        bought[axis] *= share;
      }
    }
    return bought;
  }

  /** Those to whom a first bit of room is worth more than it would have cost the last plan. */
  private List<Integer> buyers(ResponseDesign design, int firstStep, double[] values) {
    if (Vectors.maxAbs(values) == 0) {
      return List.of();
    }
    Form form = design.setup.form();
    double[][] cellPrices = new double[responses.handed.cells()][];
    for (LimitPrice limit : design.lastBinding()) {
      if (limit.step() >= firstStep) {
        int cell = responses.handed.cellOf(limit.step() + limit.steps() / 2 - firstStep);
        cellPrices[cell] =
            cellPrices[cell] == null ? new double[2 * form.rows()] : cellPrices[cell];
        cellPrices[cell][2 * form.limits().get(limit.limit()).row()] += Math.abs(limit.price());
      }
    }
    double[] prices = responses.prices(cellPrices);
    double slope = design.setup.task().isQuadratic() ? 2 : 1;
    RoomAxes axes = responses.axes;
    return IntStream.range(0, values.length)
        .filter(
            i ->
                slope * values[i]
                    > IntStream.range(axes.first(i), axes.first(i + 1))
                        .mapToDouble(axis -> prices[axis] * needs[axis])
                        .sum())
        .boxed()
        .toList();
  }

  /** Sets the loads aside where there is ample slack, and lists the other cells and sides. */
  private List<int[]> setAside(double[][] sizes, double[][] slack) {
    double[][] loads = responses.loads(sizes, 0, responses.axes.count(), 1, responses.interval);
    List<int[]> near = new ArrayList<>();
    for (int cell = 0; cell < loads.length; cell++) {
      for (int side = 0; side < loads[cell].length; side++) {
        if (slack[cell][side] < NEAR * loads[cell][side]) {
          near.add(new int[] {cell, side});
        } else if (loads[cell][side] > 0 && slack[cell][side] < Double.POSITIVE_INFINITY) {
          add(cell, side, loads[cell].length, Expression.constant(loads[cell][side]));
        }
      }
    }
    return near;
  }

  private void add(int cell, int side, int sides, Expression load) {
    taken[cell] = taken[cell] == null ? new Expression[sides] : taken[cell];
    taken[cell][side] = taken[cell][side] == null ? load : taken[cell][side].plus(1, load);
  }
}
