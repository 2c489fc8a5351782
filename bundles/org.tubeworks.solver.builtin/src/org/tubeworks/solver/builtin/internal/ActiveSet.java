package org.tubeworks.solver.builtin.internal;

import java.util.Arrays;

/**
 * The primal-dual active-set method of Hintermüller, Ito and Kunisch. It holds a set of variables
 * at their bounds and solves for the rest; then it adds every bound that is broken, and drops every
 * one whose multiplier has the wrong sign. From a good set that takes one factorization, or none if
 * the last one still fits. It need not converge, so it gives up early, and its answer must pass the
 * same test as the interior-point method's.
 */
final class ActiveSet {
  /** The most sets to try: about the cost of the interior-point method, or of its last part. */
  private static final int MAX_SETS = 16;

  private static final int MAX_FINISHING_SETS = 7;

  /** It gives up after this many sets without a new low in the number of changes. */
  private static final int PATIENCE = 4;

  /** Or at this many sets that contradict the rows, as limits on inputs and on states may. */
  private static final int MAX_CONFLICTS = 2;

  /** What a pruned factor may drop. Each step also refines the one before, so it can be much. */
  private static final double PRUNING = 3e-4;

  /** A step that misses a row by more says too little about the bounds, and is refined first. */
  private static final double ROUGH = 1e-2;

  private static final double RHO = 1e-9;
  private static final double DELTA = 1e-10;

  /** The weight that pins a variable: all else in its equation is below rounding. */
  private static final double PINNED = 1e60;

  /** Errors under these change no set: after a step to a new set, and after one that refines. */
  private static final double COARSE = 1e-6;

  private static final double FINE = 2e-11;

  /** A step that leaves this much shows that the set has no optimum, and means little itself. */
  private static final double UNSOLVED = 1e-5;

  private static final int MAX_REFINEMENTS = 8;

  /** A guess this near a bound touches it. */
  private static final double TOUCH = 1e-7;

  private final StandardForm form;
  private final NewtonSystem system;
  private final Iterate point;
  private final BestIterate best;
  private final Experience experience;

  /** +1 at a lower bound, -1 at an upper one and 0 where free. It outlasts the problem. */
  private final byte[] side;

  private final Dependents dependents;

  /** How far the bounds that are being added move each variable. */
  private final double[] moves;

  private final double[] dx;
  private final double[] dy;

  // What the factor was made for.
  private final double[] weight;
  private long factorization = -1;
  private long matrixVersion;
  private double costUnit;

  /** The set that the caller's guess, or else the last problem, suggested. */
  private final byte[] suggested;

  ActiveSet(StandardForm form, NewtonSystem system, BestIterate best, Experience experience) {
    this.experience = experience;
    this.system = system;
    this.form = form;
    this.best = best;
    point = new Iterate(form);
    side = new byte[point.x.length];
    suggested = new byte[side.length];
    dependents = new Dependents(form);
    moves = new double[side.length];
    dx = new double[side.length];
    dy = new double[form.rows];
    weight = new double[side.length];
  }

  /** Whether it reached the optimum, which is then the best iterate. The guess may be null. */
  boolean solves(double[] guess, Deadline deadline) {
    if (!experience.activeSet.isOver()) {
      return false;
    }
    start(guess);
    if (iterate(MAX_SETS, deadline)) {
      experience.activeSet.noteSuccess();
      judgeSuggestion();
      return true;
    }
    experience.activeSet.noteFailure();
    // Whichever start failed, the other gets the next turn.
    experience.trustsSuggestions = !experience.trustsSuggestions;
    return false;
  }

