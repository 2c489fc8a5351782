package org.tubeworks.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tubeworks.exchange.CsvOptions;
import org.tubeworks.exchange.ExchangeException;
import org.tubeworks.exchange.ProfileTable;
import org.tubeworks.exchange.ProfileTarget;
import org.tubeworks.model.Study;
import org.tubeworks.model.text.ProfileText;
import org.tubeworks.model.text.Words;
import org.tubeworks.study.InvalidStudyException;
import org.tubeworks.study.Studies;
import picocli.CommandLine.Option;

/** The part of {@code import} that fills a study's profiles from the columns of a table. */
final class ProfileImportOptions {
  @Option(
      names = "--into",
      paramLabel = "STUDY",
      description =
          "Fill this study's profiles from one CSV file. It is changed in place unless --out is"
              + " given.")
  Path into;

  @Option(
      names = "--profile",
      paramLabel = "TARGET=COLUMN",
      description =
          "A profile and its column, as in room1.T.reference=Setpoint or *.outside=3. Default: the"
              + " columns whose headings are targets.")
  Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--time-column",
      paramLabel = "COLUMN",
      description = "Default: the column headed time or t, else the first.")
  String timeColumn;

  boolean isUsed() {
    return !columns.isEmpty() || timeColumn != null;
  }

  /** Reads the study and fills it, and prints what went where. */
  Study fill(List<Path> files, CsvOptions csv)
      throws CommandException, ExchangeException, InvalidStudyException {
    if (files.size() != 1) {
      throw CommandException.badInput("Profiles come from one CSV file at a time.");
    }
    Study study = Studies.read(into);
    ProfileTable table = new ProfileTable(files.get(0), csv);
    table.notes().forEach(note -> Terminal.ERR.println("warning: " + note));
    int time = timeColumn == null ? table.timeColumn() : table.column(timeColumn);
    Map<ProfileTarget, Integer> sources =
        columns.isEmpty() ? table.matches(study) : new LinkedHashMap<>();
    for (Map.Entry<String, String> entry : columns.entrySet()) {
      for (ProfileTarget target : ProfileTarget.named(study, entry.getKey())) {
        sources.put(target, table.column(entry.getValue()));
      }
    }
    if (sources.isEmpty()) {
      throw CommandException.badInput(
          "No heading names a profile of the study. Add --profile TARGET=COLUMN; the columns are: "
              + Words.list(table.columns())
              + ".");
    }
    Map<ProfileTarget, ProfileText> profiles = table.profiles(time, sources);
    profiles.forEach(
        (target, profile) -> {
          target.signal().eSet(target.feature(), profile.print());
          Terminal.OUT.println(
              target.name()
                  + " from column "
                  + table.columns().get(sources.get(target))
                  + ": "
                  + ProfileTable.describe(profile));
        });
    if (columns.isEmpty()) {
      IntStream.range(0, table.columns().size())
          .filter(column -> column != time && !sources.containsValue(column))
          .forEach(
              column ->
                  Terminal.ERR.println(
                      "warning: The column "
                          + Words.quote(table.columns().get(column))
                          + " names no profile, and was not used."));
    }
    return study;
  }
}
