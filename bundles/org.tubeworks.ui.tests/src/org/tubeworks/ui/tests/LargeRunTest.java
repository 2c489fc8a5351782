package org.tubeworks.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.tubeworks.control.Signal;
import org.tubeworks.control.TubeSection;
import org.tubeworks.math.Matrix;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.simulation.Effort;
import org.tubeworks.simulation.Extreme;
import org.tubeworks.simulation.Layout;
import org.tubeworks.simulation.Origin;
import org.tubeworks.simulation.Part;
import org.tubeworks.simulation.Recorder;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Status;
import org.tubeworks.simulation.Summary;
import org.tubeworks.simulation.Tubes;
import org.tubeworks.ui.results.plots.PhasePlot;
import org.tubeworks.ui.results.plots.PlotStack;
import org.tubeworks.ui.results.runs.PlotViews;
import org.tubeworks.ui.results.runs.RunList;

/** Plots 80 subsystems over 10,000 noisy steps, and prints how long drawing takes. */
@ExtendWith(CleanWorkbench.class)
class LargeRunTest {
  private static final int STEPS = 10_000;
  private static final int SPIKE = 4321;

  @AfterEach
  void clear() {
    Plots.clear();
  }

  private static Run noise() {
    List<Signal> states = List.of(signal("x"), signal("v"));
    List<Part> parts =
        IntStream.range(0, 80)
            .mapToObj(
                i ->
                    new Part(
                        "part" + i,
                        states,
                        List.of(signal("u")),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()))
            .toList();
    Layout layout = new Layout("Noise", 1, STEPS, parts);
    Recorder recorder =
        new Recorder(layout, new Origin("", Map.of("kind", "noise"), Disturbance.NONE, 1));
    TubeSection section =
        new TubeSection(Matrix.diagonal(0.2, 0.2, 0.2), Matrix.diagonal(0.1, 0.1, 0.1));
    Tubes tubes = new Tubes(layout, Collections.nCopies(80, section));
    Random random = new Random(1);
    for (int k = 0; k <= STEPS; k++) {
      for (Channel channel : layout.channels()) {
        double plan = 0.5 * Math.sin(k / 300.0 + channel.index());
        recorder.plan(channel, k, plan);
        recorder.value(channel, k, k == SPIKE ? 0.99 : plan + 0.3 * random.nextDouble() - 0.15);
      }
      recorder.tubes(k, tubes);
      recorder.effort(Math.min(k, STEPS - 1), new Effort(0, 1e-3 * random.nextDouble(), 1e-3, 0));
    }
    recorder.publish(
        new Summary(
            Status.COMPLETE,
            "",
            STEPS,
            0,
            Extreme.NONE,
            Extreme.NONE,
            0,
            new Summary.Seconds(0, 0, 0, 0, 0)));
    return recorder.run();
  }

  private static Signal signal(String name) {
    return Signal.named(name).min(-1).max(1).weight(1).build();
  }

  /** Prints the median wall time and the mean processor time of a change and a full repaint. */
  private static void report(String what, Control control, IntConsumer change) {
    Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
    double[] millis = new double[21];
    long processor = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    for (int i = 0; i < millis.length; i++) {
      long start = System.nanoTime();
      change.accept(i);
      GC gc = new GC(image);
      control.print(gc);
      gc.dispose();
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    processor = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - processor;
    image.dispose();
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "%s at %s: %.0f ms, %.0f ms on the processor%n",
        what,
        control.getSize(),
        millis[10],
        processor / 1e6 / millis.length);
  }

  @Test
  void onlyWhatIsInSightIsDrawnAndSpikesSurvive() throws Exception {
    RunList.get().add(noise());
    PlotStack plots = Ui.all(Plots.show(PlotViews.TIME), PlotStack.class).get(0);
    report("Repaint of the time plots", plots, i -> {});
    report("Scroll and repaint", plots, i -> plots.reveal(10 * i));
    List<Chart> charts = Plots.charts(PlotViews.TIME);
    assertTrue(charts.size() >= 2 && charts.size() <= 20, charts.size() + " charts");
    for (Chart chart : charts) {
      double[] values = Plots.values(chart, "actual");
      assertTrue(values.length <= chart.getParent().getSize().x + 2, values.length + " points");
      assertEquals(0.99, Arrays.stream(values).max().orElseThrow());
    }

    Composite phase = Plots.show(PlotViews.PHASE);
    Scale slider = Ui.all(phase, Scale.class).get(0);
    report(
        "Phase-plane slider and repaint",
        Ui.all(phase, PhasePlot.class).get(0),
        i -> {
          slider.setSelection(400 * i);
          slider.notifyListeners(SWT.Selection, new Event());
        });
  }
}
