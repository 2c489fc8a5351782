package org.tubeworks.control.hierarchical.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.design.MarginShares;
import org.tubeworks.control.estimation.ErrorModel;
import org.tubeworks.control.estimation.Filter;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.margin.ErrorMargins;
import org.tubeworks.control.hierarchical.plan.PlanAnswer;
import org.tubeworks.control.hierarchical.plan.PlanSolver;
import org.tubeworks.control.hierarchical.plan.Situation;
import org.tubeworks.control.hierarchical.plan.Spans;
import org.tubeworks.control.runtime.MarginTable;
import org.tubeworks.control.runtime.Policy;
import org.tubeworks.control.runtime.Track;
import org.tubeworks.math.algorithms.SparseMatrix;

/**
 * Chooses K and K_c by what a trial plan costs under their margins. Plans are renewed, so the
 * closed loop pays the margins of a first interval again and again; those follow from K, which
 * comes first. The later ones follow from K_c, and only sway the plans. If no such pair has a plan,
 * weight moves to the limits that the margins fill most.
 */
final class GainSearch {
  /** Factors on the inputs' weights: K_c starts at the first, and moves by the second. */
  static final double FIRST_EFFORT = 10;

  private static final double EFFORT_STEP = 6;
  private static final int MOST_EFFORT_STEPS = 4;

  private static final double NONE = Double.POSITIVE_INFINITY;

  /** The efforts from which weight is moved. */
  private static final double[] EFFORTS = {1, 0.1, 10, 1e-3, 300};

  private static final int REWEIGHINGS = 12;

  /** Margins that cost this share of a plan leave nothing to gain. */
  private static final double TIE = 3e-4;

  /** How much of what the later margins cost a plan is paid by the closed loop. */
  private static final double LATER_SHARE = 0.05;

  /** Margins that take this share of a limit crowd it, whether or not the trial plan comes near. */
  private static final double CROWDED = 0.05;

  private final ControlTask task;
  private final Form form;
  private final Gains gains;
  private final Spans spans;
  private final PlanSolver solver;
  private final ErrorModel errors;
  private final Preview preview;
  private final int steps;
  private final ErrorMargins.Kind kind;
  private Spans.Grid grid;
  private Trial narrowest;

  /** The last trial plan, from which the next starts, and its margins. */
  private PlanAnswer last;

  private MarginTable lastMargins;

  /**
   * A pair of gains, tried.
   *
   * @param cost of the trial plan; infinite without one
   * @param marginCost the part of it that the duals put down to the margins
   */
  record Trial(
      Policy policy,
      ErrorMargins margins,
      MarginShares shares,
      double crowding,
      Optional<Track> path,
      double cost,
      double marginCost) {
    boolean hasPlan() {
      return cost < Double.POSITIVE_INFINITY;
    }
  }

  /** Takes the steps of a trial plan, and the kind of margins by which to rank. */
  GainSearch(
      ControlTask task,
      Gains gains,
      Spans spans,
      PlanSolver solver,
      Filter filter,
      Preview preview,
      int steps,
      ErrorMargins.Kind kind) {
    this.task = task;
    this.gains = gains;
    this.spans = spans;
    this.solver = solver;
    this.preview = preview;
    this.steps = steps;
    this.kind = kind;
    form = gains.form;
    errors = filter.errors();
    grid = spans.grid();
  }

  /** The best pair that has a plan; else the one whose margins come nearest to fitting. */
  Trial best() {
    List<Trial> locals = locals();
    if (locals.isEmpty()) {
      Spans.Grid coarse = grid;
      if (!findsGrid()) {
        return trial(gains.none().local(), gains.withEffort(FIRST_EFFORT).wide(), kind, NONE);
      }
      locals = grid == coarse ? locals : locals();
    }
    for (Trial local : locals) {
      Trial found = withHandOver(local);
      if (found.hasPlan()) {
        return found;
      }
    }
    return reweighed().orElse(narrowest);
  }

