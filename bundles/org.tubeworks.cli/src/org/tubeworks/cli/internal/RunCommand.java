package org.tubeworks.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.simulation.PlantChoice;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.RunNotes;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.simulation.files.RunFolder;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.PlantChoices;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Designs the controller, simulates it and writes the results. */
@Command(name = "run", description = "Design the controller for a study and simulate it.")
final class RunCommand implements Callable<Integer> {
  @Mixin StudyOptions study;
  @Mixin DisturbanceOptions draws;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for trajectory.csv and summary.json.")
  Path out;

  @Option(
      names = "--plant",
      paramLabel = "ADDRESS",
      description = "The plant under control, such as another study. Default: the study's own.")
  String plant;

  @Option(names = "--all-scenarios", description = "Run each scenario of the study, into DIR/NAME.")
  boolean allScenarios;

  private volatile boolean refused;

  @Override
  public Integer call()
      throws InvalidStudyException, ControlException, CommandException, IOException {
    Catalog catalog = Catalog.installed();
    LoadedStudy loaded = study.load(catalog);
    return allScenarios ? runAll(loaded, catalog) : run(loaded, out, catalog);
  }

  /** One scenario's fault spares the others. The exit code is that of the first with a fault. */
  private int runAll(LoadedStudy base, Catalog catalog) throws CommandException {
    List<String> names = Studies.scenarios(base.study());
    if (base.scenario().isPresent()) {
      throw CommandException.badInput("Give either --scenario or --all-scenarios.");
    }
    if (names.isEmpty()) {
      throw CommandException.badInput(study.file + " has no scenario. Leave out --all-scenarios.");
    }
    int first = ExitCode.DONE;
    for (String name : names) {
      Terminal.OUT.println("Scenario " + name);
      study.scenario = name;
      int code;
      try {
        code =
            run(Studies.load(study.file, study.overrides(), catalog), out.resolve(name), catalog);
      } catch (InvalidStudyException | ControlException | CommandException | IOException fault) {
        code = Errors.failure(fault);
      }
      if (Interrupt.watch().getAsBoolean()) {
        return ExitCode.INTERRUPTED;
      }
      first = first == ExitCode.DONE ? code : first;
    }
    return first;
  }

  private int run(LoadedStudy loaded, Path folder, Catalog catalog)
      throws InvalidStudyException, ControlException, CommandException, IOException {
    refused = false;
    draws.adopt(loaded);
    RunFolder.checkWritable(folder);
    PlantChoice choice =
        plant == null
            ? study.plants().of(loaded, catalog)
            : PlantChoices.of(loaded, plant, catalog);
    BooleanSupplier interrupted = Interrupt.watch();
    ControlTask task =
        catalog.task(loaded.plant(), loaded.settings()).withCancellation(interrupted);
    Simulation simulation =
        new Simulation(task, draws.disturbance, draws.seed, loaded.text(), choice);
    Run run = simulation.results();
    Interrupt.Work results = Interrupt.protect(() -> store(run, folder));
    try (ProgressBar progress = new ProgressBar("steps")) {
      LongRunHint hint = new LongRunHint(task);
      simulation.execute(
          step -> {
            if (step == 0) {
              RunNotes.atStart(run.summary().guarantee())
                  .forEach(note -> progress.note(note.line()));
            }
            hint.after(run.summary()).ifPresent(progress::note);
            progress.update(step, task.plant().steps());
          });
    } catch (ControlException refusal) {
      refused = true;
      results.save();
      throw Refusals.explained(refusal, loaded, catalog, interrupted);
    } finally {
      results.save();
    }
    return exitCode(run);
  }

  static int exitCode(Run run) {
    return switch (run.summary().status()) {
      case COMPLETE -> ExitCode.DONE;
      case PARTIAL -> ExitCode.INTERRUPTED;
      case VIOLATED, FAILED, RUNNING ->
          run.summary().limitsKept() ? ExitCode.FAULT : ExitCode.LIMIT_BROKEN;
    };
  }

  /** A run that made no step has nothing that is worth an earlier run's results. */
  private void store(Run run, Path folder) throws IOException {
    if (run.stepsDone() == 0 && RunFolder.holdsResults(folder)) {
      Terminal.ERR.println(
          "This run made no step, so " + folder + " keeps an earlier run's results.");
      return;
    }
    RunFolder.write(run, folder);
    if (!refused) {
      RunReport.print(run, folder);
    }
  }
}
