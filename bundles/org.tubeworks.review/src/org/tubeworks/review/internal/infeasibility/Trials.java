package org.tubeworks.review.internal.infeasibility;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Settings;

/** Tries changed studies: the design and step 0, after which the guarantee covers the rest. */
final class Trials {
  /** The processor time for all the trials of one diagnosis. */
  private static final int SECONDS = 30;

  private final Catalog catalog;
  private final BooleanSupplier cancelled;
  private final Budget budget;

  Trials(Catalog catalog, BooleanSupplier cancelled) {
    this(catalog, cancelled, new Budget(SECONDS));
  }

  private Trials(Catalog catalog, BooleanSupplier cancelled, Budget budget) {
    this.catalog = catalog;
    this.cancelled = cancelled;
    this.budget = budget;
  }

  /**
   * Trials that may take half of the time that is left, so that one slow search cannot starve the
   * rest.
   */
  Trials portion() {
    return new Trials(catalog, cancelled, budget.half());
  }

  /** True only when the controller was seen to start, so that no remedy goes unverified. */
  boolean accepts(Plant plant, Settings settings) {
    try {
      ControlTask task =
          catalog
              .task(plant, settings)
              .withCancellation(() -> cancelled.getAsBoolean() || budget.isSpent());
      task.checkCancelled();
      Explainer.start(task);
      return true;
    } catch (ControlException refusal) {
      return false;
    } catch (CancellationException stopped) {
      if (cancelled.getAsBoolean()) {
        throw stopped;
      }

      return false;
    }
  }

  /** Whether any trial, also of a portion, was given up for lack of time. */
  boolean wasCutShort() {
    return budget.ranOut();
  }

  /** Narrows the gap between a value that works and one that does not; returns one that works. */
  static double bisect(double works, double fails, int rounds, DoublePredicate test) {
    double good = works;
    double bad = fails;
    for (int round = 0; round < rounds; round++) {
      double middle = (good + bad) / 2;
      if (test.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }
}