  /** The choices of K under whose first interval there is a plan, the best first. */
  private List<Trial> locals() {
    List<Supplier<Gains.Pair>> candidates = new ArrayList<>(List.of(gains::none));
    if (!gains.areAllGiven()) {
      candidates.addAll(
          List.of(
              gains::forTheCost,
              () -> gains.withEffort(FIRST_EFFORT),
              () -> gains.withEffort(0.3)));
    }
    // What no trial plan shows may yet drive a signal to any limit.
    boolean blind = steps < form.plant().steps() || Surprise.isPossible(form.plant());
    List<Trial> ranked = new ArrayList<>();
    for (Supplier<Gains.Pair> candidate : candidates) {
      Trial trial =
          trial(
              candidate.get().local(),
              gains.none().wide(),
              ErrorMargins.Kind.RENEWED,
              ranked.isEmpty()
                  ? NONE
                  : ranked.get(0).cost + (blind ? TIE : -TIE) * Math.abs(ranked.get(0).cost));
      if (trial.hasPlan()) {
        int place = 0;
        while (place < ranked.size() && !isBetter(trial, ranked.get(place), blind)) {
          place++;
        }
        ranked.add(place, trial);
        if (place == 0
            && trial.marginCost <= TIE * Math.abs(trial.cost)
            && (!blind || trial.crowding < CROWDED)) {
          break;
        }
      }
    }
    return ranked;
  }

  private static boolean isBetter(Trial one, Trial other, boolean blind) {
    boolean tied = Math.abs(one.cost - other.cost) <= TIE * Math.abs(one.cost);
    return tied ? blind && one.crowding < other.crowding - CROWDED : one.cost < other.cost;
  }

  /** Tries no K_c, and makes the first one gentler, or else firmer, for as long as that helps. */
  private Trial withHandOver(Trial local) {
    SparseMatrix gain = local.policy.local();
    double enough = local.cost + TIE / LATER_SHARE * Math.abs(local.cost);
    Trial idle = gains.forgets() ? trial(gain, gains.none().wide(), kind, NONE) : null;
    if (idle != null && idle.cost <= enough) {
      return idle;
    }
    Trial first = trial(gain, gains.withEffort(FIRST_EFFORT).wide(), kind, NONE);
    Trial best = first;
    for (double factor : new double[] {EFFORT_STEP, 1 / EFFORT_STEP}) {
      for (int step = 1;
          step <= MOST_EFFORT_STEPS && best.cost > enough && (step > 1 || best == first);
          step++) {
        Trial next =
            trial(
                gain,
                gains.withEffort(FIRST_EFFORT * Math.pow(factor, step)).wide(),
                kind,
                best.cost * (1 - Math.signum(best.cost) * TIE));
        boolean helps = next.cost + TIE * Math.abs(next.cost) < best.cost;
        // Where gentle gains have no plan, a firm one still may.
        if (!helps && (factor > 1 || best.hasPlan())) {
          break;
        }
        best = helps ? next : best;
      }
    }
    return idle != null && idle.hasPlan() && idle.cost <= best.cost ? idle : best;
  }

  private Optional<Trial> reweighed() {
    for (double effort : EFFORTS) {
      double[] weights = gains.limitWeights(effort, false);
      double least = Double.POSITIVE_INFINITY;
      for (int round = 0; round < REWEIGHINGS; round++) {
        Gains.Pair pair = gains.forWeights(weights);
        Trial with = trial(pair.local(), pair.wide(), kind, NONE);
        Trial without = trial(gains.none().local(), pair.wide(), kind, with.cost);
        if (with.hasPlan() || without.hasPlan()) {
          return Optional.of(with.cost < without.cost ? with : without);
        }
        MarginShares shares =
            (with.shares.largest() < without.shares.largest() ? with : without).shares;
        if (shares.fit()
            || round >= REWEIGHINGS / 3 && !(shares.largest() < (1 - CROWDED / 5) * least)
            || effort != EFFORTS[0] && shares.largest() > 2) {
          break;
        }
        least = Math.min(least, shares.largest());
        shares.reweigh(weights);
      }
    }
    return Optional.empty();
  }

