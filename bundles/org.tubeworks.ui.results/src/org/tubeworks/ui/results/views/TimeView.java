package org.tubeworks.ui.results.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tubeworks.control.Signal;
import org.tubeworks.math.Zonotope;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Layout;
import org.tubeworks.simulation.Run;
import org.tubeworks.ui.results.Figures;
import org.tubeworks.ui.results.Icons;
import org.tubeworks.ui.results.plots.Panel;
import org.tubeworks.ui.results.plots.Pen;
import org.tubeworks.ui.results.plots.RunPens;
import org.tubeworks.ui.results.plots.Trace;

/** Each signal over time, with its limits, its reference, the plan and the tubes around it. */
public final class TimeView extends StackView {
  private boolean withTubes = true;

  @Override
  Control createContent(Composite parent, IToolBarManager toolBar) {
    Control content = super.createContent(parent, toolBar);
    toolBar.add(Icons.toggle("Always Show the Limits", "limits", false, plots()::showAllLimits));
    toolBar.add(
        Icons.toggle(
            "Show the Tubes",
            "time",
            withTubes,
            on -> {
              withTubes = on;
              showChosen();
            }));
    return content;
  }

  @Override
  List<Pen> legend(Run run, RunPens look) {
    List<Pen> pens = new ArrayList<>(List.of(look.plan(), look.reference()));
    if (withTubes && run.tubes(0).isPresent()) {
      pens.addAll(List.of(look.deviation(), look.error()));
    }
    run.layout().channels().stream()
        .flatMap(channel -> limits(channel, run.layout(), look).stream())
        .map(Panel.Level::pen)
        .distinct()
        .forEach(pens::add);
    return pens;
  }

  @Override
  Panel panel(Channel channel, List<Shown> shown, RunPens look) {
    Run run = shown.get(0).run();
    Layout layout = run.layout();
    int count = run.samples(channel);
    Function<IntToDoubleFunction, Trace> trace =
        value -> new Trace(value, count, layout.sampleTime(), channel.isInput());
    List<Panel.Band> bands =
        List.of(
            new Panel.Band(
                look.error(),
                trace.apply(k -> run.lower(channel, k)),
                trace.apply(k -> run.upper(channel, k))),
            new Panel.Band(
                look.deviation(),
                trace.apply(k -> run.plan(channel, k) - run.deviation(channel, k)),
                trace.apply(k -> run.plan(channel, k) + run.deviation(channel, k))));

    Signal signal = channel.signal();
    List<Panel.Curve> curves = new ArrayList<>();
    if (hasReference(signal)) {
      int steps = layout.steps() + (channel.isInput() ? 0 : 1);
      Trace reference =
          new Trace(k -> signal.reference().at(layout.time(k)), steps, layout.sampleTime(), true);
      curves.add(new Panel.Curve(look.reference(), reference));
    }
    curves.add(new Panel.Curve(look.plan(), trace.apply(k -> run.plan(channel, k))));
    curves.addAll(
        curves(
            channel,
            shown,
            (each, own) ->
                new Trace(
                    k -> each.value(own, k),
                    each.samples(own),
                    each.layout().sampleTime(),
                    own.isInput())));
    return new Panel(
        Figures.titled(channel.name(), signal.unit()),
        withTubes ? bands : List.of(),
        curves,
        limits(channel, layout, look));
  }

  /** The default of zero, on a signal that costs nothing, would only stretch the axis. */
  private static boolean hasReference(Signal signal) {
    return signal.weight() > 0
        || signal.finalWeight() > 0
        || Arrays.stream(signal.reference().values()).anyMatch(value -> value != 0);
  }

  private static List<Panel.Level> limits(Channel channel, Layout layout, RunPens look) {
    Signal signal = channel.signal();
    List<Panel.Level> levels = new ArrayList<>();
    levels.add(new Panel.Level(look.limit(), "min", signal.min(), Double.NaN, false));
    levels.add(new Panel.Level(look.limit(), "max", signal.max(), Double.NaN, true));
    if (!channel.isInput()) {
      Optional<Zonotope> terminal = layout.parts().get(channel.part()).terminalSet();
      int row = channel.row();
      double lower =
          terminal.map(set -> set.center()[row] - set.halfWidths()[row]).orElse(signal.finalMin());
      double upper =
          terminal.map(set -> set.center()[row] + set.halfWidths()[row]).orElse(signal.finalMax());
      double end = layout.time(layout.steps());
      if (lower > signal.min()) {
        levels.add(new Panel.Level(look.finalLimit(), "finalMin", lower, end, false));
      }
      if (upper < signal.max()) {
        levels.add(new Panel.Level(look.finalLimit(), "finalMax", upper, end, true));
      }
    }
    levels.removeIf(level -> Double.isInfinite(level.value()));
    return levels;
  }
}
