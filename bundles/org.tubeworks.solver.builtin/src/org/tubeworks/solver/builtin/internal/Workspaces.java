package org.tubeworks.solver.builtin.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import org.tubeworks.solver.Problem;

/**
 * The ordering, symbolic factorization and arrays of the latest patterns. A horizon that shrinks
 * and starts over goes through the same few small patterns again and again.
 */
final class Workspaces {
  /** How many variables, rows and entries may be kept, besides those of the newest pattern. */
  private static final int BUDGET = 12_000;

  private final Deque<InteriorPoint> kept = new ArrayDeque<>();
  private long used;

  InteriorPoint forPatternOf(Problem problem, Deadline deadline) {
    for (InteriorPoint method : kept) {
      if (method.fits(problem)) {
        return method;
      }
    }
    while (used > BUDGET) {
      used -= kept.removeLast().size();
    }
    InteriorPoint method = new InteriorPoint(problem, deadline);
    kept.addFirst(method);
    used += method.size();
    return method;
  }

  void clear() {
    kept.clear();
    used = 0;
  }
}
