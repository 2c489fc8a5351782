package org.tubeworks.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Only the help for {@code open}: the launcher starts the workbench in place of the command line.
 */
@Command(name = "open", description = "Open studies in the workbench.")
final class OpenCommand implements Callable<Integer> {
  @Parameters(paramLabel = "STUDY", description = "The studies to open.")
  List<Path> studies;

  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description = "Where the workbench keeps new studies and its layout. Default: ~/Tubeworks.")
  Path workspace;

  @Override
  public Integer call() throws CommandException {
    throw CommandException.badInput("Start the workbench with the tubeworks script.");
  }
}
