package org.tubeworks.control.hierarchical.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.design.MarginShares;
import org.tubeworks.control.design.Neighbourhood;
import org.tubeworks.control.estimation.ErrorModel;
import org.tubeworks.control.estimation.Filter;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.upper.Grains;
import org.tubeworks.control.hierarchical.upper.Plan;
import org.tubeworks.control.hierarchical.upper.Planner;
import org.tubeworks.control.hierarchical.upper.Request;
import org.tubeworks.control.hierarchical.upper.Start;
import org.tubeworks.math.algorithms.SparseMatrix;

/**
 * Chooses K and K_c, and with them the first plan, by an estimate of the closed loop's cost. Plans
 * are renewed, so the loop pays the margins of a first interval again and again, and those follow
 * from K. The later margins, which follow from K_c, only sway the plans. If no usual pair has a
 * plan, it searches further, moving weight to the limits that the margins fill most.
 */
public final class GainChoice {
  /** Factors on the inputs' weights: K_c starts at the first, and moves by the second. */
  private static final double FIRST_EFFORT = 10;

  private static final double EFFORT_STEP = 6;
  private static final int MOST_EFFORT_STEPS = 4;
  private static final double[] LOCAL_EFFORTS = {10, 0.3};
  private static final double[] MORE_EFFORTS = {1, 0.1, 10, 1e-3, 300};
  private static final int REWEIGHINGS = 6;

  /** Margins that overflow a limit by more than this factor are not worth the dearest search. */
  private static final double NEAR_MISS = 2;

  /** How much of the errors' cost is left when the fast controllers use their room. */
  private static final double NOISE_SHARE = 0.5;

  /** How much of what the later margins cost a plan is paid by the closed loop. */
  private static final double LATER_SHARE = 0.05;

  /** A gain must do better by this share of the cost; less would let rounding or units decide. */
  private static final double TIE = 3e-4;

  /** With more impulses to follow in an interval, a trial's margins cost more than its plan. */
  private static final int MANY_IMPULSES = 100;

  private final Setup setup;
  private final Form form;
  private final Planner planner;
  private final Preview preview;
  private final ErrorModel errors;
  private final Gains gains;
  private final Map<Double, Gains.Pair> byEffort = new HashMap<>();
  private final List<Trial> failed = new ArrayList<>();
  private Grains.Grain grain = Grains.Grain.BLOCKS;
  private ErrorMargins.Kind margins = ErrorMargins.Kind.EXACT;
  private Start best;
  private double bestScore = Double.POSITIVE_INFINITY;

  /**
   * A choice of K.
   *
   * @param planCost of a plan under the first interval's margins in every interval
   * @param noiseCost of the errors that K leaves
   */
  private record Local(SparseMatrix gain, double planCost, double noiseCost) {
    double score() {
      return planCost + noiseCost;
    }
  }

  private record Trial(Local local, ResponseDesign design, MarginShares shares) {}

  private GainChoice(Setup setup, Planner planner, Preview preview) throws ControlException {
    this.setup = setup;
    this.planner = planner;
    this.preview = preview;
    form = setup.form();
    errors = new Filter(form).errors();
    gains = new Gains(setup);
  }

  /** The design and its first plan, or the most promising design and why it has none. */
  public static Start start(Setup setup, Planner planner, Preview preview) throws ControlException {
    return new GainChoice(setup, planner, preview).search();
  }

  private Start search() throws ControlException {
    Gains.Pair none = gains.none();
    boolean forgets = gains.damps(none.wide());
    if (!errors.isUncertain()) {
      // No gain changes the plan. They only pass the fast controllers' moves on.
      SparseMatrix handOver =
          forgets && idleSuits() ? none.wide() : withEffort(FIRST_EFFORT).wide();
      ResponseDesign design =
          ResponseDesign.of(setup, errors, Policy.of(form, none.local(), handOver));
      return Start.of(design, planner.first(design, preview, grain, Grains.Grain.STEPS), planner);
    }
    List<Local> locals = locals();
    if (locals.isEmpty()) {
      ResponseDesign exact =
          ResponseDesign.of(
              setup,
              ErrorModel.none(form),
              Policy.of(form, none.local(), withEffort(FIRST_EFFORT).wide()));
      if (!findsGrain(exact)) {
        return Start.of(
            trial(unranked(none.local()), exact.handOverGain()).design, Optional.empty(), planner);
      }
      locals = grain == Grains.Grain.BLOCKS ? locals : locals();
    }
    boolean dear = (long) errors.sources() * setup.slowRatio() > MANY_IMPULSES;
    if (!(dear && choosesRoughly(locals, forgets))) {
      choose(locals, forgets);
    }
    searchWidely(none.local());
    if (best == null && narrowest().shares.largest() < NEAR_MISS) {
      tryLastResorts();
    }
    if (best != null) {
      return best;
    }
    Trial narrowest = narrowest();
    boolean stabilized = gains.damps(narrowest.design.handOverGain());
    return narrowest.shares.fit()
        ? Start.of(narrowest.design, Optional.empty(), planner)
        : new Start(
            narrowest.design, Optional.empty(), Optional.of(narrowest.shares.refusal(stabilized)));
  }

