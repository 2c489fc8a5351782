package org.tubeworks.ui.results.runs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.simulation.files.RunFolder;
import org.tubeworks.simulation.live.LiveOptions;
import org.tubeworks.simulation.live.LiveRun;
import org.tubeworks.simulation.live.LiveStep;
import org.tubeworks.simulation.live.LiveWatcher;
import org.tubeworks.study.LiveStudies;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;

/** Makes one run on the wall clock, which logs itself into the workspace as it goes. */
final class LiveJob extends Job implements LiveWatcher {
  private static final int INPUTS_SHOWN = 4;

  /** An event stays in the banner for this many steps. Lapses of a run that writes do not count. */
  private static final int STEPS_IN_THE_NEWS = 5;

  private final RunList list;
  private final RunEntry entry;
  private final RunRequest request;
  private final LiveDialog.Choice choice;
  private final LiveOptions options;
  private final Path folder;
  private final Display display = Display.getCurrent();
  private String inputs = "";
  private String event = "";
  private int calmSteps;

  LiveJob(RunList list, RunEntry entry, RunRequest request, LiveDialog dialog, Path folder) {
    super("Running " + entry.label() + " live");
    this.list = list;
    this.entry = entry;
    this.request = request;
    this.folder = folder;
    choice = dialog.choice();
    options = dialog.options();
    entry.setActivity("Connecting");
    RunJob.attach(this, list, entry);
  }

  /** The addresses of the plants that are being written to. */
  static List<String> writtenPlants() {
    return all().filter(job -> job.choice.writes()).map(job -> job.choice.address()).toList();
  }

  static boolean makes(RunEntry entry) {
    return all().anyMatch(job -> job.entry == entry);
  }

  /** Asks before something that would end the writing to a plant. */
  static boolean mayAllStop() {
    List<String> plants = writtenPlants();
    return plants.isEmpty()
        || MessageDialog.open(
                MessageDialog.WARNING,
                null,
                "Stop Controlling",
                "Tubeworks is controlling "
                    + LegacyActionTools.escapeMnemonics(String.join(", ", plants))
                    + ". If you quit, the inputs stay at their last values.",
                SWT.NONE,
                "Cancel",
                "Stop and Quit")
            == 1;
  }

  private static Stream<LiveJob> all() {
    return Stream.of(getJobManager().find(RunList.JOBS))
        .filter(LiveJob.class::isInstance)
        .map(LiveJob.class::cast);
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == entry || family == RunList.JOBS;
  }

  @Override
  public void decided(LiveStep step) {
    inputs = (choice.writes() ? "Asking for " : "Advising ") + step.inputsText(INPUTS_SHOWN) + ". ";
    calmSteps += step.lapse().isEmpty() || !choice.writes() ? 1 : 0;
    entry.setNews(inputs + (calmSteps < STEPS_IN_THE_NEWS ? event : ""));
  }

  @Override
  public void happened(String sentence) {
    event = sentence;
    calmSteps = 0;
    entry.setNews(inputs + event);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      control(monitor);
    } catch (InvalidStudyException | ControlException | IOException refusal) {
      entry.setProblem(refusal.getMessage());
    } catch (CancellationException whileConnecting) {
      return Status.CANCEL_STATUS;
    } catch (RuntimeException fault) {
      RunJob.blame(entry, fault);
    }
    entry.run().ifPresent(run -> entry.savedAt(folder, RunFolder.Heading.of(run)));
    if (entry.run().filter(run -> run.stepsDone() == 0 && !entry.problem().isEmpty()).isPresent()) {
      entry.hold(null);
    }
    list.saveNotes(entry);
    return Status.OK_STATUS;
  }

  private void control(IProgressMonitor monitor)
      throws InvalidStudyException, ControlException, IOException {
    Catalog catalog = Catalog.installed();
    LoadedStudy loaded = Studies.load(request.study(), request.overrides(), catalog);
    options
        .until(monitor::isCanceled)
        .trusting((fingerprint, description) -> askToTrust(fingerprint, description, monitor));
    try (LiveRun live =
        LiveStudies.connect(loaded, choice.address(), catalog, options, this, folder)) {
      entry.hold(live.results());
      entry.setActivity("Waiting for the first step");
      list.saveNotes(entry);
      list.later(() -> list.describe(entry));
      live.execute();
    }
  }

  private boolean askToTrust(String fingerprint, String description, IProgressMonitor monitor) {
    String question =
        choice.address()
            + " shows a certificate that is not trusted yet:\n\n"
            + description
            + "\n\nSHA-256:\n"
            + fingerprint.replaceAll(".{8}(?!$)", "$0 ")
            + "\n\nTrust it only if the server's own tools show the same fingerprint.";
    CompletableFuture<Integer> answer = new CompletableFuture<>();
    display.asyncExec(
        () ->
            answer.complete(
                MessageDialog.open(
                    MessageDialog.WARNING,
                    PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                    "Unknown Server",
                    LegacyActionTools.escapeMnemonics(question),
                    SWT.NONE,
                    "Cancel",
                    "Trust")));
    // Not syncExec: a workbench that closes waits for this job.
    while (!answer.isDone() && !monitor.isCanceled()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
    }
    if (answer.getNow(0) != 1) {
      throw new CancellationException();
    }
    return true;
  }
}
