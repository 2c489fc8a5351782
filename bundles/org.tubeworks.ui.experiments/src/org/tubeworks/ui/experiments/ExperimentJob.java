package org.tubeworks.ui.experiments;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.experiments.Draws;
import org.tubeworks.experiments.Experiment;
import org.tubeworks.experiments.ExperimentException;
import org.tubeworks.experiments.Grid;
import org.tubeworks.files.WholeFiles;
import org.tubeworks.model.Study;
import org.tubeworks.review.infeasibility.Diagnosis;
import org.tubeworks.review.infeasibility.Search;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.ScenarioPlants;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;

/** Loads a study and works on an experiment with it, in the background. */
final class ExperimentJob extends Job {
  private final Study study;
  private final List<String> axes;
  private final Draws draws;
  private final ScenarioPlants plants;
  private final Work work;
  private volatile int percent;
  private volatile String verdict = "Cancelled.";
  private volatile boolean failed;

  /** What to do with the experiment. */
  interface Work {
    /** Returns what to tell the user. */
    String run(Experiment experiment, BooleanSupplier cancelled, Progress progress)
        throws ControlException, ExperimentException, IOException;
  }

  /** Told how far the work is. */
  interface Progress {
    void update(int done, int total);
  }

  ExperimentJob(
      String name, Study study, List<String> axes, Draws draws, ScenarioPlants plants, Work work) {
    super(name);
    this.study = study;
    this.axes = axes;
    this.draws = draws;
    this.plants = plants;
    this.work = work;
  }

  int percent() {
    return percent;
  }

  /** What to tell the user once the job has ended. */
  String verdict() {
    return verdict;
  }

  boolean hasFailed() {
    return failed;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), 100);
    try {
      perform(monitor);
    } catch (CancellationException cancelled) {
      return Status.CANCEL_STATUS;
    } catch (InvalidStudyException | ExperimentException badInput) {
      fail(badInput.getMessage());
    } catch (IOException failure) {
      fail("The results cannot be written to the workspace: " + WholeFiles.reason(failure) + ".");
    } catch (OutOfMemoryError full) {
      fail(
          "The runs need more memory than Java may use. Use fewer steps, or give Java more with"
              + " -Xmx.");
    } catch (RuntimeException fault) {
      fail("Tubeworks or a plug-in failed: " + fault + ". The log has the details.");
      ILog.of(ExperimentJob.class).error(getName() + " failed.", fault);
    }
    return Status.OK_STATUS;
  }

  private void perform(IProgressMonitor monitor)
      throws InvalidStudyException, ExperimentException, IOException {
    Catalog catalog = Catalog.installed();
    LoadedStudy loaded = Studies.load(study, List.of(), catalog);
    Experiment experiment =
        new Experiment(loaded, catalog, Grid.parse(axes, catalog), draws, plants);
    try {
      verdict =
          work.run(
                  experiment,
                  monitor::isCanceled,
                  (done, total) -> {
                    int now = (int) (100L * done / total);
                    monitor.worked(now - percent);
                    percent = now;
                  })
              + (experiment.variesSeedInVain()
                  ? " Nothing is disturbed, so every seed gives the same run."
                  : "");
    } catch (ControlException refusal) {
      fail(Diagnosis.of(loaded, catalog, refusal, Search.until(monitor::isCanceled)).text());
    }
  }

  private void fail(String message) {
    verdict = message;
    failed = true;
  }
}
