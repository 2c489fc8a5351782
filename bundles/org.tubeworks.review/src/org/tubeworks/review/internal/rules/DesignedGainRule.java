package org.tubeworks.review.internal.rules;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tubeworks.control.Place;
import org.tubeworks.control.Subsystem;
import org.tubeworks.math.Matrix;
import org.tubeworks.model.text.MatrixText;
import org.tubeworks.review.internal.Words;
import org.tubeworks.study.Finding;
import org.tubeworks.study.Severity;

/** Shows the gains that the design chose. */
final class DesignedGainRule implements Rule {
  @Override
  public Stream<Finding> check(Subject subject) {
    List<Subsystem> parts = subject.plant().subsystems();
    return subject.design().stream()
        .flatMap(
            design ->
                IntStream.range(0, parts.size())
                    .filter(
                        i -> parts.get(i).gain().isEmpty() && design.gains().get(i).maxAbs() > 0)
                    .mapToObj(
                        i ->
                            subject.finding(
                                Severity.INFO,
                                new Place(parts.get(i).name(), "", "gain"),
                                "The designed gain is [" + text(design.gains().get(i)) + "].",
                                "Set gain to use another.")));
  }

  private static String text(Matrix gain) {
    double[][] rows = new double[gain.rows()][];
    Arrays.setAll(
        rows,
        i ->
            Arrays.stream(gain.row(i))
                .map(entry -> Words.round(entry, 4, RoundingMode.HALF_EVEN))
                .toArray());
    return MatrixText.print(rows);
  }
}
