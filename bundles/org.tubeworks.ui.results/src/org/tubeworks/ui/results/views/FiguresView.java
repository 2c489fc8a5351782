package org.tubeworks.ui.results.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.part.ViewPart;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Run;
import org.tubeworks.ui.results.Figures;
import org.tubeworks.ui.results.figures.RelaxedLimit;
import org.tubeworks.ui.results.figures.SignalFigures;
import org.tubeworks.ui.results.runs.ActiveStudy;
import org.tubeworks.ui.results.runs.RunEntry;
import org.tubeworks.ui.results.runs.RunList;

/** The figures of each signal of the current run. They are worked out only while it is in sight. */
public final class FiguresView extends ViewPart {
  /** A saving below this share of the cost is the solver's rounding. */
  private static final double ROUNDING = 1e-5;

  private final RunList list = RunList.get();
  private final TextTable.Column<Channel> name =
      new TextTable.Column<>(
          "Signal", "", SWT.LEFT, c -> Figures.titled(c.name(), c.signal().unit()));
  private TextTable<Channel> table;
  private FiguresJob job;
  private boolean paused = true;

  @Override
  public void createPartControl(Composite parent) {
    table = new TextTable<>(parent, SWT.NONE, columns());
    ActiveStudy.lendUndo(getViewSite(), parent);
    Following.runs(this, parent, this::refresh, this::pause);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == Composite.class
        ? type.cast(table.control().getParent())
        : super.getAdapter(type);
  }

  @Override
  public void setFocus() {
    table.control().setFocus();
  }

  @Override
  public void dispose() {
    pause();
    super.dispose();
  }

  private List<TextTable.Column<Channel>> columns() {
    return List.of(
        name,
        figure(
            "Overshoot",
            "The worst of any step of the reference, in percent of that step",
            f -> percent(f.overshoot())),
        figure(
            "Settling",
            "The longest time after a step of the reference to stay within 2 % of the step",
            f -> Double.isInfinite(f.settlingTime()) ? "never" : Figures.of(f.settlingTime())),
        figure(
            "RMS error",
            "The root mean square of the distance to the reference",
            f -> Figures.of(f.rmsError(), 3)),
        figure("Movement", "The sum of all changes, up or down", f -> Figures.of(f.movement(), 3)),
        figure("At limit", "The time spent at or past a limit", f -> Figures.of(f.timeAtLimit())),
        new TextTable.Column<>(
            "Cost share",
            "Its weights, prices and soft limits, in percent of all signals'",
            SWT.RIGHT,
            channel -> percent(job.share(channel))),
        new TextTable.Column<>(
            "Relaxing a limit saves",
            "The cost saved when the model is run again with one limit moved outwards",
            SWT.LEFT,
            this::savings));
  }

  private TextTable.Column<Channel> figure(
      String title, String help, Function<SignalFigures, String> text) {
    return new TextTable.Column<>(
        title, help, SWT.RIGHT, channel -> job.figures(channel).map(text).orElse(""));
  }

  private static String percent(double share) {
    return Double.isNaN(share) ? "–" : Figures.of(Math.rint(1000 * share) / 10) + " %";
  }

  private String savings(Channel channel) {
    List<String> texts = new ArrayList<>();
    List<RelaxedLimit> limits = job.relaxations(channel);
    for (RelaxedLimit limit : limits) {
      if (job.saving(limit).isEmpty()) {
        texts.add("...");
        break;
      }
      double saving = job.saving(limit).get();
      String what = limit.limit() + " by " + Figures.of(limit.amount()) + ": ";
      if (Double.isNaN(saving)) {
        texts.add(what + "cannot be run");
      } else if (Math.abs(saving) > ROUNDING * Math.abs(job.subject().summary().cost())) {
        texts.add(what + Figures.of(saving, 2));
      }
    }
    if (limits.isEmpty()) {
      return job.isDone() && job.problem().isEmpty() ? "no limit" : job.problem();
    }
    return texts.isEmpty() ? "nothing" : String.join(", ", texts);
  }

  private void pause() {
    if (job != null) {
      job.cancel();
      paused = true;
    }
  }

  private void refresh() {
    list.loadShown();
    Optional<RunEntry> entry = list.current();
    Optional<Run> run = entry.filter(shown -> !shown.isRunning()).flatMap(RunEntry::run);
    if (run.isEmpty()) {
      pause();
      // The last figures stay up during a run, so that the eye can keep its place.
      if (entry.filter(RunEntry::isRunning).isEmpty()) {
        table.show(List.of());
      }
      return;
    }
    if (job == null || job.subject() != run.get()) {
      pause();
      Display display = table.control().getDisplay();
      job = new FiguresJob(run.get(), () -> showSoon(display));
    }
    if (paused && !job.isDone()) {
      job.schedule();
    }
    paused = false;
    table.show(run.get().layout().channels());
  }

  private void showSoon(Display display) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!table.control().isDisposed() && !table.rows().isEmpty()) {
              table.show(table.rows());
            }
          });
    }
  }
}