  /**
   * Finds the grid that the mission needs without any margins; false if it is impossible anyway.
   */
  private boolean findsGrid() {
    Policy policy =
        new Policy(gains.none().local(), gains.withEffort(FIRST_EFFORT).wide(), spans.interval());
    double[] none = new double[2 * form.rows()];
    Situation bare =
        new Situation(
            form,
            policy,
            new MarginTable(0, new double[][] {none}, 1, none),
            preview,
            Optional.empty());
    for (Spans.Grid finer : spans.grids(steps)) {
      if (solver.rate(bare.request(steps, finer, Optional.empty())).isPresent()) {
        grid = finer;
        return true;
      }
    }
    return false;
  }

  /** Takes the cost to beat. A pair that surely cannot is given no plan. */
  private Trial trial(
      SparseMatrix local, SparseMatrix handOver, ErrorMargins.Kind marginKind, double toBeat) {
    Policy policy = new Policy(local, handOver, spans.interval());
    ErrorMargins margins =
        new ErrorMargins(task, form, errors, policy, marginKind, spans.horizon(), spans.lastAge());
    MarginTable table = margins.first();
    int lastAge =
        steps == spans.horizon() && spans.hasHorizon()
            ? steps
            : Math.max(steps, Math.min(spans.lastAge(), table.byAge().length));
    MarginShares shares =
        new MarginShares(form, (row, step, upperSide) -> table.at(step)[2 * row], 0, lastAge);
    // The gain that steadies a guide must not be the zero that stands in for a hand-over gain.
    Policy guiding =
        marginKind == ErrorMargins.Kind.RENEWED && !gains.forgets()
            ? new Policy(local, gains.withEffort(FIRST_EFFORT).wide(), spans.interval())
            : policy;
    // The cost is convex in the margins, so the last plan's duals give a bound from below.
    boolean hopeless =
        last != null && last.cost() + priceOf(last, table) - priceOf(last, lastMargins) > toBeat;
    Optional<PlanAnswer> answer = Optional.empty();
    if (shares.fit() && !hopeless) {
      Optional<Track> guide = Optional.ofNullable(last).map(PlanAnswer::path);
      answer =
          solver.rate(
              new Situation(form, guiding, table, preview, guide)
                  .request(steps, grid, Optional.empty()));
    }
    if (answer.isPresent()) {
      last = answer.get();
      lastMargins = table;
    }
    double marginCost = answer.map(found -> priceOf(found, table)).orElse(0.0);
    double crowding =
        form.limits().stream()
            .filter(gains::isNear)
            .mapToDouble(limit -> table.lasting()[2 * limit.row()] / Gains.widthOf(limit))
            .max()
            .orElse(0);
    Trial trial =
        new Trial(
            policy,
            margins,
            shares,
            crowding,
            answer.map(PlanAnswer::path),
            answer.map(PlanAnswer::cost).orElse(Double.POSITIVE_INFINITY),
            marginCost);
    if (marginKind != ErrorMargins.Kind.RENEWED
        && (narrowest == null || shares.largest() < narrowest.shares.largest())) {
      narrowest = trial;
    }
    return trial;
  }

  /** What margins cost at the prices of a plan's limits. */
  private static double priceOf(PlanAnswer answer, MarginTable margins) {
    double sum = 0;
    for (PlanAnswer.LimitPrice price : answer.prices()) {
      sum +=
          price.isSoft()
              ? 0
              : Math.abs(price.price()) * margins.at(price.age() + price.steps() / 2)[price.side()];
    }
    return sum;
  }
}
