package org.tubeworks.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tubeworks.control.Catalog;
import org.tubeworks.exchange.ProfileImport;
import org.tubeworks.exchange.ProfileTable;
import org.tubeworks.exchange.ProfileTarget;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.Mission;
import org.tubeworks.exchange.values.TimeOptions;
import org.tubeworks.exchange.values.TimeOptions.Count;
import org.tubeworks.model.Study;
import org.tubeworks.model.text.Words;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;
import picocli.CommandLine.Option;

/** The part of {@code import} that fills a study's profiles from the columns of a table. */
final class ProfileImportOptions {
  /** Enough for every column of a weather file. */
  private static final int MOST_HEADINGS = 80;

  @Option(
      names = "--into",
      paramLabel = "STUDY",
      description =
          "Fill this study's profiles from one table. It is changed in place unless --out is"
              + " given.")
  Path into;

  @Option(
      names = "--profile",
      paramLabel = "TARGET=COLUMN",
      description =
          "A profile and its column, as in room1.T.reference=Setpoint or *.outside=3. Default: the"
              + " columns whose headings are targets.")
  Map<String, String> columns = new LinkedHashMap<>();

  @Option(names = "--sheet", paramLabel = "NAME", description = "Default: the first with numbers.")
  String sheet;

  @Option(
      names = "--time-column",
      paramLabel = "COLUMN",
      description =
          "A heading or a number, or several as in Date+Time. Default: the column headed time or"
              + " t, else one of dates, else the first.")
  String timeColumn;

  @Option(
      names = "--times-in",
      paramLabel = "UNIT",
      description =
          "What numbers in the time column count: ${COMPLETION-CANDIDATES}. Default: as the heading"
              + " says, else the study's unit.")
  Count timesIn;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "The order in dates such as 01/02/03, where no row tells.")
  TimeOptions.DateOrder dateOrder;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description = "Where local times were read, as in Europe/Berlin; for clock changes.")
  String timeZone;

  @Option(
      names = "--start",
      paramLabel = "TIME",
      description = "The table's time at which the mission starts, as in \"07-15 06:00\".")
  String start;

  @Option(
      names = "--repeat",
      paramLabel = "PERIOD",
      description = "Start the profiles again after this long, in the study's unit of time.")
  String period;

  boolean isUsed() {
    return !columns.isEmpty()
        || Stream.of(sheet, timeColumn, timesIn, dateOrder, timeZone, start, period)
            .anyMatch(Objects::nonNull);
  }

  /**
   * Reads the study and fills it, and prints what went where.
   *
   * @param unit the unit of time for a study that has none; or null
   */
  Study fill(List<Path> files, CsvOptions csv, Count unit)
      throws CommandException, ExchangeException, InvalidStudyException {
    if (files.size() != 1) {
      throw CommandException.badInput("Profiles come from one file at a time.");
    }
    Study study = Studies.read(into);
    ProfileTable table = new ProfileTable(files.get(0), csv, sheet);
    table.notes().forEach(ProfileImportOptions::warn);
    List<Integer> times = table.timeColumns(timeColumn);
    Map<ProfileTarget, Integer> sources = sources(study, table, times);
    TimeOptions options =
        new TimeOptions(
            timeColumn,
            timesIn,
            dateOrder,
            timeZone == null ? null : TimeOptions.zone(timeZone),
            start,
            period);
    ProfileImport profiles = new ProfileImport(table, options, mission(study, unit), sources);
    profiles.fill(study);
    List<String> headings = table.columns();
    Terminal.OUT.println(profiles.describeTimes());
    sources.forEach(
        (target, column) ->
            Terminal.OUT.println(
                target.name()
                    + " from column "
                    + headings.get(column)
                    + ": "
                    + profiles.describe(target)));
    profiles.warnings().forEach(ProfileImportOptions::warn);
    List<String> spare =
        IntStream.range(0, headings.size())
            .filter(j -> !times.contains(j) && !sources.containsValue(j) && !table.isBlank(j))
            .mapToObj(j -> Words.quote(headings.get(j)))
            .toList();
    if (columns.isEmpty() && !spare.isEmpty()) {
      warn(
          spare.size() == 1
              ? "The column " + spare.get(0) + " names no profile, and was not used."
              : "The columns " + Words.list(spare) + " name no profile, and were not used.");
    }
    // A new limit may cross another, or a load leave its uncertainty.
    Studies.validate(study, Catalog.installed()).stream()
        .filter(finding -> sources.keySet().stream().anyMatch(t -> t.signal() == finding.element()))
        .forEach(finding -> warn(finding.message()));
    return study;
  }

  private Map<ProfileTarget, Integer> sources(Study study, ProfileTable table, List<Integer> times)
      throws CommandException, ExchangeException {
    Map<ProfileTarget, Integer> sources =
        columns.isEmpty() ? table.matches(ProfileTarget.all(study), times) : new LinkedHashMap<>();
    for (Map.Entry<String, String> entry : columns.entrySet()) {
      for (ProfileTarget target : ProfileTarget.named(study, entry.getKey())) {
        int column = table.column(entry.getValue());
        Integer earlier = sources.put(target, column);
        if (earlier != null && earlier != column && target.signal().eContainer() == study) {
          throw CommandException.badInput(
              "--profile: "
                  + target.name()
                  + " belongs to the whole study, so give it one column.");
        }
      }
    }
    if (sources.isEmpty()) {
      throw CommandException.badInput(
          "No heading names a profile of the study. Add --profile TARGET=COLUMN; the columns are: "
              + String.join(
                  ", ", table.columns().subList(0, Math.min(table.columns().size(), MOST_HEADINGS)))
              + (table.columns().size() > MOST_HEADINGS ? ", ..." : "."));
    }
    return sources;
  }

  private Mission mission(Study study, Count unit) throws CommandException {
    Mission own = Mission.of(study);
    if (unit != null && own.unit() != null && own.unit() != unit) {
      throw CommandException.badInput(
          into
              + " counts time in "
              + own.unit().label()
              + " already. For the unit of the table, use --times-in.");
    }
    return unit == null ? own : new Mission(unit, own.length());
  }

  private static void warn(String text) {
    Terminal.ERR.println("warning: " + text);
  }
}
