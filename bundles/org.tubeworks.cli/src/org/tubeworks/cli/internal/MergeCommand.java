package org.tubeworks.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tubeworks.experiments.ExperimentException;
import org.tubeworks.experiments.Outcome;
import org.tubeworks.experiments.SweepFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Joins the shards of a sweep. */
@Command(name = "merge", description = "Join the shards of a sweep into sweep.csv.")
final class MergeCommand implements Callable<Integer> {
  private static final int MOST_NAMED = 10;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "The folders that the shards wrote to. The first gets sweep.csv.")
  List<Path> folders;

  @Override
  public Integer call() throws ExperimentException, CommandException, IOException {
    SweepFolder first = SweepFolder.open(folders.get(0));
    Map<Integer, Outcome> outcomes = first.merge(folders.subList(1, folders.size()));
    int size = first.grid().size();
    Terminal.OUT.println(Outcome.tally(outcomes.values(), size));
    Terminal.OUT.println("Wrote " + first.table());
    if (outcomes.size() < size) {
      String missing =
          IntStream.rangeClosed(1, size)
              .filter(run -> !outcomes.containsKey(run))
              .limit(MOST_NAMED)
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(", "));
      throw CommandException.badInput(
          "The table is incomplete. These runs are missing: "
              + missing
              + (size - outcomes.size() > MOST_NAMED ? " and more" : "")
              + ". Repeat the shards, which skip what is done, and merge again.");
    }
    return ExitCode.DONE;
  }
}
