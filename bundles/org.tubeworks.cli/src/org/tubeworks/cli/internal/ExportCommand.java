package org.tubeworks.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.tubeworks.exchange.RunExport;
import org.tubeworks.simulation.files.RunFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns a run folder into a file for other tools or for people. */
@Command(name = "export", description = "Write a run as a MATLAB file or as an HTML report.")
final class ExportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "RUN", description = "A folder that run has written.")
  Path folder;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "A name that ends in .mat or .html.")
  Path out;

  @Override
  public Integer call() throws IOException {
    RunExport.of(out).write(RunFolder.read(folder), out);
    Terminal.OUT.println("Wrote " + out);
    return ExitCode.DONE;
  }
}
