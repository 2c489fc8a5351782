package org.tubeworks.cli.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.tubeworks.exchange.ImportTiming;
import org.tubeworks.exchange.Influence;
import org.tubeworks.exchange.Partition;
import org.tubeworks.exchange.PlantImport;
import org.tubeworks.exchange.Variables;
import org.tubeworks.exchange.WholeSystem;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.Role;
import org.tubeworks.model.Signal;
import org.tubeworks.model.Study;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.Words;
import picocli.CommandLine.Option;

/** The part of {@code import} that makes a study from matrices. */
final class PlantImportOptions {
  /** What the matrices give: the next step, or derivatives. */
  enum Time {
    DISCRETE,
    CONTINUOUS
  }

  @Option(
      names = "--time",
      paramLabel = "discrete|continuous",
      description =
          "What the matrices give. Default: as the variable Ts says, where 0 is continuous.")
  Time time;

  @Option(
      names = "--sample-time",
      paramLabel = "T",
      description = "The length of a step. Default: Ts.")
  String sampleTime;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The length of the mission. Default: " + ImportTiming.DEFAULT_STEPS + ".")
  String steps;

  @Option(
      names = "--partition",
      paramLabel = "GROUPS",
      description =
          "The subsystems, as in \"left: x1 x3 u1; right: x2 x4 u2\". Default: proposed from the"
              + " coupling strengths.")
  String partition;

  @Option(
      names = "--use",
      paramLabel = "ROLE=VARIABLE",
      description =
          "The variable for a role, as in A=sys.Ad; nothing after = leaves the role out. Roles: A,"
              + " B, C, D, E, Ts, inputDelay, loadDelay, xmin, xmax, umin, umax, ymin, ymax, dumin,"
              + " dumax, x0, Q, R, Qy, Rdu, stateNames, inputNames, outputNames, loadNames.")
  Map<String, String> uses = new LinkedHashMap<>();

  boolean isUsed() {
    return time != null
        || sampleTime != null
        || steps != null
        || partition != null
        || !uses.isEmpty();
  }

  /** Makes the study, and prints what went into it. */
  Study study(List<Path> files, CsvOptions csv, String name)
      throws CommandException, ExchangeException {
    Variables variables = Variables.read(files, csv);
    variables.notes().forEach(note -> Terminal.ERR.println("warning: " + note));
    WholeSystem system = new WholeSystem(variables, chosen());
    ImportTiming timing = timing(system);
    Influence influence = new Influence(system, timing);
    Partition parts =
        partition == null ? influence.propose() : Partition.parse(partition, system, influence);
    Study study = PlantImport.study(name, system, timing, parts);
    system
        .roles()
        .forEach(
            (role, variable) ->
                row(role.label(), variable + " (" + variables.summary(variable) + ")"));
    row("Not used", Words.list(variables.unused(system.roles())));
    row("Time", study.getTime() + ", " + timing.steps() + " steps of " + study.getSampleTime());
    Terminal.OUT.println(
        partition == null ? "Proposed subsystems (change them with --partition):" : "Subsystems:");
    for (Partition.Group group : parts.groups()) {
      Terminal.OUT.println(
          "  " + group.name() + ": " + group.members() + "  (" + influence.describe(group) + ")");
    }
    row(
        "Outputs",
        Words.list(
            paths(study.getSubsystems().stream().flatMap(part -> part.getOutputs().stream()))));
    row("Totals", Words.list(paths(study.getTotals().stream())));
    system.omissions().forEach(omission -> Terminal.ERR.println("warning: " + omission));
    system.gaps().forEach(gap -> Terminal.ERR.println("note: " + gap));
    return study;
  }

  private Map<Role, String> chosen() throws CommandException {
    Map<Role, String> chosen = new EnumMap<>(Role.class);
    List<String> ids = Arrays.stream(Role.values()).map(Role::id).toList();
    for (Map.Entry<String, String> use : uses.entrySet()) {
      if (!ids.contains(use.getKey())) {
        throw CommandException.badInput(
            "--use: There is no role "
                + Words.quote(use.getKey())
                + ". "
                + Words.suggest(use.getKey(), ids));
      }
      chosen.put(Role.values()[ids.indexOf(use.getKey())], use.getValue());
    }
    return chosen;
  }

  private ImportTiming timing(WholeSystem system) throws CommandException, ExchangeException {
    Optional<Boolean> continuous =
        time == null ? ImportTiming.isContinuous(system) : Optional.of(time == Time.CONTINUOUS);
    if (continuous.isEmpty()) {
      throw CommandException.badInput(
          "The files do not say whether A gives the next step or derivatives. Add --time discrete"
              + " or --time continuous.");
    }
    OptionalDouble stored = ImportTiming.sampleTime(system);
    if (sampleTime == null && stored.isEmpty()) {
      throw CommandException.badInput("The files give no length for a step. Add --sample-time.");
    }
    return ImportTiming.parse(
        continuous.get(),
        sampleTime == null ? NumberText.print(stored.getAsDouble()) : sampleTime,
        Objects.requireNonNullElse(steps, Integer.toString(ImportTiming.DEFAULT_STEPS)));
  }

  private static List<String> paths(Stream<? extends Signal> signals) {
    return signals.map(Signal::getPath).toList();
  }

  private static void row(String label, String text) {
    if (!text.isEmpty()) {
      Terminal.OUT.println(String.format(Locale.ROOT, "%-21s%s", label, text));
    }
  }
}
