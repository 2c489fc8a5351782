package org.tubeworks.review.infeasibility;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.tubeworks.review.internal.Errand;

/**
 * An allowance of time on a search's clock.
 *
 * @param lastStart no work starts after this time
 * @param end work that has started is given up at this time
 * @param ranOut whether any work, also under a part of this budget, was left undone
 */
record Budget(Search search, double lastStart, double end, AtomicBoolean ranOut) {
  static Budget of(Search search) {
    double end = search.clock().getAsDouble() + Search.SECONDS;
    return new Budget(search, end, end, new AtomicBoolean());
  }

  /**
   * Starts work for half of the time that is left, so that one long search cannot starve the rest.
   * Work that has started may finish, since half a trial tells nothing.
   */
  Budget portion() {
    return new Budget(search, after(0.5), end, ranOut);
  }

  /** Gives work up after a share of the time that is left. */
  Budget cutTo(double share) {
    double cut = after(share);
    return new Budget(search, cut, cut, ranOut);
  }

  /**
   * The result of work that takes a flag to stop on; empty when time ran out.
   *
   * @throws CancellationException when the search was cancelled
   */
  <T> Optional<T> spend(Function<BooleanSupplier, T> work) {
    BooleanSupplier stop = () -> search.cancelled().getAsBoolean() || now() >= end;
    Optional<T> result =
        now() < lastStart ? Errand.run(() -> work.apply(stop), stop) : Optional.empty();
    if (search.cancelled().getAsBoolean()) {
      throw new CancellationException();
    }
    if (result.isEmpty()) {
      ranOut.set(true);
    }
    return result;
  }

  private double after(double share) {
    double now = now();
    return now + share * (lastStart - now);
  }

  private double now() {
    return search.clock().getAsDouble();
  }
}
