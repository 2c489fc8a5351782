package org.tubeworks.experiments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Makes, on all cores, those runs of one shard that its folder does not hold yet. */
public final class Sweep {
  private final Experiment experiment;
  private final SweepFolder folder;
  private final Shard shard;
  private final List<Outcome> earlier;
  private final List<Integer> pending;

  public Sweep(Experiment experiment, Path out, Shard shard)
      throws IOException, ExperimentException {
    this.experiment = experiment;
    this.shard = shard;
    folder = SweepFolder.prepare(out, experiment);
    Map<Integer, Outcome> done = folder.outcomes();
    earlier = done.values().stream().filter(outcome -> shard.holds(outcome.run())).toList();
    pending =
        IntStream.rangeClosed(1, experiment.grid().size())
            .filter(run -> shard.holds(run) && !done.containsKey(run))
            .boxed()
            .toList();
  }

  public SweepFolder folder() {
    return folder;
  }

  /** The runs of this shard that were made before. */
  public List<Outcome> earlier() {
    return earlier;
  }

  /** The number of runs in this shard. */
  public int size() {
    return earlier.size() + pending.size();
  }

  /**
   * Makes the pending runs, until the flag turns true. A sweep in one piece then writes its table.
   *
   * @param made told each outcome once it is stored, on the calling thread
   */
  public void run(BooleanSupplier cancelled, Consumer<Outcome> made)
      throws IOException, ExperimentException {
    AtomicBoolean abandoned = new AtomicBoolean();
    BooleanSupplier stop = () -> abandoned.get() || cancelled.getAsBoolean();
    ExecutorService cores =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try (Journal journal = folder.journal(shard)) {
      CompletionService<Optional<Outcome>> runs = new ExecutorCompletionService<>(cores);
      pending.forEach(run -> runs.submit(() -> attempt(run, stop)));
      for (int i = 0; i < pending.size(); i++) {
        Optional<Outcome> outcome = runs.take().get();
        if (outcome.isPresent()) {
          journal.append(outcome.get());
          made.accept(outcome.get());
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException failure) {
      // A run turns exceptions into outcomes, which leaves errors such as a lack of memory.
      throw failure.getCause() instanceof Error error ? error : new AssertionError(failure);
    } finally {
      abandoned.set(true);
      cores.shutdown();
    }
    if (shard.equals(Shard.WHOLE)) {
      folder.merge(List.of());
    }
  }

  private Optional<Outcome> attempt(int run, BooleanSupplier stop) {
    try {
      return stop.getAsBoolean()
          ? Optional.empty()
          : Optional.of(experiment.run(run, stop, steps -> {}));
    } catch (CancellationException stopped) {
      return Optional.empty();
    }
  }
}