  /**
   * Tries to end a run of the interior-point method early. A bound is taken for active if the last
   * step shrank its distance by a larger share than its multiplier (Tapia's indicator).
   */
  boolean finishes(Iterate inner, PredictorCorrector last, Deadline deadline) {
    if (!experience.finishing.isOver()) {
      return false;
    }
    Arrays.fill(side, (byte) 0);
    Direction step = last.direction;
    for (int k = 0; k < inner.bounds; k++) {
      double distanceShare = step.distance[k] / inner.distance[k];
      if (distanceShare < Math.min(step.multiplier[k] / inner.multiplier[k], 0)) {
        side[inner.bounded[k]] = (byte) inner.side[k];
      }
    }
    // Where the optimum is not unique, the steps stay near the point that they start from.
    System.arraycopy(inner.x, 0, point.x, 0, form.size);
    System.arraycopy(inner.y, 0, point.y, 0, form.rows);
    System.arraycopy(inner.reducedCost, 0, point.reducedCost, 0, form.size);
    System.arraycopy(inner.primalResidual, 0, point.primalResidual, 0, form.rows);
    if (iterate(MAX_FINISHING_SETS, deadline)) {
      experience.finishing.noteSuccess();
      return true;
    }
    experience.finishing.noteFailure();
    return false;
  }

  private void start(double[] guess) {
    double[] x = point.x;
    if (guess != null) {
      form.place(guess, x);
    }
    for (int j = 0; j < form.size; j++) {
      if (guess != null) {
        side[j] = (byte) (x[j] < form.lower[j] + TOUCH ? 1 : x[j] > form.upper[j] - TOUCH ? -1 : 0);
      }
      if (side[j] != 0 && Double.isInfinite(bound(j))) {
        side[j] = 0;
      }
    }
    System.arraycopy(side, 0, suggested, 0, form.size);
    if (!experience.trustsSuggestions) {
      Arrays.fill(side, (byte) 0);
    }
    returnToOrigin();
  }

  private void judgeSuggestion() {
    int active = 0;
    int wrong = 0;
    boolean empty = true;
    for (int j = 0; j < form.size; j++) {
      active += side[j] * side[j];
      wrong += Math.abs(side[j] - suggested[j]);
      empty &= suggested[j] == 0;
    }
    experience.trustsSuggestions = empty || 2 * wrong <= active;
  }

  /** There the residuals need no product, and nothing of an earlier point lives on. */
  private void returnToOrigin() {
    Arrays.fill(point.x, 0);
    Arrays.fill(point.y, 0);
    System.arraycopy(form.linear, 0, point.reducedCost, 0, form.size);
    System.arraycopy(form.rhs, 0, point.primalResidual, 0, form.rows);
  }

  private boolean iterate(int maxSets, Deadline deadline) {
    dependents.load();
    int fewest = Integer.MAX_VALUE;
    int idle = 0;
    int conflicts = 0;
    int refinements = 0;
    for (int sets = 0; sets < maxSets && idle < PATIENCE && conflicts < MAX_CONFLICTS; ) {
      deadline.check();
      if (!hasFactor(sets == 0)) {
        return false;
      }
      step();
      // The regularization leaves δ dy in the rows and ρ dx in the dual equations.
      boolean conflict = DELTA * largest(dy, form.rows) > UNSOLVED;
      // A pruned factor can be far off in one subsystem of hundreds, whose set would then cycle.
      if (!conflict && largest(point.primalResidual, form.rows) > ROUGH) {
        step();
      }
      double least = refinements > 0 ? FINE : COARSE;
      int changes = revise(conflict ? Double.POSITIVE_INFINITY : least, 10 * least);
      if (changes > 0) {
        sets++;
        refinements = 0;
        conflicts += conflict ? 1 : 0;
        idle = changes < fewest ? 0 : idle + 1;
        // A conflict only drops bounds, so its few changes are no sign of being near.
        fewest = conflict ? fewest : Math.min(fewest, changes);
        if (conflict || RHO * largest(dx, form.size) > UNSOLVED) {
          returnToOrigin();
        }
      } else if (isOptimal()) {
        best.keep(point, 0);
        return true;
      } else if (++refinements > MAX_REFINEMENTS || conflict) {
        return false;
      }
    }
    return false;
  }

