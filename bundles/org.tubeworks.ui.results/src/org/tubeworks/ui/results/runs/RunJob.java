package org.tubeworks.ui.results.runs;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.experiments.Draws;
import org.tubeworks.review.infeasibility.Diagnosis;
import org.tubeworks.review.infeasibility.Search;
import org.tubeworks.simulation.Origin;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;

/** Checks, designs, simulates and saves one run in the background. */
final class RunJob extends Job {
  private final RunList list;
  private final RunEntry entry;
  private final RunRequest request;
  private final Optional<Origin> before;

  /** Jobs that share one of these run one at a time, in order. */
  static final class Turns implements ISchedulingRule {
    @Override
    public boolean contains(ISchedulingRule rule) {
      return rule == this;
    }

    @Override
    public boolean isConflicting(ISchedulingRule rule) {
      return rule == this;
    }
  }

  RunJob(RunList list, RunEntry entry, RunRequest request, Optional<Origin> before) {
    super("Running " + entry.label());
    this.list = list;
    this.entry = entry;
    this.request = request;
    this.before = before;
    entry.setActivity("Designing the controller");
    attach(this, list, entry);
  }

  /** Has an entry count as running until its job is done, however that ends. */
  static void attach(Job job, RunList list, RunEntry entry) {
    entry.setRunning(true);
    job.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (entry.heading().isEmpty() && entry.problem().isEmpty()) {
                entry.setProblem("The run was cancelled before it started.");
              }
              stopRunning(list, entry);
            }));
  }

  static void blame(RunEntry entry, RuntimeException fault) {
    entry.setProblem("Tubeworks or a plug-in failed: " + fault + ". The log has the details.");
    ILog.of(RunJob.class).error("The run of " + entry.name() + " failed.", fault);
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == entry || family == RunList.JOBS;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      simulate(monitor);
    } catch (InvalidStudyException | ControlException refusal) {
      entry.setProblem(refusal.getMessage());
    } catch (OutOfMemoryError full) {
      entry.hold(null);
      entry.setProblem(
          "The run needs more memory than Java may use. Use fewer steps or a larger slowRatio, or"
              + " give Java more with -Xmx.");
    } catch (RuntimeException fault) {
      blame(entry, fault);
    }
    if (entry.run().filter(run -> run.stepsDone() == 0).isPresent()) {
      entry.hold(null);
    }
    entry
        .run()
        .ifPresent(
            run -> {
              // The user need not wait for the disk to see the verdict.
              stopRunning(list, entry);
              monitor.subTask("Saving");
              list.saveNow(entry, run);
            });
    return Status.OK_STATUS;
  }

  private void simulate(IProgressMonitor monitor) throws InvalidStudyException, ControlException {
    Catalog catalog = Catalog.installed();
    LoadedStudy loaded = Studies.load(request.study(), request.overrides(), catalog);
    monitor.beginTask(getName(), loaded.plant().steps());
    ControlTask task =
        catalog.task(loaded.plant(), loaded.settings()).withCancellation(monitor::isCanceled);
    Draws draws = request.conditions().draws();
    Simulation simulation =
        new Simulation(
            task,
            draws.disturbanceOf(loaded),
            draws.seedOf(loaded),
            loaded.text(),
            request.plant(loaded, catalog));
    entry.hold(simulation.results());
    before
        .map(origin -> RunChanges.between(origin, simulation.results().origin()))
        .ifPresent(change -> entry.note(notes -> notes.changed(change)));
    try {
      simulation.execute(
          stepsDone -> {
            entry.setActivity(stepsDone == 0 ? "Making the first plan" : "Running");
            monitor.worked(Math.min(1, stepsDone));
          });
    } catch (ControlException refusal) {
      if (simulation.results().stepsDone() > 0) {
        throw refusal;
      }
      entry.hold(null);
      entry.setProblem(refusal.getMessage());
      entry.setActivity("Finding out why the study cannot be run");
      explain(catalog, loaded, refusal, monitor);
    }
  }

  private void explain(
      Catalog catalog, LoadedStudy loaded, ControlException refusal, IProgressMonitor monitor) {
    try {
      entry.setProblem(
          Diagnosis.of(loaded, catalog, refusal, Search.until(monitor::isCanceled)).text());
    } catch (CancellationException cancelled) {
      entry.setProblem(refusal.getMessage());
    }
  }

  private static void stopRunning(RunList list, RunEntry entry) {
    entry.setActivity("");
    entry.setRunning(false);
    list.later(() -> {});
  }
}
