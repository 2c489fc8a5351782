package org.tubeworks.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.files.WholeFiles;
import org.tubeworks.simulation.live.LiveOptions;
import org.tubeworks.simulation.live.LiveRun;
import org.tubeworks.simulation.live.LiveStep;
import org.tubeworks.simulation.live.LiveWatcher;
import org.tubeworks.study.LiveStudies;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.values.InvalidStudyException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the controller on the wall clock against a plant, and logs the run. */
@Command(
    name = "control",
    description =
        "Run the controller on the clock, as over OPC UA. It only advises unless --write is given,"
            + " and it is no safety system.")
final class ControlCommand implements Callable<Integer> {
  private static final int LONGEST_PASSWORD = 4096;

  @Mixin StudyOptions study;

  @Option(
      names = "--plant",
      required = true,
      paramLabel = "ADDRESS",
      description = "The plant: opc.tcp://HOST:PORT, or any that run takes, for a rehearsal.")
  String plant;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new folder for the log of the run.")
  Path out;

  @Option(names = "--write", description = "Write the inputs and the heartbeat to the plant.")
  boolean write;

  @Option(names = "--endless", description = "Go on until stopped, and not for the study's steps.")
  boolean endless;

  @Option(
      names = "--trust",
      paramLabel = "FINGERPRINT",
      description = "Trust the server's certificate from now on, if this is its SHA-256.")
  List<String> trusted = new ArrayList<>();

  @Option(
      names = "--certificates",
      paramLabel = "DIR",
      description = "For the own key and trusted certificates. Default: ~/.tubeworks/certificates.")
  Path certificates;

  @Option(names = "--plain", description = "Neither encrypt, nor check who the server is.")
  boolean plain;

  @Option(
      names = "--user",
      paramLabel = "NAME",
      description = "Log in, with the password in " + LiveOptions.PASSWORD_VARIABLE + ".")
  String user;

  @Option(
      names = "--password-file",
      paramLabel = "FILE",
      description = "Take the password from the first line of this file instead.")
  Path passwordFile;

  private record Printer(String verb) implements LiveWatcher {
    @Override
    public void decided(LiveStep step) {
      Terminal.OUT.println(
          "step "
              + step.step()
              + verb
              + step.inputsText(Integer.MAX_VALUE)
              + step.lapse().map(why -> " (not guaranteed: " + why + ")").orElse(""));
    }

    @Override
    public void happened(String event) {
      Terminal.ERR.println(event);
    }
  }

  @Override
  public Integer call()
      throws InvalidStudyException, ControlException, CommandException, IOException {
    Catalog catalog = Catalog.installed();
    LoadedStudy loaded = study.load(catalog);
    Printer printer = new Printer(write ? " asks for " : " advises ");
    try (LiveRun live = LiveStudies.connect(loaded, plant, catalog, options(), printer, out)) {
      Interrupt.Work report = Interrupt.protect(() -> report(live));
      live.execute();
      report.save();
      return RunCommand.exitCode(live.results());
    } catch (CancellationException whileConnecting) {
      return ExitCode.INTERRUPTED;
    }
  }

  private void report(LiveRun live) throws IOException {
    try {
      live.endLog();
    } finally {
      RunReport.print(live.results(), out);
      RunReport.row("late steps", Integer.toString(live.lateSteps()));
    }
  }

  private LiveOptions options() throws CommandException {
    LiveOptions options =
        new LiveOptions()
            .writing(write)
            .endless(endless)
            .plain(plain)
            .trusting((fingerprint, description) -> isTrusted(fingerprint))
            .until(Interrupt.watch());
    if (plain && !trusted.isEmpty()) {
      throw CommandException.badInput("--plain checks no certificate. Leave out it or --trust.");
    }
    if (user == null && passwordFile != null) {
      throw CommandException.badInput("--password-file needs --user.");
    }
    if (certificates != null) {
      options.certificatesIn(certificates);
    }
    return user == null ? options : options.as(user, password());
  }

  /** Other programs show a fingerprint in capitals, or with colons or spaces. */
  private boolean isTrusted(String fingerprint) {
    return trusted.stream()
        .anyMatch(given -> given.replaceAll("[:\\s]", "").equalsIgnoreCase(fingerprint));
  }

  private String password() throws CommandException {
    if (passwordFile == null) {
      String password = System.getenv(LiveOptions.PASSWORD_VARIABLE);
      if (password == null) {
        throw CommandException.badInput(
            "--user needs a password. Set "
                + LiveOptions.PASSWORD_VARIABLE
                + ", or give --password-file.");
      }
      return password;
    }
    try {
      String text =
          new String(WholeFiles.read(passwordFile, LONGEST_PASSWORD), StandardCharsets.UTF_8);
      return text.replaceFirst("^\uFEFF", "").lines().findFirst().orElse("");
    } catch (IOException failure) {
      // Its name is left out, in case the password was typed in its place.
      throw CommandException.badInput(
          "Cannot read the file given to --password-file: " + WholeFiles.reason(failure) + ".");
    }
  }
}