  private void choose(List<Local> locals, boolean forgets) throws ControlException {
    for (Local local : locals) {
      if (best == null) {
        searchHandOver(local, forgets);
      } else if (isBetter(local.score(), bestScore)) {
        consider(trial(local, best.design().handOverGain()));
      }
    }
  }

  /** Ranks the pairs under rough margins, and says whether the best has a plan under exact ones. */
  private boolean choosesRoughly(List<Local> locals, boolean forgets) throws ControlException {
    margins = ErrorMargins.Kind.ROUGH;
    choose(locals, forgets);
    Start rough = best;
    margins = ErrorMargins.Kind.EXACT;
    best = null;
    bestScore = Double.POSITIVE_INFINITY;
    failed.clear();
    return rough != null
        && consider(trial(unranked(rough.design().localGain()), rough.design().handOverGain()));
  }

  /** Doing nothing loads no input, but leaves a deviation to press on the states' limits. */
  private boolean idleSuits() {
    return Math.pow(setup.growthRate(), setup.horizon() / 2.0) < 0.5
        || form.limits().stream().allMatch(limit -> limit.kind() == Limit.Kind.INPUT);
  }

  /** The choices of K under whose first interval there is a plan, the best first. */
  private List<Local> locals() throws ControlException {
    List<SparseMatrix> candidates = new ArrayList<>(List.of(gains.none().local()));
    if (!gains.areAllGiven()) {
      candidates.add(gains.of(setup.weights(), false).local());
      Arrays.stream(LOCAL_EFFORTS).forEach(effort -> candidates.add(withEffort(effort).local()));
    }
    // The loop pays for margins as a first interval does. Under longer holds a plan sees little of
    // that, so the errors there are left out too.
    Holds holds = Grains.of(setup, preview.step(), grain);
    int resolved =
        IntStream.range(0, holds.segments())
            .map(k -> Math.min(holds.length(k), holds.length(0)))
            .sum();
    List<Local> locals = new ArrayList<>();
    for (SparseMatrix gain : candidates) {
      ResponseDesign renewed =
          ResponseDesign.everRenewed(
              setup, errors, Policy.of(form, gain, withEffort(FIRST_EFFORT).wide()));
      firstPlan(renewed, shares(renewed))
          .map(plan -> new Local(gain, costOf(plan), NOISE_SHARE * resolved * renewed.noiseCost()))
          .ifPresent(
              local ->
                  locals.add(
                      (int)
                          locals.stream()
                              .takeWhile(other -> !isBetter(local.score(), other.score()))
                              .count(),
                      local));
    }
    return locals;
  }

  /** Makes K_c gentler, or else firmer, for as long as that helps. */
  private void searchHandOver(Local local, boolean forgets) throws ControlException {
    if (forgets
        && consider(trial(local, gains.none().wide()))
        && !isBetterLater(local.score(), bestScore)) {
      return;
    }
    double first = scoreOf(trial(local, withEffort(FIRST_EFFORT).wide()));
    for (double factor : new double[] {EFFORT_STEP, 1 / EFFORT_STEP}) {
      double last = first;
      for (int step = 1;
          step <= MOST_EFFORT_STEPS && isBetterLater(local.score(), bestScore);
          step++) {
        double score =
            scoreOf(trial(local, withEffort(FIRST_EFFORT * Math.pow(factor, step)).wide()));
        // Where gentle gains have no plan, a firm one still may.
        if (!isBetterLater(score, last) && (factor > 1 || Double.isFinite(last))) {
          break;
        }
        last = score;
      }
      if (isBetterLater(last, first)) {
        return;
      }
    }
  }

