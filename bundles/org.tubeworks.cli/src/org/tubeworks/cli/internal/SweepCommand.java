package org.tubeworks.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.tubeworks.control.Catalog;
import org.tubeworks.experiments.Experiment;
import org.tubeworks.experiments.ExperimentException;
import org.tubeworks.experiments.Outcome;
import org.tubeworks.experiments.Shard;
import org.tubeworks.experiments.Sweep;
import org.tubeworks.study.values.InvalidStudyException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Makes a run per point of a grid. */
@Command(
    name = "sweep",
    description = "Run a grid of settings and seeds on all cores. Repeat the command to resume.")
final class SweepCommand implements Callable<Integer> {
  @Mixin ExperimentOptions options;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for sweep.csv.")
  Path out;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Make only share I of N, counted from 1. Join the shares with merge.")
  String share = "1/1";

  @Override
  public Integer call()
      throws InvalidStudyException, ExperimentException, CommandException, IOException {
    if (options.axes().isEmpty()) {
      throw CommandException.badInput(
          "There is nothing to sweep. Add --vary, as in --vary slowRatio=2,5,10 --vary"
              + " seed=1..20.");
    }
    Shard shard = Shard.parse(share);
    Experiment experiment = options.load(Catalog.installed());
    OutputFolder.prepare(out);
    Sweep sweep = new Sweep(experiment, out, shard);
    List<Outcome> outcomes = new ArrayList<>(sweep.earlier());
    if (!outcomes.isEmpty()) {
      Terminal.ERR.println(
          "Resuming: " + outcomes.size() + " of " + sweep.size() + " runs are there already.");
    }
    try (ProgressBar progress = new ProgressBar("runs")) {
      progress.update(outcomes.size(), sweep.size());
      sweep.run(
          Interrupt.watch(),
          outcome -> {
            outcomes.add(outcome);
            progress.update(outcomes.size(), sweep.size());
          });
    }
    Terminal.OUT.println(Outcome.tally(outcomes, sweep.size()));
    if (outcomes.size() < sweep.size()) {
      throw new CommandException(
          ExitCode.INTERRUPTED, "Interrupted. Repeat the command to resume.");
    }
    Terminal.OUT.println(
        shard.equals(Shard.WHOLE)
            ? "Wrote " + sweep.folder().table()
            : "When every shard has ended: tubeworks merge " + out);
    return ExitCode.DONE;
  }
}
