package org.tubeworks.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tubeworks.benchmark.survey.Judgement;
import org.tubeworks.benchmark.survey.Property;
import org.tubeworks.benchmark.survey.Survey;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.study.values.InvalidStudyException;
import picocli.CommandLine.Option;

/** The options of the benchmark's survey. */
final class SurveyOptions {
  @Option(
      names = "--studies",
      paramLabel = "N",
      description = "How many studies the survey generates. Default: 500.")
  Integer studies;

  @Option(
      names = "--first-seed",
      paramLabel = "N",
      description = "The seed of the survey's first study. Default: 1.")
  Long firstSeed;

  @Option(
      names = "--checks",
      split = ",",
      paramLabel = "CHECK",
      description = "Some of the survey's checks, as its table names them. Default: all.")
  List<String> checks = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "ATTRIBUTE=VALUE",
      description = "Override an attribute in every run of the survey. Repeatable.")
  List<String> overrides = new ArrayList<>();

  @Option(
      names = "--keep",
      paramLabel = "DIR",
      description = "Write the survey's failing studies there, with their variants as scenarios.")
  Path keep;

  private final Set<Property> properties = EnumSet.noneOf(Property.class);

  void validate(boolean wanted) throws CommandException {
    boolean given =
        Stream.of(studies, firstSeed, keep).anyMatch(Objects::nonNull)
            || !checks.isEmpty()
            || !overrides.isEmpty();
    if (given && !wanted) {
      throw CommandException.badInput(
          "--studies, --first-seed, --checks, --set and --keep belong to the survey. Add --only"
              + " survey.");
    }
    if (studies != null && studies < 1) {
      throw CommandException.badInput("--studies must be at least 1.");
    }
    List<String> ids = Stream.of(Property.values()).map(Property::id).toList();
    for (String check : checks.isEmpty() ? ids : checks) {
      if (!ids.contains(check)) {
        throw CommandException.badInput(
            "--checks: there is no check \"" + check + "\". Use " + String.join(", ", ids) + ".");
      }
      properties.add(Property.values()[ids.indexOf(check)]);
    }
  }

  boolean passes(Catalog catalog, Consumer<String> lines)
      throws InvalidStudyException, ControlException, IOException {
    Survey.Options options =
        new Survey.Options(
            Objects.requireNonNullElse(firstSeed, 1L),
            Objects.requireNonNullElse(studies, 500),
            properties,
            overrides,
            Optional.ofNullable(keep));
    return new Survey(catalog, options, lines, Interrupt.watch())
        .run().stream().allMatch(Judgement::holds);
  }
}
