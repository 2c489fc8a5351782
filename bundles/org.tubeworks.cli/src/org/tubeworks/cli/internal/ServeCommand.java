package org.tubeworks.cli.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.simulation.RunNotes;
import org.tubeworks.simulation.serve.Dialogue;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.values.InvalidStudyException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the controller alone, for a program at the other end of standard input and output. */
@Command(
    name = "serve",
    description = "Run the controller alone: readings in and inputs out, a JSON object a line.")
final class ServeCommand implements Callable<Integer> {
  private static final int LONGEST_LINE = 1 << 23;

  @Mixin StudyOptions study;

  @Option(
      names = "--endless",
      description = "Plan as if the mission had no end, and so without its final limits and costs.")
  boolean endless;

  @Override
  public Integer call()
      throws InvalidStudyException, ControlException, CommandException, IOException {
    Catalog catalog = Catalog.installed();
    LoadedStudy loaded;
    try {
      loaded = study.load(catalog);
    } catch (InvalidStudyException faults) {
      say(Dialogue.error(faults.getMessage()));
      throw faults;
    }
    try (Dialogue dialogue = new Dialogue(catalog, loaded.plant(), loaded.settings(), endless)) {
      List<RunNotes.Note> said = dialogue.notesAtStart();
      said.forEach(note -> Terminal.ERR.println(note.line()));
      converse(
          dialogue, new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
      dialogue.notes().stream()
          .filter(note -> !said.contains(note))
          .forEach(note -> Terminal.ERR.println(note.line()));
    } catch (ControlException refusal) {
      say(Dialogue.error(refusal.getMessage()));
      throw refusal;
    }
    return ExitCode.DONE;
  }

  private static void converse(Dialogue dialogue, Reader in) throws IOException, ControlException {
    boolean heard = say(dialogue.greeting());
    StringBuilder line = new StringBuilder();
    while (heard && readLine(in, line)) {
      heard =
          say(
              line.length() > LONGEST_LINE
                  ? Dialogue.error(
                      "The line is longer than "
                          + LONGEST_LINE
                          + " characters. Send shorter profiles.")
                  : dialogue.answer(line.toString()));
    }
  }

  /** Keeps no more of a line than shows that it is too long. False at the end of the input. */
  private static boolean readLine(Reader in, StringBuilder line) throws IOException {
    line.setLength(0);
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        return line.length() > 0;
      }
      if (line.length() <= LONGEST_LINE) {
        line.append((char) next);
      }
    }
    return true;
  }

  /** False once nobody listens. */
  private static boolean say(String line) {
    Terminal.OUT.print(line + "\n");
    return !Terminal.OUT.checkError();
  }
}
