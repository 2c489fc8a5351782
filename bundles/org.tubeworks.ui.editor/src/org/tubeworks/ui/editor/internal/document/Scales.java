package org.tubeworks.ui.editor.internal.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Plant;
import org.tubeworks.model.Signal;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.io.StudyFormatException;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;

/**
 * The scales that the controller would give the signals. They take the whole plant to find, so they
 * are found in the background, and only while a page asks for them.
 */
public final class Scales {
  private final Runnable listener;
  private final Display display = Display.getCurrent();
  private final Job job = Job.createSystem("Scaling the signals", (ICoreRunnable) m -> find());
  private String offered;
  private volatile String wanted;
  private Map<String, Double> byPath = Map.of();

  Scales(Runnable listener) {
    this.listener = listener;
  }

  /** As of the latest study that could run; NaN if the signal was not in it. */
  public double of(Signal signal) {
    if (offered != null) {
      wanted = offered;
      offered = null;
      job.schedule();
    }
    return byPath.getOrDefault(signal.getPath(), Double.NaN);
  }

  /** Notes the text of a study without errors. */
  void offer(String text) {
    offered = text;
  }

  void dispose() {
    offered = null;
    wanted = null;
  }

  private void find() {
    String text = wanted;
    Map<String, Double> found = text == null ? Map.of() : scalesIn(text);
    if (!found.isEmpty() && text.equals(wanted)) {
      display.asyncExec(
          () -> {
            if (text.equals(wanted)) {
              byPath = found;
              listener.run();
            }
          });
    }
  }

  private static Map<String, Double> scalesIn(String text) {
    try {
      Catalog catalog = Catalog.installed();
      LoadedStudy loaded = Studies.load(StudyFiles.parse(text), List.of(), catalog);
      Plant plant = catalog.task(loaded.plant(), loaded.settings()).plant();
      Map<String, Double> scales = new HashMap<>();
      for (int s = 0; s < plant.signals().size(); s++) {
        // An input comes before its move, which has its name.
        scales.putIfAbsent(plant.nameOf(s), plant.signals().get(s).scale());
      }
      return scales;
    } catch (StudyFormatException | InvalidStudyException | ControlException shownByTheReview) {
      return Map.of();
    }
  }
}
