package org.tubeworks.ui.results.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.model.io.StudyFormatException;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Run;
import org.tubeworks.study.values.InvalidStudyException;
import org.tubeworks.ui.results.figures.CostParts;
import org.tubeworks.ui.results.figures.RelaxedLimit;
import org.tubeworks.ui.results.figures.Reruns;
import org.tubeworks.ui.results.figures.SignalFigures;
import org.tubeworks.ui.results.runs.RunList;

/** Works out a finished run's figures in the background, the quick ones first. */
final class FiguresJob extends Job {
  private final Run run;
  private final Runnable onProgress;
  private final Map<String, SignalFigures> figures = new ConcurrentHashMap<>();
  private final Map<String, Double> parts = new ConcurrentHashMap<>();
  private final Map<RelaxedLimit, Double> savings = new ConcurrentHashMap<>();
  private volatile List<RelaxedLimit> relaxations = List.of();
  private volatile String problem = "";
  private volatile boolean done;

  /** The listener is called on the job's thread. */
  FiguresJob(Run run, Runnable onProgress) {
    super("Working out the figures of " + run.layout().name());
    this.run = run;
    this.onProgress = onProgress;
    setPriority(DECORATE);
  }

  Run subject() {
    return run;
  }

  boolean isDone() {
    return done;
  }

  /** Why there are no shares of the cost and no savings; otherwise empty. */
  String problem() {
    return problem;
  }

  Optional<SignalFigures> figures(Channel channel) {
    return Optional.ofNullable(figures.get(channel.name()));
  }

  /** A signal's part of the cost; NaN while unknown. */
  double cost(Channel channel) {
    return parts.getOrDefault(channel.name(), Double.NaN);
  }

  /** The same over the sum of all parts' sizes, since a price can make a part negative. */
  double share(Channel channel) {
    return cost(channel) / parts.values().stream().mapToDouble(Math::abs).sum();
  }

  List<RelaxedLimit> relaxations(Channel channel) {
    return relaxations.stream().filter(each -> each.signal().equals(channel.name())).toList();
  }

  Optional<Double> saving(RelaxedLimit relaxation) {
    return Optional.ofNullable(savings.get(relaxation));
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == RunList.JOBS || family == RunList.FIGURES;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    run.layout().channels().forEach(each -> figures.put(each.name(), SignalFigures.of(run, each)));
    onProgress.run();
    try {
      rerun(monitor);
    } catch (CancellationException cancelled) {
      return Status.CANCEL_STATUS;
    } catch (StudyFormatException | InvalidStudyException | ControlException unusable) {
      problem = "its study cannot be run here";
    }
    done = true;
    onProgress.run();
    return Status.OK_STATUS;
  }

  private void rerun(IProgressMonitor monitor)
      throws StudyFormatException, InvalidStudyException, ControlException {
    Reruns reruns = new Reruns(run, Catalog.installed(), monitor::isCanceled);
    parts.putAll(CostParts.of(run, reruns.task()));
    if (run.stepsDone() < run.layout().steps()) {
      problem = "only for a whole run";
      return;
    }
    relaxations = reruns.relaxations();
    monitor.beginTask(getName(), relaxations.size());
    for (RelaxedLimit relaxation : relaxations) {
      onProgress.run();
      if (!savings.containsKey(relaxation)) {
        savings.put(relaxation, reruns.saving(relaxation));
      }
      monitor.worked(1);
    }
  }
}
