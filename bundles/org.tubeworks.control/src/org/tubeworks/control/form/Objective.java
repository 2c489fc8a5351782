package org.tubeworks.control.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Output;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Stage;
import org.tubeworks.control.StageCost;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.ProblemBuilder;

/**
 * A study's whole cost: the cost service's on the weights, plus prices and soft limits. It is a sum
 * over groups of signals: one per subsystem, and last one of the totals. Values are in the user's
 * units, and signals are indexed as in {@link Plant#signals}.
 */
public final class Objective {
  private final Plant plant;
  private final StageCost cost;

  private final List<Group> groups = new ArrayList<>();
  private final List<Group> finalGroups = new ArrayList<>();

  /** Gives the mean target of a signal over a run of steps. */
  @FunctionalInterface
  public interface Targets {
    double mean(int signal, int firstStep, int length);
  }

  /**
   * The signals of one group.
   *
   * @param weighed those that the cost service gets
   * @param priced those with a price or a soft limit
   */
  private record Group(int subsystem, int[] weighed, List<Signal> signals, int[] priced) {}

  public Objective(ControlTask task) {
    plant = task.plant();
    cost = task.cost();

    int parts = plant.subsystems().size();
    List<List<Integer>> members = new ArrayList<>();
    IntStream.rangeClosed(0, parts).forEach(group -> members.add(new ArrayList<>()));
    IntStream.range(0, plant.signals().size()).forEach(s -> members.get(groupOf(s)).add(s));
    for (int group = 0; group <= parts; group++) {
      int subsystem = group < parts ? group : Output.WHOLE_PLANT;
      List<Integer> all = members.get(group);
      groups.add(group(subsystem, all));
      finalGroups.add(group(subsystem, all.stream().filter(this::hasFinalValue).toList()));
    }
  }

  /** The true references, against which a run is judged. */
  public Targets references() {
    return (signal, firstStep, length) ->
        plant.signals().get(signal).reference().mean(firstStep, length, plant.sampleTime());
  }

  /** One more than there are subsystems. */
  public int groups() {
    return groups.size();
  }

  public int groupOf(int signal) {
    int subsystem = plant.subsystemOf(signal);
    return subsystem < 0 ? plant.subsystems().size() : subsystem;
  }

  /** The signals that a group's cost may depend on at a step, in rising order. */
  public int[] signalsOf(int group, int step) {
    Group members = at(group, step);
    return IntStream.concat(Arrays.stream(members.weighed), Arrays.stream(members.priced))
        .distinct()
        .sorted()
        .toArray();
  }

  /** Every signal that the cost may depend on, in rising order. */
  public int[] signals() {
    return IntStream.range(0, groups())
        .flatMap(group -> Arrays.stream(signalsOf(group, 0)))
        .filter(
            s ->
                !isSumOfSquares()
                    || isPriced(plant.signals().get(s))
                    || plant.signals().get(s).weight() + plant.signals().get(s).finalWeight() > 0)
        .sorted()
        .toArray();
  }

  /** Whether the cost service's part is Σ weight × (signal − target)². */
  public boolean isSumOfSquares() {
    return cost.isSumOfSquares();
  }

  /** What one step costs, with the last, if every signal is off by its scale; 1 if that is free. */
  public double costOfScale() {
    IntToDoubleFunction scales = s -> plant.signals().get(s).scale();
    double sum = Vectors.norm1(bends(0, scales)) + Vectors.norm1(bends(plant.steps(), scales));
    for (Signal signal : plant.signals()) {
      double price = Math.max(-signal.price().least(), signal.price().greatest());
      sum +=
          (price + Math.abs(signal.finalPrice()) + signal.softPrice().greatest()) * signal.scale();
    }
    return sum > 0 ? sum : 1;
  }

  /** Whether a group's cost is Σ weight × (signal − target)² plus linear terms. */
  public boolean isSumOfSquares(int group) {
    return cost.isSumOfSquares()
        && Arrays.stream(groups.get(group).priced)
            .allMatch(s -> plant.signals().get(s).softPrice().greatest() == 0);
  }

  /**
   * Adds a group's cost over a run of steps in which its signals have one value. The mission's last
   * step has the final cost.
   */
  public void addTo(
      ProblemBuilder problem,
      int group,
      int firstStep,
      int length,
      Targets targets,
      IntFunction<Expression> signals) {
    addWeights(problem, group, firstStep, length, targets, signals);
    for (int s : at(group, firstStep).priced) {
      Signal signal = plant.signals().get(s);
      Expression value = signals.apply(s);
      problem.addLinearCost(length * price(s, firstStep, length), value);
      double softPrice = length * softPrice(s, firstStep, length);
      double low = softBound(s, false, firstStep, length);
      double high = softBound(s, true, firstStep, length);
      if (softPrice > 0 && Double.isFinite(low)) {
        addExcess(problem, signal, ".softMin", softPrice, value.times(-1).plus(low));
      }
      if (softPrice > 0 && Double.isFinite(high)) {
        addExcess(problem, signal, ".softMax", softPrice, value.plus(-high));
      }
    }
  }

  /** The cost service's part of {@link #addTo}. */
  public void addWeights(
      ProblemBuilder problem,
      int group,
      int firstStep,
      int length,
      Targets targets,
      IntFunction<Expression> signals) {
    Group members = at(group, firstStep);
    if (members.weighed.length > 0) {
      Expression[] weighed = new Expression[members.weighed.length];
      Arrays.setAll(weighed, k -> signals.apply(members.weighed[k]));
      cost.addTo(problem, stage(members, firstStep, length, targets), weighed);
    }
  }

