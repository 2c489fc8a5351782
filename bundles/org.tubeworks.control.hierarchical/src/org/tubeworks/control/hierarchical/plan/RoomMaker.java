package org.tubeworks.control.hierarchical.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tubeworks.control.Settings;
import org.tubeworks.control.Signal;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.room.HandedResponses;
import org.tubeworks.control.hierarchical.room.RoomResponses;
import org.tubeworks.control.hierarchical.room.RoomSizer;
import org.tubeworks.control.runtime.Room;
import org.tubeworks.control.runtime.RoomAxes;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.control.runtime.Trajectory;
import org.tubeworks.math.vectors.Vectors;

/**
 * The room of a plan. Before the solve, subsystem i sets aside the share θ_i of what its news needs
 * that minimises value_i (1 − θ_i)² + price_i θ_i, at the last plan's prices. After it, all slack
 * is shared out.
 */
final class RoomMaker {
  /** Free room is offered up to this many times what recent news needed. */
  private static final double RESERVE = 4;

  private final PlanningDesign design;
  private final Form form;
  private final RoomResponses responses;
  private final HandedResponses handed;
  private final RoomAxes axes;
  private final double limit;
  private final double[] needs;
  private final double[] bought;
  private final double worth;

  /** Per cell and side of a row; null for a cell in which no limit bound the last plan. */
  private final double[][] prices;

  /** Per cell and side of a row, what the bought room takes; null until it is needed. */
  private double[][] loads;

  /** Takes the limits that bound the last plan, and the steps since that began. */
  RoomMaker(
      PlanningDesign design,
      Settings settings,
      double[] wanted,
      double[] values,
      List<PlanAnswer.LimitPrice> binding,
      int shift) {
    this.design = design;
    form = design.form();
    responses = design.responses();
    handed = responses.handed;
    axes = design.design().axes();
    limit = settings.flexibilityLimit();
    needs = Arrays.stream(wanted).map(need -> Math.min(need, limit)).toArray();
    bought = new double[needs.length];
    worth = settings.flexibilityWeight() * Vectors.norm1(values);
    prices = new double[handed.cells()][];
    if (!design.offersRoom() || Vectors.maxAbs(values) == 0) {
      return;
    }
    for (PlanAnswer.LimitPrice price : binding) {
      if (price.age() >= shift && !price.isSoft()) {
        int cell = handed.cellOf(price.age() + price.steps() / 2 - shift);
        prices[cell] = prices[cell] == null ? new double[2 * form.rows()] : prices[cell];
        prices[cell][price.side()] += Math.abs(price.price());
      }
    }
    double[] perAxis = responses.prices(prices);
    for (int i = 0; i < values.length; i++) {
      double price =
          IntStream.range(axes.first(i), axes.first(i + 1))
              .mapToDouble(axis -> perAxis[axis] * needs[axis])
              .sum();
      double value = settings.flexibilityWeight() * values[i];
      for (int axis = axes.first(i); axis < axes.first(i + 1) && 2 * value > price; axis++) {
        bought[axis] = needs[axis] * (1 - price / (2 * value));
      }
    }
  }

  /**
   * What the bought room takes from other signals and later steps, per step and last for the
   * ending. From a limit that had no price it takes only what the guide leaves free.
   */
  double[][] reserves(double[][] slack) {
    double[][] reserves = new double[slack.length + 1][];
    if (Vectors.maxAbs(bought) == 0) {
      return reserves;
    }
    loads = loads == null ? responses.laterLoads(bought) : loads;
    int ages = Math.min(slack.length, handed.lifetime());
    for (int age = 0; age < ages; age++) {
      int cell = handed.cellOf(age);
      reserves[age] = new double[loads[cell].length];
      for (int side = 0; side < loads[cell].length; side++) {
        boolean paid = prices[cell] != null && prices[cell][side] > 0;
        double free = slack[age][side] > 0 ? slack[age][side] : 0;
        reserves[age][side] = paid || loads[cell][side] < free ? loads[cell][side] : free;
      }
    }
    reserves[slack.length] = new double[2 * form.rows()];
    for (int cell = handed.cellOf(slack.length - 1); cell < loads.length; cell++) {
      double[] most = reserves[slack.length];
      for (int side = 0; side < most.length; side++) {
        most[side] = Math.max(most[side], loads[cell][side]);
      }
    }
    return reserves;
  }