  /** Finds the holds that the undisturbed mission needs; false if it is impossible anyway. */
  private boolean findsGrain(ResponseDesign exact) {
    Optional<Plan> plan = planner.first(exact, preview, Grains.Grain.BLOCKS, Grains.Grain.STEPS);
    int segments = plan.map(found -> found.optimum().orElseThrow().holds().segments()).orElse(0);
    while (Grains.of(setup, preview.step(), grain).segments() < segments) {
      grain = Grains.Grain.values()[grain.ordinal() + 1];
    }
    return plan.isPresent();
  }

  private void searchWidely(SparseMatrix noLocal) throws ControlException {
    // The regulator of the whole plant takes the cube of its size.
    boolean whole = form.states() <= 4 * Neighbourhood.NEIGHBOUR_STATES;
    for (double effort : MORE_EFFORTS) {
      double[] weights = gains.limitWeights(effort);
      for (int round = 0;
          round < (effort == 1 && whole ? REWEIGHINGS : 1) && best == null;
          round++) {
        Gains.Pair pair = whole ? gains.of(weights, true) : gains.stabilizing(weights);
        Trial with = trial(unranked(pair.local()), pair.wide());
        Trial without = trial(unranked(noLocal), pair.wide());
        consider(with);
        consider(without);
        (with.shares.largest() < without.shares.largest() ? with : without).shares.reweigh(weights);
      }
    }
  }

  /** An input at every step, under the narrowest margins. */
  private void tryLastResorts() throws ControlException {
    grain = Grains.Grain.STEPS;
    consider(narrowest());
  }

  private static Local unranked(SparseMatrix gain) {
    return new Local(gain, 0, 0);
  }

  private Gains.Pair withEffort(double effort) {
    return byEffort.computeIfAbsent(effort, key -> gains.stabilizing(gains.limitWeights(effort)));
  }

  private Trial trial(Local local, SparseMatrix handOver) throws ControlException {
    ResponseDesign design =
        ResponseDesign.of(setup, errors, Policy.of(form, local.gain, handOver), margins);
    return new Trial(local, design, shares(design));
  }

  private MarginShares shares(ResponseDesign design) {
    return new MarginShares(
        setup.form(),
        design.freshMargins(preview.step()),
        preview.step(),
        setup.planEnd(preview.step()));
  }

  private Optional<Plan> firstPlan(ResponseDesign design, MarginShares shares) {
    return shares.fit() ? planner.first(design, preview, grain, grain) : Optional.empty();
  }

  private boolean consider(Trial trial) {
    return Double.isFinite(scoreOf(trial));
  }

  /** Plans, and keeps the trial if it is the best so far. Without a plan the score is infinite. */
  private double scoreOf(Trial trial) {
    Optional<Plan> plan = firstPlan(trial.design, trial.shares);
    if (plan.isEmpty()) {
      failed.add(trial);
      return Double.POSITIVE_INFINITY;
    }
    double score = trial.local.score() + LATER_SHARE * (costOf(plan.get()) - trial.local.planCost);
    boolean lasts =
        plan.get().path().end() == setup.missionEnd()
            || plan.get().optimum().orElseThrow().aim() == Request.Aim.LASTING
                && trial.design.canLast(trial.design.lastingMargins(preview.step()));
    // A plan that can be kept for ever beats any that cannot.
    score += lasts ? 0 : 1e3 * Math.abs(score) + Double.MIN_NORMAL;
    boolean sameLocal = best != null && best.design().localGain() == trial.local.gain;
    if (sameLocal ? isBetterLater(score, bestScore) : isBetter(score, bestScore)) {
      best = Start.of(trial.design, plan, planner);
      bestScore = score;
    }
    return score;
  }

  private static double costOf(Plan plan) {
    return plan.optimum().orElseThrow().cost();
  }

  private static boolean isBetter(double score, double other) {
    return score + TIE * Math.abs(score) < other;
  }

  /** The same for scores that differ in the later margins alone. */
  private static boolean isBetterLater(double score, double other) {
    return score + LATER_SHARE * TIE * Math.abs(score) < other;
  }

  private Trial narrowest() {
    return Collections.min(failed, Comparator.comparingDouble(trial -> trial.shares.largest()));
  }
}
