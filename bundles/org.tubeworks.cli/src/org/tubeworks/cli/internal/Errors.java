package org.tubeworks.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;
import org.tubeworks.control.ControlException;
import org.tubeworks.experiments.ExperimentException;
import org.tubeworks.study.values.InvalidStudyException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command early into a message and an exit code. */
final class Errors {
  private Errors() {}

  static int usage(ParameterException mistake) {
    int code = report(ExitCode.BAD_INPUT, mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, Terminal.ERR);
    Terminal.ERR.println(
        "See: " + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return code;
  }

  static int failure(Throwable failure) {
    if (failure instanceof CommandException refusal) {
      return refusal.getMessage().isEmpty()
          ? refusal.exitCode()
          : report(refusal.exitCode(), refusal.getMessage());
    }
    if (failure instanceof InvalidStudyException faults) {
      // Each of its lines has its own place and the word error.
      Terminal.ERR.println(faults.getMessage());
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof ControlException refusal) {
      return report(ExitCode.of(refusal.kind()), refusal.getMessage());
    }
    if (failure instanceof ExperimentException refusal) {
      return report(ExitCode.BAD_INPUT, refusal.getMessage());
    }
    if (failure instanceof UncheckedIOException wrapper) {
      return failure(wrapper.getCause());
    }
    if (failure instanceof IOException fault) {
      return report(ExitCode.BAD_INPUT, describe(fault));
    }
    if (failure instanceof CancellationException) {
      return report(ExitCode.INTERRUPTED, "Interrupted.");
    }
    if (failure instanceof OutOfMemoryError) {
      return report(
          ExitCode.FAULT,
          "Java ran out of memory. Give it more, as with TUBEWORKS_JAVA_OPTIONS=-Xmx8g.");
    }
    if (Boolean.getBoolean("tubeworks.trace")) {
      failure.printStackTrace(Terminal.ERR);
    }
    return report(
        ExitCode.FAULT,
        "A fault in Tubeworks or a plug-in, not in your input: "
            + failure
            + ". For a report, run again with TUBEWORKS_JAVA_OPTIONS=-Dtubeworks.trace=true.");
  }

  /** The messages of these exceptions are only the path. */
  static String describe(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return fault.getMessage() + ": there is no such file or folder.";
    }
    if (fault instanceof AccessDeniedException) {
      return fault.getMessage() + ": permission is denied.";
    }
    if (fault instanceof FileAlreadyExistsException) {
      return fault.getMessage() + ": a file of that name is in the way.";
    }
    return fault.getMessage();
  }

  private static int report(int exitCode, String message) {
    Terminal.ERR.println("error: " + message);
    return exitCode;
  }
}
