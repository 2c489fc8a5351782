package org.tubeworks.ui.results.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Run;
import org.tubeworks.ui.results.ChartStyle;
import org.tubeworks.ui.results.Icons;
import org.tubeworks.ui.results.Palette;
import org.tubeworks.ui.results.plots.Pen;
import org.tubeworks.ui.results.plots.RunPens;
import org.tubeworks.ui.results.runs.ActiveStudy;
import org.tubeworks.ui.results.runs.RunEntry;
import org.tubeworks.ui.results.runs.RunList;

/** A view of the current run: a banner over either plots or the reason why there are none. */
public abstract class RunView extends ViewPart {
  private static final String NO_RUN =
      "Open a study and press Run. With Auto Run on, the plots follow each edit.\n"
          + "Or choose File > Open Run Folder for one that the command line"
          + " wrote.";

  private final RunList list = RunList.get();
  private final StackLayout pages = new StackLayout();
  private Composite stack;
  private Banner banner;
  private StyledText message;
  private Control content;
  private List<Object> drawn = List.of();

  /**
   * A run to draw.
   *
   * @param run its numbers
   * @param pen the look of its trajectory
   */
  record Shown(Run run, Pen pen) {
    /** Whether it has any of these signals, and so a curve to show. */
    boolean hasAny(List<Channel> channels) {
      return channels.stream().anyMatch(channel -> counterpart(channel).isPresent());
    }

    /** This run's signal of the same name and unit. */
    Optional<Channel> counterpart(Channel channel) {
      return run.layout()
          .find(channel.name())
          .filter(own -> own.signal().unit().equals(channel.signal().unit()));
    }
  }

  abstract Control createContent(Composite parent, IToolBarManager toolBar);

  /** Draws the current run, which comes first, and those laid over it. */
  abstract void draw(List<Shown> runs, RunPens pens);

  abstract void export(RunEntry entry, String suggestedName);

  /** What the legend calls a run that is shown alone. */
  String loneLabel() {
    return "actual";
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    banner = new Banner(parent, list);
    GridDataFactory.fillDefaults().applyTo(banner);
    GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
    stack = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(stack);
    stack.setLayout(pages);
    message = new StyledText(stack, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    message.setMargins(16, 12, 16, 12);
    message.setLineSpacing(6);
    message.setAlwaysShowScrollBars(false);
    message.setCaret(null);

    IToolBarManager toolBar = getViewSite().getActionBars().getToolBarManager();
    content = createContent(stack, toolBar);
    toolBar.add(
        Icons.action(
            "Export Plots...",
            "image",
            () ->
                list.current()
                    .ifPresent(entry -> export(entry, entry.name() + " " + getPartName()))));

    ActiveStudy.lendUndo(getViewSite(), parent);
    Palette.onChange(parent, () -> drawn = List.of());
    Following.runs(this, parent, this::refresh, () -> {});
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == Composite.class ? type.cast(stack.getParent()) : super.getAdapter(type);
  }

  @Override
  public void setFocus() {
    stack.forceFocus();
  }

  private void refresh() {
    list.loadShown();
    Optional<RunEntry> current = list.current();
    banner.show(current);
    Optional<Run> run = current.flatMap(RunEntry::run);
    boolean plotted = run.isPresent();
    if (!plotted
        && pages.topControl == content
        && current.filter(RunView::isStarting).isPresent()) {
      // The last curves stay up until there are new ones, so that tuning does not flicker.
      return;
    }
    Control page = plotted ? content : message;
    if (pages.topControl != page) {
      pages.topControl = page;
      stack.getParent().layout();
      stack.layout();
      for (IContributionItem item : getViewSite().getActionBars().getToolBarManager().getItems()) {
        if (item instanceof ActionContributionItem button) {
          button.getAction().setEnabled(plotted);
        }
      }
    }
    if (plotted) {
      drawIfChanged(run.get());
    } else {
      ChartStyle.paint(message, Palette.of(stack));
      String text =
          current
              .map(
                  entry ->
                      entry.problem().isEmpty() && !entry.activity().isEmpty()
                          ? entry.activity() + "..."
                          : entry.problem())
              .orElse(NO_RUN);
      if (!text.equals(message.getText())) {
        message.setText(text);
      }
    }
  }

  private static String legendName(RunEntry entry) {
    return entry.title().isEmpty()
        ? "run #" + entry.number()
        : "#" + entry.number() + " " + entry.title();
  }

  private static boolean overlaps(RunEntry entry, Run main) {
    return entry
        .run()
        .filter(run -> new Shown(run, null).hasAny(main.layout().channels()))
        .isPresent();
  }

  private static boolean isStarting(RunEntry entry) {
    return entry.isRunning() && entry.problem().isEmpty();
  }

  private void drawIfChanged(Run main) {
    RunPens pens = new RunPens(Palette.of(stack));
    List<RunEntry> entries = list.shown().stream().filter(entry -> overlaps(entry, main)).toList();
    List<Shown> runs = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Pen pen = pens.trajectory(i, entries.size() == 1 ? loneLabel() : legendName(entries.get(i)));
      entries.get(i).run().ifPresent(run -> runs.add(new Shown(run, pen)));
    }
    list.ghost()
        .filter(entry -> overlaps(entry, main))
        .ifPresent(
            entry -> {
              Pen pen = pens.ghost("before (#" + entry.number() + ")");
              entry.run().ifPresent(run -> runs.add(new Shown(run, pen)));
            });
    List<Object> state =
        List.of(runs, runs.stream().map(shown -> shown.run().stepsDone()).toList());
    if (!state.equals(drawn) && !runs.isEmpty()) {
      drawn = state;
      draw(runs, pens);
    }
  }
}