  /** Gives up the bought room if a plan's own prices say that it cost more than it is worth. */
  boolean cancelsIfDear(PlanAnswer answer) {
    double paid = 0;
    for (PlanAnswer.LimitPrice price :
        loads == null ? List.<PlanAnswer.LimitPrice>of() : answer.prices()) {
      paid +=
          price.isSoft()
              ? 0
              : Math.abs(price.price())
                  * loads[handed.cellOf(price.age() + price.steps() / 2)][price.side()];
    }
    if (paid > worth) {
      Arrays.fill(bought, 0);
    }
    return paid > worth;
  }

  /** Shares out what a checked plan leaves: first what was bought, then what is free. */
  Optional<Room> size(PlanAnswer answer, Trajectory expected) {
    if (!design.offersRoom()) {
      return Optional.empty();
    }
    RoomSizer sizer = new RoomSizer(responses, slackByCell(answer, expected));
    sizer.growTo(bought);
    double[] targets = new double[needs.length];
    for (int i = 0; i < axes.subsystems(); i++) {
      for (int axis = axes.first(i); axis < axes.first(i + 1); axis++) {
        targets[axis] = Math.min(limit, Math.max(design.leastRoom()[i], RESERVE * needs[axis]));
      }
    }
    sizer.growTo(targets);
    return Optional.of(sizer.room());
  }

  private double[][] slackByCell(PlanAnswer answer, Trajectory expected) {
    double[][] byAge = answer.slack().byAge();
    double[][] slack = new double[handed.cells()][];
    Arrays.setAll(slack, cell -> Vectors.filled(2 * form.rows(), Double.POSITIVE_INFINITY));
    for (int age = 0; age < Math.min(byAge.length, handed.lifetime()); age++) {
      narrow(slack[handed.cellOf(age)], byAge[age]);
    }
    for (int cell = handed.cellOf(byAge.length - 1); cell < slack.length; cell++) {
      narrow(slack[cell], answer.beyond());
    }
    for (int s = 0; s < form.signals(); s++) {
      if (form.plant().signals().get(s).softPrice().greatest() > 0) {
        keepSoftLimits(s, answer.request().preview(), expected, slack);
      }
    }
    return slack;
  }

  /**
   * As far as the fast controllers look, no room reaches across a soft limit that the plan keeps.
   */
  private void keepSoftLimits(int s, Preview preview, Trajectory expected, double[][] slack) {
    Signal signal = form.plant().signals().get(s);
    for (int age = 0; age <= expected.inputs().length; age++) {
      double[] cell = slack[handed.cellOf(age)];
      int step = expected.firstStep() + age;
      double time = step * form.plant().sampleTime();
      double value =
          form.rowChange(s, expected.state(step), expected.input(step))
              + preview.expectedOffset(s, step);
      double[] distances = {
        value - form.toScaled(s, signal.softMin().at(time)),
        form.toScaled(s, signal.softMax().at(time)) - value
      };
      for (int side = 0; side < 2; side++) {
        if (distances[side] > -Tolerances.CLOSED) {
          cell[2 * s + side] =
              Math.min(cell[2 * s + side], Math.max(0, distances[side]) + Tolerances.ROOM);
        }
      }
    }
  }

  private static void narrow(double[] least, double[] slack) {
    for (int side = 0; side < least.length; side++) {
      double left = slack[side] + Tolerances.ROOM;
      least[side] = left >= least[side] ? least[side] : left > 0 ? left : 0;
    }
  }
}