  /** The least that {@link #addTo} adds when the signals have these values. */
  public double valueAt(
      int group, int firstStep, int length, Targets targets, IntToDoubleFunction signals) {
    double sum = weightsAt(group, firstStep, length, targets, signals);
    for (int s : at(group, firstStep).priced) {
      double value = signals.applyAsDouble(s);
      double passed =
          Math.max(0, softBound(s, false, firstStep, length) - value)
              + Math.max(0, value - softBound(s, true, firstStep, length));
      sum +=
          length * (price(s, firstStep, length) * value + softPrice(s, firstStep, length) * passed);
    }
    return sum;
  }

  /** The cost service's part of that. */
  public double weightsAt(
      int group, int firstStep, int length, Targets targets, IntToDoubleFunction signals) {
    Group members = at(group, firstStep);
    double[] weighed = new double[members.weighed.length];
    Arrays.setAll(weighed, k -> signals.applyAsDouble(members.weighed[k]));
    return weighed.length == 0
        ? 0
        : cost.valueAt(stage(members, firstStep, length, targets), weighed);
  }

  /** The whole plant's cost of one step. */
  public double valueAt(int step, Targets targets, IntToDoubleFunction signals) {
    double sum = 0;
    for (int group = 0; group < groups(); group++) {
      sum += valueAt(group, step, 1, targets, signals);
    }
    return sum;
  }

  /**
   * How the cost service bends in each signal at a step: the mean rise of the cost when the signal
   * is a given distance above and below its target. Constants and linear terms drop out.
   */
  public double[] bends(int step, IntToDoubleFunction distances) {
    double[] bends = new double[plant.signals().size()];
    for (int group = 0; group < groups(); group++) {
      Group members = at(group, step);
      Stage stage = stage(members, step, 1, (s, first, length) -> plant.signals().get(s).origin());
      double[] point =
          IntStream.range(0, members.weighed.length).mapToDouble(stage::target).toArray();
      double onTarget = point.length == 0 ? 0 : cost.valueAt(stage, point);
      for (int k = 0; k < point.length; k++) {
        double distance = distances.applyAsDouble(members.weighed[k]);
        double sum = 0;
        for (int side = -1; side <= 1; side += 2) {
          point[k] = stage.target(k) + side * distance;
          sum += cost.valueAt(stage, point) - onTarget;
        }
        point[k] = stage.target(k);
        bends[members.weighed[k]] = sum > 1e-13 * Math.abs(onTarget) ? sum / 2 : 0;
      }
    }
    return bends;
  }

  private Group at(int group, int step) {
    return (step == plant.steps() ? finalGroups : groups).get(group);
  }

  private Stage stage(Group members, int firstStep, int length, Targets targets) {
    double[] values = new double[members.weighed.length];
    Arrays.setAll(values, k -> targets.mean(members.weighed[k], firstStep, length));
    return Stage.of(plant, members.subsystem, firstStep, length, members.signals, values);
  }

  private Group group(int subsystem, List<Integer> members) {
    int firstOutput = plant.states().size() + plant.inputs().size();
    List<Signal> all = plant.signals();
    int[] weighed =
        members.stream()
            .mapToInt(s -> s)
            .filter(s -> s < firstOutput || all.get(s).weight() + all.get(s).finalWeight() > 0)
            .toArray();
    int[] priced = members.stream().mapToInt(s -> s).filter(s -> isPriced(all.get(s))).toArray();
    return new Group(
        subsystem, weighed, Arrays.stream(weighed).mapToObj(all::get).toList(), priced);
  }

  private static boolean isPriced(Signal signal) {
    return signal.price().least() != 0
        || signal.price().greatest() != 0
        || signal.finalPrice() != 0
        || signal.softPrice().greatest() > 0;
  }

  private boolean hasFinalValue(int signal) {
    int output = signal - plant.states().size() - plant.inputs().size();
    return signal < plant.states().size()
        || output >= 0 && plant.outputs().get(output).hasFinalValue();
  }

  /** A signal's mean price over a run of steps, or its final one. */
  public double price(int index, int firstStep, int length) {
    Signal signal = plant.signals().get(index);
    return firstStep == plant.steps()
        ? signal.finalPrice()
        : mean(signal.price(), firstStep, length);
  }

  public double softPrice(int index, int firstStep, int length) {
    return mean(plant.signals().get(index).softPrice(), firstStep, length);
  }

  private double mean(Profile profile, int firstStep, int length) {
    return profile.mean(firstStep, length, plant.sampleTime());
  }

  /** A bound that is absent for part of the run has no mean, and counts as in the middle of it. */
  public double softBound(int index, boolean upper, int firstStep, int length) {
    Profile bound =
        upper ? plant.signals().get(index).softMax() : plant.signals().get(index).softMin();
    double mean = mean(bound, firstStep, length);
    return Double.isFinite(mean) ? mean : bound.at((firstStep + length / 2) * plant.sampleTime());
  }

  /** Adds price × max(0, excess), with the excess in units of scale. */
  private static void addExcess(
      ProblemBuilder problem, Signal signal, String side, double price, Expression excess) {
    String name = signal.name() + side;
    int passed = problem.addVariable(name, 0, Double.POSITIVE_INFINITY);
    problem.addLinearCost(price * signal.scale(), passed);
    problem
        .term(1, passed)
        .term(-1 / signal.scale(), excess)
        .endRow(name, 0, Double.POSITIVE_INFINITY);
  }
}
