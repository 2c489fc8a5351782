package org.tubeworks.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Plant;
import org.tubeworks.control.ProblemListener;
import org.tubeworks.control.Subsystem;
import org.tubeworks.files.WholeFiles;
import org.tubeworks.simulation.PlantChoice;
import org.tubeworks.simulation.Simulation;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.mps.MpsWriter;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.values.InvalidStudyException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Simulates up to a step, and writes a problem that the controller poses there. */
@Command(
    name = "export-problem",
    description = "Write the upper or a lower problem at one step as MPS, or QPS if quadratic.")
final class ExportProblemCommand implements Callable<Integer> {
  @Mixin StudyOptions study;
  @Mixin DisturbanceOptions draws;

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file to write.")
  Path out;

  @Option(names = "--step", paramLabel = "N", description = "The step. Default: 0.")
  int step;

  @Option(
      names = "--subsystem",
      paramLabel = "NAME",
      description = "Whose lower problem to write. Default: the upper problem.")
  String subsystem;

  @Override
  public Integer call()
      throws InvalidStudyException, ControlException, CommandException, IOException {
    Catalog catalog = Catalog.installed();
    LoadedStudy loaded = study.load(catalog);
    draws.adopt(loaded);
    int steps = loaded.plant().steps();
    if (step < 0 || step >= steps) {
      throw CommandException.badInput("--step must be from 0 to " + (steps - 1) + ".");
    }
    int index = subsystemIndex(loaded.plant());
    OutputFolder.prepareFor(out, study.file);
    Problem problem =
        capture(
            catalog.task(loaded.plant(), loaded.settings()),
            study.plants().of(loaded, catalog),
            index);

    StringBuilder text = new StringBuilder();
    MpsWriter.write(problem, (subsystem == null ? "upper" : subsystem) + "@" + step, text);
    WholeFiles.write(out, text.toString().getBytes(StandardCharsets.US_ASCII));
    Terminal.OUT.println(
        out
            + ": "
            + (problem.isQuadratic() ? "QPS" : "MPS")
            + " in free format, "
            + problem.variableCount()
            + " variables, "
            + problem.rowCount()
            + " rows");
    return ExitCode.DONE;
  }

  private int subsystemIndex(Plant plant) throws CommandException {
    if (subsystem == null) {
      return ProblemListener.WHOLE_PLANT;
    }
    List<String> names = plant.subsystems().stream().map(Subsystem::name).toList();
    if (!names.contains(subsystem)) {
      throw CommandException.badInput(
          "There is no subsystem \""
              + subsystem
              + "\". Choose one of: "
              + String.join(", ", names)
              + ".");
    }
    return names.indexOf(subsystem);
  }

  private Problem capture(ControlTask task, PlantChoice plant, int index)
      throws ControlException, CommandException {
    AtomicReference<Problem> wanted = new AtomicReference<>();
    AtomicBoolean passed = new AtomicBoolean();
    AtomicInteger latest = new AtomicInteger(-1);
    ControlTask watched =
        task.withCancellation(passed::get)
            .withListener(
                (at, owner, problem) -> {
                  if (at < step && owner == index) {
                    latest.accumulateAndGet(at, Math::max);
                  }
                  if (at == step && owner == index) {
                    wanted.set(problem);
                  }
                });
    try (ProgressBar progress = new ProgressBar("steps")) {
      new Simulation(watched, draws.disturbance, draws.seed, "", plant)
          .execute(
              done -> {
                progress.update(done, step + 1);
                passed.set(done > step);
              });
    } catch (ControlException refusal) {
      if (wanted.get() == null) {
        throw refusal;
      }
      // A problem that could not be solved is the one most worth a second solver.
      Terminal.ERR.println("warning: " + refusal.getMessage());
    }
    if (wanted.get() == null) {
      throw CommandException.badInput(
          "The controller "
              + task.settings().controller()
              + " poses no such problem at step "
              + step
              + (latest.get() < 0
                  ? ". Mind that centralized takes no --subsystem, and decentralized needs one."
                  : ". It did so last at step "
                      + latest
                      + ": a hierarchy plans every slowRatio steps, and earlier on news."));
    }
    return wanted.get();
  }
}