  /** False if a later set is too much for the pruned factor: the attempt is then going astray. */
  private boolean hasFactor(boolean firstSet) {
    boolean stale = factorization != system.factorizations || matrixVersion != form.matrixVersion;
    for (int j = 0; j < form.size; j++) {
      double wanted = side[j] == 0 ? 0 : PINNED;
      stale |= weight[j] != wanted;
      weight[j] = wanted;
    }
    // The regularization is relative to the unit, so that must not have drifted far.
    if (stale || form.costUnit > 8 * costUnit || costUnit > 8 * form.costUnit) {
      if (firstSet) {
        system.factor(weight, RHO, DELTA, PRUNING);
      } else if (!system.factorsWithinBudget(weight, RHO, DELTA, PRUNING)) {
        return false;
      }
      factorization = system.factorizations;
      matrixVersion = form.matrixVersion;
      costUnit = form.costUnit;
    }
    return true;
  }

  /** A Newton step to the optimum for the present set. */
  private void step() {
    // A factor for costs in another unit serves, if the dual equations are put in that unit.
    double ratio = form.costUnit / costUnit;
    double[] x = point.x;
    for (int j = 0; j < form.size; j++) {
      dx[j] = side[j] == 0 ? -ratio * point.reducedCost[j] : PINNED * (bound(j) - x[j]);
    }
    system.solve(dx, point.primalResidual, dx, dy);
    for (int j = 0; j < form.size; j++) {
      x[j] = side[j] == 0 ? x[j] + dx[j] : bound(j);
    }
    double inverse = 1 / ratio;
    for (int i = 0; i < dy.length; i++) {
      point.y[i] += inverse * dy[i];
    }
    point.updateResiduals();
    best.iterations++;
  }

  private static double largest(double[] values, int count) {
    double largest = 0;
    for (int i = 0; i < count; i++) {
      if (Math.abs(values[i]) > largest) {
        largest = Math.abs(values[i]);
      }
    }
    return largest;
  }

  /**
   * Adds and drops the bounds whose errors exceed these, and returns their number. A state's bound
   * waits while the inputs that are being cut back could mend it. Held together they might
   * contradict the rows, and among many subsystems some always would.
   */
  private int revise(double primalError, double dualError) {
    int changes = 0;
    int cut = 0;
    int passed = 0;
    for (int j = 0; j < form.size; j++) {
      moves[j] = 0;
      if (side[j] != 0) {
        if (side[j] * point.reducedCost[j] < -dualError * (1 + Math.abs(form.linear[j]))) {
          side[j] = 0;
          changes++;
        }
      } else if (excess(j) > primalError) {
        if (dependents.includes(j)) {
          passed++;
        } else {
          moves[j] = excess(j);
          hold(j);
          cut++;
        }
      }
    }
    if (cut > 0 && passed > 0) {
      dependents.spread(moves);
    }
    for (int j = 0; j < form.size && passed > 0; j++) {
      if (side[j] == 0 && excess(j) > primalError && excess(j) > moves[j]) {
        hold(j);
        changes++;
      }
    }
    return changes + cut;
  }

  /** How far a variable is past a bound; negative inside. */
  private double excess(int j) {
    double below = form.lower[j] - point.x[j];
    double above = point.x[j] - form.upper[j];
    return below > above ? below : above;
  }

  private void hold(int j) {
    side[j] = (byte) (point.x[j] < form.lower[j] ? 1 : -1);
  }

  private boolean isOptimal() {
    point.bounds = 0;
    for (int j = 0; j < form.size; j++) {
      if (side[j] != 0) {
        double price = side[j] * point.reducedCost[j];
        point.multiplier[point.bounds] = price > 0 ? price : 0;
        point.addBound(j, side[j], 0);
      } else if (point.x[j] < form.lower[j] - FINE || point.x[j] > form.upper[j] + FINE) {
        return false;
      }
    }
    point.updateErrors();
    return point.isOnTarget() && Double.isFinite(point.errorOverTolerance());
  }

  private double bound(int j) {
    return side[j] > 0 ? form.lower[j] : form.upper[j];
  }
}
