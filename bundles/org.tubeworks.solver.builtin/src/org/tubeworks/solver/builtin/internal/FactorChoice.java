package org.tubeworks.solver.builtin.internal;

/**
 * Chooses a factorization, and makes each when first needed. A narrow band needs no search for an
 * order. Else the pruned factor is tried where the sparse one is dear, for as long as it is
 * cheaper.
 */
final class FactorChoice {
  /** The dense kernels do this many multiplications while the pruned factor does one. */
  private static final double DENSE_SPEEDUP = 8;

  /** Pruning cannot pay unless its budget is this many multiplications per entry of the matrix. */
  private static final int LEAST_WORK_PER_ENTRY = 8;

  private static final double PRUNED_COST_IN_SOLVES = 4;

  /** Up to this many multiplications per entry of the matrix, no better order is worth seeking. */
  private static final int BAND_WORK_PER_ENTRY = 60;

  private final Graph graph;
  private final int variables;
  private final Experience experience;
  private final long size;
  private final BandLdl band;
  private final long budget;
  private FactorPattern pattern;
  private double exactCostInSolves;
  private SparseLdl exact;
  private PrunedLdl pruned;
  private boolean prunes;
  private boolean isBanded;

  /** The first nodes of the graph are variables, and the others rows. */
  FactorChoice(Graph graph, int variables, Experience experience, Deadline deadline) {
    this.graph = graph;
    this.variables = variables;
    this.experience = experience;
    size = graph.nodes() + graph.edges();
    BandOrder order = new BandOrder(graph, variables);
    boolean narrow = order.multiplications() <= BAND_WORK_PER_ENTRY * size;
    band = narrow ? signed(new BandLdl(graph, order)) : null;
    budget = narrow ? 0 : pruningBudget(deadline);
  }

  private long pruningBudget(Deadline deadline) {
    // One graph of about this size tells what the others cost.
    if (size >= 2 * experience.orderedSize || experience.orderedSize >= 2 * size) {
      order(deadline);
    }
    double perEntry = experience.orderedMultiplications / Math.max(1, experience.orderedSize);
    return (long) (size * perEntry / DENSE_SPEEDUP);
  }

  private void order(Deadline deadline) {
    if (pattern == null) {
      pattern = FactorPattern.byMinimumDegree(graph, deadline);
      double multiplications = pattern.multiplications();
      exactCostInSolves = multiplications / (5.0 * pattern.entries() + 30.0 * graph.nodes() + 1);
      experience.orderedSize = size;
      experience.orderedMultiplications = multiplications;
    }
  }

  void beginProblem() {
    isBanded = band != null;
    prunes = budget > LEAST_WORK_PER_ENTRY * size && experience.pruning.isOver();
  }

  boolean prunes() {
    return prunes;
  }

  /** The rest of this problem gets the exact factor. */
  void stopPruning() {
    if (prunes) {
      prunes = false;
      experience.pruning.noteFailure();
    }
  }

  /** The rest of this problem gets the sparse factor, whose order rounds in another way. */
  void startOver() {
    stopPruning();
    isBanded = false;
  }

  void noteSolved() {
    if (prunes) {
      experience.pruning.noteSuccess();
    }
  }

  /** The factor to use now; a pruned one drops entries below the tolerance. */
  Factor current(double tolerance, Deadline deadline) {
    if (isBanded) {
      return band;
    }
    if (prunes) {
      pruned = pruned == null ? signed(new PrunedLdl(graph, variables, budget)) : pruned;
      pruned.tolerance = tolerance;
      return pruned;
    }
    order(deadline);
    exact = exact == null ? signed(new SparseLdl(graph, pattern, deadline)) : exact;
    return exact;
  }

  private <F extends Factor> F signed(F factor) {
    for (int node = 0; node < graph.nodes(); node++) {
      factor.pivots().sign[factor.position()[node]] = node < variables ? 1 : -1;
    }
    return factor;
  }

  /** Roughly how many solves take as long as the last factorization. */
  double factorCostInSolves() {
    return isBanded ? 1 : prunes ? PRUNED_COST_IN_SOLVES : exactCostInSolves;
  }
}
