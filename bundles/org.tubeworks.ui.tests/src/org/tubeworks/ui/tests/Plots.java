package org.tubeworks.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.tubeworks.ui.results.runs.RunEntry;
import org.tubeworks.ui.results.runs.RunList;

/** Reaches the runs and the charts of the result views. */
final class Plots {
  static final String RUNS = "org.tubeworks.ui.results.runs";

  private Plots() {}

  /** Runs the active editor's study to its end. */
  static RunEntry run() throws Exception {
    Ui.execute("org.tubeworks.ui.results.run");
    RunEntry entry = RunList.get().current().orElseThrow();
    finish();
    return entry;
  }

  /** Waits until nothing is being run, saved or read. */
  static void finish() {
    Ui.settle();
    Ui.waitUntil("the runs are done", () -> Job.getJobManager().find(RunList.JOBS).length == 0);
    Ui.settle();
  }

  /** Brings a view forward, and gives its control. */
  static Composite show(String id) throws PartInitException {
    IViewPart view = Ui.page().showView(id);
    finish();
    return view.getAdapter(Composite.class);
  }

  static List<Chart> charts(String id) throws PartInitException {
    List<Chart> charts = Ui.all(show(id), Chart.class);
    for (Chart chart : charts) {
      // Right numbers are of no use if the chart draws them in the wrong place.
      IAxis axis = chart.getAxisSet().getXAxis(0);
      assertEquals(chart.getPlotArea().getSize().x, axis.getPixelCoordinate(axis.getRange().upper));
    }
    return charts;
  }

  static double[] values(Chart chart, String series) {
    return chart.getSeriesSet().getSeries(series).getYSeries();
  }

  static double[] column(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  static void clear() {
    RunList.get().entries().forEach(RunList.get()::remove);
    finish();
  }
}
