package org.tubeworks.benchmark.survey;

import java.util.BitSet;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Extreme;
import org.tubeworks.simulation.Guarantee;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.simulation.Status;
import org.tubeworks.simulation.Summary;

/** One run of a variant, and what was claimed at each of its steps. */
final class Trial {
  /** A run takes well under a second, so one that takes this long hangs. */
  private static final long PATIENCE_SECONDS = 60;

  private final Variant variant;
  private final BitSet lapses = new BitSet();
  private final Run run;
  private Extreme audited = Extreme.NONE;
  private Extreme brokenPromise = Extreme.NONE;
  private String refusal = "";
  private String crash = "";

  Trial(Variant variant, ControlTask task, Disturbance draws, long seed) throws ControlException {
    this.variant = variant;
    long deadline = System.nanoTime() + PATIENCE_SECONDS * 1_000_000_000;
    ControlTask timed =
        task.withCancellation(
            () -> task.solveOptions().cancelled().getAsBoolean() || System.nanoTime() > deadline);
    Simulation simulation = new Simulation(timed, draws, seed, "");
    run = simulation.results();
    try {
      simulation.execute(this::after);
      if (run.summary().status() == Status.PARTIAL) {
        crash = "no end after " + PATIENCE_SECONDS + " s";
      } else if (run.summary().status() == Status.FAILED) {
        crash = run.summary().message();
      }
    } catch (ControlException failure) {
      if (run.stepsDone() == 0 && failure.kind() != ControlException.Kind.SOLVER_FAILURE) {
        refusal = failure.place() + ": " + failure.reason();
      } else {
        crash = failure.getMessage();
      }
    } catch (RuntimeException | AssertionError | StackOverflowError fault) {
      StackTraceElement[] trace = fault.getStackTrace();
      crash = fault + (trace.length > 0 ? " at " + trace[0] : "");
    }
    task.checkCancelled();
  }

  /** A decision answers for the inputs of its step and for the states of the next. */
  private void after(int stepsDone) {
    int step = stepsDone - 1;
    Guarantee guarantee = run.summary().guarantee();
    if (guarantee.lapses() > lapses.cardinality()) {
      lapses.set(guarantee.lastLapse());
    }
    if (guarantee.lapses() > lapses.cardinality()) {
      lapses.set(step);
    }
    Extreme worst = run.summary().worstLimit();
    if (step >= 0 && isGuaranteed(step)) {
      // The audit knows moves and final limits too, but tells only of new records.
      notePromise(worst.equals(audited) ? Extreme.NONE : worst);
      for (Channel channel : run.layout().channels()) {
        int at = channel.hasFinalValue() ? step + 1 : step;
        notePromise(new Extreme(excess(channel, at), channel.name(), "limit", at));
      }
    }
    audited = worst;
  }

  private void notePromise(Extreme extreme) {
    if (extreme.excess() > Math.max(Summary.TOLERANCE, brokenPromise.excess())) {
      brokenPromise = extreme;
    }
  }

  /** How far a signal is beyond its min or max, in units of scale; negative within them. */
  double excess(Channel channel, int step) {
    double value = run.value(channel, step);
    return Math.max(run.min(channel, step) - value, value - run.max(channel, step))
        / channel.signal().scale();
  }

  boolean isGuaranteed(int step) {
    return run.summary().guarantee().promised() && !lapses.get(step);
  }

  /** The worst limit that was broken by a guaranteed decision, or {@link Extreme#NONE}. */
  Extreme brokenPromise() {
    return brokenPromise;
  }

  boolean ran() {
    return refusal.isEmpty() && crash.isEmpty();
  }

  /** Empty if it started. */
  String refusal() {
    return refusal;
  }

  /** Empty if it was refused or came to its end. */
  String crash() {
    return crash;
  }

  Variant variant() {
    return variant;
  }

  Run run() {
    return run;
  }

  Summary summary() {
    return run.summary();
  }

  Channel channel(Quantity signal) {
    return run.layout().find(signal.name()).orElseThrow();
  }
}
