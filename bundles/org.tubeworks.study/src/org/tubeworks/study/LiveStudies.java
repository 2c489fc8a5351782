package org.tubeworks.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Place;
import org.tubeworks.control.PlantPort;
import org.tubeworks.control.Signal;
import org.tubeworks.simulation.files.RunFolder;
import org.tubeworks.simulation.live.LiveOptions;
import org.tubeworks.simulation.live.LiveRun;
import org.tubeworks.simulation.live.LiveWatcher;
import org.tubeworks.study.values.InvalidStudyException;

/** From a study to a live run that starts where the plant is. */
public final class LiveStudies {
  private LiveStudies() {}

  /** Connects and begins the folder. The caller executes the run, and closes it. */
  public static LiveRun connect(
      LoadedStudy study,
      String address,
      Catalog catalog,
      LiveOptions options,
      LiveWatcher watcher,
      Path folder)
      throws InvalidStudyException, ControlException, IOException {
    if (address.isBlank()) {
      throw refusal("A live run has no default plant.", "Give its address.");
    }
    if (RunFolder.holdsResults(folder)) {
      throw refusal(
          folder + " holds a run already, and a live run never replaces one.",
          "Choose a new folder.");
    }
    RunFolder.checkWritable(folder);
    LiveRun live =
        new LiveRun(
            catalog,
            study.plant(),
            study.settings(),
            PlantChoices.of(study, address, catalog),
            options,
            watcher);
    try {
      LoadedStudy started = Studies.load(study.study(), startAt(live.present()), catalog);
      live.prepare(started.plant(), started.settings(), started.text(), folder);
      return live;
    } catch (InvalidStudyException | ControlException | IOException | RuntimeException failure) {
      live.close();
      throw failure;
    }
  }

  private static List<String> startAt(Map<PlantPort, Double> present) {
    List<String> overrides = new ArrayList<>();
    present.forEach(
        (port, value) -> {
          overrides.add(port.name() + ".initial=" + value);
          Signal signal = port.signal();
          // A start that was read is as uncertain as its reading.
          if (signal.noise() > signal.initialUncertainty()) {
            overrides.add(port.name() + ".initialUncertainty=" + signal.noise());
          }
        });
    return overrides;
  }

  private static ControlException refusal(String reason, String remedy) {
    return new ControlException(ControlException.Kind.BAD_INPUT, Place.STUDY, reason, remedy);
  }
}
