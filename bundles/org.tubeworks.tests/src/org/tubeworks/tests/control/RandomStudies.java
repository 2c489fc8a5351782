package org.tubeworks.tests.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tubeworks.control.Catalog;
import org.tubeworks.math.vectors.Vectors;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.io.StudyFormatException;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;

/**
 * Seeded studies as text: one to three subsystems of the {@link PlantKind}s, coupled weakly or
 * strongly, in units of any size, with signals that lack limits or weights and subsystems that lack
 * inputs. A posed study also draws from every further attribute of the format.
 */
final class RandomStudies {
  private static final int STEPS = 30;

  private final Random random;
  private final boolean disturbed;
  private final boolean posed;
  private final int steps;
  private final StringBuilder text = new StringBuilder();
  private final List<double[]> units = new ArrayList<>();
  private final List<String> inputs = new ArrayList<>();

  private RandomStudies(long seed, boolean disturbed, boolean posed, int steps) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.disturbed = disturbed;
    this.posed = posed;
    this.steps = steps;
  }

  /** Every state is measured, and all is known but the disturbances. */
  static String plain(long seed, boolean disturbed) {
    return new RandomStudies(seed, disturbed, false, STEPS).study();
  }

  static String posed(long seed) {
    return new RandomStudies(seed, true, true, STEPS).study();
  }

  /** A mission whose references keep changing. Every state is measured, in a posed one too. */
  static String lengthy(long seed, boolean posed, int steps) {
    return new RandomStudies(seed, true, posed, steps)
        .study()
        .replaceAll("measured='(true|false)'|(noise|initialUncertainty|horizon)='[^']*'", "");
  }

  static LoadedStudy load(String text, String... overrides)
      throws InvalidStudyException, StudyFormatException {
    return Studies.load(StudyFiles.parse(text), List.of(overrides), Catalog.installed());
  }

  private String study() {
    add(
        "<tw:Study xmlns:tw='urn:tubeworks:model:1' name='random' sampleTime='1' steps='%d'>",
        steps);
    if (posed) {
      add(
          "<load name='wind' profile='0 0; 12 0.5' uncertainty='0.5' %s %s/>",
          maybe(2, "forecast='held'"), pick("measured='false'", "noise='0.05'", ""));
    }
    int count = random.nextInt(1, 4);
    for (int i = 0; i < count; i++) {
      subsystem(i);
    }
    double strength = random.nextBoolean() ? 0.02 : 0.15;
    for (int to = 0; to < count; to++) {
      for (int from = 0; from < count; from++) {
        if (from != to && random.nextInt(3) > 0) {
          double[][] a = new double[units.get(to).length][units.get(from).length];
          a[random.nextInt(a.length)][0] = random.nextDouble(-strength, strength);
          add(
              "<coupling from='p%d' to='p%d' a='%s'/>",
              from, to, matrix(a, units.get(to), units.get(from)));
        }
      }
    }
    if (posed && random.nextBoolean()) {
      add(
          "<transfer from='p0.u' to='p%d.y' numerator='0.05' denominator='1 -0.7' delay='%d'/>",
          count - 1, random.nextInt(3));
    }
    if (posed && inputs.size() > 1) {
      add("<total name='sum' max='1.3'>");
      inputs.forEach(term -> add("%s", term));
      add("</total>");
    }
    add(
        "<controller slowRatio='%d' %s/>",
        random.nextInt(2, 7), posed ? maybe(3, "horizon='16'") : "");
    return text + "</tw:Study>";
  }

  private void subsystem(int index) {
    PlantKind kind = PlantKind.values()[random.nextInt(PlantKind.values().length)];
    double[][] both = kind.draw(random);
    int n = both.length;
    boolean idle =
        index > 0
            && kind != PlantKind.UNSTABLE
            && kind != PlantKind.DOUBLE_INTEGRATOR
            && random.nextInt(6) == 0;
    double[] unit = random.doubles(n, -2, 2).map(power -> Math.pow(10, power)).toArray();
    double inputUnit = Math.pow(10, random.nextDouble(-2, 2));
    units.add(unit);
    double[][] b = Arrays.stream(both).map(row -> new double[] {row[n]}).toArray(double[][]::new);
    double[][] first = {Vectors.unit(n, 0)};
    add("<subsystem name='p%d' a='%s'", index, matrix(both, unit, unit));
    add("%s", idle ? "" : "b='" + matrix(b, unit, new double[] {inputUnit}) + "'");
    add(
        "%s>",
        posed
            ? "c='"
                + matrix(first, new double[] {1}, unit)
                + "' e='"
                + matrix(b, Vectors.scaled(0.03, unit), new double[] {1})
                + "'"
            : "");
    boolean seenByOutput = posed && random.nextBoolean();
    for (int s = 0; s < n; s++) {
      state(s, unit[s], idle, seenByOutput);
    }
    if (!idle) {
      input(inputUnit);
      inputs.add("<term signal='p" + index + ".u' factor='" + 1 / inputUnit + "'/>");
    }
    if (posed) {
      add("<load name='wind'/>");
      add(
          "<output name='y' measured='%b' %s min='0 -1.5; 20 -0.9' max='1.2' %s %s/>",
          seenByOutput,
          seenByOutput ? "noise='0.003'" : "",
          maybe(2, "weight='0.3' reference='0 0; 9 1.5' forecast='held'"),
          maybe(3, "softMax='0.5' softPrice='0.2'"));
    }
    add("</subsystem>");
  }

  private void state(int index, double unit, boolean idle, boolean unmeasured) {
    add("<state name='x%d' initial='%s'", index, unit * random.nextDouble(-0.1, 0.1));
    if (index == 0) {
      add("weight='%s'", random.nextDouble(0.3, 3) / (unit * unit));
      add("reference='0 %s", unit * target(idle));
      for (int from = 0; from < steps; from += STEPS) {
        add("; %d %s", from + random.nextInt(8, 20), unit * target(idle));
      }
      add("'");
    }
    if (!idle && random.nextInt(index == 0 ? 1 : 3) + random.nextInt(5) / 4 == 0) {
      add(
          "min='%s' max='%s'",
          -unit * random.nextDouble(0.7, 1.3), unit * random.nextDouble(0.7, 1.3));
    }
    double disturbance = unit * random.nextDouble(0, posed ? 0.004 : 0.012);
    if (random.nextInt(3) > 0 && disturbed) {
      add("disturbance='%s'", disturbance);
    }
    if (unmeasured) {
      add("measured='false' initialUncertainty='%s'", 0.005 * unit);
    } else if (posed) {
      add("%s", maybe(4, "noise='" + 0.002 * unit + "'"));
    }
    add("/>");
  }

  private void input(double unit) {
    add("<input name='u' weight='%s'", Math.pow(10, random.nextDouble(-3, 0)) / (unit * unit));
    if (random.nextInt(6) > 0) {
      add(
          "min='%s' max='%s'",
          -unit * random.nextDouble(0.7, 1.3), unit * random.nextDouble(0.7, 1.3));
    }
    if (posed) {
      add("%s", maybe(2, "moveMin='" + -0.6 * unit + "' moveMax='" + 0.5 * unit + "'"));
      add("%s", maybe(2, "moveWeight='" + 0.1 / (unit * unit) + "'"));
      add("%s %s", maybe(4, "delay='1'"), maybe(4, "price='" + 0.05 / unit + "'"));
    }
    add("/>");
  }

  /** Now and then beyond the limits, so that they are really in play. */
  private double target(boolean idle) {
    return random.nextDouble(-1.4, 1.4) * (idle ? 0.1 : 1);
  }

  private static String matrix(double[][] entries, double[] rowUnits, double[] columnUnits) {
    return IntStream.range(0, rowUnits.length)
        .mapToObj(
            i ->
                IntStream.range(0, columnUnits.length)
                    .mapToObj(j -> String.valueOf(entries[i][j] * rowUnits[i] / columnUnits[j]))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining("; "));
  }

  private String maybe(int oneIn, String attributes) {
    return random.nextInt(oneIn) == 0 ? attributes : "";
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void add(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
