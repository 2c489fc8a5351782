package org.tubeworks.ui.results.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Layout;
import org.tubeworks.simulation.Run;
import org.tubeworks.ui.results.ChartStyle;
import org.tubeworks.ui.results.Icons;
import org.tubeworks.ui.results.plots.Panel;
import org.tubeworks.ui.results.plots.Pen;
import org.tubeworks.ui.results.plots.PlotStack;
import org.tubeworks.ui.results.plots.RunPens;
import org.tubeworks.ui.results.plots.TimeAxis;
import org.tubeworks.ui.results.plots.Trace;

/** A view with a plot over time for each chosen signal, after any plots of the run as a whole. */
abstract class StackView extends RunView {
  /** Shared, so that a zoom in one view carries over to the other. */
  private static final TimeAxis TIME = new TimeAxis();

  private static final int CHOOSER_WIDTH = 165;

  private SignalChooser chooser;
  private PlotStack plots;
  private List<Shown> runs = List.of();
  private RunPens pens;
  private int leading;

  abstract Panel panel(Channel channel, List<Shown> shown, RunPens look);

  /** What the legend shows after the runs. */
  abstract List<Pen> legend(Run run, RunPens look);

  List<Panel> leadingPanels(List<Shown> shown) {
    return List.of();
  }

  PlotStack plots() {
    return plots;
  }

  /** A line for each run that has the signal, with the current run's on top. */
  static List<Panel.Curve> curves(
      Channel channel, List<Shown> shown, BiFunction<Run, Channel, Trace> trace) {
    List<Panel.Curve> curves = new ArrayList<>();
    for (Shown one : shown) {
      one.counterpart(channel)
          .ifPresent(own -> curves.add(0, new Panel.Curve(one.pen(), trace.apply(one.run(), own))));
    }
    return curves;
  }

  @Override
  Control createContent(Composite parent, IToolBarManager toolBar) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    chooser =
        new SignalChooser(
            sash,
            this::showChosen,
            channel -> {
              int index = chooser.chosen().indexOf(channel);
              if (index >= 0) {
                plots.reveal(leading + index);
              }
            });
    plots = new PlotStack(sash, TIME);
    sash.addListener(
        SWT.Resize,
        event ->
            sash.setWeights(
                CHOOSER_WIDTH, Math.max(2 * CHOOSER_WIDTH, sash.getSize().x - CHOOSER_WIDTH)));
    toolBar.add(Icons.action("Zoom In (Ctrl+wheel)", "zoom-in", () -> TIME.zoom(0.5)));
    toolBar.add(Icons.action("Zoom Out", "zoom-out", () -> TIME.zoom(2)));
    toolBar.add(Icons.action("Show the Whole Run", "fit", TIME::showAll));
    return sash;
  }

  @Override
  void draw(List<Shown> shown, RunPens look) {
    runs = shown;
    pens = look;
    Layout layout = shown.get(0).run().layout();
    chooser.offer(layout.channels());
    double end =
        shown.stream()
            .map(one -> one.run().layout())
            .mapToDouble(each -> each.time(each.steps()))
            .max()
            .orElseThrow();
    TIME.span(end, layout.sampleTime());
    showChosen();
  }

  @Override
  void exportPng(String suggestedName) {
    plots.withoutHints(() -> ChartStyle.exportPng(plots, suggestedName));
  }

  void showChosen() {
    List<Channel> chosen = chooser.chosen();
    List<Panel> first = leadingPanels(runs);
    leading = first.size();
    List<Pen> legend = new ArrayList<>(runs.stream().map(Shown::pen).toList());
    legend.addAll(legend(runs.get(0).run(), pens));
    plots.show(
        leading + chosen.size(),
        index ->
            index < first.size()
                ? first.get(index)
                : panel(chosen.get(index - first.size()), runs, pens),
        legend);
  }
}
